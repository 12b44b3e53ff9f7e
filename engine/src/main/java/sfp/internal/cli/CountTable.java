package sfp.internal.cli;

import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import sfp.Counts;

/** What {@code count} prints. */
final class CountTable {
  private CountTable() {}

  /** Returns the table of one dimension. */
  static String render(int dimension, Counts counts, boolean csv) {
    return render(new TreeMap<>(Map.of(dimension, counts)), csv);
  }

  /** Returns the table of some dimensions, which are counted by the same columns. */
  static String render(SortedMap<Integer, Counts> dimensions, boolean csv) {
    Counts all = dimensions.values().stream().reduce(Counts::plus).orElseThrow();
    if (!all.columns().isEmpty()) {
      return byColumns(all, csv);
    } else if (csv) {
      Table table = new Table().add("dimension", "n_vertices", "count");
      dimensions.forEach(
          (d, counts) -> counts.byVertices().forEach((n, count) -> table.add(d, n, count)));
      return table.csv();
    }
    // The paper's table: a row for each number of vertices, a column for each dimension.
    Table table =
        new Table().add("vertices", dimensions.keySet().stream().map(d -> "d=" + d).toList());
    for (int n : all.byVertices().keySet()) {
      table.add(
          n,
          dimensions.values().stream()
              .map(counts -> Objects.toString(counts.byVertices().get(n), ""))
              .toList());
    }
    return table.add("total", dimensions.values().stream().map(Counts::total).toList()).aligned();
  }

  private static String byColumns(Counts counts, boolean csv) {
    Table table = new Table().add(counts.columns(), "count");
    counts.byColumns().forEach(table::add);
    return csv
        ? table.csv()
        : table
            .add("total", Collections.nCopies(counts.columns().size() - 1, ""), counts.total())
            .aligned();
  }
}
