package sfp.internal.invariant;

import java.util.Arrays;

/**
 * The Todd series of a facet's weights c, modulo a prime. At 2t it is exp(St) times an even series,
 * the product of ct / sinh(ct), and only that product needs work. Its logarithm is a sum over the
 * weights, and as the same edges recur from facet to facet and from polytope to polytope, the terms
 * of the latest weights are kept. For one thread.
 *
 * <p>A weight is read as a residue as it stands. That scales the generic point, which changes no
 * sum of {@link Localisation}.
 */
final class ToddSeries {
  /** The number of terms after the constant one, in the highest dimension. */
  private static final int TERMS = Variety.MAX_DIMENSION / 2;

  private static final int LINE_BITS = 10;
  private static final int LINE = 8;

  private final Modulus mod;

  /** The coefficient of x^(2j) in log(x / sinh x), times j. */
  private final long[] logarithm = new long[TERMS + 1];

  /** Each line holds the size of a weight, and then its terms of the logarithm. */
  private final long[] kept = new long[LINE << LINE_BITS];

  private final long[] reciprocals = new long[TERMS + 1];

  /** By term and then by facet. */
  private long[][] sums = new long[TERMS + 1][0];

  private long[][] series = new long[TERMS + 1][0];

  ToddSeries(Modulus mod) {
    this.mod = mod;
    // x times the derivative of log(x / sinh x) is 1 - x coth x, the quotient of two known series.
    long[] coth = new long[TERMS + 1];
    for (int j = 0; j <= TERMS; j++) {
      coth[j] = mod.inverseFactorial(2 * j);
      for (int i = 1; i <= j; i++) {
        coth[j] = mod.plus(coth[j], -mod.times(coth[j - i], mod.inverseFactorial(2 * i + 1)));
      }
      logarithm[j] = -mod.times(coth[j], mod.inverseFactorial(2));
      reciprocals[j] = j == 0 ? 0 : mod.inverse(mod.of(j));
    }
  }

  /**
   * Returns at [j][facet] the coefficient of t^(2j), small, for j up to {@code last}. The next call
   * reuses the arrays. The inner loops run over the facets, whose products do not wait for each
   * other.
   */
  long[][] evenParts(Weights facets, int last) {
    int count = facets.facetCount();
    if (series[0].length < count) {
      sums = new long[TERMS + 1][2 * count];
      series = new long[TERMS + 1][2 * count];
      Arrays.fill(series[0], mod.of(1));
    }
    for (int facet = 0; facet < count; facet++) {
      addLogarithms(facets, facet);
    }
    // Newton's recurrence for the exponential. No sum has more than 12 + 5 small terms.
    for (int j = 1; j <= last; j++) {
      long[] target = series[j];
      System.arraycopy(sums[j], 0, target, 0, count);
      for (int i = 1; i < j; i++) {
        long[] first = sums[i];
        long[] second = series[j - i];
        for (int facet = 0; facet < count; facet++) {
          target[facet] += mod.times(first[facet], second[facet]);
        }
      }
      long reciprocal = reciprocals[j];
      for (int facet = 0; facet < count; facet++) {
        target[facet] = mod.times(target[facet], reciprocal);
      }
    }
    return series;
  }

  private void addLogarithms(Weights facets, int facet) {
    long[] lines = kept;
    long x1 = 0;
    long x2 = 0;
    long x3 = 0;
    long x4 = 0;
    long x5 = 0;
    long x6 = 0;
    for (int axis = 0; axis < facets.dimension(); axis++) {
      long size = Math.abs(facets.weight(facet, axis));
      int line = (int) ((size * 0x9E3779B97F4A7C15L) >>> -LINE_BITS) * LINE;
      if (lines[line] != size) {
        fill(line, size);
      }
      x1 += lines[line + 1];
      x2 += lines[line + 2];
      x3 += lines[line + 3];
      x4 += lines[line + 4];
      x5 += lines[line + 5];
      x6 += lines[line + 6];
    }
    sums[1][facet] = x1;
    sums[2][facet] = x2;
    sums[3][facet] = x3;
    sums[4][facet] = x4;
    sums[5][facet] = x5;
    sums[6][facet] = x6;
  }

  private void fill(int line, long size) {
    kept[line] = size;
    long square = mod.times(size, size);
    long power = square;
    for (int j = 1; j <= TERMS; j++) {
      kept[line + j] = mod.times(power, logarithm[j]);
      power = mod.times(power, square);
    }
  }
}
