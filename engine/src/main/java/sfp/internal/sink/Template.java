package sfp.internal.sink;

import java.util.List;
import java.util.function.BiConsumer;
import sfp.Format;
import sfp.internal.lattice.SmoothFano;
import sfp.internal.output.AsciiBuffer;
import sfp.internal.output.Notation;
import sfp.internal.pipeline.Item;
import sfp.internal.pipeline.Needs;
import sfp.internal.query.Column;
import sfp.internal.query.Description;
import sfp.internal.query.Field;
import sfp.internal.query.TableRow;

/**
 * How a list becomes text: what stands before, between and after the records, and one record.
 *
 * @param record runs on the workers, and leaves a gap for what awaits the item's rank
 */
public record Template(
    String header,
    String separator,
    String footer,
    Needs needs,
    BiConsumer<Item, AsciiBuffer> record) {
  /** Returns the template of the polytopes, or of their duals, in a format. */
  public static Template list(Format format, boolean dual) {
    Notation notation = Notation.of(format, dual);
    return new Template(
        notation.header(),
        notation.separator(),
        notation.footer(),
        Needs.POLYTOPES,
        (item, out) ->
            notation
                .record()
                .accept(dual ? SmoothFano.of(item.polytope()).dual() : item.polytope(), out));
  }

  /** Returns the template of CSV with a header, or of JSON Lines. */
  public static Template table(List<Field> fields, boolean json) {
    TableRow row = new TableRow(fields, json);
    return new Template(
        row.header(),
        "",
        "",
        Needs.of(fields.stream().flatMap(field -> field.columns().stream()).toList())
            .and(Needs.POLYTOPES),
        (item, out) -> {
          for (int i = 0; i < fields.size(); i++) {
            int index = i;
            List<Column> columns = fields.get(i).columns();
            if (item.awaitsRank() && columns.stream().anyMatch(item::awaits)) {
              item.prepare(columns);
              out.appendLater(() -> row.cell(index, item.entry()));
            } else {
              out.append(row.cell(index, item.entry()));
            }
          }
          out.append("\n");
        });
  }

  /** Returns the template of descriptions with a blank line between them. */
  public static Template descriptions() {
    List<Column> columns = List.of(Column.values());
    return new Template(
        "",
        "\n",
        "",
        Needs.of(columns),
        (item, out) -> {
          if (item.awaitsRank()) {
            item.prepare(columns);
            out.appendLater(() -> Description.of(item.entry()));
          } else {
            out.append(Description.of(item.entry()));
          }
        });
  }
}
