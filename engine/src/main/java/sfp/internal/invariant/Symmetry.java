package sfp.internal.invariant;

import sfp.Polytope;

/**
 * The lattice automorphisms of a polytope whose first vertices are the standard basis.
 *
 * <p>An automorphism is a permutation of the vertices that keeps their linear relations. So the
 * group is that of the swaps of twins, extended by the permutations of their classes that keep the
 * sizes and come from a linear map of the Picard group. Each class is a point of that group, and
 * the vertices after the first d are a basis of it.
 *
 * <p>The sum over all primitive relations of the product of two classes' coefficients is a positive
 * definite form that every automorphism keeps. Conversely, a choice of images for the basis is an
 * automorphism if each class has a counterpart with the same products against the images as it has
 * against the basis. The group is never listed: its order is the product of the orbit lengths along
 * the chain of stabilisers of the basis, and one automorphism is sought for each point not yet in
 * an orbit.
 */
public final class Symmetry {
  /** The order of the group. */
  public static final Invariant<Long> ORDER =
      new Invariant<>(variety -> new Symmetry(variety).order);

  /** Whether it fixes only 0. It fixes the sum of the vertices, which is rarely 0. */
  public static final Invariant<Boolean> SYMMETRIC =
      new Invariant<>(
          variety ->
              verticesAddToZero(variety.standard()) && new Symmetry(variety).fixesOnlyOrigin());

  /** Whether it holds -1. */
  public static final Invariant<Boolean> CENTRAL =
      new Invariant<>(variety -> centrallySymmetric(variety.standard()));

  private final Polytope polytope;
  private final Relations relations;
  private final int picardRank;

  /** The classes are numbered from the last, so that the basis comes first. */
  private final int classes;

  private final int[][] form;

  /** At [k][c], the possible images of class c once the first k have theirs. */
  private final long[][] images;

  /** The bit set of each class's orbit under the automorphisms found so far. */
  private final long[] orbits;

  private long order = 1;

  private Symmetry(Variety variety) {
    polytope = variety.standard();
    relations = variety.get(Relations.TABLE);
    picardRank = variety.picardRank();
    classes = relations.leaders().length;
    form = form();
    images = new long[picardRank + 1][classes];
    orbits = new long[classes];
    for (int c = 0; c < classes; c++) {
      orbits[c] = 1L << c;
      int size = relations.size(leader(c));
      for (int other = 0; other < classes; other++) {
        boolean alike = form[c][c] == form[other][other] && size == relations.size(leader(other));
        images[0][c] |= alike ? 1L << other : 0;
      }
      for (; size > 1; size--) {
        order = Math.multiplyExact(order, size);
      }
    }
    for (int k = 0; k < picardRank; k++) {
      send(k, k);
    }
    // Work at level k overwrites only later levels, so images[k] still belongs to the identity.
    for (int k = picardRank - 1; k >= 0; k--) {
      for (long rest = images[k][k]; rest != 0; rest &= rest - 1) {
        int image = Long.numberOfTrailingZeros(rest);
        if ((orbits[k] & (1L << image)) == 0 && send(k, image) && complete(k + 1)) {
          joinOrbits();
        }
      }
      order = Math.multiplyExact(order, Long.bitCount(orbits[k]));
    }
  }

  private int leader(int c) {
    return relations.leaders()[classes - 1 - c];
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
    for (long ofClasses : orbits) {
      long orbit = 0;
      for (long rest = ofClasses; rest != 0; rest &= rest - 1) {
        orbit |= relations.twins(leader(Long.numberOfTrailingZeros(rest)));
      }
      for (int axis = 0; axis < polytope.dimension(); axis++) {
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

  /** A coefficient is at most d in size, as degrees are positive, so the sums fit. */
  private int[][] form() {
    int[][] products = new int[classes][classes];
    int[] involved = new int[classes];
    int[] values = new int[classes];
    for (int r = 0; r < relations.count(); r++) {
      int count = 0;
      for (int c = 0; c < classes; c++) {
        involved[count] = c;
        values[count] = relations.coefficient(r, leader(c));
        count += values[count] == 0 ? 0 : 1;
      }
      for (int a = 0; a < count; a++) {
        for (int b = 0; b < count; b++) {
          products[involved[a]][involved[b]] += values[a] * values[b];
        }
      }
    }
    return products;
  }

  /** Maps basis vector k to a class, and returns whether every class keeps a possible image. */
  private boolean send(int k, int image) {
    for (int v = 0; v < classes; v++) {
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
    if (k == picardRank) {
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
    for (int v = 0; v < classes; v++) {
      long joined = orbits[v] | orbits[Long.numberOfTrailingZeros(images[picardRank][v])];
      for (long rest = joined; rest != 0; rest &= rest - 1) {
        orbits[Long.numberOfTrailingZeros(rest)] = joined;
      }
    }
  }
}
