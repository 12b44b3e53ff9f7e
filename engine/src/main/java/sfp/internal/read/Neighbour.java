package sfp.internal.read;

import java.util.List;
import java.util.regex.Pattern;
import sfp.internal.read.Token.Kind;

/**
 * Tells a damaged row from a title, by how much a line of text is like the row beside it. A smooth
 * Fano polytope less a vertex is often smooth Fano, so validity cannot tell.
 */
final class Neighbour {
  private static final Pattern DIGITS = Pattern.compile("[0-9]++");
  private static final Pattern NEGATIVE = Pattern.compile("(^|[\\s,;(\\[|])-[0-9]");

  private Neighbour() {}

  /** Returns whether a line starts with the name that comes before or after one such as v5. */
  static boolean hasNextName(Line text, String name, int step) {
    String stem = Vocabulary.stem(name);
    int index = stem.isEmpty() ? -1 : Vocabulary.index(name, stem) + step;
    return index >= 0
        && Vocabulary.index(text.token(0).text(), stem) == index
        && !Vocabulary.stem(text.token(1).text()).equals(stem);
  }

  /** Returns whether a line is like a row of some length, which is next to it or one line off. */
  static boolean isLike(Line text, Line row, int length) {
    long distance = Math.abs(text.place().line() - row.place().line());
    if (distance > 2
        || distance == 0
        || text.typed()
        || (text.tokens().size() == 1 && text.token(0).text().matches("\\p{L}++"))
        || text.text().endsWith(":")
        || text.text().length() > Limits.SENTENCE) {
      return false;
    }
    List<String> cells = Cells.names(text);
    List<String> model = Cells.names(row);
    long numbers = DIGITS.matcher(text.text()).results().count();
    long words = Vocabulary.countWords(text.text());
    boolean assigns = text.text().contains("=") && !row.text().contains("=");
    if (assigns || words > 1 + Vocabulary.countWords(row.text()) || numbers > length + 2) {
      return false;
    } else if (NEGATIVE.matcher(text.text()).find()) {
      return true;
    } else if (row.tokens().stream().anyMatch(token -> token.kind() == Kind.OPEN)) {
      return (words == 0
              || text.text().endsWith(",")
              || text.token(0).text().equals(row.token(0).text()))
          && text.text().matches(".*[()\\[\\]].*")
          && numbers >= Math.max(1, length - 1)
          && (numbers <= length || text.text().endsWith(","));
    } else if (text.token(0).kind() == Kind.NUMBER) {
      // A caption may count the rows, as in "3 vertices".
      return cells.size() <= model.size()
          && !text.text().matches("[0-9]++[ -]\\p{L}{3,}[st]\\b.*")
          && (numbers >= length || cells.size() == model.size());
    }
    boolean delimited = row.text().contains(",") && text.text().contains(",");
    if (delimited
        && words == 0
        && cells.size() + 1 == model.size()
        && text.text().matches(".*,[0-9]")) {
      return true;
    }
    return cells.size() == model.size()
        && cells.size() > 1
        && distance == 1
        && (cells.stream().allMatch(cell -> cell.matches("-?[i-v?*]"))
            || (delimited && cells.stream().anyMatch(cell -> cell.matches("[01]"))));
  }

  /** Returns whether a line is like a relation or an inequality. */
  static boolean isFormula(Line text) {
    return text.tokens().stream().filter(Token::isWordy).count()
            <= (text.text().contains("=") ? 1 : 0)
        && text.tokens().stream().anyMatch(token -> token.text().matches("[x-z]|\\p{L}_?[0-9]+"))
        && text.tokens().stream()
            .anyMatch(token -> token.isAny("+*≤≥<>") || token.text().startsWith("-"));
  }

  static String cause(Line text) {
    return "cannot read "
        + Place.quote(text.text().strip())
        + " as a row like its neighbour; write integers, or a title in words";
  }
}
