package sfp.internal.read;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells what kind of word a name is: one of prose, of a point, of a coordinate or of a label. */
final class Vocabulary {
  private static final Pattern PROSE = Pattern.compile("(?<!\\w)(?!NaN)\\p{L}{3,}+(?![0-9])");
  private static final Pattern INDEXED = Pattern.compile("(\\p{L}{1,7}+)_?([0-9]{1,6}+)");

  /** Names that stand before the coordinates of one point, as in {@code N(1, 0)}. */
  private static final Pattern POINT =
      Pattern.compile(
          "[NMc]|ZZ|QQ|[uvw]_?[0-9]*|(?i:.{0,40}(vector|vec|point|vertex|vert|ray|rho|row|tuple|elem)"
              + "|int|list)_?[0-9]*");

  /** A capital with a power or a sheaf, a del Pezzo surface, or a remark with a capital. */
  private static final Pattern VARIETY =
      Pattern.compile(
          "[A-HJ-LP-Z][^,]*(\\^|\\(O)[^,]*|dP[0-9]|\\((?!NaN|[-0-9]|. [-0-9 ]++\\))[^,]*[A-HJ-LP-Z][^,]*\\)|\\(N[or]\\.[^,]*\\)");

  /** Headers of columns that hold a coordinate. */
  private static final Pattern COORDINATE =
      Pattern.compile(
          "(?i)[a-hw-z]|\\[,[0-9]+\\]|([a-z]|col|coord|coordinate|column)[ _.]?[0-9]+|[0-9]+");

  /** Headers of columns that hold none, even if they hold numbers. */
  private static final Pattern LABEL =
      Pattern.compile(
          "(?i)#|no\\.?|nr\\.?|(.*[ _])?(id|idx|index|number|name|label)|num|row|vertex|ray|point"
              + "|polytope|polygon|variety|dim|dimension|degree|rank|notes?|remarks?|comments?|year"
              + "|unnamed: 0");

  private Vocabulary() {}

  /** Returns a table of the words that each of some meanings has. */
  static <T> Map<String, T> table(T[] meanings, Function<T, String> words) {
    Map<String, T> table = new HashMap<>();
    for (T meaning : meanings) {
      Stream.of(words.apply(meaning).split(" ")).forEach(word -> table.put(word, meaning));
    }
    table.remove("");
    return table;
  }

  /** Returns a name in lower case, without underscores or the parameters of its type. */
  static String plain(String name) {
    StringBuilder key = new StringBuilder();
    for (int i = 0; i < name.length() && "<{".indexOf(name.charAt(i)) < 0; i++) {
      if ("_- ".indexOf(name.charAt(i)) < 0) {
        key.append(Character.toLowerCase(name.charAt(i)));
      }
    }
    return key.toString();
  }

  /** Returns the letters of a name such as {@code v_6}, or nothing if it has no index. */
  static String stem(String name) {
    Matcher indexed = INDEXED.matcher(name);
    return indexed.matches() ? indexed.group(1) : "";
  }

  /** Returns the index of a name with this stem, or -1. */
  static int index(String name, String stem) {
    Matcher indexed = INDEXED.matcher(name);
    return indexed.matches() && indexed.group(1).equals(stem)
        ? Integer.parseInt(indexed.group(2))
        : -1;
  }

  /** Returns whether a text is like {@code P^2} or {@code (ID 5)}, which no point is. */
  static boolean namesVariety(String text) {
    return VARIETY.matcher(text).matches();
  }

  static boolean namesPoint(String word) {
    return POINT.matcher(word).matches();
  }

  static boolean namesCoordinate(String header) {
    return COORDINATE.matcher(header).matches();
  }

  static boolean namesLabel(String header) {
    return LABEL.matcher(header).matches();
  }

  /** Counts the words of a text that stand by themselves, as those of prose do. */
  static long countWords(String text) {
    return PROSE.matcher(text).results().limit(Limits.NESTING).count();
  }

  /** Returns whether a text has three letters in a row, which no damaged number has. */
  static boolean isWordy(String text) {
    int letters = 0;
    for (int i = 0; i < text.length() && letters < 3; i++) {
      char c = text.charAt(i);
      letters = Character.isIdeographic(c) ? 3 : Character.isLetter(c) ? letters + 1 : 0;
    }
    return letters == 3;
  }
}
