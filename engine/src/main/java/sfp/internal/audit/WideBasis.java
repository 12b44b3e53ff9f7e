package sfp.internal.audit;

import java.util.Arrays;
import java.util.Optional;

/** A lattice basis with its inverse in exact longs, found by elimination. */
public final class WideBasis {
  /** Row i holds the coordinates of the i-th standard basis vector in this basis. */
  private final long[][] inverse;

  private WideBasis(long[][] inverse) {
    this.inverse = inverse;
  }

  /** Returns the basis with these vectors, or nothing if they do not span the lattice. */
  public static Optional<WideBasis> of(int[][] vectors) {
    int d = vectors.length;
    long[][] rows = new long[d][2 * d];
    for (int i = 0; i < d; i++) {
      int[] vector = vectors[i];
      Arrays.setAll(rows[i], j -> j < d ? vector[j] : 0);
      rows[i][d + i] = 1;
    }
    for (int j = 0; j < d; j++) {
      for (int i = j + 1; i < d; i++) {
        // Euclid's algorithm on two rows leaves their greatest common divisor in the upper one.
        while (rows[i][j] != 0) {
          long[] reduced = subtract(rows[j], rows[j][j] / rows[i][j], rows[i]);
          rows[j] = rows[i];
          rows[i] = reduced;
        }
      }
      if (Math.abs(rows[j][j]) != 1) {
        return Optional.empty();
      }
      rows[j] = subtract(new long[2 * d], -rows[j][j], rows[j]);
      for (int i = 0; i < j; i++) {
        subtract(rows[i], rows[i][j], rows[j]);
      }
    }
    Arrays.setAll(rows, i -> Arrays.copyOfRange(rows[i], d, 2 * d));
    return Optional.of(new WideBasis(rows));
  }

  /** Returns a point's coordinates in this basis. */
  public long[] coordinates(int[] point) {
    long[] result = new long[point.length];
    for (int i = 0; i < point.length; i++) {
      subtract(result, -point[i], inverse[i]);
    }
    return result;
  }

  private static long[] subtract(long[] target, long factor, long[] row) {
    for (int j = 0; j < target.length && factor != 0; j++) {
      target[j] = Math.subtractExact(target[j], Math.multiplyExact(factor, row[j]));
    }
    return target;
  }
}
