package sfp.internal.invariant;

import java.math.BigInteger;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;

/**
 * Arithmetic modulo a prime just above 2^58, on residues in Montgomery form. Immutable.
 *
 * <p>A residue may be any long of its class, and is <em>small</em> if it is no larger in size than
 * the prime. With factors of a and b times that size, a product has at most 1/2 + ab/63 times it.
 * So a product of small residues is small, and a few can be added without a reduction.
 *
 * <p>No result rests on the primality test: the callers need only that their moduli are coprime and
 * their divisors are units, and an inversion throws otherwise.
 */
final class Modulus {
  /** Every modulus exceeds 2 to this power. */
  static final int BITS = 58;

  private static final ConcurrentMap<Integer, Modulus> KNOWN = new ConcurrentHashMap<>();

  private final BigInteger value;
  private final long prime;
  private final long primeInverse;
  private final long radixSquared;
  private final long one;
  private final long[] inverseFactorials = new long[Variety.MAX_DIMENSION + 2];

  private Modulus(int index) {
    value = BigInteger.valueOf((1L << BITS) + ((long) index << 32)).nextProbablePrime();
    prime = value.longValueExact();
    primeInverse = value.modInverse(BigInteger.ONE.shiftLeft(Long.SIZE)).longValue();
    radixSquared = BigInteger.ONE.shiftLeft(2 * Long.SIZE).mod(value).longValueExact();
    one = of(1);
    inverseFactorials[0] = one;
    for (int k = 1; k < inverseFactorials.length; k++) {
      inverseFactorials[k] = times(inverseFactorials[k - 1], inverse(of(k)));
    }
  }

  /** Returns the modulus with this number, from 0, in a fixed sequence of different ones. */
  static Modulus number(int index) {
    return KNOWN.computeIfAbsent(index, Modulus::new);
  }

  BigInteger value() {
    return value;
  }

  /** Returns the residue of an integer. */
  long of(long integer) {
    return times(integer, radixSquared);
  }

  /** Returns the least integer from 0 up with this residue. */
  long lift(long residue) {
    long integer = times(residue, 1);
    return integer + ((integer >> 63) & prime);
  }

  /** Returns the small sum of two small residues. */
  long plus(long a, long b) {
    long sum = a + b;
    return sum - prime + ((sum >> 63) & (2 * prime));
  }

  /** The two products have the same low word. */
  long times(long a, long b) {
    return Math.multiplyHigh(a, b) - Math.multiplyHigh(a * b * primeInverse, prime);
  }

  long power(long base, int exponent) {
    long result = one;
    for (int i = 0; i < exponent; i++) {
      result = times(result, base);
    }
    return result;
  }

  /** Runs Euclid's algorithm, whose coefficients never exceed the prime. */
  long inverse(long residue) {
    long larger = prime;
    long smaller = lift(residue);
    long previous = 0;
    long coefficient = 1;
    while (smaller > 1) {
      long quotient = larger / smaller;
      long remainder = larger - quotient * smaller;
      long next = previous - quotient * coefficient;
      larger = smaller;
      smaller = remainder;
      previous = coefficient;
      coefficient = next;
    }
    if (smaller == 0) {
      throw new ArithmeticException("no unit modulo " + prime);
    }
    return of(coefficient);
  }

  /** Returns 1/k! for k from 0 to one more than the highest dimension. */
  long inverseFactorial(int k) {
    return inverseFactorials[k];
  }
}
