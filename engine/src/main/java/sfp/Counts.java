package sfp;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import sfp.internal.query.ValueOrder;
import sfp.internal.sink.Fingerprint;
import sfp.internal.sink.Totals;

/**
 * How many polytopes a list holds, by number of vertices and by the values of some columns.
 *
 * @param byVertices has an entry for each number of vertices that occurs
 * @param columns the names of the columns; there may be none
 * @param byColumns in increasing order of its keys, which hold one text for each column, as {@link
 *     Invariants#column} gives it; empty without columns
 */
public record Counts(
    SortedMap<Integer, Long> byVertices, List<String> columns, Map<List<String>, Long> byColumns) {
  /** Copies the collections, and sorts {@code byColumns}. */
  public Counts {
    byVertices = Collections.unmodifiableSortedMap(new TreeMap<>(byVertices));
    columns = List.copyOf(columns);
    byColumns = Collections.unmodifiableMap(ValueOrder.sorted(byColumns));
  }

  static Counts of(List<String> columns, Totals totals) {
    return new Counts(totals.byVertices(), columns, totals.groups());
  }

  /** Returns the number of polytopes. */
  public long total() {
    return totals().count();
  }

  /**
   * Returns the counts of both lists together.
   *
   * @throws IllegalArgumentException if they are by other columns
   */
  public Counts plus(Counts other) {
    if (!columns.equals(other.columns)) {
      throw new IllegalArgumentException("counts by " + columns + " and by " + other.columns);
    }
    return of(columns, totals().plus(other.totals()));
  }

  private Totals totals() {
    return new Totals(byVertices, Fingerprint.EMPTY, byColumns, List.of());
  }
}
