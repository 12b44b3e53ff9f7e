package sfp.internal.lattice;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import sfp.Polytope;

/** The paper's total orders on lattice points and on polytopes. */
public final class Order {
  /** Highest coordinate sum first, then lexicographic. */
  public static final Comparator<int[]> POINTS = Order::comparePoints;

  /**
   * The order of the list, for polytopes in normal form: by dimension, then vertex by vertex, with
   * a list of vertices before its extensions.
   */
  public static final Comparator<Polytope> POLYTOPES = Order::comparePolytopes;

  private Order() {}

  /** Returns the least image of a basis and further points under permutations of the axes. */
  public static Polytope leastImage(Polytope points) {
    int dimension = points.dimension();
    int[][] rows = new int[points.vertexCount() - dimension][];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = Arrays.copyOf(points.vertex(dimension + i), dimension + 1);
      rows[i][dimension] = Math.toIntExact(height(rows[i]));
    }
    NormalForm least = new NormalForm(dimension, points.vertexCount());
    least.visit(rows);
    return least.result();
  }

  /** Returns the normal form of a product, given those of its factors in any order. */
  public static Polytope leastProduct(List<Polytope> normalForms) {
    return NormalForm.ofProduct(normalForms);
  }

  static long height(int[] point) {
    long sum = 0;
    for (int coordinate : point) {
      sum += coordinate;
    }
    return sum;
  }

  private static int comparePoints(int[] a, int[] b) {
    int byHeight = Long.compare(height(b), height(a));
    return byHeight != 0 ? byHeight : Arrays.compare(a, b);
  }

  private static int comparePolytopes(Polytope a, Polytope b) {
    if (a.dimension() != b.dimension()) {
      return Integer.compare(a.dimension(), b.dimension());
    }
    for (int v = a.dimension(); v < Math.min(a.vertexCount(), b.vertexCount()); v++) {
      int byVertex = comparePoints(a.vertex(v), b.vertex(v));
      if (byVertex != 0) {
        return byVertex;
      }
    }
    return Integer.compare(a.vertexCount(), b.vertexCount());
  }
}
