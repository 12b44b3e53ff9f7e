package sfp.internal.read;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sfp.internal.lattice.SmoothFano;
import sfp.internal.read.Value.Found;
import sfp.internal.read.Value.Scalar;

/**
 * What words and keys say of the matrix beside them: how many points it has, or that another
 * polytope is meant. A claim is a companion of its record, which must bear it out.
 */
final class Claims {
  private static final List<String> NUMERALS =
      List.of("three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve");

  /** The number of the points that follow, in a sentence or as Julia prints it. */
  private static final Pattern COUNT =
      Pattern.compile(
          "(?:^|\\b(?i:the|its|has|with) )([0-9]{1,6}|"
              + String.join("|", NUMERALS)
              + ") (?:vertices|rays)(?: are\\b|:)(?! *+[a-z]{3}\\b)"
              + "|^([0-9]{1,6})×([0-9]{1,6}) (?:Matrix|Array)\\{"
              + "|^([0-9]{1,6})-element \\w++\\{\\w*Vector\\{(?!Vector|Tuple)");

  /** Words after which points are the fan's own, or else the polytope's. */
  private static final Pattern NORMAL_FAN =
      Pattern.compile(
          "(?i)normal fan of (the|a|this) (\\w++ )?poly\\w++"
              + "( with vertices| spanned| below|\\W*+$|: *+[\\[{(])");

  /** Words that make other points of those that are written, or take one back. */
  private static final Pattern HEDGE =
      Pattern.compile(
          "(and|with)( all| their| its| the| cyclic)* (negatives|opposites|permutations)"
              + "|up to signs?\\b(?! and)|(?<=[0-9)])[ ,(]++(removed|deleted|dropped|omitted)\\W*+$"
              + "|(?<![\\w)\\]},~])~~[-(\\[0-9][^~]{1,99}~~(?![-(\\w])|\\\\(sout|cancel)\\b");

  private static final Set<String> COUNT_KEYS =
      Set.of("nvertices", "numvertices", "numberofvertices", "vertexcount", "nrays", "numrays");
  private static final Pattern NOTHING =
      Pattern.compile("(?i)[\\W0]*+|none|null|nil|nothing|false|no|empty|trivial|na|nan|n/a");

  private static final Term SIZE = new Term(Role.CLAIM, "size");
  private static final Term SIDE = new Term(Role.CLAIM, "side");

  private Claims() {}

  /** Returns why the points of a line are not all as they stand, or nothing. */
  static String hedge(Line line) {
    Matcher hedge = HEDGE.matcher(line.text());
    return hedge.find()
        ? "cannot read the words " + Place.quote(hedge.group().strip()) + "; write out all points"
        : "";
  }

  /** Returns what a line says of the first matrix in it or below it. */
  static List<Entry> of(Line line) {
    String text = line.text();
    if (text.length() > Limits.SENTENCE || !(text.contains("fan of") || mayCount(text))) {
      return List.of();
    }
    Matcher count = COUNT.matcher(text);
    Matcher fan = NORMAL_FAN.matcher(text);
    if (fan.find() && !Regex.finds(text, "(?i)\\b(rays|generators|vectors)\\b")) {
      return List.of(side(line.place(), fan.group()));
    } else if (!count.find() || Regex.finds(text.substring(0, count.start()), "[0-9][,\\])]")) {
      return List.of();
    }
    int most = 0;
    for (int group = 1; group <= count.groupCount(); group++) {
      String word = String.valueOf(count.group(group));
      BigInteger number = Numbers.small(word);
      int numeral = NUMERALS.contains(word) ? NUMERALS.indexOf(word) + 3 : 0;
      most = Math.max(most, number == null ? numeral : number.intValue());
    }
    return List.of(size(line.place(), BigInteger.valueOf(most)));
  }

  private static boolean mayCount(String text) {
    return text.contains(" vertices") || text.contains(" rays") || text.endsWith("}:");
  }

  /** Returns what a key with its value says of the polytope in the same object or call. */
  static List<Entry> of(Item item, Place place) {
    if (!item.isKeyed()) {
      return List.of();
    }
    String key = Vocabulary.plain(item.key());
    boolean plain = item.group() == null && !item.value().hasData();
    String value = plain ? item.text().toLowerCase(Locale.ROOT) : "";
    BigInteger number = item.value() instanceof Scalar ? Numbers.small(value) : null;
    if (number != null && COUNT_KEYS.contains(key)) {
      return List.of(size(place, number));
    }
    boolean changes =
        switch (key) {
          case "scale", "scaling", "dilation" ->
              item.value() instanceof Scalar && !Regex.matches(value, "1(\\.0*)?");
          case "lattice", "latticebasis", "sublattice" ->
              item.value() instanceof Found basis && !isIdentity(basis.first().matrix());
          default ->
              plain && Role.of(item.key()) == Role.EXCLUDED && !NOTHING.matcher(value).matches();
        };
    boolean normal =
        switch (key) {
          case "dual", "polar", "isdual", "ispolar" -> value.equals("true");
          case "fan", "fantype" -> value.startsWith("normal");
          default -> key.equals("normalfanof");
        };
    if (changes) {
      return List.of(Entry.broken(place, key).as(new Term(Role.EXCLUDED, item.key())));
    }
    return normal ? List.of(side(place, item.key() + (plain ? ": " + value : ""))) : List.of();
  }

  /** Returns whether a key gives the number of the vertices. */
  static boolean counts(String key) {
    return COUNT_KEYS.contains(Vocabulary.plain(key));
  }

  private static boolean isIdentity(Matrix matrix) {
    boolean identity = matrix.isRectangle() && matrix.height() == matrix.width();
    for (int i = 0; i < matrix.height() && identity; i++) {
      Row row = matrix.rows.get(i);
      identity = row.plus(Row.unit(row.place(), i + 1).negated()).stream().allMatch(Claims::isZero);
    }
    return identity;
  }

  private static boolean isZero(BigInteger number) {
    return number.signum() == 0;
  }

  private static Entry size(Place place, BigInteger count) {
    return Entry.of(List.of(Row.of(place, new BigInteger[] {count}))).as(SIZE);
  }

  private static Entry side(Place place, String words) {
    String advice = "; write 'rays' before the rays of the fan, or NormalFan(Polytope(...))";
    return Entry.broken(place, "cannot tell which fan " + Place.quote(words) + " means" + advice)
        .as(SIDE);
  }

  /**
   * Returns how a record fails a claim, or nothing.
   *
   * @param fromDual whether its points were not taken for the polytope's vertices
   */
  static String witness(Entry claim, Entry record, SmoothFano polytope, boolean fromDual) {
    if (claim.term().equals(SIDE)) {
      boolean said =
          fromDual
              || record.role() == Role.RAYS
              || record.role() == Role.FACETS
              || record.operators().stream().anyMatch(Operator::givesFan)
              || record.companions().stream().anyMatch(other -> other.role() == Role.CONES);
      return said ? "" : claim.matrix().damage(false).orElseThrow().cause();
    }
    // The number may be that of the rows, or of the vertices of either side.
    long count = claim.matrix().rows.get(0).numbers()[0].longValue();
    int written = Math.max(record.matrix().height(), record.matrix().width());
    boolean dual = fromDual || record.role() == Role.FACETS || record.role() == Role.HOMOGENEOUS;
    return count == written
            || count == polytope.points().size()
            || ((dual || record.hasGeometry()) && count == polytope.facetCount())
        ? ""
        : count + " points are promised, but the polytope has " + polytope.points().size();
  }
}
