package sfp.internal.read;

/**
 * What the words beside a matrix say that it is. Where one record has several, the first of these
 * gives the polytope.
 */
enum Role {
  /** Points of the polytope, or under {@code --dual} of its dual. */
  POINTS,
  /** The same in polymake's words, where the first coordinate is a denominator. */
  HOMOGENEOUS,
  /** Generators of a fan's rays, which polymake scales to fractions. */
  RAYS,
  /** Rows {@code b a} for b + a.x >= 0, of the polytope or of its dual. */
  FACETS,
  /** Points of the polytope or of its dual. */
  EITHER_SIDE,
  /** Linear relations among the vertices. */
  RELATIONS,
  /** The same, which only {@code --from weights} reads. */
  WEIGHTS,
  /** Nothing is said. */
  NONE,
  /** Points of the dual of the polytope beside it. Alone, they are points like any others. */
  DUAL,
  /** Lists of the indices of rays. */
  CONES,
  /** The generators of one cone of a fan. */
  CONE,
  /** The components of the irrelevant ideal, as lists of indices. */
  IDEAL,
  /**
   * Equations, a lineality space or a sublattice, with which the other rows mean something else.
   */
  EXCLUDED,
  /** Something else that is known to come with polytopes. */
  OTHER;

  /** Returns whether a matrix in this role gives a polytope by itself. */
  boolean givesPolytope() {
    return compareTo(NONE) < 0;
  }

  /** Returns whether a row may be multiplied by a positive number. */
  boolean mayScale() {
    return this == RAYS || this == FACETS;
  }
}
