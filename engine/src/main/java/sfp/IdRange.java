package sfp;

import java.util.Arrays;
import sfp.internal.names.Names;

/** The polytopes from {@code first} to {@code last}, both included. It may span dimensions. */
public record IdRange(PolytopeId first, PolytopeId last) {
  /**
   * Checks the order.
   *
   * @throws SfpException if {@code last} comes before {@code first}
   */
  public IdRange {
    if (last.compareTo(first) < 0) {
      throw new SfpException(
          "the range from %s to %s runs backwards"
              .formatted(new IdRange(first, first), new IdRange(last, last)));
    }
  }

  /**
   * Returns whether a word has the form that {@link #parse} reads, be the polytopes real or not. A
   * slip in a name still has that form.
   */
  public static boolean isWellFormed(String word) {
    return Arrays.stream(ends(word))
        .allMatch(end -> end.matches(Names.NUMBER) || Names.resembles(end));
  }

  private static String[] ends(String text) {
    return text.split("\\.\\.", 2);
  }

  /**
   * Reads {@code 8636}, {@code 7:1}, {@code 6..23}, {@code 7:1..9} or {@code 7:1..7:9}. Either end
   * may be a name, as in {@link PolytopeId#parse}.
   *
   * @throws SfpException if it is none of these, or names a polytope that does not exist
   */
  public static IdRange parse(String text) {
    String[] ends = ends(text.strip());
    String end = ends[ends.length - 1];
    PolytopeId first = PolytopeId.parse(ends[0]);
    boolean bareRank = ends[0].matches("[0-9]+:[0-9]+") && end.matches("[0-9]+");
    return new IdRange(first, PolytopeId.parse(bareRank ? first.dimension() + ":" + end : end));
  }

  /** Names the polytopes for a person, such as {@code GRDB 148..150 (5:1..3)}. */
  @Override
  public String toString() {
    boolean one = first.equals(last);
    String ranks =
        first + (one ? "" : ".." + (first.dimension() == last.dimension() ? last.rank() : last));
    if (first.grdbId().isEmpty() || last.grdbId().isEmpty()) {
      return ranks;
    }
    String end = one ? "" : ".." + last.grdbId().getAsLong();
    return "GRDB " + first.grdbId().getAsLong() + end + " (" + ranks + ")";
  }
}
