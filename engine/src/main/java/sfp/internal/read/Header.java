package sfp.internal.read;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The line of text above some rows, which may say that some of their columns hold labels. */
final class Header {
  final Line line;
  private final int width;
  private final long coordinates;
  private final boolean delimited;
  private final BitSet labels = new BitSet();

  /** Reads a line that has been taken from some lines. */
  Header(Line line, Lookahead below) {
    this.line = line;
    List<String> names = line.text().length() > Limits.SENTENCE ? List.of() : Cells.names(line);
    width = names.size();
    // A title such as "Variety P1 x P3" names no columns.
    delimited = line.tokens().stream().anyMatch(token -> token.isAny(",;|\t"));
    coordinates =
        names.stream()
            .filter(
                name -> Vocabulary.namesCoordinate(name) && (delimited || name.matches("[a-z].*")))
            .count();
    for (int column = 0; column < width && coordinates > 1; column++) {
      labels.set(
          column,
          (names.get(column).isEmpty() && labels.cardinality() == column)
              || Vocabulary.namesLabel(names.get(column)));
    }
    // A coordinate takes both signs.
    if (coordinates > 1
        && !labels.get(0)
        && delimited
        && Vocabulary.isWordy(names.get(0))
        && !Vocabulary.namesCoordinate(names.get(0))) {
      labels.set(
          0,
          below.peekFilled(0, Limits.LOOK_AHEAD).stream()
              .noneMatch(row -> row.token(0).text().startsWith("-")));
    }
    if (!delimited && coordinates + labels.cardinality() != width) {
      labels.clear();
    }
  }

  boolean namesLabels() {
    return !labels.isEmpty();
  }

  /** Returns whether a row leaves the cells of its last coordinates empty. */
  boolean lacksCells(Line row, Cells cells) {
    return cells.first().length() < coordinates && row.token(row.tokens().size() - 1).isAny(",;\t");
  }

  /** Returns whether a line is this header again, as at the top of a page. */
  boolean isRepeatedBy(Line other, int columns) {
    return other.text().equals(line.text()) && width - labels.cardinality() == columns && delimited;
  }

  /** Returns a line as a row under this header, or null if it is text. */
  @Nullable Cells cells(Line row) {
    int cells = namesLabels() ? Cells.names(row).size() : -1;
    // Empty cells at the end leave no trace.
    boolean aligned = cells == width || (cells > 2 && cells < width && delimited);
    return aligned ? Cells.of(row, labels) : Cells.of(row);
  }
}
