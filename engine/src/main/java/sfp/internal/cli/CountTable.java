package sfp.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import sfp.internal.query.Distribution;
import sfp.internal.run.RunSpec;
import sfp.internal.run.Totals;

/** The paper's table: a row for each number of vertices, a column for each dimension. */
final class CountTable {
  private final SortedMap<Integer, SortedMap<Integer, Long>> columns = new TreeMap<>();

  /** Returns what {@code count} prints for a stored run. */
  static String render(RunSpec spec, Totals totals, boolean csv) {
    if (spec.by().isEmpty()) {
      return new CountTable().add(spec.dimension(), totals.byVertices()).render(csv);
    }
    Distribution groups = new Distribution(spec.by());
    totals.groups().forEach(groups::add);
    return groups.render(csv);
  }

  String render(boolean csv) {
    return csv ? csv() : text();
  }

  CountTable add(int dimension, SortedMap<Integer, Long> byVertices) {
    columns.put(dimension, byVertices);
    return this;
  }

  long total() {
    return columns.values().stream().mapToLong(CountTable::sum).sum();
  }

  private static long sum(Map<Integer, Long> column) {
    return column.values().stream().mapToLong(Long::longValue).sum();
  }

  private String csv() {
    StringBuilder text = new StringBuilder("dimension,n_vertices,count\n");
    columns.forEach(
        (d, column) -> column.forEach((n, count) -> text.append(d + "," + n + "," + count + "\n")));
    return text.toString();
  }

  private String text() {
    SortedSet<Integer> vertexCounts = new TreeSet<>();
    List<String> header = new ArrayList<>(List.of("vertices"));
    columns.forEach(
        (d, column) -> {
          header.add("d=" + d);
          vertexCounts.addAll(column.keySet());
        });
    List<List<String>> rows = new ArrayList<>(List.of(header));
    for (int n : vertexCounts) {
      rows.add(row("" + n, column -> column.containsKey(n) ? "" + column.get(n) : ""));
    }
    rows.add(row("total", column -> "" + sum(column)));
    return TextTable.render(rows, column -> false);
  }

  private List<String> row(String title, Function<Map<Integer, Long>, String> cell) {
    List<String> row = new ArrayList<>(List.of(title));
    columns.values().forEach(column -> row.add(cell.apply(column)));
    return row;
  }
}
