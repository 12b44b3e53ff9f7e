package sfp.internal.read;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

  static Row of(Place place, Stream<BigInteger> numbers) {
    return of(place, numbers.toArray(BigInteger[]::new));
  }

  /** Returns the basis vector with an index from 1. */
  static Row unit(Place place, int index) {
    BigInteger[] numbers = new BigInteger[index];
    Arrays.setAll(numbers, i -> i == index - 1 ? BigInteger.ONE : BigInteger.ZERO);
    return new Row(place, numbers, Form.OPEN, "");
  }

  /** Reads numbers. A word that is none counts as 0, and leaves a flaw. */
  static Row parse(Place place, List<String> words) {
    if (words.size() > Limits.POINTS) {
      return unit(place, 1).flawed("a row is past the limit of " + Limits.POINTS + " numbers");
    }
    BigInteger[] numbers = new BigInteger[words.size()];
    Arrays.setAll(numbers, i -> Numbers.small(words.get(i)));
    if (!Arrays.asList(numbers).contains(null)) {
      return of(place, numbers);
    }
    try {
      List<BigFraction> values = words.stream().map(Numbers::parse).toList();
      BigInteger scale = BigInteger.ONE;
      String flaw = "";
      for (int i = 0; i < numbers.length; i++) {
        BigInteger factor = values.get(i).multiply(scale).getDenominator();
        flaw = flaw.isEmpty() && factor.bitLength() > 1 ? Numbers.notAnInteger(words.get(i)) : flaw;
        scale = scale.multiply(factor);
        if (!flaw.isEmpty() && (i > Limits.DIMENSION || factor.bitLength() >= Integer.SIZE)) {
          throw new NumberFormatException(flaw);
        }
      }
      for (int i = 0; i < numbers.length; i++) {
        numbers[i] = values.get(i).multiply(scale).getNumerator();
      }
      return new Row(place, numbers, flaw.isEmpty() ? Form.PLAIN : Form.SCALED, flaw);
    } catch (NumberFormatException e) {
      Arrays.setAll(numbers, i -> Objects.requireNonNullElse(numbers[i], BigInteger.ZERO));
      return of(place, numbers).flawed(String.valueOf(e.getMessage()));
    }
  }

  int length() {
    return numbers.length;
  }

  Stream<BigInteger> stream() {
    return Arrays.stream(numbers);
  }

  boolean isSound() {
    return flaw.isEmpty();
  }

  boolean isOpen() {
    return form == Form.OPEN;
  }

  boolean hasNegative() {
    return stream().anyMatch(number -> number.signum() < 0);
  }

  Row as(Form other) {
    return form == Form.SCALED ? this : new Row(place, numbers, other, flaw);
  }

  Row with(Stream<BigInteger> others) {
    return new Row(place, others.toArray(BigInteger[]::new), form, flaw);
  }

  /** Returns this with a flaw, unless the cause is empty. The first cause is kept. */
  Row flawed(String cause) {
    return cause.isEmpty() || !(isSound() || form == Form.SCALED)
        ? this
        : new Row(place, numbers, form == Form.SCALED ? Form.PLAIN : form, cause);
  }

  /** Cuts the row into rows of a length that divides its own. */
  List<Row> split(int length) {
    return IntStream.range(0, length() / length)
        .mapToObj(i -> with(Arrays.stream(numbers, i * length, (i + 1) * length)))
        .toList();
  }

  Row times(BigInteger factor) {
    return with(stream().map(factor::multiply));
  }

  Row negated() {
    return times(BigInteger.ONE.negate());
  }

  Row plus(Row other) {
    if (other.length() > length()) {
      return other.plus(this);
    }
    BigInteger[] sum = numbers.clone();
    Arrays.setAll(sum, i -> i < other.length() ? sum[i].add(other.numbers[i]) : sum[i]);
    boolean fits = other.length() == length() || other.isOpen();
    return new Row(place, sum, isOpen() && other.isOpen() ? Form.OPEN : Form.PLAIN, flaw)
        .flawed(other.flaw)
        .flawed(fits ? "" : "the terms of this sum differ in length");
  }

  /** Returns this with another number before its own. */
  Row after(BigInteger first) {
    return with(Stream.concat(Stream.of(first), stream()));
  }

  /** Returns the rows after a sign. Each gives two after ±. */
  static List<Row> signed(List<Row> rows, String sign) {
    List<Row> signed = new ArrayList<>();
    for (Row row : rows.subList(0, Math.min(rows.size(), Limits.POINTS + 1))) {
      signed.add(sign.equals("-") ? row.negated() : row);
      signed.addAll(sign.equals("±") ? List.of(row.negated()) : List.of());
    }
    return signed;
  }

  @Override
  public String toString() {
    return stream().limit(20).map(String::valueOf).collect(Collectors.joining(" "));
  }
}
