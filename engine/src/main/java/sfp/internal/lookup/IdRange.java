package sfp.internal.lookup;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sfp.PolytopeId;
import sfp.SfpException;

/** The ranks from {@code first} to {@code last}, both included, in one dimension. */
public record IdRange(int dimension, long first, long last) {
  private static final String ID = "(?:([0-9]{1,9}):)?([0-9]{1,18})";
  private static final Pattern ONE = Pattern.compile(ID);
  private static final Pattern RANGE = Pattern.compile("(" + ID + ")(?:\\.\\.(" + ID + "))?");

  /** Returns whether a word has the form of an ID or a range, be it one that does not exist. */
  public static boolean looksLike(String word) {
    return RANGE.matcher(word).matches();
  }

  /**
   * Reads {@code 8636}, {@code 7:1}, {@code 6..23}, {@code 7:1..9} or {@code 7:1..7:9}, and splits
   * it by dimension.
   *
   * @throws SfpException if it is none of these, or names a polytope that does not exist
   */
  public static List<IdRange> parse(String word) {
    Matcher range = RANGE.matcher(word.strip());
    if (!range.matches()) {
      throw new SfpException(
          "'" + word + "' is no GRDB ID (8636), rank (7:1) or range (6..23, 7:1..100)");
    }
    PolytopeId first = parseId(range.group(1));
    if (range.group(4) == null) {
      return between(first, first);
    }
    boolean bareRank = range.group(2) != null && range.group(5) == null;
    return between(first, parseId((bareRank ? first.dimension() + ":" : "") + range.group(4)));
  }

  /**
   * Reads {@code 8636} or {@code 7:1}.
   *
   * @throws SfpException if it is neither, or names a polytope that does not exist
   */
  public static PolytopeId parseId(String word) {
    Matcher id = ONE.matcher(word.strip());
    if (!id.matches()) {
      throw new SfpException("'" + word + "' is no GRDB ID (8636) or rank (7:1)");
    }
    long number = Long.parseLong(id.group(2));
    return id.group(1) == null
        ? Lookup.ofGrdb(number)
        : new PolytopeId(Integer.parseInt(id.group(1)), number);
  }

  /**
   * Returns the polytopes from one to another, split by dimension.
   *
   * @throws SfpException if the last comes before the first
   */
  public static List<IdRange> between(PolytopeId first, PolytopeId last) {
    List<IdRange> ranges = new ArrayList<>();
    for (int dimension = first.dimension(); dimension <= last.dimension(); dimension++) {
      long from = dimension == first.dimension() ? first.rank() : 1;
      long to = dimension == last.dimension() ? last.rank() : Lookup.size(dimension);
      ranges.add(new IdRange(dimension, from, to));
    }
    if (ranges.isEmpty() || ranges.get(0).size() < 1) {
      throw new SfpException(
          "the range from " + name(first, first) + " to " + name(last, last) + " runs backwards");
    }
    return ranges;
  }

  /** Names polytopes of one dimension for a person, such as {@code GRDB 148..150 (5:1..3)}. */
  public static String name(PolytopeId first, PolytopeId last) {
    boolean one = first.equals(last);
    String ranks = first + (one ? "" : ".." + last.rank());
    if (first.grdbId().isEmpty()) {
      return ranks;
    }
    String end = one ? "" : ".." + last.grdbId().getAsLong();
    return "GRDB " + first.grdbId().getAsLong() + end + " (" + ranks + ")";
  }

  /** Returns the number of polytopes. */
  public long size() {
    return last - first + 1;
  }
}
