package sfp;

import java.util.OptionalLong;
import sfp.internal.lookup.IdRange;
import sfp.internal.lookup.Lookup;

/**
 * The name of a smooth Fano polytope: its place in the list of its dimension.
 *
 * @param dimension from 1 to 9
 * @param rank from 1
 */
public record PolytopeId(int dimension, long rank) {
  /**
   * Checks that the polytope exists.
   *
   * @throws SfpException if the dimension or the rank is out of range
   */
  public PolytopeId {
    long size = Lookup.size(dimension);
    if (rank < 1 || rank > size) {
      throw new SfpException(
          "there is no "
              + dimension
              + ":"
              + rank
              + "; ranks in dimension "
              + dimension
              + " run from 1 to "
              + size);
    }
  }

  /**
   * Returns the polytope with this ID in the Graded Ring Database, which covers dimensions 2 to 8.
   *
   * @throws SfpException if there is none
   */
  public static PolytopeId ofGrdb(long grdbId) {
    return Lookup.ofGrdb(grdbId);
  }

  /**
   * Reads a GRDB ID such as {@code 8636}, or a dimension and a rank such as {@code 7:1}.
   *
   * @throws SfpException if the text names no polytope
   */
  public static PolytopeId parse(String text) {
    return IdRange.parseId(text);
  }

  /** Returns the ID in the Graded Ring Database, for dimensions 2 to 8. */
  public OptionalLong grdbId() {
    return Lookup.grdbId(dimension, rank);
  }

  /** Returns {@code dimension:rank}. */
  @Override
  public String toString() {
    return dimension + ":" + rank;
  }
}
