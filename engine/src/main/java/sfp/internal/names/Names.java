package sfp.internal.names;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Says which place in which list a name stands for. Any thread may call these methods. */
public final class Names {
  /** The regular expression of a GRDB ID, also as Magma writes it, or of a rank. */
  public static final String NUMBER =
      "(?:[0-9]{1,9}:)?[0-9]{1,18}|(?i:PolytopeSmoothFano)\\( ?[0-9]{1,18} ?\\)";

  /** As a rank: the end of the list, where projective space stands. */
  public static final long LAST = -1;

  /** As a rank: that of the del Pezzo variety, which is found from its vertices. */
  public static final long DEL_PEZZO = -2;

  /** The same for the pseudo del Pezzo variety. */
  public static final long PSEUDO_DEL_PEZZO = -3;

  private static final Pattern ID = Pattern.compile(NUMBER);
  private static final Pattern CONSTRUCTION = Pattern.compile("(?:blow-?up|bundle)\\(");
  private static final Pattern DEL_PEZZO_VARIETY = Pattern.compile("v(~?)([2468]|[1-9][02468])");
  private static final Pattern PROJECTIVE_SPACE = Pattern.compile("c?p([1-9][0-9]{0,8})");
  private static final Pattern SCHEME = Pattern.compile("(?:batyrev|mori-?mukai|mm|polydb):");
  private static final Pattern NAME_LIKE =
      Pattern.compile(
          "[a-z]{1,3}~?[0-9]+(?:p2)?|[0-9]+[-.][0-9]+|f\\.[0-9]+d\\.[0-9]+|[a-z][-a-z0-9]+:[-.:~a-z0-9]*");
  private static final int SUGGESTIONS = 3;
  private static final int LONGEST_COMPARED = 40;

  /** The surfaces by rank: by degree, and by the number of points that are blown up in P². */
  private static final List<String> SURFACES =
      List.of(
          "dP7 S7 Bl2P2 dP2 S2",
          "dP6 S6 Bl3P2 dP3 S3",
          "F1 dP8 S8 Bl1P2 BlP2 dP1 S1",
          "F0",
          "dP9 S9 dP0");

  private Names() {}

  /** A name as we write it, and the place that it stands for. */
  public record Named(String name, int dimension, long rank) {}

  /** Made only when a name needs it. */
  private static final class Known {
    static final Map<String, Named> BY_KEY = table();
  }

  /** Splits a product such as {@code (P¹)²×dP₆} into its factors, in their plain spelling. */
  public static List<String> factors(String name) {
    return Spelling.factors(name);
  }

  /** Returns whether one of the {@link #factors} is a GRDB ID or a rank. */
  public static boolean isNumber(String factor) {
    return ID.matcher(factor).matches();
  }

  /** Returns whether one of the {@link #factors} begins as a blow-up or a bundle does. */
  public static boolean isConstruction(String factor) {
    return CONSTRUCTION.matcher(factor).lookingAt();
  }

  /** Returns what stands in the brackets of a construction; nothing if they do not end it. */
  public static List<String> arguments(String construction) {
    return Spelling.enclosed(construction.substring(construction.indexOf('(')))
        .map(inside -> Spelling.split(inside, ','))
        .orElse(List.of());
  }

  /** Looks up one of the {@link #factors}. */
  public static Optional<Named> find(String factor) {
    String key = key(factor);
    Matcher space = PROJECTIVE_SPACE.matcher(key);
    if (space.matches()) {
      return Optional.of(new Named("P" + space.group(1), Integer.parseInt(space.group(1)), LAST));
    }
    Matcher delPezzo = DEL_PEZZO_VARIETY.matcher(key);
    if (delPezzo.matches()) {
      long rank = delPezzo.group(1).isEmpty() ? DEL_PEZZO : PSEUDO_DEL_PEZZO;
      return Optional.of(
          new Named(key.replace('v', 'V'), Integer.parseInt(delPezzo.group(2)), rank));
    }
    return Optional.ofNullable(Known.BY_KEY.get(key));
  }

  /** Returns whether a word is a name, or is more likely a slip in one than anything else. */
  public static boolean resembles(String word) {
    if (word.length() > Spelling.LONGEST || word.contains("/")) {
      return false;
    }
    List<String> factors = factors(word);
    // A lone number in brackets is more likely a piece of a polytope.
    return factors.stream()
        .allMatch(
            f ->
                NAME_LIKE.matcher(f).matches()
                    || isConstruction(f)
                    || (isNumber(f) ? factors.size() > 1 : f.length() == 1 && find(f).isPresent()));
  }

  /** Returns why one of the {@link #factors} is unknown here though others use it, or nothing. */
  public static String remark(String factor) {
    return key(factor).equals("4-13")
        ? ". In the numbering of Coates, Corti, Galkin and Kasprzyk (Fanosearch), 4-10 to 4-13 are our 4-9 to 4-12"
        : "";
  }

  /** Returns the known names that are nearest to one of the {@link #factors}. */
  public static List<String> nearest(String factor) {
    String key = key(factor.substring(0, Math.min(factor.length(), LONGEST_COMPARED)));
    record Guess(String name, int edits, int sharedStart) {}
    List<Guess> guesses = new ArrayList<>();
    Known.BY_KEY.forEach(
        (known, named) -> {
          int edits = LevenshteinDistance.getDefaultInstance().apply(key, known);
          guesses.add(new Guess(named.name(), edits, sharedStart(key, known)));
        });
    guesses.sort(Comparator.comparingInt(Guess::edits).thenComparingInt(g -> -g.sharedStart()));
    return guesses.stream().map(Guess::name).distinct().limit(SUGGESTIONS).toList();
  }

  private static int sharedStart(String a, String b) {
    int length = 0;
    while (length < Math.min(a.length(), b.length()) && a.charAt(length) == b.charAt(length)) {
      length++;
    }
    return length;
  }

  /** No two schemes share a name, so only Macaulay2's bare numbers need their prefix. */
  private static String key(String factor) {
    return SCHEME
        .matcher(factor)
        .replaceFirst("")
        .replaceFirst("^m2:", "macaulay2:")
        .replaceFirst("^([1-5])\\.([0-9]+)$", "$1-$2");
  }

  private static Map<String, Named> table() {
    List<Named> all = new ArrayList<>();
    for (int dimension = 1; dimension <= Scheme.MAX_DIMENSION; dimension++) {
      all.add(new Named("P" + dimension, dimension, LAST));
    }
    for (int rank = 1; rank <= SURFACES.size(); rank++) {
      for (String name : SURFACES.get(rank - 1).split(" ", -1)) {
        all.add(new Named(name, 2, rank));
      }
    }
    for (Scheme scheme : Scheme.values()) {
      for (int dimension = 1; dimension <= Scheme.MAX_DIMENSION; dimension++) {
        for (int rank = 1; rank <= scheme.entries(dimension).size(); rank++) {
          Optional<String> name = scheme.fullName(dimension, rank);
          if (name.isPresent()) {
            all.add(new Named(name.get(), dimension, rank));
          }
        }
      }
    }
    Map<String, Named> table = new LinkedHashMap<>();
    for (Named named : all) {
      table.putIfAbsent(
          SCHEME.matcher(named.name().toLowerCase(Locale.ROOT)).replaceFirst(""), named);
    }
    return table;
  }
}
