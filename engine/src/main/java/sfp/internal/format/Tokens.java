package sfp.internal.format;

import java.math.BigInteger;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sfp.SfpException;

/**
 * Splits lists in brackets into tokens. It passes over quotes, labels, assignments and the names of
 * constructors that leave the points as they are; any other word is an error.
 */
final class Tokens {
  enum Kind {
    OPEN,
    CLOSE,
    NUMBER,
    COMMA,
    SEMICOLON,
    BLANK_LINE,
    END
  }

  static final String TORIC_VARIETY = "normalToricVariety";

  /** Stands for the word before a bracket when the list is assigned to a name. */
  static final String ASSIGNED = "=";

  private static final String SAGE_VERTEX = "A vertex at";

  private static final Set<String> CONSTRUCTORS =
      Set.of(
          TORIC_VARIETY,
          "conv",
          "convexHull",
          "transpose",
          "matrix",
          "Matrix",
          "vector",
          "LatticePolytope",
          "Polyhedron",
          "Polytope",
          "new",
          "array",
          "np.array",
          "M",
          "N",
          "ZZ",
          "QQ");

  private static final Pattern WORD =
      Pattern.compile("[$\\p{L}_][\\p{L}\\w.]*+(\\s*+(:=|=>|=|:))?");

  /** Whole lines that Macaulay2 and Sage put around a list. */
  private static final Pattern CHATTER =
      Pattern.compile(
          "(needs|load)Package\\s*\\(?\"\\w+\"\\)?;?|o+[0-9]+ : List|in [0-9]+-d lattice \\w+");

  private static final Pattern LIST =
      Pattern.compile(
          "^\"?[\\[{(]\\s*+[-+0-9\\]})]|[\\[{(]\\*?\\s*+([\\[{(]|$|\"?[-+]?[0-9][0-9.]*+\"?[,;\\s]++\"?[-+]?[0-9])"
              + "|[0-9][\\]})]\\s*+,\\s*+[\\[{(][-+]?[0-9]"
              + "|[0-9][\\]})]{2}|^(needs|load)Package|=\\s*+\\[\\s*+\\]");

  private final Supplier<@Nullable Line> lines;
  private Place place;
  private String text = "";
  private int position;
  private Kind kind = Kind.END;
  private BigInteger number = BigInteger.ZERO;
  private char bracket;
  private String word = "";

  Tokens(Supplier<@Nullable Line> lines, Place start) {
    this.lines = lines;
    this.place = start;
  }

  /** Returns whether a line holds a piece of a list in brackets, whether sound or broken. */
  static boolean looksLikeList(String text) {
    return LIST.matcher(text).find() && !Rows.isSparse(text);
  }

  Kind kind() {
    return kind;
  }

  BigInteger number() {
    return number;
  }

  /** Returns the character of an opening or closing bracket. */
  char bracket() {
    return bracket;
  }

  /** Returns the constructor just before this token, {@link #ASSIGNED}, or nothing. */
  String word() {
    return word;
  }

  Place place() {
    return place;
  }

  SfpException error(String cause) {
    return place.error(cause);
  }

  /** Moves to the next token. */
  Kind advance() {
    word = "";
    Kind found = scan();
    while (found == null) {
      found = scan();
    }
    kind = found;
    return found;
  }

  private @Nullable Kind scan() {
    if (position == text.length()) {
      return nextLine();
    }
    char c = text.charAt(position++);
    switch (c) {
      case ' ', '\t', '"' -> {
        return null;
      }
      case ',' -> {
        return word.equals("ZZ") || word.equals("QQ") ? null : Kind.COMMA;
      }
      case ';' -> {
        return Kind.SEMICOLON;
      }
      case '[', '{', '(' -> {
        bracket = c;
        position += c == '[' && text.startsWith("*", position) ? 1 : 0;
        return Kind.OPEN;
      }
      case ']', '}', ')' -> {
        bracket = c;
        return Kind.CLOSE;
      }
      default -> {
        return c == '*' && text.startsWith("]", position) ? null : scanWord(position - 1);
      }
    }
  }

  private @Nullable Kind nextLine() {
    Line line = lines.get();
    if (line == null) {
      if (!word.isEmpty()) {
        throw error("the input ends where a list should follow");
      }
      return Kind.END;
    }
    place = line.place();
    position = 0;
    text = CHATTER.matcher(line.text()).matches() ? "" : line.text();
    return text.isEmpty() && word.isEmpty() ? Kind.BLANK_LINE : null;
  }

  private @Nullable Kind scanWord(int start) {
    if (text.charAt(start) > '9' || text.charAt(start) == '$') {
      if (text.startsWith(SAGE_VERTEX, start)) {
        position = start + SAGE_VERTEX.length();
        word = SAGE_VERTEX;
        return null;
      }
      Matcher name = WORD.matcher(text).region(start, text.length());
      if (name.lookingAt() && (name.group(1) != null || CONSTRUCTORS.contains(name.group()))) {
        word = name.group(1) != null ? ASSIGNED : name.group();
        position = name.end();
        return null;
      }
    }
    while (position < text.length() && !endsNumber(text.charAt(position))) {
      position++;
    }
    number = Numbers.parse(text, start, position, place);
    if (!word.isEmpty()) {
      throw error("expected a bracket after " + Place.quote(word));
    }
    return Kind.NUMBER;
  }

  private static boolean endsNumber(char c) {
    return switch (c) {
      case ',', ']', '}', ')', '[', '{', '(', ';', ' ', '\t', '"' -> true;
      default -> false;
    };
  }
}
