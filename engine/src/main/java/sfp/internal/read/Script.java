package sfp.internal.read;

import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The lines of free text, without comments, prompts and markup. This is the one place that knows
 * how each program dresses up its numbers. A line that holds only a comment is left out; it is not
 * a blank line.
 */
final class Script extends Lookahead {
  /** Starts a line that was typed at a prompt. */
  static final String TYPED = "typed: ";

  /** A rewriting, which is tried only on lines that hold the clue. */
  private record Rule(String clue, Pattern pattern, Function<MatchResult, String> replacement) {
    static Rule of(String clue, String pattern, String replacement) {
      return new Rule(clue, Pattern.compile(pattern), match -> replacement);
    }
  }

  private static final String MATRIX = "\\{\\w*matrix\\*?\\}";
  private static final String OPTIONS =
      "(\\[\\w*+\\])?(\\{([lcr|*0-9 ]|@\\{\\}|\\{[lcr0-9]++\\}){1,99}\\})?";

  private static final List<Rule> RULES =
      List.of(
          // LaTeX
          Rule.of("\\", "\\\\\\\\(\\[[^\\]]{1,9}\\])?|\\\\cr\\b", " ; "),
          Rule.of("\\", "\\\\begin" + MATRIX + "(\\[\\w\\])?", "["),
          Rule.of("\\", "\\\\end" + MATRIX, "]"),
          Rule.of("\\", "\\\\(begin|end)\\{[^}]*+\\}" + OPTIONS, " "),
          Rule.of(
              "\\",
              "\\\\(\\w*phantom|label|\\w*ref|cite\\w*|[hv]space|cline)(\\[[^\\]]*+\\])?\\{[^}]*+\\}",
              ""),
          Rule.of("\\", "\\\\[dt]?frac\\{(-?[0-9]++)\\}\\{([0-9]++)\\}", "$1/$2"),
          Rule.of(
              "\\", "\\\\(?:math|text|bold|operatorname|bm|vec|rm)\\w*+\\s*+\\{([^{}]*+)\\}", "$1"),
          Rule.of("\\", "\\\\pm\\s*+", "±"),
          Rule.of("\\", "\\\\[lcv]?dots[bc]?", "..."),
          Rule.of("\\", "\\\\langle", "("),
          Rule.of("\\", "\\\\rangle", ")"),
          Rule.of(
              "\\",
              "\\\\((left|right)\\.?|[bB]igg?[lr]?|hline|\\w++rule|q?quad|displaystyle|item)(?![a-z])|\\\\[,;:! ()\\[\\]]",
              " "),
          Rule.of("\\", "\\\\", ""),
          Rule.of("^", "\\^(\\{(T|t|top)\\}|(T|t|top)\\b)", ""),
          Rule.of("{", "([_^])\\{([^{}]*+)\\}", "$1$2"),
          Rule.of("$", "\\$", ""),
          Rule.of("&", "(^|&)\\s*+-\\s++(?=[0-9])", " -"),
          Rule.of("&", "&", " "),
          Rule.of("~", "~", " "),
          // Markdown and YAML
          Rule.of("`", "^\\s*+```\\w*+|`", " "),
          Rule.of("**", "\\*\\*(?=\\p{L})|(?<=[\\p{L}:])\\*\\*", ""),
          Rule.of(" ", "^\\s*+([-*•] ++){1,2}(?=[\\[{(]|\\p{L}(?<!e))", ""),
          // R, numpy, Magma, Sage, Macaulay2, polymake and PALP
          Rule.of(",]", "^\\s*+\\[([0-9]++),\\]", "r$1"),
          Rule.of("[,", "\\[,([0-9]++)\\](?=\\s|$)", "c$1"),
          Rule.of("L", "(?<![\\w.])([0-9]++)L\\b", "$1"),
          Rule.of("int", "(?:np\\.)?u?int[0-9]++\\((-?[0-9]++)\\)", "$1"),
          Rule.of("float", "(?:np\\.)?float[0-9]++\\(([-0-9.]++)\\)", "$1"),
          Rule.of("(", "\\b(?:QQ|ZZ|Integer|mpz)\\(([-0-9/]++)\\)", "$1"),
          Rule.of("*", "(\\[)\\*|\\*(\\])", "$1$2"),
          Rule.of("<", "<(-?[0-9]++,[-0-9, ]++)>", "($1)"),
          Rule.of("+", "\\b([NM])(\\+[NM]){1,99}\\(", "$1("),
          Rule.of(
              "An inequality",
              "An inequality \\((.*)\\) x ([-+]) ([0-9]++) >= 0",
              "ieqs ($2$3, $1)"),
          Rule.of("Package", "^(needs|load)Package\\s*+\\(?\"\\w++\"\\)?;?", ""),
          Rule.of("} |", "\\{[-0-9, ]++\\} \\|", "|"),
          Rule.of("<", "^\\s*+<(?=[-0-9(])", ""),
          Rule.of("M:", "\\s*+M:[0-9]++ [0-9]++ [NF]:[0-9].*", ""),
          new Rule(
              "(",
              Pattern.compile(
                  "^\\s*+\\(([0-9]{1,2})\\)((?: \\([0-9]{1,2} [-0-9/]++\\)){1,99})\\s*+$"),
              Script::dense),
          new Rule("...", Formulas.ELLIPSIS, Formulas::expand),
          Rule.of("basis", Formulas.BASIS, " "));

