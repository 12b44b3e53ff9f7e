package sfp.internal.read;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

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

  boolean isNegative() {
    for (BigInteger number : numbers) {
      if (number.signum() < 0) {
        return true;
      }
    }
    return false;
  }

  Row as(Form other) {
    return form == Form.SCALED ? this : new Row(place, numbers, other, flaw);
  }

  Row with(BigInteger[] others) {
    return new Row(place, others, form, flaw);
  }

  Row flawed(String cause) {
    return new Row(
        place,
        numbers,
        form == Form.SCALED ? Form.PLAIN : form,
        flaw.isEmpty() || form == Form.SCALED ? cause : flaw);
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

  /** Returns the basis vector with an index from 1. */
  static Row unit(Place place, int index) {
    BigInteger[] numbers = new BigInteger[index];
    Arrays.setAll(numbers, i -> i == index - 1 ? BigInteger.ONE : BigInteger.ZERO);
    return new Row(place, numbers, Form.OPEN, "");
  }

  /** Adds a multiple of this to a sum, or to nothing. */
  Row addTo(@Nullable Row sum, BigInteger factor) {
    Row other = sum == null ? new Row(place, new BigInteger[0], Form.OPEN, "") : sum;
    Row shorter = other.length() > length() ? this : other;
    BigInteger[] total = new BigInteger[Math.max(length(), other.length())];
    Arrays.setAll(total, i -> at(i).multiply(factor).add(other.at(i)));
    Row row =
        new Row(
            place,
            total,
            form == Form.OPEN ? other.form : Form.PLAIN,
            flaw.isEmpty() ? other.flaw : flaw);
    boolean fits = other.length() == length() || shorter.form == Form.OPEN;
    return fits && Arrays.stream(total).allMatch(n -> n.bitLength() < Limits.DIGITS)
        ? row
        : row.flawed("the terms of this sum differ in length, or are too large");
  }

  private BigInteger at(int index) {
    return index < length() ? numbers[index] : BigInteger.ZERO;
  }

  /** Returns this with another number before its own. */
  Row after(BigInteger first) {
    return with(Stream.concat(Stream.of(first), Arrays.stream(numbers)).toArray(BigInteger[]::new));
  }

  /** Returns the rows after a sign. Each gives two after ±. */
  static List<Row> signed(List<Row> rows, String sign) {
    return rows.stream()
        .limit(Limits.POINTS + 1)
        .flatMap(
            row ->
                sign.equals("±")
                    ? Stream.of(row, row.negated())
                    : Stream.of(sign.equals("-") ? row.negated() : row))
        .toList();
  }

  /** Returns this with each choice of signs for the numbers at some indices. */
  List<Row> withSigns(List<Integer> indices) {
    List<Row> all = new ArrayList<>(List.of(this));
    for (int at : indices) {
      for (Row known : List.copyOf(all)) {
        BigInteger[] other = known.numbers.clone();
        other[at] = other[at].negate();
        all.add(known.with(other));
      }
    }
    return all;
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
