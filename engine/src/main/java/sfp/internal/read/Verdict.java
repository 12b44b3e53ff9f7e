package sfp.internal.read;

import org.jspecify.annotations.Nullable;
import sfp.internal.lattice.SmoothFano;

/**
 * What a record turned out to be.
 *
 * @param dimension 0 if the record cannot be read, or is past a limit
 * @param polytope null if there is a problem
 * @param fromDual whether the record listed something else than the polytope's vertices
 * @param problem why it cannot be read or is not smooth Fano, or empty
 */
public record Verdict(
    Place place, int dimension, @Nullable SmoothFano polytope, boolean fromDual, String problem) {

  /** Returns whether the record gave points whose geometry could be checked. */
  public boolean isReadable() {
    return dimension > 0;
  }

  /** Returns the polytope, or throws the problem with its place. */
  public SmoothFano require() {
    if (polytope == null) {
      throw place.error((isReadable() ? "not smooth Fano: " : "") + problem);
    }
    return polytope;
  }
}
