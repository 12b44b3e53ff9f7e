package sfp;

import java.util.OptionalLong;
import sfp.internal.index.Landmarks;
import sfp.internal.lookup.NameLookup;
import sfp.internal.names.Names;
import sfp.internal.names.Names.Named;

/**
 * The name of a smooth Fano polytope: its place in the list of its dimension. IDs are ordered by
 * dimension and then by rank.
 *
 * @param dimension from 1 to 10
 * @param rank the place in the list, from 1; it is not the Picard rank
 */
public record PolytopeId(int dimension, long rank) implements Comparable<PolytopeId> {
  /** The Graded Ring Database numbers the lists of these dimensions one after another, from 1. */
  private static final int FIRST_GRDB_DIMENSION = 2;

  private static final int LAST_GRDB_DIMENSION = 8;

  /**
   * Checks that the polytope exists.
   *
   * @throws SfpException if the dimension or the rank is out of range
   */
  public PolytopeId {
    long size = size(dimension);
    if (rank < 1 || rank > size) {
      throw new SfpException(
          "there is no %s:%s; ranks in dimension %s run from 1 to %s"
              .formatted(dimension, rank, dimension, size));
    }
  }

  /**
   * Returns the polytope with this ID in the Graded Ring Database, which covers dimensions 2 to 8.
   *
   * @throws SfpException if there is none
   */
  public static PolytopeId ofGrdb(long grdbId) {
    long before = 0;
    for (int dimension = FIRST_GRDB_DIMENSION; dimension <= LAST_GRDB_DIMENSION; dimension++) {
      if (grdbId > before && grdbId - before <= size(dimension)) {
        return new PolytopeId(dimension, grdbId - before);
      }
      before += size(dimension);
    }
    throw new SfpException(
        "there is no GRDB ID %s; they run from 1 to %s (dimensions 2 to 8), and D:RANK names the others"
            .formatted(grdbId, before));
  }

  /**
   * Reads a GRDB ID such as {@code 8636}, a dimension and a rank such as {@code 7:1}, or a name in
   * any letter case, such as {@code P1xP2}, {@code 2-36}, {@code batyrev:D17}, {@code
   * macaulay2:4:100} or {@code F.4D.0012}. It also reads what is built from those, such as {@code
   * 7x7}, {@code blowup(P3,v1,v2)} or {@code bundle(P2,0,2*D1)}, in which vertices are numbered as
   * in the normal form.
   *
   * @throws SfpException if the text names no polytope, or one past dimension 10
   */
  public static PolytopeId parse(String text) {
    if (!text.strip().matches(Names.NUMBER)) {
      Named named = NameLookup.find(text);
      return new PolytopeId(named.dimension(), named.rank());
    }
    String[] numbers = text.replaceAll("[^0-9:]", "").split(":", -1);
    return numbers.length == 1
        ? ofGrdb(Long.parseLong(numbers[0]))
        : new PolytopeId(Integer.parseInt(numbers[0]), Long.parseLong(numbers[1]));
  }

  private static long size(int dimension) {
    return Landmarks.ranked(dimension).size();
  }

  /** Returns the ID in the Graded Ring Database, for dimensions 2 to 8. */
  public OptionalLong grdbId() {
    if (dimension < FIRST_GRDB_DIMENSION || dimension > LAST_GRDB_DIMENSION) {
      return OptionalLong.empty();
    }
    long id = rank;
    for (int lower = FIRST_GRDB_DIMENSION; lower < dimension; lower++) {
      id += size(lower);
    }
    return OptionalLong.of(id);
  }

  @Override
  public int compareTo(PolytopeId other) {
    return dimension == other.dimension
        ? Long.compare(rank, other.rank)
        : Integer.compare(dimension, other.dimension);
  }

  /** Returns {@code dimension:rank}. */
  @Override
  public String toString() {
    return dimension + ":" + rank;
  }
}
