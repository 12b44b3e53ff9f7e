package sfp.internal.invariant;

import java.math.BigInteger;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;

/**
 * Arithmetic modulo a prime just above 2^61, on residues in Montgomery form. Immutable.
 *
 * <p>No result rests on the primality test: the callers need only that their moduli are coprime and
 * their divisors are units, and {@link BigInteger#modInverse} throws otherwise.
 */
final class Modulus {
  /** Every modulus exceeds 2 to this power. */
  static final int BITS = 61;

  private static final ConcurrentMap<Integer, Modulus> KNOWN = new ConcurrentHashMap<>();

  private final BigInteger value;
  private final long prime;
  private final long primeInverse;
  private final long radixSquared;
  private final long[] inverseFactorials = new long[Variety.MAX_DIMENSION + 2];
  private final long[] reciprocals = new long[Variety.MAX_DIMENSION + 2];

  private Modulus(int index) {
    value = BigInteger.valueOf((1L << BITS) + ((long) index << 32)).nextProbablePrime();
    prime = value.longValueExact();
    primeInverse = value.modInverse(BigInteger.ONE.shiftLeft(Long.SIZE)).longValue();
    radixSquared = BigInteger.ONE.shiftLeft(2 * Long.SIZE).mod(value).longValueExact();
    inverseFactorials[0] = of(1);
    for (int k = 1; k < inverseFactorials.length; k++) {
      reciprocals[k] = inverse(of(k));
      inverseFactorials[k] = times(inverseFactorials[k - 1], reciprocals[k]);
    }
  }

  /** Returns the modulus with this number, from 0, in a fixed sequence of different ones. */
  static Modulus number(int index) {
    return KNOWN.computeIfAbsent(index, Modulus::new);
  }

  BigInteger value() {
    return value;
  }

  /** Returns the residue of an integer below 2^61 in size. */
  long of(long integer) {
    return times(integer, radixSquared);
  }

  /** Returns the least non-negative integer with this residue. */
  BigInteger lift(long residue) {
    return BigInteger.valueOf(times(residue, 1));
  }

  long plus(long a, long b) {
    return reduce(a + b - prime);
  }

  long minus(long a, long b) {
    return reduce(a - b);
  }

  /** The two products have the same low word, and their high words differ by less than a prime. */
  long times(long a, long b) {
    return reduce(Math.multiplyHigh(a, b) - Math.multiplyHigh(a * b * primeInverse, prime));
  }

  long power(long base, int exponent) {
    long result = inverseFactorials[0];
    for (int bit = Integer.highestOneBit(exponent); bit != 0; bit >>>= 1) {
      result = times(result, result);
      if ((exponent & bit) != 0) {
        result = times(result, base);
      }
    }
    return result;
  }

  long inverse(long residue) {
    return times(lift(residue).modInverse(value).longValueExact(), radixSquared);
  }

  /** Returns 1/k for k from 1 to one more than the highest dimension. */
  long reciprocal(int k) {
    return reciprocals[k];
  }

  /** Returns 1/k! for k from 0 to one more than the highest dimension. */
  long inverseFactorial(int k) {
    return inverseFactorials[k];
  }

  private long reduce(long difference) {
    return difference + ((difference >> 63) & prime);
  }
}
