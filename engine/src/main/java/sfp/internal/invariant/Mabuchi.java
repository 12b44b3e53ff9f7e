package sfp.internal.invariant;

import java.math.BigInteger;
import java.util.Arrays;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The Mabuchi constant: the maximum over the dual of b C^-1 (m - b), with b its barycentre and C
 * its covariance matrix.
 *
 * <p>One minus that function of m is the only affine function whose product with every affine g has
 * the mean g(0). Being unique, it is kept by the swaps of twins. So it is a function of the slacks
 * of the {@link Quotient}, it is enough to ask this of such g, and its extremes lie at corners.
 */
public final class Mabuchi {
  /** The constant, which is below 1 exactly if there is a Mabuchi soliton. */
  public static final Invariant<BigFraction> VALUE = new Invariant<>(Mabuchi::of);

  /** Rounded coefficients have this many bits, so that their sums with slacks fit a long. */
  private static final int ROUNDED_BITS = 40;

  private Mabuchi() {}

  private static BigFraction of(Variety variety) {
    Integrals integrals = Integrals.of(variety.standard());
    Quotient quotient = integrals.quotient();
    int[] axes = quotient.freeAxes();
    int size = axes.length + 1;
    BigInteger[][] second = integrals.secondMoments(axes);
    BigInteger next = BigInteger.valueOf(variety.dimension() + 2L);
    BigInteger scale = Barycentre.scale(integrals).multiply(next);
    // The unknowns are the coefficients of the slacks, and last the constant term.
    BigInteger[][] rows = new BigInteger[size][size + 1];
    for (int a = 0; a < axes.length; a++) {
      rows[a] = Arrays.copyOf(second[a], size + 1);
      rows[a][size - 1] = integrals.moment(axes[a]).multiply(next);
      rows[a][size] = BigInteger.valueOf(quotient.size(axes[a]));
    }
    rows[size - 1][size - 1] = scale;
    rows[size - 1][size] = BigInteger.ONE;
    BigInteger[] solution = solve(rows);
    BigInteger determinant = rows[size - 1][size - 1];
    BigInteger least = solution[size - 1].add(leastAtCorners(quotient, axes, solution));
    return BigFraction.of(determinant.subtract(least.multiply(scale)), determinant);
  }

  /**
   * Solves a positive definite system by Bareiss's elimination, reading nothing below the diagonal.
   * Returns the solution times the determinant, which is left as the last entry on the diagonal.
   */
  private static BigInteger[] solve(BigInteger[][] rows) {
    int size = rows.length;
    for (int k = 0; k < size; k++) {
      for (int i = k + 1; i < size; i++) {
        for (int j = i; j <= size; j++) {
          BigInteger cross = rows[i][j].multiply(rows[k][k]);
          cross = cross.subtract(rows[k][i].multiply(rows[k][j]));
          rows[i][j] = k == 0 ? cross : cross.divide(rows[k - 1][k - 1]);
        }
      }
    }
    BigInteger[] solution = new BigInteger[size];
    solution[size - 1] = rows[size - 1][size];
    for (int i = size - 2; i >= 0; i--) {
      BigInteger sum = rows[i][size].multiply(rows[size - 1][size - 1]);
      for (int j = i + 1; j < size; j++) {
        sum = sum.subtract(rows[i][j].multiply(solution[j]));
      }
      solution[i] = sum.divide(rows[i][i]);
    }
    return solution;
  }

  /**
   * Returns the least value of a linear form in the slacks. Cutting the low bits off its
   * coefficients lowers a value by less than the sum of the slacks, in units of the last bit kept.
   * Only corners that come as near as that to the least of those values need the exact sum.
   */
  private static BigInteger leastAtCorners(Quotient quotient, int[] axes, BigInteger[] form) {
    int shift = 0;
    for (int a = 0; a < axes.length; a++) {
      shift = Math.max(shift, form[a].bitLength() - ROUNDED_BITS);
    }
    long[] rounded = new long[quotient.vertexCount()];
    BigInteger[] exact = new BigInteger[rounded.length];
    Arrays.fill(exact, BigInteger.ZERO);
    for (int a = 0; a < axes.length; a++) {
      exact[axes[a]] = form[a];
      rounded[axes[a]] = form[a].shiftRight(shift).longValueExact();
    }
    long[] lower = new long[quotient.cornerCount()];
    long upper = Long.MAX_VALUE;
    for (int corner = 0; corner < lower.length; corner++) {
      for (int j = 0; j < quotient.picardRank(); j++) {
        lower[corner] += rounded[quotient.outer(corner, j)] * quotient.slack(corner, j);
      }
      upper = Math.min(upper, lower[corner] + (long) axes.length * FacetTableaux.ENTRY_BOUND);
    }
    // All these slacks are 0 at the first corner.
    BigInteger least = BigInteger.ZERO;
    for (int corner = 1; corner < lower.length; corner++) {
      if (lower[corner] <= upper) {
        BigInteger value = BigInteger.ZERO;
        for (int j = 0; j < quotient.picardRank(); j++) {
          BigInteger slack = BigInteger.valueOf(quotient.slack(corner, j));
          value = value.add(exact[quotient.outer(corner, j)].multiply(slack));
        }
        least = least.min(value);
      }
    }
    return least;
  }
}