  private static final Pattern PROMPT =
      Pattern.compile(
          "\\s*+(sage:|>>>|\\w++( \\([0-9]++\\))? ?>(?=\\s)|>(?= )|In ?\\[[0-9 ]*+\\]:=?|i+[0-9]++ :)");
  private static final Pattern CONTINUATION =
      Pattern.compile("\\s*+(\\.{3,4}:|\\.\\.\\.(?= ++\\S)|Out\\[[0-9]++\\][:=])");

  /** Rulers, the end of a matrix in polymake's arrays, and a spreadsheet's empty rows. */
  private static final Pattern EMPTY = Pattern.compile("[-=_*+:|\\s]{3,}+|>\\s*+|[,;\"\\s]*+");

  /** What Macaulay2 and Sage print after a value, to give its type. */
  private static final Pattern TYPE =
      Pattern.compile("o+[0-9]++ : .*|in [0-9]++-d lattice [\\w+]++");

  private static final Pattern NUMBERS_IN_COMMENT =
      Pattern.compile(
          "[\\[{(]\\s*+-?[0-9]++[, ]++-?[0-9]|^\\W*+[0-9]++[,;\\s]++-?[0-9][-0-9,;\\s]*+$");

  private final Lookahead lines;
  private final Notes notes;
  private @Nullable Place openComment;
  private String commentEnd = "";

  /** How many commas the last line has, if it starts with the header or cell of a label. */
  private long labelledCommas;

  Script(Lookahead lines, Notes notes) {
    this.lines = lines;
    this.notes = notes;
  }

  @Override
  @Nullable Line produce() {
    for (Line line = lines.next(); line != null; line = lines.next()) {
      if (openComment == null && isPlain(line.text())) {
        return isExponents(line.text()) ? new Line(line.place(), "") : line;
      }
      String text = clean(CsvReader.wholeRecord(line, lines));
      if (text != null) {
        return new Line(line.place(), text);
      }
    }
    if (openComment != null) {
      throw openComment.error("this comment is never closed");
    }
    return null;
  }

  /** Returns whether a line is like those of large lists: a name at most, integers and brackets. */
  private static boolean isPlain(String text) {
    int start = 0;
    while (start < text.length()
        && (Character.isLetter(text.charAt(start)) || text.charAt(start) == ' ')) {
      start++;
    }
    boolean digits = false;
    char before = ' ';
    for (int i = start; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean digit = c >= '0' && c <= '9';
      if (!digit && !isPlainAfter(before, c)) {
        return false;
      }
      digits |= digit;
      before = c;
    }
    // A row may be sparse if it starts with a parenthesis, and a header if a comma comes first.
    return digits && text.charAt(start) != ',' && !text.stripLeading().startsWith("(");
  }

  private static boolean isPlainAfter(char before, char c) {
    return switch (c) {
      case ']' -> before != ',' && before != '-';
      case ',' -> before != '[' && before != '-';
      case '-', ' ', '[', '{', '}', '(', ')' -> before != '-';
      default -> false;
    };
  }

