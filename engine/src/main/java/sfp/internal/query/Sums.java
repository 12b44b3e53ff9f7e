package sfp.internal.query;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import sfp.SfpException;

/**
 * Exact sums of fractions, each under a label. A sum is spelled as {@code label: 5/2 7}, with one
 * number for each that its summands have; as only the label if they have none; and as only its one
 * number if the label is empty. For one thread at a time.
 */
public final class Sums {
  private static final String COLON = ": ";

  /** So many denominators are kept apart before they are brought to a common one. */
  private static final int MAX_DENOMINATORS = 1 << 12;

  /** Reducing a fraction takes quadratic time, and about a second at this size. */
  private static final int MAX_BITS = 200_000;

  private final Map<String, Sum> byLabel = new LinkedHashMap<>();

  /** The summands of one label. */
  public static final class Sum {
    /** The numerators by denominator, so that adding one needs no greatest common divisor. */
    private final Map<BigInteger, BigInteger[]> parts = new HashMap<>(4);

    /** A spelled sum that is read only if it must be added to. */
    private @Nullable String unread;

    private long count;

    private Sum() {}

    private void add(BigInteger denominator, BigInteger[] numerators) {
      BigInteger[] known = parts.putIfAbsent(denominator, numerators);
      for (int i = 0; known != null && i < known.length; i++) {
        known[i] = known[i].add(numerators[i]);
      }
      if (parts.size() > MAX_DENOMINATORS) {
        unite();
      }
    }

    private void read() {
      if (unread != null) {
        String[] numbers = unread.split(" ", -1);
        unread = null;
        for (int i = 0; i < numbers.length; i++) {
          String[] halves = (numbers[i] + "/1").split("/", -1);
          BigInteger denominator = new BigInteger(halves[1]);
          if (denominator.signum() <= 0) {
            throw new NumberFormatException(numbers[i]);
          }
          BigInteger[] numerators = new BigInteger[numbers.length];
          Arrays.fill(numerators, BigInteger.ZERO);
          numerators[i] = new BigInteger(halves[0]);
          add(denominator, numerators);
        }
      }
    }

    /** Leaves one part, over the least common denominator. */
    private void unite() {
      BigInteger common = BigInteger.ONE;
      for (BigInteger denominator : parts.keySet()) {
        common = common.multiply(denominator.divide(common.gcd(denominator)));
        if (common.bitLength() > MAX_BITS) {
          throw new SfpException(
              "the denominator of a sum needs more than " + MAX_BITS + " bits; try --tally");
        }
      }
      Map<BigInteger, BigInteger[]> apart = new HashMap<>(parts);
      parts.clear();
      for (Map.Entry<BigInteger, BigInteger[]> part : apart.entrySet()) {
        BigInteger factor = common.divide(part.getKey());
        add(
            common,
            Arrays.stream(part.getValue()).map(factor::multiply).toArray(BigInteger[]::new));
      }
    }

    /** Returns how many summands there were. */
    public long count() {
      return count;
    }

    /** Returns the sum of the summands' first numbers, that of their second, and so on. */
    public List<BigFraction> values() {
      read();
      unite();
      List<BigFraction> values = new ArrayList<>();
      parts.forEach(
          (denominator, numerators) -> {
            for (BigInteger numerator : numerators) {
              values.add(BigFraction.of(numerator, denominator));
            }
          });
      return values;
    }
  }

  private Sum sum(String label, long count) {
    Sum sum = byLabel.computeIfAbsent(label, unused -> new Sum());
    sum.count += count;
    return sum;
  }

  /** Adds one summand. The denominator must be positive, and the array is taken over. */
  void add(String label, BigInteger denominator, BigInteger... numerators) {
    sum(label, 1).add(denominator, numerators);
  }

  /** Adds a spelled sum of so many summands. */
  public void add(String spelled, long count) {
    int colon = spelled.indexOf(COLON);
    if (colon >= 0) {
      addNumbers(spelled.substring(0, colon), spelled.substring(colon + COLON.length()), count);
    } else if (!spelled.isEmpty() && Character.isLetter(spelled.charAt(0))) {
      sum(spelled, count);
    } else {
      addNumbers("", spelled, count);
    }
  }

  private void addNumbers(String label, String numbers, long count) {
    Sum sum = sum(label, count);
    sum.read();
    sum.unread = numbers;
  }

  /** Adds other sums, which stay as they are. */
  public void addAll(Sums other) {
    other.byLabel.forEach(
        (label, theirs) -> {
          Sum sum = sum(label, theirs.count);
          theirs.read();
          theirs.parts.forEach((denominator, above) -> sum.add(denominator, above.clone()));
        });
  }

  /** Returns a view of the sums by their labels. */
  public Map<String, Sum> byLabel() {
    return byLabel;
  }

  /** Returns each sum in its one spelling, with its number of summands. */
  public Map<String, Long> spelled() {
    Map<String, Long> spelled = new LinkedHashMap<>();
    byLabel.forEach(
        (label, sum) -> {
          String numbers =
              sum.unread != null && sum.parts.isEmpty()
                  ? sum.unread
                  : sum.values().stream().map(Cells::text).collect(Collectors.joining(" "));
          spelled.put(
              label + (label.isEmpty() || numbers.isEmpty() ? "" : COLON) + numbers, sum.count);
        });
    return spelled;
  }
}
