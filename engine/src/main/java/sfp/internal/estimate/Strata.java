package sfp.internal.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import sfp.internal.search.Position;
import sfp.internal.search.Scope;

/**
 * Cuts the order into parts that are sampled apart, so that none of them can be missed.
 *
 * <p>The order ends with the nodes that begin with e_d − e_1, e_(d−1) − e_2 and so on. They are few
 * and have few points, and each has a far larger subtree than nodes of its look have elsewhere.
 */
final class Strata {
  /** Below this dimension one descent sees most of the tree. */
  private static final int LEAST_DIMENSION = 7;

  private Strata() {}

  /** Returns parts that tile the order. The first holds most of the work. */
  static List<Scope> of(int dimension) {
    List<Position> cuts = new ArrayList<>(List.of(Position.START));
    if (dimension >= LEAST_DIMENSION) {
      int[][] path = new int[4][dimension];
      for (int k = 0; k < 3; k++) {
        path[k][k] = -1;
        path[k][dimension - 1 - k] = 1;
      }
      // This point of depth 0 comes after all those of W_d, and before every deeper one.
      path[3][0] = 2 * dimension;
      path[3][dimension - 1] = -2 * dimension;
      cuts.add(Position.of(path[0]));
      cuts.add(Position.of(Arrays.copyOf(path, 2)));
      cuts.add(Position.of(path));
      cuts.add(Position.of(path[0], path[1], path[3]));
    }
    cuts.add(Position.END);
    List<Scope> strata = new ArrayList<>();
    for (int i = 1; i < cuts.size(); i++) {
      strata.add(Scope.of(dimension).between(cuts.get(i - 1), cuts.get(i)));
    }
    return strata;
  }
}
