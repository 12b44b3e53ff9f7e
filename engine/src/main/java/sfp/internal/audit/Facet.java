package sfp.internal.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A unimodular simplex, with what the coefficient lemma says if it is a facet. */
final class Facet {
  private final WideBasis basis;
  private final List<Inequality> inequalities = new ArrayList<>();

  Facet(WideBasis basis, int dimension) {
    this.basis = basis;
    long[][] axes = new long[dimension][];
    for (int axis = 0; axis < dimension; axis++) {
      int[] unit = new int[dimension];
      unit[axis] = 1;
      axes[axis] = basis.coordinates(unit);
    }
    long[] depths = new long[dimension];
    Arrays.setAll(depths, axis -> depth(axes[axis]));
    inequalities.add(new Inequality(depths, 0));
    for (int ridge = 0; ridge < dimension; ridge++) {
      long[] form = depths.clone();
      for (int axis = 0; axis < dimension; axis++) {
        form[axis] += axes[axis][ridge];
      }
      inequalities.add(new Inequality(form, -1));
    }
  }

  long[] coordinates(int[] point) {
    return basis.coordinates(point);
  }

  /** Returns whether the point may be a vertex outside this facet. */
  boolean admits(int[] point) {
    long[] here = coordinates(point);
    long depth = depth(here);
    for (long coordinate : here) {
      if (coordinate < -Math.max(1, depth)) {
        return false;
      }
    }
    return depth >= 0;
  }

  /**
   * Returns what holds for any sum of vertices outside this facet, one vertex included: its depth δ
   * here is not negative, and no coordinate is below −δ − 1.
   */
  List<Inequality> inequalities() {
    return inequalities;
  }

  static long depth(long[] point) {
    long depth = 0;
    for (long coordinate : point) {
      depth -= coordinate;
    }
    return depth;
  }
}
