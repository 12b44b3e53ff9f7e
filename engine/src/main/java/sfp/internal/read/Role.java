package sfp.internal.read;

/**
 * What the words beside a matrix say that it is. Where one object has several, the first of these
 * gives the polytope.
 */
enum Role {
  /** Points of the polytope, or under {@code --dual} of its dual. */
  POINTS,
  /** The same in polymake's words, where a leading 1 is expected. */
  HOMOGENEOUS,
  /** Generators of a fan's rays, which polymake scales to fractions. */
  RAYS,
  /** Rows {@code b a} for b + a.x >= 0, of the polytope or of its dual. */
  FACETS,
  /** Points of the polytope or of its dual: the text takes a polar, or gives both. */
  EITHER_SIDE,
  /** Points of any lattice polytope, whose normal fan is meant. */
  NORMAL_FAN,
  /** Linear relations among the vertices. */
  RELATIONS,
  /** The same, which only {@code --from weights} reads. */
  WEIGHTS,
  /** Nothing is said. */
  NONE,
  /** An argument of a toric variety or a fan: rays, or cones if nothing is negative. */
  VARIETY,
  /** Lists of the indices of rays. */
  CONES,
  /** The generators of one cone of a fan. */
  CONE,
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
