package sfp.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import sfp.Polytope;
import sfp.internal.lattice.Order;
import sfp.internal.lattice.SmoothFano;

/**
 * The smooth Fano polytopes of Picard rank 2 and 3, built with no search from their primitive
 * relations: Kleinschmidt (1988) for rank 2, and Batyrev (1991) for rank 3.
 *
 * <p>The vertices fall into groups. A relation is a row of coefficients, one a vertex, and the
 * variety is Fano exactly if each primitive relation has more on its left side than on its right.
 */
final class SmallPicardRank {
  private final int dimension;
  private final SortedSet<Polytope> normalForms = new TreeSet<>(Order.POLYTOPES);

  /** Where each group starts, and where the last one ends. */
  private int[] starts;

  private SmallPicardRank(int dimension) {
    this.dimension = dimension;
  }

  static List<Polytope> list(int dimension, int rank) {
    SmallPicardRank built = new SmallPicardRank(dimension);
    if (rank == 2) {
      built.forEachGrouping(new int[3], 1, dimension + 2, 2, built::bundles);
    } else {
      built.forEachGrouping(new int[4], 1, dimension + 3, 2, built::towers);
      built.forEachGrouping(new int[6], 1, dimension + 3, 1, built::pentagons);
    }
    return List.copyOf(built.normalForms);
  }

  private void forEachGrouping(int[] cuts, int next, int total, int least, Runnable action) {
    for (cuts[next] = cuts[next - 1] + least; cuts[next] <= total; cuts[next]++) {
      if (next + 1 < cuts.length) {
        forEachGrouping(cuts, next + 1, total, least, action);
      } else if (cuts[next] == total) {
        starts = cuts;
        action.run();
      }
    }
  }

  /** The first group adds up to 0, and the second to a point in a cone of the first. */
  private void bundles() {
    for (int[] twist : partitions(size(0) - 1, size(1) - 1)) {
      add(new int[] {0, 1}, sum(0), minus(sum(1), starts[0] + 1, twist));
    }
  }

  /** A third group adds up to a point in a cone of the first two, which lacks a vertex of each. */
  private void towers() {
    for (int[] twist : partitions(size(0) - 1, size(1) - 1)) {
      int[] second = minus(sum(1), starts[0] + 1, twist);
      for (int[] onSecond : partitions(size(1) - 1, size(2) - 1)) {
        int left = size(2) - 1 - Arrays.stream(onSecond).sum();
        for (int[] onFirst : vectors(size(0), left, i -> second[i] == second[i - 1])) {
          if (Arrays.stream(onFirst).min().orElseThrow() == 0) {
            int[] third = minus(minus(sum(2), starts[1] + 1, onSecond), starts[0], onFirst);
            add(new int[] {0, 1, 2}, sum(0), second, third);
          }
        }
      }
    }
  }

  /**
   * With sums v, y, z, t and u of the five groups, and w = Σ c·z + Σ b·t without the first z, the
   * relations are v + y = w + t, y + z = u, z + t = 0, t + u = y and u + v = w.
   */
  private void pentagons() {
    if (size(1) + size(2) <= size(4) || size(3) + size(4) <= size(1)) {
      return;
    }
    int most = Math.min(size(0) + size(1) - size(3), size(4) + size(0)) - 1;
    for (int[] c : partitions(size(2) - 1, most)) {
      for (int[] b : partitions(size(3), most - Arrays.stream(c).sum())) {
        int[] withT = Arrays.stream(b).map(each -> each + 1).toArray();
        add(
            new int[] {2, 1, 4},
            sum(2, 3),
            minus(minus(sum(0, 1), starts[2] + 1, c), starts[3], withT),
            minus(minus(sum(4, 0), starts[2] + 1, c), starts[3], b));
      }
    }
  }

  /** Solves each relation for the first vertex of a group; the other vertices are the basis. */
  private void add(int[] groups, int[]... relations) {
    int[][] vertices = new int[dimension + groups.length][dimension];
    List<Integer> solved = Arrays.stream(groups).mapToObj(group -> starts[group]).toList();
    int axis = 0;
    for (int v = 0; v < vertices.length; v++) {
      if (!solved.contains(v)) {
        vertices[v][axis++] = 1;
      }
    }
    for (int r = 0; r < relations.length; r++) {
      int[] point = new int[dimension];
      for (int v = 0; v < vertices.length; v++) {
        for (int i = 0; i < dimension; i++) {
          point[i] -= relations[r][v] * vertices[v][i];
        }
      }
      vertices[solved.get(r)] = point;
    }
    normalForms.add(SmoothFano.of(Polytope.of(vertices)).normalForm());
  }

  private int size(int group) {
    return starts[group + 1] - starts[group];
  }

  private int[] sum(int... groups) {
    int[] row = new int[starts[starts.length - 1]];
    for (int group : groups) {
      Arrays.fill(row, starts[group], starts[group + 1], 1);
    }
    return row;
  }

  private static int[] minus(int[] row, int from, int[] coefficients) {
    int[] result = row.clone();
    for (int i = 0; i < coefficients.length; i++) {
      result[from + i] -= coefficients[i];
    }
    return result;
  }

  private static List<int[]> partitions(int length, int most) {
    return vectors(length, most, i -> true);
  }

  /** Lists vectors of natural numbers with a bounded sum, which ascend at the places given. */
  private static List<int[]> vectors(int length, int most, IntPredicate ascends) {
    List<int[]> all = new ArrayList<>(most < 0 ? List.of() : List.<int[]>of(new int[0]));
    for (int i = 0; i < length; i++) {
      List<int[]> longer = new ArrayList<>();
      for (int[] start : all) {
        int value = i > 0 && ascends.test(i) ? start[i - 1] : 0;
        for (int left = most - Arrays.stream(start).sum(); value <= left; value++) {
          int[] next = Arrays.copyOf(start, i + 1);
          next[i] = value;
          longer.add(next);
        }
      }
      all = longer;
    }
    return all;
  }
}
