package sfp.internal.invariant;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import sfp.Polytope;
import sfp.PrimitiveRelation;
import sfp.internal.lattice.Facet;
import sfp.internal.lattice.SmoothFano;

/**
 * A smooth Fano polytope rewritten in the basis of one of its facets, with that facet's vertices
 * first, and the way back to the basis and order in which it was given.
 */
final class BasisChange {
  private final Polytope rewritten;

  /** The given index of each rewritten vertex. */
  private final int[] order;

  /** The facet's dual basis, in the given coordinates. */
  private final long[][] dualBasis;

  BasisChange(Polytope polytope) {
    List<Facet> facets = SmoothFano.of(polytope).facets();
    Facet first = facets.get(0);
    IntStream others =
        IntStream.range(0, polytope.vertexCount()).filter(v -> (first.mask() >>> v & 1) == 0);
    order = IntStream.concat(IntStream.of(first.vertices()), others).toArray();
    rewritten = Polytope.of(IntStream.of(order).mapToObj(first::coordinates).toArray(int[][]::new));
    int d = polytope.dimension();
    dualBasis = new long[d][d];
    int[] corner = first.dualVertex();
    // The dual basis points along the edges of the dual that leave this facet's corner.
    for (int slot = 0; slot < d; slot++) {
      int[] next = facets.get(first.neighbour(slot)).dualVertex();
      int length = 1 - first.height(first.opposite(slot));
      for (int axis = 0; axis < d; axis++) {
        dualBasis[slot][axis] = ((long) next[axis] - corner[axis]) / length;
      }
    }
  }

  /** Returns whether the polytope starts with the standard basis, and that spans a facet. */
  static boolean isStandard(Polytope polytope) {
    int d = polytope.dimension();
    boolean standard = true;
    for (int v = 0, count = polytope.vertexCount(); v < count; v++) {
      long height = 0;
      for (int axis = 0; axis < d; axis++) {
        int coordinate = polytope.coordinate(v, axis);
        height += coordinate;
        standard &= v >= d || coordinate == (v == axis ? 1 : 0);
      }
      standard &= v < d || height <= 0;
    }
    return standard;
  }

  Polytope rewritten() {
    return rewritten;
  }

  int givenIndex(int vertex) {
    return order[vertex];
  }

  /** Returns a point of the dual lattice in the given coordinates. */
  List<BigInteger> restore(List<BigInteger> dualPoint) {
    List<BigInteger> restored = new ArrayList<>();
    for (int axis = 0; axis < dualBasis.length; axis++) {
      BigInteger sum = BigInteger.ZERO;
      for (int slot = 0; slot < dualBasis.length; slot++) {
        sum = sum.add(dualPoint.get(slot).multiply(BigInteger.valueOf(dualBasis[slot][axis])));
      }
      restored.add(sum);
    }
    return restored;
  }

  /** Returns a relation in the given order of the vertices. */
  PrimitiveRelation restore(PrimitiveRelation relation) {
    SortedMap<Integer, Integer> sum = new TreeMap<>();
    relation.sum().forEach((vertex, coefficient) -> sum.put(order[vertex], coefficient));
    return new PrimitiveRelation(
        relation.collection().stream().map(vertex -> order[vertex]).sorted().toList(), sum);
  }
}
