package sfp.internal.read;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Some numbers that stand together.
 *
 * @param flaw what is wrong with them, or empty
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Row(Place place, BigInteger[] numbers, Form form, String flaw) {
  enum Form {
    PLAIN,
    /** Fractions, multiplied through. That is a flaw of a point, but of no ray or inequality. */
    SCALED,
    /** To be filled up with zeros, as a sum of basis vectors is. */
    OPEN,
    /** Written as a column; alone, it is a list of points on a line. */
    UPRIGHT
  }

  static Row of(Place place, BigInteger[] numbers) {
    return new Row(place, numbers, Form.PLAIN, "");
  }

  int length() {
    return numbers.length;
  }

  Row as(Form other) {
    return form == Form.SCALED ? this : new Row(place, numbers, other, flaw);
  }

  Row with(BigInteger[] others) {
    return new Row(place, others, form, flaw);
  }

  Row flawed(String cause) {
    return new Row(place, numbers, form == Form.SCALED ? Form.PLAIN : form, cause);
  }

  /** Cuts the row into rows of a length that divides its own. */
  List<Row> split(int length) {
    List<Row> rows = new ArrayList<>();
    for (int at = 0; at < numbers.length; at += length) {
      rows.add(with(Arrays.copyOfRange(numbers, at, at + length)));
    }
    return rows;
  }

  Row negated() {
    return with(Arrays.stream(numbers).map(BigInteger::negate).toArray(BigInteger[]::new));
  }

  @Override
  public String toString() {
    return Arrays.stream(numbers).limit(20).map(String::valueOf).collect(Collectors.joining(" "));
  }

  /** Gathers the numbers of a row. A word that is none counts as 0, and leaves a flaw. */
  static final class Builder {
    private final List<BigInteger> numbers = new ArrayList<>();
    private BigInteger scale = BigInteger.ONE;
    private String fraction = "";
    private String flaw = "";
    private long bits;

    int length() {
      return numbers.size();
    }

    void add(BigInteger number) {
      if (numbers.size() == Limits.POINTS) {
        reject("a row is past the limit of " + Limits.POINTS + " numbers");
      } else {
        numbers.add(fraction.isEmpty() ? number : number.multiply(scale));
      }
    }

    void add(String word) {
      BigInteger small = Numbers.small(word, 0, word.length());
      try {
        if (small != null) {
          add(small);
        } else if (flaw.isEmpty()) {
          add(word, Numbers.parse(word));
        } else {
          add(BigInteger.ZERO);
        }
      } catch (NumberFormatException e) {
        reject(String.valueOf(e.getMessage()));
        add(BigInteger.ZERO);
      }
    }

    private void add(String word, BigFraction value) {
      BigInteger denominator = value.getDenominator();
      bits += value.getNumerator().bitLength();
      if (bits > 4L * Limits.LONG_DIGITS) {
        reject("a row is past the limit of " + Limits.LONG_DIGITS + " digits in all");
      } else if (denominator.equals(BigInteger.ONE)) {
        add(value.getNumerator());
      } else if (numbers.size() > Limits.DIMENSION || denominator.bitLength() >= Integer.SIZE) {
        throw new NumberFormatException(Numbers.notAnInteger(word));
      } else {
        BigInteger factor = denominator.divide(denominator.gcd(scale));
        numbers.replaceAll(factor::multiply);
        scale = scale.multiply(factor);
        numbers.add(value.getNumerator().multiply(scale.divide(denominator)));
        fraction = fraction.isEmpty() ? word : fraction;
      }
    }

    void reject(String cause) {
      flaw = flaw.isEmpty() ? cause : flaw;
    }

    /** Returns the row, and starts another. */
    Row take(Place place) {
      BigInteger[] taken = numbers.toArray(new BigInteger[0]);
      Row row =
          flaw.isEmpty() && !fraction.isEmpty()
              ? new Row(place, taken, Form.SCALED, Numbers.notAnInteger(fraction))
              : new Row(place, taken, Form.PLAIN, flaw);
      numbers.clear();
      scale = BigInteger.ONE;
      fraction = "";
      flaw = "";
      bits = 0;
      return row;
    }
  }
}
