package sfp.internal.read;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes off a line what stands around its content: prompts, bullets, rulers and LaTeX's fonts. */
final class Margins {
  private static final Pattern PROMPT =
      Pattern.compile(
          "\\s*+(sage:|>>>|\\w++( \\([0-9]++\\))? ?>(?=\\s++\\D)|>(?= )|In ?\\[[0-9 ]*+\\]:=?|i+[0-9]++ :)");

  /** A continuation, a fence, a bullet, the start of a matrix in polymake, or a package. */
  private static final Pattern START =
      Pattern.compile(
          "\\s*+(\\.{3,4}:|\\.\\.\\.(?= ++\\S)|Out\\[[0-9]++\\][:=]|```\\w*+|<(?=[-0-9(][^>]*+$)"
              + "|([-*•] ++){1,2}(?=[\\[{(]|\\p{L}(?<!e)(?!.*[<>]=))"
              + "|(my|our|declare) (?=[$@])|(needs|load)Package\\s*+\\(?\"\\w++\"\\)?;?|using Oscar$)");

  /** Rulers, a spreadsheet's empty rows, and what Macaulay2 prints to give a type. */
  private static final Pattern EMPTY =
      Pattern.compile("[-=_*+:|\\s─-╿]{3,}+|>\\s*+|[,;\"\\s]*+|o+[0-9]++ : .*");

  /** The counts and partitions that PALP prints beside its matrices. */
  private static final Pattern REPORT =
      Pattern.compile(
          "M:[0-9]++ [0-9]++ [NF]:[0-9].*|^ ?(H:[-0-9 \\[\\]]++)?P:[0-9]++ V:.*|^[0-9 ]++d=[0-9]++ ++codim=.*");

  /** A row that polymake prints as {@code (length) (index value) ...}. */
  private static final Pattern SPARSE =
      Pattern.compile("\\s*+\\(([0-9]{1,2})\\)((?: \\([0-9]{1,2} [-0-9/]++\\)){1,99})\\s*+");

  /** Macaulay2 assigns to an entry by {@code V#3 = w}, which must not pass for a comment. */
  private static final Pattern ENTRY =
      Pattern.compile("(?:^|;)\\s*+\\p{L}\\w*+(?:#(?:\\w++|\\([^()]{1,40}\\))){1,3}(?= *+=(?!=))");

  private static final Pattern FONT =
      Pattern.compile(
          "\\\\(?:math|text|bold|operatorname|bm|vec|rm)\\w*+\\s*+\\{([^{}]*+)\\}|(?<=\\p{L})(_)\\{(\\w++)\\}|\\$|(?<=& ?-) (?=[0-9])");
  private static final Pattern BOLD =
      Pattern.compile("(?<![\\w)\\]}])\\*\\*(\\p{L}[^*]{0,99}+)\\*\\*(?![\\w(-])");
  private static final Pattern SUPERSCRIPT = Pattern.compile("[⁻⁰¹²³⁴-⁹ᵀ]++");

  private Margins() {}

  /** Returns the content of a line, plain or not, that has been taken from some lines. */
  static Line strip(Line line, boolean plain, Lookahead lines) {
    String text = line.text();
    if (plain) {
      // Macaulay2 prints the exponents in the type of a matrix on a line of their own.
      Line next = text.startsWith("    ") ? lines.peek(0) : null;
      boolean exponents = next != null && next.matches("o+[0-9]++ : Matrix .*");
      return exponents && Regex.matches(text, "[ 0-9]++") ? new Line(line.place(), "") : line;
    } else if (EMPTY.matcher(text).matches()) {
      return new Line(line.place(), "");
    }
    Matcher start = PROMPT.matcher(text);
    boolean typed = start.lookingAt();
    text = typed || start.usePattern(START).lookingAt() ? text.substring(start.end()) : text;
    text =
        text.indexOf(':') < 0 && !text.contains("codim")
            ? text
            : REPORT.matcher(text).replaceFirst("");
    text = text.indexOf('#') < 0 ? text : ENTRY.matcher(text).replaceAll(Margins::indexed);
    text = text.contains("**") ? BOLD.matcher(text).replaceAll("$1") : text;
    text = text.contains("->[") ? Regex.on(text, "(?<=\\$\\w{1,40})->\\[").replaceAll("[") : text;
    if (text.chars().anyMatch(c -> c == '\\' || c == '_' || c == '$' || c == '&' || c > '~')) {
      text =
          FONT.matcher(text).replaceAll("$1$2$3").replaceAll("[“”„]", "\"").replaceAll("[‘’]", "'");
      text = SUPERSCRIPT.matcher(text).replaceAll(Margins::power);
    }
    // Text from a PDF sets its subscripts apart.
    text =
        text.contains("e 1") && Regex.matches(text, ".*\\be 1\\b.*\\be 2\\b.*")
            ? text.replaceAll("\\be (?=[0-9])", "e")
            : text;
    Matcher sparse = SPARSE.matcher(text);
    return new Line(line.place(), sparse.matches() ? dense(sparse) : text, List.of(), typed);
  }

  /** Returns whether a line is like those of large lists: a name at most, integers and brackets. */
  static boolean isPlain(String text) {
    int start = 0;
    while (start < text.length()
        && (Character.isLetter(text.charAt(start)) || text.charAt(start) == ' ')) {
      start++;
    }
    for (int i = start; i < text.length(); i++) {
      char c = text.charAt(text.charAt(i) == '-' && i + 1 < text.length() ? ++i : i);
      boolean sign =
          c == ',' || c == ' ' || c == '[' || c == ']' || c == '{' || c == '}' || c == '('
              || c == ')';
      if ((c < '0' || c > '9') && (!sign || text.startsWith("-", i - 1))) {
        return false;
      }
    }
    return start < text.length()
        && text.charAt(start) != ','
        && !text.stripLeading().startsWith("(");
  }

  private static String indexed(MatchResult entry) {
    return Matcher.quoteReplacement(entry.group().replaceAll("#([^#]++)", "[$1]"));
  }

  private static String power(MatchResult digits) {
    return "^" + Normalizer.normalize(digits.group(), Normalizer.Form.NFKD).replace('−', '-');
  }

  private static String dense(MatchResult sparse) {
    String[] row = "0 ".repeat(Integer.parseInt(sparse.group(1))).split(" ");
    String[] words = sparse.group(2).substring(2).split("[ ()]++", -1);
    for (int i = 0; i + 1 < words.length; i += 2) {
      int index = Integer.parseInt(words[i]);
      if (index >= row.length || !row[index].equals("0")) {
        return "... ...";
      }
      row[index] = words[i + 1];
    }
    return String.join(" ", row);
  }
}
