package sfp.internal.read;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The line of text above some rows.
 *
 * @param width how many cells it has
 * @param coordinates how many of those name a coordinate
 * @param labels the columns that it says hold none
 */
record Header(Line line, int width, long coordinates, boolean delimited, Set<Integer> labels) {
  static final Header NONE = new Header(Line.NONE, 0, 0, false, Set.of());

  /** Reads a line that has been taken from some lines. */
  static Header of(Line line, Lookahead below) {
    List<String> names = line.text().length() > Limits.SENTENCE ? List.of() : Cells.names(line);
    // A title such as "Variety P1 x P3" names no columns.
    boolean delimited = Cells.delimiter(line) != ' ';
    long coordinates =
        names.stream()
            .filter(
                name ->
                    Vocabulary.namesCoordinate(name)
                        && (delimited || Regex.matches(name, "[a-z].*")))
            .count();
    Set<Integer> labels = new HashSet<>();
    for (int column = 0; column < names.size() && coordinates > 1; column++) {
      String name = names.get(column);

      boolean word =
          column == 0 && delimited && Vocabulary.isWordy(name) && !Vocabulary.namesCoordinate(name);
      boolean doubtful = word || (name.isEmpty() && labels.size() == column);
      if (Vocabulary.namesLabel(name) || (doubtful && !hasNegative(below, column, names.size()))) {
        labels.add(column);
      }
    }
    boolean columns = delimited || coordinates + labels.size() == names.size();
    return new Header(line, names.size(), coordinates, delimited, columns ? labels : Set.of());
  }

  /** A coordinate takes both signs, among the rows of its first polytope. */
  private static boolean hasNegative(Lookahead below, int column, int width) {
    return below.peekFilled(0, 3 * Limits.DIMENSION).stream()
        .map(Cells::names)
        .takeWhile(cells -> cells.size() <= width && cells.size() > Math.max(1, column))
        .anyMatch(cells -> Regex.matches(cells.get(column), "-[0-9.]+"));
  }

  /** Returns whether a line stands where the first row should, and has its cells and a number. */
  boolean isAbove(Line text) {
    return coordinates > 1
        && delimited
        && text.place().line() == line.place().line() + 1
        && text.has(Token::isNumber)
        && Cells.names(text).size() == width;
  }

  /** Returns whether a line is this header again, as at the top of a page. */
  boolean isRepeatedBy(Line other, int columns) {
    return other.text().equals(line.text()) && width - labels.size() == columns && delimited;
  }

  /** Returns a line as a row under this header, or null if it is text. */
  @Nullable Cells cells(Line row) {
    int cells = labels.isEmpty() ? -1 : Cells.names(row).size();
    // Empty cells at the end leave no trace.
    boolean aligned = cells == width || (cells > 2 && cells < width && delimited);
    return Cells.of(row, aligned ? labels : Set.of());
  }
}
