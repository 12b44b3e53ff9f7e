package sfp.internal.reference;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A (d−1)-simplex F with d lattice points as its vertices V(F). */
final class Simplex {
  private final PointSet vertices;

  /** Row i holds e_(i+1) in the basis V(F), once that is needed and if V(F) is a lattice basis. */
  private int @Nullable [][] inverse;

  Simplex(PointSet vertices) {
    this.vertices = vertices;
  }

  boolean isLatticeBasis() {
    return inverse() != null;
  }

  /**
   * Returns v in the basis V(F). Coordinate k is the paper's ⟨u_F^w, v⟩ for the k-th vertex w, and
   * the height is ⟨u_F, v⟩.
   */
  Point coordinatesOf(Point v) {
    int[][] rows = Objects.requireNonNull(inverse(), "not a lattice basis");
    int[] result = new int[rows.length];
    for (int i = 0; i < rows.length; i++) {
      for (int k = 0; k < rows.length; k++) {
        result[k] = Math.addExact(result[k], Math.multiplyExact(v.get(i), rows[i][k]));
      }
    }
    return new Point(result);
  }

  /** Returns the vertices with v in place of the k-th. */
  PointSet exchange(int k, Point v) {
    return vertices.without(vertices.points().get(k)).with(v);
  }

  private int @Nullable [][] inverse() {
    if (inverse == null) {
      inverse = invert(vertices);
    }
    return inverse;
  }

  /** Reduces (A | 1) to (1 | A⁻¹) by integer row operations, which works if det A = ±1. */
  private static int @Nullable [][] invert(PointSet vertices) {
    int d = vertices.size();
    int[][] rows = new int[d][2 * d];
    for (int i = 0; i < d; i++) {
      System.arraycopy(vertices.points().get(i).toArray(), 0, rows[i], 0, d);
      rows[i][d + i] = 1;
    }
    for (int c = 0; c < d; c++) {
      // Euclid's algorithm leaves the column's greatest common divisor on the diagonal.
      for (int r = c + 1; r < d; r++) {
        while (rows[r][c] != 0) {
          int[] remainder = subtract(rows[c], rows[c][c] / rows[r][c], rows[r]);
          rows[c] = rows[r];
          rows[r] = remainder;
        }
      }
      if (Math.abs(rows[c][c]) != 1) {
        return null;
      }
      rows[c] = subtract(new int[2 * d], -rows[c][c], rows[c]);
      for (int r = 0; r < c; r++) {
        rows[r] = subtract(rows[r], rows[r][c], rows[c]);
      }
    }
    int[][] inverse = new int[d][d];
    for (int i = 0; i < d; i++) {
      System.arraycopy(rows[i], d, inverse[i], 0, d);
    }
    return inverse;
  }

  private static int[] subtract(int[] row, int factor, int[] other) {
    int[] result = new int[row.length];
    for (int i = 0; i < row.length; i++) {
      result[i] = Math.subtractExact(row[i], Math.multiplyExact(factor, other[i]));
    }
    return result;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Simplex that && vertices.equals(that.vertices);
  }

  @Override
  public int hashCode() {
    return vertices.hashCode();
  }
}
