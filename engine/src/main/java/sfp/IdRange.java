package sfp;

import java.util.regex.Pattern;

/** The polytopes from {@code first} to {@code last}, both included. It may span dimensions. */
public record IdRange(PolytopeId first, PolytopeId last) {
  private static final Pattern SYNTAX =
      Pattern.compile(PolytopeId.SYNTAX + "(?:\\.\\." + PolytopeId.SYNTAX + ")?");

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
   * Returns whether a word has the form that {@link #parse} reads, be the polytopes real or not.
   */
  public static boolean isWellFormed(String word) {
    return SYNTAX.matcher(word).matches();
  }

  /**
   * Reads {@code 8636}, {@code 7:1}, {@code 6..23}, {@code 7:1..9} or {@code 7:1..7:9}.
   *
   * @throws SfpException if it is none of these, or names a polytope that does not exist
   */
  public static IdRange parse(String text) {
    if (!isWellFormed(text.strip())) {
      throw new SfpException(
          "'" + text + "' is no GRDB ID (8636), rank (7:1) or range (6..23, 7:1..100)");
    }
    String[] ends = text.strip().split("\\.\\.", -1);
    String end = ends[ends.length - 1];
    PolytopeId first = PolytopeId.parse(ends[0]);
    boolean bareRank = ends[0].contains(":") && !end.contains(":");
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
