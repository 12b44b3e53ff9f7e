package sfp.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Rows of equal length, as CSV or in columns for a person. */
final class Table {
  /** A list is always quoted, as in the tables of {@code --columns}. */
  private static final Pattern NEEDS_QUOTES = Pattern.compile("^[\\[\\x00-#]|[,\"\r\n]|[\\x00- ]$");

  private final List<List<String>> rows = new ArrayList<>();

  /** Adds a row of these cells; a list among them stands for its elements. */
  Table add(Object... cells) {
    rows.add(row(cells));
    return this;
  }

  private static List<String> row(Object... cells) {
    List<String> row = new ArrayList<>();
    for (Object cell : cells) {
      (cell instanceof List<?> list ? list : List.of(cell))
          .forEach(part -> row.add(part.toString()));
    }
    return row;
  }

  /** Returns one row as a line of CSV, for a table that is too long to keep. */
  static String csvLine(Object... cells) {
    return row(cells).stream()
        .map(
            cell ->
                NEEDS_QUOTES.matcher(cell).find() ? '"' + cell.replace("\"", "\"\"") + '"' : cell)
        .collect(Collectors.joining(",", "", "\n"));
  }

  String csv() {
    return rows.stream().map(row -> csvLine(row)).collect(Collectors.joining());
  }

  /** Returns the lines of the table. Columns are aligned right, but for lists and those named. */
  String aligned(int... leftColumns) {
    int[] widths = new int[rows.get(0).size()];
    boolean[] left = new boolean[widths.length];
    IntStream.of(leftColumns).forEach(column -> left[column] = true);
    for (List<String> row : rows) {
      for (int column = 0; column < widths.length; column++) {
        widths[column] = Math.max(widths[column], row.get(column).length());
        left[column] |= row.get(column).startsWith("[");
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        String cell = row.get(column);
        String padding = " ".repeat(widths[column] - cell.length());
        line.append(left[column] ? cell + padding : padding + cell).append("  ");
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }
}
