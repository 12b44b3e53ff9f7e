package sfp.internal.cli;

import java.util.Iterator;
import java.util.List;
import sfp.SfpException;
import sfp.internal.query.Column;

/** The names of the columns, for help and completion; the columns load only when it is read. */
final class ColumnNames implements Iterable<String> {
  @Override
  public Iterator<String> iterator() {
    return Column.labels().iterator();
  }

  /** Reads the values of a repeatable option, each a list of names with commas between them. */
  static List<Column> parse(List<String> values) {
    try {
      return Column.named(List.of(String.join(",", values).split(",", -1)));
    } catch (SfpException e) {
      throw new UsageException(e);
    }
  }
}
