package sfp.internal.cli;

import java.util.Iterator;
import java.util.List;
import sfp.Invariants;

/** The names of the columns, for help and completion; the columns load only when it is read. */
final class ColumnNames implements Iterable<String> {
  @Override
  public Iterator<String> iterator() {
    return Invariants.columnNames().iterator();
  }

  /** Reads the values of a repeatable option, each a list of names with commas between them. */
  static List<String> parse(List<String> values) {
    return values.isEmpty()
        ? List.of()
        : UsageException.from(
            () -> Invariants.columnNames(String.join(",", values).split(",", -1)));
  }
}
