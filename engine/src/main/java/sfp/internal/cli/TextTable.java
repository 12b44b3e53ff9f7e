package sfp.internal.cli;

import java.util.List;
import java.util.function.IntPredicate;

/** Lays out rows of equal length in columns. */
final class TextTable {
  private TextTable() {}

  /** Returns the lines of the table; columns are aligned right unless {@code left} says so. */
  static String render(List<List<String>> rows, IntPredicate left) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int column = 0; column < widths.length; column++) {
        widths[column] = Math.max(widths[column], row.get(column).length());
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        String cell = row.get(column);
        String padding = " ".repeat(widths[column] - cell.length());
        line.append(left.test(column) ? cell + padding : padding + cell).append("  ");
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }
}
