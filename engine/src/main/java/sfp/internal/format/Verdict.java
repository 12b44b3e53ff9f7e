package sfp.internal.format;

import org.jspecify.annotations.Nullable;
import sfp.internal.lattice.SmoothFano;

/**
 * What a record turned out to be.
 *
 * @param polytope null if there is a problem
 * @param fromDual whether the record listed the vertices of the dual
 * @param problem why it is not smooth Fano, or empty
 */
public record Verdict(
    Place place, int dimension, @Nullable SmoothFano polytope, boolean fromDual, String problem) {

  /** Returns the polytope, or throws the problem with its place. */
  public SmoothFano require() {
    if (polytope == null) {
      throw place.error("not smooth Fano: " + problem);
    }
    return polytope;
  }
}
