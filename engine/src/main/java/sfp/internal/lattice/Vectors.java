package sfp.internal.lattice;

import java.math.BigInteger;
import java.util.Arrays;

/** Arithmetic on integer vectors of any size. */
public final class Vectors {
  private Vectors() {}

  static BigInteger[] zero(int dimension) {
    BigInteger[] zero = new BigInteger[dimension];
    Arrays.fill(zero, BigInteger.ZERO);
    return zero;
  }

  /** Returns the inner product of two vectors of one length. */
  public static BigInteger dot(BigInteger[] a, BigInteger[] b) {
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < a.length; i++) {
      if (a[i].signum() != 0 && b[i].signum() != 0) {
        sum = sum.add(a[i].multiply(b[i]));
      }
    }
    return sum;
  }

  static BigInteger[] add(BigInteger[] a, BigInteger[] b) {
    BigInteger[] sum = new BigInteger[a.length];
    Arrays.setAll(sum, i -> a[i].add(b[i]));
    return sum;
  }

  static BigInteger[] negate(BigInteger[] a) {
    BigInteger[] negated = new BigInteger[a.length];
    Arrays.setAll(negated, i -> a[i].negate());
    return negated;
  }

  /** Returns the greatest common divisor of the coordinates, which is 0 only for the origin. */
  static BigInteger content(BigInteger[] a) {
    BigInteger divisor = BigInteger.ZERO;
    for (BigInteger coordinate : a) {
      divisor = divisor.gcd(coordinate);
    }
    return divisor;
  }

  /** Returns the shortest lattice vector in the direction of a vector that is not 0. */
  static BigInteger[] primitive(BigInteger[] a) {
    BigInteger divisor = content(a);
    BigInteger[] primitive = new BigInteger[a.length];
    Arrays.setAll(primitive, i -> a[i].divide(divisor));
    return primitive;
  }
}