  /** Returns what counts of a line, or null if it is only a comment. */
  private @Nullable String clean(Line line) {
    String text = plainSigns(line.text());
    if (openComment == null && EMPTY.matcher(text).matches()) {
      return "";
    }
    text =
        isLabelledRow(text)
            ? text.replaceFirst("[#%/-]++", "_")
            : withoutComments(text, line.place());
    if (text.isBlank() || text.equals("\"")) {
      return null;
    } else if (TYPE.matcher(text).matches()) {
      return "";
    }
    Matcher prompt = PROMPT.matcher(text);
    boolean typed = prompt.lookingAt();
    if (typed || prompt.usePattern(CONTINUATION).lookingAt()) {
      text = text.substring(prompt.end());
    }
    for (Rule rule : RULES) {
      if (text.contains(rule.clue())) {
        text = rule.pattern().matcher(text).replaceAll(rule.replacement());
      }
    }
    if (text.isBlank() || text.strip().equals(";")) {
      return line.text().contains("\\") && !line.text().contains("\\end") ? null : "";
    }
    return typed ? TYPED + text.strip() : text;
  }

  private static String plainSigns(String text) {
    return text.chars().allMatch(c -> c < 0x80)
        ? text
        : text.replaceAll("[…⋮⋯]", "...")
            .replaceAll("[“”„]", "\"")
            .replaceAll("[‘’]", "'")
            .replaceAll("[│⎛-⎦]", "|")
            .replaceAll("[─-╿]", "-")
            .replace('⟨', '(')
            .replace('⟩', ')');
  }

  /** Macaulay2 prints the exponents in the type of a matrix on a line of their own. */
  private boolean isExponents(String text) {
    Line next = text.startsWith("    ") ? lines.peek(0) : null;
    return next != null && next.text().matches("o+[0-9]++ : Matrix .*") && text.matches("[ 0-9]++");
  }

  /** In a table whose first column holds labels, a label may look like the start of a comment. */
  private boolean isLabelledRow(String text) {
    long commas = text.chars().filter(c -> c == ',' || c == ';' || c == '\t').count();
    if (commas == 0 || text.length() > Limits.SENTENCE) {
      return false;
    }
    String first = text.split("[,;\t]", 2)[0].replace("\"", "").strip();
    if (first.isEmpty() || Vocabulary.namesLabel(first)) {
      labelledCommas = commas;
    }
    return commas == labelledCommas && first.matches("(#|%|//|--).*");
  }

  private String withoutComments(String text, Place place) {
    StringBuilder kept = new StringBuilder(0);
    int start = 0;
    int at = 0;
    while (at < text.length()) {
      char c = text.charAt(at);
      if (openComment != null) {
        int close = text.indexOf(commentEnd, at);
        openComment = close < 0 ? openComment : null;
        start = close < 0 ? text.length() : close + 2;
        noteComment(text.substring(at, start), place);
        at = start;
      } else if (c > '/' || c == ',') {
        at++;
      } else if (c == '"' && Character.isLetter(charAt(text, at + 1))) {
        at = Math.max(at, text.indexOf('"', at + 1)) + 1;
      } else if (startsBlockComment(text, at)) {
        kept.append(text, start, at).append(' ');
        openComment = place;
        commentEnd = c == '/' ? "*/" : "*)";
        at += 2;
        start = at;
      } else if (startsComment(text, at)) {
        noteComment(text.substring(at), place);
        break;
      } else {
        at++;
      }
    }
    return kept + text.substring(start, at);
  }

  private void noteComment(String comment, Place place) {
    if (NUMBERS_IN_COMMENT.matcher(comment).find()) {
      notes.add("comment", place, "skipped numbers in the comment " + Place.quote(comment));
    }
  }

  /** A path such as {@code runs/*} starts none. */
  private static boolean startsBlockComment(String text, int at) {
    return text.startsWith("(* ", at)
        || (text.startsWith("/*", at)
            && (" \t])};".indexOf(charAt(text, at - 1)) >= 0 || text.indexOf("*/", at + 2) > 0));
  }

  private static boolean startsComment(String text, int at) {
    boolean beforeDigit = Character.isDigit(charAt(text, at + 2));
    return switch (text.charAt(at)) {
      case '#' -> !Numbers.NO_VALUE.matcher(text).region(at, text.length()).lookingAt();
      case '%' -> !Character.isLetterOrDigit(charAt(text, at - 1));
      case '/' ->
          text.startsWith("//", at)
              && !(Character.isDigit(charAt(text, at - 1))
                  && (beforeDigit || charAt(text, at + 2) == '-'));
      case '-' ->
          text.startsWith("--", at) && !beforeDigit && !Character.isLetter(charAt(text, at - 1));
      default -> false;
    };
  }

  /** Returns a space outside the text. */
  static char charAt(String text, int index) {
    return index < 0 || index >= text.length() ? ' ' : text.charAt(index);
  }

  /** Writes out a row that polymake prints as {@code (length) (index value) ...}. */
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
