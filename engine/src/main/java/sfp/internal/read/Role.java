package sfp.internal.read;

import java.util.Map;

/**
 * What the words beside a matrix say that it is, with those words. Where one record has several
 * matrices, the first of these gives the polytope.
 */
enum Role {
  /** Points of the polytope, or under {@code --dual} of its dual. */
  POINTS(
      "vertices verts vertexlist points pts pointlist inpolytope normalform polytope polygon "
          + "polyhedron latticepolytope convexhull conv vrepresentation deltapolar normalfanof"),
  /** The same in polymake's capitals, where the first coordinate is a denominator. */
  HOMOGENEOUS(""),
  /** Generators of a fan's rays, which polymake scales to fractions. */
  RAYS("rays raylist raygenerators inputrays facefan"),
  /** Rows {@code b a} for b + a.x >= 0, of the polytope or of its dual. */
  FACETS(
      "facets inequalities ieqs inequality hrepresentation inhominequalities supporthyperplanes "
          + "halfspaces"),
  /** Points of the polytope or of its dual. */
  EITHER_SIDE("facetnormals"),
  /** Linear relations among the vertices. */
  RELATIONS("relations primitiverelations"),
  /** The same, which only {@code --from weights} reads. */
  WEIGHTS("weights weightmatrix charges glsm grading gradings"),
  /** Nothing is said. */
  NONE(""),
  /** Points of the dual of the polytope beside it. Alone, they are points like any others. */
  DUAL("dual polar duallist dualvertices dualpolytope polarvertices momentpolytope"),
  /** Lists of the indices of rays. */
  CONES("cones maxcones maximalcones inputcones conelist incidencematrix"),
  /** The generators of one cone of a fan. */
  CONE(""),
  /** The components of the irrelevant ideal, as lists of indices. */
  IDEAL("irrelevantideal srideal stanleyreisnerideal"),
  /** Equations, a sublattice or further points, with which other rows mean something else. */
  EXCLUDED(
      "equations eqns inhomequations linearity lineality linealityspace inputlineality affinehull "
          + "linearspan congruences inhomcongruences subspace excludedfaces extrarays "
          + "extravertices extrapoints additionalrays additionalvertices additionalpoints "
          + "removedrays removedvertices removedpoints"),
  /** One of the {@link Claims}. */
  CLAIM(""),
  /** Something else that is known to come with polytopes. */
  OTHER(
      "fvector hvector hstar betti weiltoclass verticesinfacets adjacency edges faces simplices "
          + "primitivecollections triangulation attrs centre center centroid barycentre barycenter "
          + "dualbarycentre origin shape degree degrees");

  private static final Map<String, Role> BY_WORD = Vocabulary.table(values(), role -> role.words);

  private final String words;

  Role(String words) {
    this.words = words;
  }

  /** Looks up a key or label, which may end in a number, as {@code rays2} does. */
  static Term term(String key) {
    int end = key.length();
    while (end > 0 && !Character.isLetter(key.charAt(end - 1))) {
      end--;
    }
    String name = end < 3 ? "" : key.substring(key.lastIndexOf('.', end - 1) + 1, end).strip();
    if (name.equals("VERTICES") || name.equals("POINTS")) {
      return new Term(HOMOGENEOUS, name);
    }
    String word = name.contains("{RayVector") ? "rays" : Vocabulary.plain(name);
    Role role = BY_WORD.get(word);
    return role == null ? Term.NONE : new Term(role, word);
  }

  static Role of(String key) {
    return term(key).role();
  }

  /** Returns whether a matrix in this role gives a polytope by itself. */
  boolean givesPolytope() {
    return compareTo(NONE) < 0;
  }

  boolean isWeights() {
    return this == RELATIONS || this == WEIGHTS;
  }

  /** Returns whether a matrix in this role changes what the one beside it means. */
  boolean isCondition() {
    return this == IDEAL || this == EXCLUDED;
  }
}
