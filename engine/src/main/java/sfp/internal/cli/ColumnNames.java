package sfp.internal.cli;

import java.util.ArrayList;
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

  /** Cuts such values, which may hold expressions, at the commas outside brackets and quotes. */
  static String[] split(List<String> values) {
    List<String> parts = new ArrayList<>();
    for (String value : values) {
      int start = 0;
      int depth = 0;
      for (int at = 0; at < value.length(); at++) {
        char next = value.charAt(at);
        if (next == '\'' || next == '"') {
          at = Math.max(at, value.indexOf(next, at + 1));
        } else if (next == ',' && depth <= 0) {
          parts.add(value.substring(start, at));
          start = at + 1;
        } else {
          depth += next == '(' || next == '[' ? 1 : next == ')' || next == ']' ? -1 : 0;
        }
      }
      parts.add(value.substring(start));
    }
    return parts.toArray(String[]::new);
  }
}
