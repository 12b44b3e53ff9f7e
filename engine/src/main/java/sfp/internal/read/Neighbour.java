package sfp.internal.read;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Tells a damaged row from a title, by how much a line of text is like the row beside it. A smooth
 * Fano polytope less a vertex is often smooth Fano, so validity cannot tell.
 */
final class Neighbour {
  private static final Pattern DIGITS = Pattern.compile("[0-9]++");
  private static final Pattern NEGATIVE = Pattern.compile("(^|[\\s,;(\\[|])-[0-9]");

  /**
   * A total, a word with at most a number, a date, a name such as P(O + O(-1)), an ID or a
   * citation.
   */
  private static final Pattern TITLE =
      Pattern.compile(
          "(?i:totals?|sum)\\b.*|\\p{L}++|\\p{L}{3,}+ [0-9]++|[0-9]{4}-[0-9]{2}-[0-9]{2}\\b.*|[A-LO-Z]\\w*+\\(\\p{Lu}.*"
              + "|[0-9]++(:[0-9]++)++|\\((see|cf)\\b.*");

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
    } else if (last && distance == 1 && row.line().has(Token::opens) && isSymbol(text, row)) {
      return true;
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

  /** Returns whether a line may stand for one more point: w, YAML's - *extra, or d = f(a). */
  private static boolean isSymbol(Line text, Cells row) {
    String name = row.name();
    return name.length() == 1
        ? text.token(0).text().equals(String.valueOf((char) (name.charAt(0) + 1)))
            && text.token(1).is("=")
            && !text.token(2).isNumber()
        : text.matches(" *+(- \\*\\w++|(- )?[a-z]_?[0-9]?),?");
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
                ? symbols
                    || (aligned
                        && !line.contains(" ")
                        && (!row.token(0).isNumber() || text.has(Token::isNumber)))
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

  /** Returns why names such as v1, v2 and v4 show that a row is lost or replaced, or nothing. */
  static String gap(Matrix rows) {
    Map<String, TreeSet<Integer>> runs = new TreeMap<>();
    for (String name : rows.names) {
      String stem = Vocabulary.stem(name);
      TreeSet<Integer> run = runs.computeIfAbsent(stem, key -> new TreeSet<>());
      // A name that all rows have is the polytope's.
      if (!run.add(Vocabulary.index(name, stem)) && run.size() > 1) {
        return Place.quote(name) + " names two points; keep one of them";
      }
    }
    runs.remove("");
    for (Map.Entry<String, TreeSet<Integer>> run : runs.entrySet()) {
      TreeSet<Integer> indices = run.getValue();
      int first = indices.first() == 2 && indices.size() == rows.height() ? 1 : indices.first();
      // Where many are missing the indices do not count, as in D1, D2, D3 and D12.
      int missing = indices.last() - first + 1 - indices.size();
      if (missing == 1 && indices.size() > 2) {
        int lost =
            IntStream.iterate(first, i -> i + 1)
                .filter(i -> !indices.contains(i))
                .findFirst()
                .orElseThrow();
        return "there is no point "
            + Place.quote(run.getKey() + lost)
            + "; add it, or number the points again";
      }
    }
    return "";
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
