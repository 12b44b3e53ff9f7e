package sfp.internal.invariant;

import java.util.Arrays;

/**
 * The Todd series of a facet's weights c, modulo a prime. At 2t it is exp(St) times an even series,
 * the product of ct / sinh(ct), and only that product needs work. For one thread.
 */
final class ToddSeries {
  private final Modulus mod;

  /** The coefficient of x^(2j) in log(x / sinh x), times j. */
  private final long[] logarithm;

  private final long[] powerSums;
  private final long[] series;

  ToddSeries(Modulus mod, int dimension) {
    this.mod = mod;
    int terms = dimension / 2 + 1;
    powerSums = new long[terms];
    series = new long[terms];
    series[0] = mod.of(1);
    // x times the derivative of log(x / sinh x) is 1 - x coth x, and x coth x = cosh x / (sinh x /
    // x).
    long[] coth = new long[terms];
    logarithm = new long[terms];
    for (int j = 0; j < terms; j++) {
      coth[j] = mod.inverseFactorial(2 * j);
      for (int i = 1; i <= j; i++) {
        coth[j] = mod.minus(coth[j], mod.times(coth[j - i], mod.inverseFactorial(2 * i + 1)));
      }
      logarithm[j] = mod.minus(0, mod.times(coth[j], mod.reciprocal(2)));
    }
  }

  /** Returns the coefficients of t^0, t^2, ... up to t^d, in an array that the next call reuses. */
  long[] evenPart(long[] weights) {
    Arrays.fill(powerSums, 0);
    for (long weight : weights) {
      long square = mod.times(weight, weight);
      long power = square;
      for (int j = 1; j < series.length; j++) {
        powerSums[j] = mod.plus(powerSums[j], power);
        power = mod.times(power, square);
      }
    }
    // Newton's recurrence for the exponential of a series.
    for (int j = 1; j < series.length; j++) {
      powerSums[j] = mod.times(powerSums[j], logarithm[j]);
      long sum = 0;
      for (int i = 1; i <= j; i++) {
        sum = mod.plus(sum, mod.times(powerSums[i], series[j - i]));
      }
      series[j] = mod.times(sum, mod.reciprocal(j));
    }
    return series;
  }
}
