package sfp.internal.invariant;

import java.util.List;
import sfp.SfpException;

/**
 * Whether a point is a combination of some vectors with no negative coefficient: the first phase of
 * the simplex method. Entries stay integers as in Bareiss's elimination, and Bland's rule keeps it
 * from cycling. The libraries' solvers work in floating point.
 */
final class Cone {
  /** An equation for each coordinate, and last the sum of those that still have an error term. */
  private final long[][] rows;

  /** The unknown that each equation is solved for; negative for its error term. */
  private final int[] solved;

  private final int unknowns;
  private long determinant = 1;

  private Cone(List<int[]> vectors, int[] point) {
    unknowns = vectors.size();
    rows = new long[point.length + 1][unknowns + 1];
    solved = new int[point.length];
    for (int row = 0; row < point.length; row++) {
      solved[row] = -1 - row;
      long sign = point[row] < 0 ? -1 : 1;
      for (int column = 0; column <= unknowns; column++) {
        rows[row][column] = sign * (column < unknowns ? vectors.get(column) : point)[row];
        rows[point.length][column] += rows[row][column];
      }
    }
  }

  /**
   * Returns whether a point lies in the cone of the vectors.
   *
   * @throws SfpException if a product of two minors does not fit a long
   */
  static boolean contains(List<int[]> vectors, int[] point) {
    try {
      return new Cone(vectors, point).isSolvable();
    } catch (ArithmeticException overflow) {
      throw new SfpException("cannot compute the Mori cone: a determinant needs too many bits");
    }
  }

  private boolean isSolvable() {
    long[] error = rows[solved.length];
    while (error[unknowns] > 0) {
      int column = 0;
      while (error[column] <= 0) {
        column++;
      }
      if (column == unknowns) {
        return false;
      }
      pivot(tightest(column), column);
    }
    return true;
  }

  /** Returns the equation that first stops an unknown from growing. */
  private int tightest(int column) {
    int best = -1;
    for (int row = 0; row < solved.length; row++) {
      if (rows[row][column] > 0) {
        long gap = best < 0 ? -1 : minor(rows[row], rows[best], unknowns, column);
        best = gap < 0 || (gap == 0 && solved[row] < solved[best]) ? row : best;
      }
    }
    return best;
  }

  private void pivot(int chosen, int column) {
    long[] source = rows[chosen];
    for (int index = 0; index < rows.length; index++) {
      long[] row = rows[index];
      if (index != chosen && (row[column] != 0 || source[column] != determinant)) {
        for (int other = 0; other <= unknowns; other++) {
          if (other != column) {
            long minor = minor(row, source, other, column);
            row[other] = determinant == 1 ? minor : minor / determinant;
          }
        }
        row[column] = 0;
      }
    }
    determinant = source[column];
    solved[chosen] = column;
  }

  private static long minor(long[] a, long[] b, int i, int j) {
    return Math.subtractExact(Math.multiplyExact(a[i], b[j]), Math.multiplyExact(a[j], b[i]));
  }
}
