package sfp.internal.query;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sfp.internal.lookup.CatalogueEntry;

/** The spelling of some columns as a line of CSV, or as one JSON object. */
public record TableRow(List<Column> columns, boolean json) {
  /** Returns one JSON object with every column, and no line end. */
  public static String json(CatalogueEntry entry) {
    TableRow row = new TableRow(List.of(Column.values()), true);
    return IntStream.range(0, row.columns.size())
        .mapToObj(i -> row.cell(i, entry))
        .collect(Collectors.joining());
  }

  /** Returns the line that stands above the rows; JSON has none. */
  public String header() {
    return json
        ? ""
        : columns.stream().map(Column::label).collect(Collectors.joining(",", "", "\n"));
  }

  /** Returns one cell with its punctuation, so that the cells together make the line. */
  public String cell(int index, CatalogueEntry entry) {
    Column column = columns.get(index);
    Object value = column.value(entry);
    StringBuilder text = new StringBuilder(index > 0 ? "," : json ? "{" : "");
    if (json) {
      Cells.append(text.append('"').append(column.label()).append("\":"), value, true);
      return text.append(index == columns.size() - 1 ? "}" : "").toString();
    }
    // CSV readers skip an empty line, so a row that is one missing value needs its quotes.
    String quote = column.type().depth() > 0 || (value == null && columns.size() == 1) ? "\"" : "";
    Cells.append(text.append(quote), value, false);
    return text.append(quote).toString();
  }
}
