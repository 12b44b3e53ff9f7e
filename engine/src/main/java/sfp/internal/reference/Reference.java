package sfp.internal.reference;

import java.util.function.Consumer;
import sfp.Polytope;

/** Runs the paper's algorithm on the calling thread. */
public final class Reference {
  private Reference() {}

  /** Hands over the polytopes of a dimension with at most {@code maxVertices}, in order. */
  public static void forEach(int dimension, int maxVertices, Consumer<Polytope> consumer) {
    new PaperAlgorithm(dimension, maxVertices, set -> consumer.accept(toPolytope(set))).sfp();
  }

  /** The order on points puts e_d first, whereas a polytope lists e_1, …, e_d. */
  static Polytope toPolytope(PointSet set) {
    int d = set.max().dimension();
    int[][] vertices = new int[set.size()][];
    for (int i = 0; i < vertices.length; i++) {
      vertices[i] = set.points().get(i < d ? d - 1 - i : i).toArray();
    }
    return Polytope.of(vertices);
  }
}
