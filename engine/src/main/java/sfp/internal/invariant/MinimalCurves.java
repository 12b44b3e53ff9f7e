package sfp.internal.invariant;

import sfp.Polytope;

/**
 * The shortest primitive relation whose right side is 0.
 *
 * <p>It is also the shortest sum of vertices that is 0, even if they may repeat. For such a sum
 * lies in no face, so it holds a primitive collection; and replacing that by its right side gives a
 * shorter sum that is 0, unless the collection was all of it. So no facet is needed: we choose
 * vertices after the basis whose sum has no positive coordinate, and fill up with basis vectors.
 * Each one chosen adds 1 less the sum of its coordinates to the length.
 */
public final class MinimalCurves {
  /** The least m with a primitive relation v0 + ... + vm = 0. */
  public static final Invariant<Integer> P_DIMENSION = new Invariant<>(MinimalCurves::of);

  private final Polytope polytope;
  private final long[] lengths;
  private final long[] sum;

  private MinimalCurves(Polytope polytope) {
    this.polytope = polytope;
    lengths = new long[polytope.vertexCount()];
    sum = new long[polytope.dimension()];
    for (int v = sum.length; v < lengths.length; v++) {
      lengths[v] = 1;
      for (int axis = 0; axis < sum.length; axis++) {
        lengths[v] -= polytope.coordinate(v, axis);
      }
    }
  }

  /** Batyrev showed that there is such a relation, and no collection has more than d+1 vertices. */
  private static int of(Variety variety) {
    MinimalCurves search = new MinimalCurves(variety.standard());
    int m = 1;
    while (m < variety.dimension() && !search.closes(variety.dimension(), m + 1)) {
      m++;
    }
    return m;
  }

  /** Returns whether vertices from {@code start} on, of at most this length, end the sum. */
  private boolean closes(int start, long allowed) {
    for (int v = start; v < lengths.length; v++) {
      if (lengths[v] <= allowed) {
        if (add(v, 1) || closes(v + 1, allowed - lengths[v])) {
          return true;
        }
        add(v, -1);
      }
    }
    return false;
  }

  /** Adds a multiple of a vertex, and returns whether no coordinate of the sum is positive. */
  private boolean add(int vertex, int times) {
    long positive = 0;
    for (int axis = 0; axis < sum.length; axis++) {
      sum[axis] += (long) times * polytope.coordinate(vertex, axis);
      positive |= -sum[axis];
    }
    return positive >= 0;
  }
}
