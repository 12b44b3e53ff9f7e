package sfp.internal.invariant;

import java.util.List;
import sfp.Polytope;

/**
 * Ewald's conditions on the set E of the lattice points m with m.v from -1 to 1 at every vertex v.
 * A basis that {@link EwaldBasis} finds is a proof; if it finds none, {@link BasisSearch} decides.
 */
public final class Ewald {
  /** The size of E, with 0. */
  public static final Invariant<Integer> POINTS =
      new Invariant<>(variety -> EwaldSet.of(variety.standard()).size());

  /** Whether E holds a lattice basis. */
  public static final Invariant<Boolean> WEAK =
      new Invariant<>(variety -> weak(variety.standard()));

  /** Whether, for each vertex v, the points of E with m.v = -1 hold one. */
  public static final Invariant<Boolean> STRONG =
      new Invariant<>(variety -> strong(variety.standard()));

  private Ewald() {}

  static boolean weak(Polytope polytope) {
    return new EwaldBasis(polytope).find()
        || BasisSearch.holdsBasis(polytope.dimension(), EwaldSet.of(polytope).points());
  }

  static boolean strong(Polytope polytope) {
    EwaldBasis basis = new EwaldBasis(polytope);
    boolean found = basis.find();
    for (int v = 0; v < polytope.vertexCount(); v++) {
      if (!(found && basis.findOnFacet(v))
          && !BasisSearch.holdsBasis(polytope.dimension(), onFacet(polytope, v))) {
        return false;
      }
    }
    return true;
  }

  /** Returns the points of E with m.v = -1, up to sign. */
  static List<int[]> onFacet(Polytope polytope, int vertex) {
    return EwaldSet.of(polytope).points().stream()
        .filter(
            point -> {
              long value = 0;
              for (int axis = 0; axis < point.length; axis++) {
                value += (long) point[axis] * polytope.coordinate(vertex, axis);
              }
              return value != 0;
            })
        .toList();
  }
}
