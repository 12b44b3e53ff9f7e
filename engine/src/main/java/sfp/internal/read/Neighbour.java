package sfp.internal.read;

import java.util.List;
import java.util.regex.Pattern;

/**
 * Tells a damaged row from a title, by how much a line of text is like the row beside it. A smooth
 * Fano polytope less a vertex is often smooth Fano, so validity cannot tell.
 */
final class Neighbour {
  private static final Pattern DIGITS = Pattern.compile("[0-9]++");
  private static final Pattern NEGATIVE = Pattern.compile("(^|[\\s,;(\\[|])-[0-9]");

  /** A word with at most a number, a date, or a name such as P(O + O(-1)). */
  private static final Pattern TITLE =
      Pattern.compile(
          "\\p{L}++|\\p{L}{3,}+ [0-9]++|[0-9]{4}-[0-9]{2}-[0-9]{2}\\b.*|[A-LO-Z]\\w*+\\(\\p{Lu}.*");

  /** An equation that lacks a sum, or its plus. */
  private static final Pattern EQUATION = Pattern.compile(" *+[x-z][^=]{0,9}= *+[0-9]++\\W*+");

  private Neighbour() {}

  /**
   * Returns whether a line of text has the pattern of a row.
   *
   * @param last whether it stands below the row, and heads no others
   */
  static boolean isLike(Line text, Cells row, boolean last) {
    long distance = text.place().line() - row.line().place().line();
    // Its name comes before or after one such as v5.
    String stem = Vocabulary.stem(row.name());
    int index = stem.isEmpty() ? -1 : Vocabulary.index(text.token(0).text(), stem);
    if (index >= 0
        && Integer.signum(index - Vocabulary.index(row.name(), stem)) == (distance < 0 ? -1 : 1)) {
      return !Vocabulary.stem(text.token(1).text()).equals(stem);
    }
    return distance != 0
        && Math.abs(distance) <= 2
        && !text.typed()
        && !text.text().endsWith(":")
        && text.text().length() <= Limits.SENTENCE
        && !TITLE.matcher(text.text()).matches()
        && Role.of(text.token(0).text()) != Role.OTHER
        && hasShape(text, row.line(), row.first().length(), Math.abs(distance) == 1, last);
  }

  private static boolean hasShape(Line text, Line row, int length, boolean adjacent, boolean last) {
    String line = text.text();
    long numbers = DIGITS.matcher(line).results().count();
    long words = Vocabulary.countWords(line);
    List<String> cells = Cells.names(text);
    List<String> model = Cells.names(row);
    boolean delimited =
        Cells.delimiter(row) != ' ' && Cells.delimiter(row) == Cells.delimiter(text);
    boolean aligned = cells.size() == model.size() && cells.size() > 1;
    // Below the last row, a caption has words or other delimiters.
    boolean symbols = !text.has(Token::isWordy) && Regex.matches(line, " *=.*|[^=:]*");
    boolean same =
        row.has(Token::opens)
            ? symbols && Regex.matches(line, " *\\[ *\\S+ +\\S.*\\]")
            : delimited
                ? symbols || (aligned && !line.contains(" ") && !row.token(0).isNumber())
                : symbols && aligned && Regex.matches(line, "[^A-Z]*");
    if (last && adjacent && same) {
      return true;
    } else if ((line.contains("=") && !row.text().contains("="))
        || words > 1 + Vocabulary.countWords(row.text())
        || numbers > length + 2) {
      return false;
    } else if (NEGATIVE.matcher(line).find()) {
      return true;
    } else if (row.has(Token::opens)) {
      return (words == 0 || line.endsWith(",") || text.token(0).text().equals(row.token(0).text()))
          && Regex.matches(line, ".*[()\\[\\]].*")
          && numbers >= Math.max(1, length - 1)
          && (numbers <= length || line.endsWith(","));
    } else if (text.token(0).isNumber()) {
      // A caption may count the rows, as in "3 vertices".
      return cells.size() <= model.size()
          && !Regex.matches(line, "[0-9]++[ -]\\p{L}{3,}[st]\\b.*")
          && (numbers >= length || cells.size() == model.size());
    } else if (!aligned) {
      return delimited
          && words == 0
          && cells.size() + 1 == model.size()
          && Regex.matches(line, ".*,[0-9]");
    }
    return adjacent
        && (cells.stream().allMatch(cell -> Regex.matches(cell, "-?[i-v?*]"))
            || (delimited && (cells.contains("0") || cells.contains("1"))));
  }

  /** Returns whether a line is like a relation or an inequality. */
  static boolean isFormula(Line text) {
    return text.tokens().stream().filter(Token::isWordy).count()
            <= (text.text().contains("=") ? 1 : 0)
        && text.has(token -> token.matches("[x-z≤≥]|\\p{L}_?[0-9]+"))
        && (text.has(token -> token.isAny("+*≤≥<>") || token.text().startsWith("-"))
            || EQUATION.matcher(text.text()).matches());
  }

  static String cause(Line text) {
    return "cannot read "
        + text.quoted()
        + " as a row like its neighbour; write integers, or a title in words";
  }
}
