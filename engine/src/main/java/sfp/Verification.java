package sfp;

import java.util.List;
import java.util.OptionalLong;

/**
 * What a check of a list found. Records are counted from 1.
 *
 * @param records how many the list holds
 * @param dimensions those of its smooth Fano records, ascending
 * @param invalid how many records are not smooth Fano
 * @param repeated how many are isomorphic to an earlier one
 * @param missing the polytopes of those dimensions that are absent; empty unless asked for
 * @param firstNotNormal the first smooth Fano record that is not written in normal form
 * @param firstOutOfOrder the first that does not come after its predecessor in canonical order
 */
public record Verification(
    long records,
    List<Integer> dimensions,
    long invalid,
    long repeated,
    List<Gap> missing,
    OptionalLong firstNotNormal,
    OptionalLong firstOutOfOrder) {

  /** Consecutive missing polytopes of one dimension, both ends included. */
  public record Gap(PolytopeId first, PolytopeId last) {
    /** Returns how many polytopes are missing here. */
    public long size() {
      return last.rank() - first.rank() + 1;
    }
  }

  /** Copies the lists. */
  public Verification {
    dimensions = List.copyOf(dimensions);
    missing = List.copyOf(missing);
  }

  /** Returns whether there is no fault. Normal form and canonical order are not required. */
  public boolean passed() {
    return invalid == 0 && repeated == 0 && missing.isEmpty();
  }
}
