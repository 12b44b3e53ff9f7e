package sfp.internal.invariant;

import sfp.Polytope;

/**
 * The lattice automorphisms of a polytope whose first vertices are the standard basis.
 *
 * <p>The sum over all facets of the product of two points' heights is a positive definite form that
 * every automorphism keeps. Conversely, a choice of images for the basis is an automorphism if each
 * vertex has a counterpart with the same products against the images as it has against the basis.
 * The group is never listed: its order is the product of the orbit lengths along the chain of
 * stabilisers of the basis, and one automorphism is sought for each point not yet in an orbit.
 */
public final class Symmetry {
  private static final Invariant<Group> GROUP =
      new Invariant<>(variety -> new Symmetry(variety.standard()).group());

  /** The order of the group. */
  public static final Invariant<Long> ORDER =
      new Invariant<>(variety -> variety.get(GROUP).order());

  /** Whether it fixes only 0. It fixes the sum of the vertices, which is rarely 0. */
  public static final Invariant<Boolean> SYMMETRIC =
      new Invariant<>(
          variety -> verticesAddToZero(variety.standard()) && variety.get(GROUP).symmetric());

  /** Whether it holds -1. */
  public static final Invariant<Boolean> CENTRAL =
      new Invariant<>(variety -> centrallySymmetric(variety.standard()));

  private record Group(long order, boolean symmetric) {}

  private final Polytope polytope;
  private final int dimension;
  private final int vertexCount;
  private final long[][] form;

  /** At [k][v], the possible images of vertex v once the first k have theirs. */
  private final long[][] images;

  /** The bit set of each vertex's orbit under the automorphisms found so far. */
  private final long[] orbits;

  private long order = 1;

  private Symmetry(Polytope polytope) {
    this.polytope = polytope;
    dimension = polytope.dimension();
    vertexCount = polytope.vertexCount();
    form = form(FacetTableaux.of(polytope).heights());
    images = new long[dimension + 1][vertexCount];
    orbits = new long[vertexCount];
    for (int v = 0; v < vertexCount; v++) {
      orbits[v] = 1L << v;
      for (int w = 0; w < vertexCount; w++) {
        images[0][v] |= form[v][v] == form[w][w] ? 1L << w : 0;
      }
    }
    for (int k = 0; k < dimension; k++) {
      send(k, k);
    }
    // Work at level k overwrites only later levels, so images[k] still belongs to the identity.
    for (int k = dimension - 1; k >= 0; k--) {
      for (long rest = images[k][k]; rest != 0; rest &= rest - 1) {
        int image = Long.numberOfTrailingZeros(rest);
        if ((orbits[k] & (1L << image)) == 0 && send(k, image) && complete(k + 1)) {
          joinOrbits();
        }
      }
      order = Math.multiplyExact(order, Long.bitCount(orbits[k]));
    }
  }

  private Group group() {
    return new Group(order, fixesOnlyOrigin());
  }

  private static boolean verticesAddToZero(Polytope polytope) {
    for (int axis = 0; axis < polytope.dimension(); axis++) {
      long sum = 0;
      for (int v = 0; v < polytope.vertexCount(); v++) {
        sum += polytope.coordinate(v, axis);
      }
      if (sum != 0) {
        return false;
      }
    }
    return true;
  }

  private static boolean centrallySymmetric(Polytope polytope) {
    for (int v = 0; v < polytope.vertexCount(); v++) {
      boolean found = false;
      for (int w = 0; w < polytope.vertexCount() && !found; w++) {
        found = opposite(polytope, v, w);
      }
      if (!found) {
        return false;
      }
    }
    return true;
  }

  private static boolean opposite(Polytope polytope, int v, int w) {
    for (int axis = 0; axis < polytope.dimension(); axis++) {
      if (polytope.coordinate(v, axis) != -polytope.coordinate(w, axis)) {
        return false;
      }
    }
    return true;
  }

  /** The sums of the orbits of vertices span the space that the group fixes. */
  private boolean fixesOnlyOrigin() {
    for (long orbit : orbits) {
      for (int axis = 0; axis < dimension; axis++) {
        int sum = 0;
        for (long rest = orbit; rest != 0; rest &= rest - 1) {
          sum += polytope.coordinate(Long.numberOfTrailingZeros(rest), axis);
        }
        if (sum != 0) {
          return false;
        }
      }
    }
    return true;
  }

  /** Heights are at most 2^15 in size and facets fewer than 2^31, so the sums fit. */
  private static long[][] form(int[][] heights) {
    long[][] form = new long[heights.length][heights.length];
    for (int v = 0; v < heights.length; v++) {
      for (int w = 0; w <= v; w++) {
        int[] first = heights[v];
        int[] second = heights[w];
        long sum = 0;
        for (int facet = 0; facet < first.length; facet++) {
          sum += (long) first[facet] * second[facet];
        }
        form[v][w] = sum;
        form[w][v] = sum;
      }
    }
    return form;
  }

  /** Maps basis vector k to a vertex, and returns whether every vertex keeps a possible image. */
  private boolean send(int k, int image) {
    for (int v = 0; v < vertexCount; v++) {
      long kept = 0;
      for (long rest = images[k][v]; rest != 0; rest &= rest - 1) {
        if (form[image][Long.numberOfTrailingZeros(rest)] == form[k][v]) {
          kept |= Long.lowestOneBit(rest);
        }
      }
      if (kept == 0) {
        return false;
      }
      images[k + 1][v] = kept;
    }
    return true;
  }

  private boolean complete(int k) {
    if (k == dimension) {
      return true;
    }
    for (long rest = images[k][k]; rest != 0; rest &= rest - 1) {
      if (send(k, Long.numberOfTrailingZeros(rest)) && complete(k + 1)) {
        return true;
      }
    }
    return false;
  }

  private void joinOrbits() {
    for (int v = 0; v < vertexCount; v++) {
      long joined = orbits[v] | orbits[Long.numberOfTrailingZeros(images[dimension][v])];
      for (long rest = joined; rest != 0; rest &= rest - 1) {
        orbits[Long.numberOfTrailingZeros(rest)] = joined;
      }
    }
  }
}
