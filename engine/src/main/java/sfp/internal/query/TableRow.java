package sfp.internal.query;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sfp.internal.lookup.CatalogueEntry;

/** The spelling of some fields as a line of CSV, or as one JSON object. */
public record TableRow(List<Field> fields, boolean json) {
  /** Returns one JSON object with every column, and no line end. */
  public static String json(CatalogueEntry entry) {
    TableRow row = new TableRow(Arrays.stream(Column.values()).map(Field::new).toList(), true);
    return IntStream.range(0, row.fields.size())
        .mapToObj(i -> row.cell(i, entry))
        .collect(Collectors.joining());
  }

  /** Returns the line that stands above the rows; JSON has none. */
  public String header() {
    return json
        ? ""
        : fields.stream().map(TableRow::heading).collect(Collectors.joining(",", "", "\n"));
  }

  private static String heading(Field field) {
    String label = field.label();
    return label.matches("[^,\"]*") ? label : '"' + label.replace("\"", "\"\"") + '"';
  }

  /** Returns one cell with its punctuation, so that the cells together make the line. */
  public String cell(int index, CatalogueEntry entry) {
    Field field = fields.get(index);
    Object value = field.value(entry);
    StringBuilder text = new StringBuilder(index > 0 ? "," : json ? "{" : "");
    if (json) {
      String key = field.label().replace("\\", "\\\\").replace("\"", "\\\"");
      Cells.append(text.append('"').append(key).append("\":"), value, true);
      return text.append(index == fields.size() - 1 ? "}" : "").toString();
    }
    // CSV readers skip an empty line, so a row that is one missing value needs its quotes.
    String quote = field.isList() || (value == null && fields.size() == 1) ? "\"" : "";
    Cells.append(text.append(quote), value, false);
    return text.append(quote).toString();
  }
}
