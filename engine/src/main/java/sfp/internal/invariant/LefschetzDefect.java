package sfp.internal.invariant;

import java.util.Arrays;
import java.util.Optional;
import sfp.Polytope;

/**
 * Casagrande's Lefschetz defect. It needs no facet: two vertices share none exactly if their sum is
 * 0 or a vertex, because their primitive relation has a positive degree.
 */
public final class LefschetzDefect {
  /** The most vertices that share no facet with one vertex, for d from 2. */
  public static final Invariant<Optional<Integer>> VALUE =
      new Invariant<>(
          variety ->
              variety.dimension() < 2 ? Optional.empty() : Optional.of(of(variety.standard())));

  private LefschetzDefect() {}

  private static int of(Polytope polytope) {
    int count = polytope.vertexCount();
    int[][] sums = Arrays.copyOf(polytope.vertices(), count + 1);
    sums[count] = new int[polytope.dimension()];
    int[] apart = new int[count];
    // The first d vertices share a facet.
    for (int v = polytope.dimension(); v < count; v++) {
      for (int u = 0; u < v; u++) {
        if (isAmong(sums[u], sums[v], sums)) {
          apart[u]++;
          apart[v]++;
        }
      }
    }
    return Arrays.stream(apart).max().orElseThrow();
  }

  private static boolean isAmong(int[] u, int[] v, int[][] sums) {
    for (int[] sum : sums) {
      int axis = 0;
      while (axis < sum.length && (long) u[axis] + v[axis] == sum[axis]) {
        axis++;
      }
      if (axis == sum.length) {
        return true;
      }
    }
    return false;
  }
}
