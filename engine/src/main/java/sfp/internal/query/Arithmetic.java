package sfp.internal.query;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import sfp.Polytope;
import sfp.SfpException;

/** The exact operations of expressions. Where one is undefined, the result is null: missing. */
final class Arithmetic {
  /** The most bits in a number, which keeps a slip such as 9^9^9 from running for hours. */
  private static final int MAX_BITS = 100_000;

  /** The most bits in both parts of a fraction, whose reduction takes quadratic time. */
  private static final int MAX_FRACTION_BITS = 10_000;

  private Arithmetic() {}

  /** Returns a column's value with every number as a fraction and a polytope as a list of lists. */
  static Object operand(Object value) {
    if (value instanceof Integer || value instanceof Long) {
      return BigFraction.of(((Number) value).longValue());
    } else if (value instanceof BigInteger number) {
      return BigFraction.of(number);
    } else if (value instanceof List<?> list) {
      return list.stream().map(Arithmetic::operand).toList();
    } else if (value instanceof Polytope polytope) {
      return Arrays.stream(polytope.vertices())
          .map(vertex -> Arrays.stream(vertex).mapToObj(BigFraction::of).toList())
          .toList();
    }
    return value;
  }

  /** Compares by cross products; the library's own order mishandles two negatives. */
  static int compare(BigFraction a, BigFraction b) {
    BigInteger left = a.getNumerator().multiply(b.getDenominator());
    BigInteger right = b.getNumerator().multiply(a.getDenominator());
    return left.compareTo(right) * a.getDenominator().signum() * b.getDenominator().signum();
  }

  /** Returns a result, and refuses one so large that the next step might take too long. */
  static BigFraction bounded(BigFraction number) {
    int above = number.getNumerator().bitLength();
    int below = number.getDenominator().bitLength();
    if (Math.max(above, below) > MAX_BITS || Math.min(above, below) > MAX_FRACTION_BITS) {
      throw new SfpException(
          "a number in the expression needs more than "
              + MAX_BITS
              + " bits, or more than "
              + MAX_FRACTION_BITS
              + " both above and below");
    }
    return number;
  }

  static @Nullable BigFraction divide(BigFraction a, BigFraction b) {
    return b.signum() == 0 ? null : a.divide(b);
  }

  static @Nullable BigFraction floorDivide(BigFraction a, BigFraction b) {
    return b.signum() == 0 ? null : floor(bounded(a.divide(b)));
  }

  /** Returns the remainder with the sign of the divisor. */
  static @Nullable BigFraction remainder(BigFraction a, BigFraction b) {
    return b.signum() == 0 ? null : a.subtract(floor(bounded(a.divide(b))).multiply(b));
  }

  static BigFraction floor(BigFraction a) {
    BigInteger[] parts = a.getNumerator().divideAndRemainder(a.getDenominator());
    boolean roundedUp = a.signum() < 0 && parts[1].signum() != 0;
    return BigFraction.of(roundedUp ? parts[0].subtract(BigInteger.ONE) : parts[0]);
  }

  /** Returns the greatest fraction of which both are whole multiples. */
  static BigFraction gcd(BigFraction a, BigFraction b) {
    BigInteger first = a.getNumerator().multiply(b.getDenominator());
    BigInteger second = b.getNumerator().multiply(a.getDenominator());
    if (first.signum() != 0 && second.signum() != 0) {
      bounded(BigFraction.of(first, second));
    }
    return BigFraction.of(first.gcd(second), a.getDenominator().multiply(b.getDenominator()).abs());
  }

  static @Nullable BigFraction power(BigFraction base, BigFraction exponent) {
    BigInteger whole = integer(exponent, "an exponent");
    if (base.signum() == 0 && whole.signum() < 0) {
      return null;
    } else if (base.abs().equals(BigFraction.ONE)) {
      return whole.testBit(0) ? base : BigFraction.ONE;
    }
    long bits = Math.max(base.getNumerator().bitLength(), base.getDenominator().bitLength());
    if (whole.bitLength() >= Integer.SIZE || bits * Math.abs(whole.longValue()) > MAX_BITS) {
      throw new SfpException("a power in the filter needs more than " + MAX_BITS + " bits");
    }
    return base.pow(whole.intValue());
  }

  /** Returns an element; the first has index 0, and the last has index -1 too. */
  static @Nullable Object element(List<?> list, BigFraction index) {
    BigInteger whole = integer(index, "an index");
    if (whole.bitLength() >= Integer.SIZE) {
      return null;
    }
    int at = whole.intValue() < 0 ? whole.intValue() + list.size() : whole.intValue();
    return at >= 0 && at < list.size() ? list.get(at) : null;
  }

  private static BigInteger integer(BigFraction number, String role) {
    if (!number.getDenominator().abs().equals(BigInteger.ONE)) {
      throw new SfpException(role + " in the filter is " + Cells.text(number) + ", not an integer");
    }
    return number.getNumerator().multiply(number.getDenominator());
  }
}
