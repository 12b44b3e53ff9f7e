package sfp.internal.invariant;

import java.util.ArrayList;
import java.util.List;

/**
 * What one polytope adds to the double count. Each construction takes a <em>base</em> with a mark,
 * such as a face, to a larger polytope with a mark, such as its new vertex, and is a bijection up
 * to isomorphism. So over complete lists, the marks divided by the order of the automorphism group
 * have the same sum on both sides, and that for each value of anything that both sides can compute.
 */
public final class Terms {
  /** The terms that are not 0. Several may have the same construction, side and size. */
  public static final Invariant<List<Term>> ALL = new Invariant<>(Terms::all);

  /** A way to build one polytope from another. Each has a size. */
  public enum Construction {
    /** Of a face with that many vertices. */
    BLOW_UP,
    /** Of a vertex whose class of twins is so large. */
    DOUBLING,
    /** With a projective space of that dimension as its fibre. */
    BUNDLE;

    /** Returns by how much the dimension grows. */
    public int dimensionStep(int size) {
      return this == BLOW_UP ? 0 : this == DOUBLING ? 1 : size;
    }

    /** Returns by how much the Picard rank grows. */
    public int picardStep() {
      return this == DOUBLING ? 0 : 1;
    }
  }

  /**
   * Some marks of a polytope, which count as {@code marks / weight}.
   *
   * @param built whether the polytope is the result of the construction, or else its base
   * @param facets the number of facets of the base
   */
  public record Term(
      Construction construction, boolean built, int size, long facets, long marks, long weight) {}

  private Terms() {}

  private static List<Term> all(Variety variety) {
    Relations relations = variety.get(Relations.TABLE);
    long order = variety.get(Symmetry.ORDER);
    long[] lacking = new long[variety.polytope().vertexCount()];
    long facets = countFacets(Quotient.of(variety.standard()), lacking);
    List<Term> terms = new ArrayList<>(24);
    long[] faces = variety.get(BlowUps.BY_SIZE);
    for (int k = 2; k < faces.length; k++) {
      terms.add(new Term(Construction.BLOW_UP, false, k, facets, faces[k], order));
    }
    for (int r : variety.get(BlowDowns.ROWS)) {
      // Each facet that held the face became k facets with the new vertex.
      int k = relations.degree(r) + 1;
      long untouched = lacking[BlowDowns.vertex(relations, r)];
      terms.add(
          new Term(Construction.BLOW_UP, true, k, untouched + (facets - untouched) / k, 1, order));
    }
    for (int leader : relations.leaders()) {
      int size = relations.size(leader);
      int doublings = Doublings.doublings(relations, leader);
      terms.add(new Term(Construction.DOUBLING, false, size, facets, doublings, order));
      // The facets that lack the new twin are new.
      long before = facets - lacking[leader] / size;
      int halvings = Doublings.halvings(relations, leader);
      terms.add(new Term(Construction.DOUBLING, true, size - 1, before, halvings, order));
    }
    long[] tuples = variety.get(Bundles.TUPLES);
    long weight = order;
    for (int k = 1; k <= tuples.length; k++) {
      weight = Math.multiplyExact(weight, k + 1);
      terms.add(new Term(Construction.BUNDLE, false, k, facets, tuples[k - 1], weight));
    }
    // The base of projective space is a point, which is in no list.
    int[] ways = variety.get(Bundles.BY_FIBRE);
    for (int k = 1; k < ways.length; k++) {
      terms.add(new Term(Construction.BUNDLE, true, k, facets / (k + 1), ways[k - 1], order));
    }
    terms.removeIf(term -> term.marks == 0);
    return List.copyOf(terms);
  }

  /** Returns the number of facets, and by leader how many lack a vertex of its class. */
  private static long countFacets(Quotient quotient, long[] lacking) {
    long facets = 0;
    for (int corner = 0; corner < quotient.cornerCount(); corner++) {
      int orbit = FaceNumbers.orbit(quotient, corner);
      facets += orbit;
      for (int j = 0; j < quotient.picardRank(); j++) {
        lacking[quotient.outer(corner, j)] += orbit;
      }
    }
    return facets;
  }
}
