package sfp.internal.sink;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import sfp.internal.lattice.Packed;
import sfp.internal.pipeline.Batch;
import sfp.internal.pipeline.Item;
import sfp.internal.pipeline.Needs;
import sfp.internal.pipeline.Sink;
import sfp.internal.query.Column;

/**
 * Counts polytopes by their number of vertices and by their values in some columns, and may
 * fingerprint them. Values are kept as the text of their CSV cells, so counts can be stored.
 */
public final class Tally implements Sink {
  private final List<Column> columns;
  private final boolean fingerprints;
  private final Part whole = new Part();

  /** Creates an empty tally. Without {@code fingerprints}, its fingerprint stays empty. */
  public Tally(List<Column> columns, boolean fingerprints) {
    this.columns = columns;
    this.fingerprints = fingerprints;
  }

  /** Returns the totals so far. */
  public Totals totals() {
    return new Totals(new TreeMap<>(whole.byVertices), whole.fingerprint, Map.copyOf(whole.groups));
  }

  @Override
  public Needs needs() {
    return Needs.of(columns).and(fingerprints ? Needs.POLYTOPES : Needs.VERTEX_COUNTS);
  }

  @Override
  public Batch newBatch() {
    return new Part();
  }

  private final class Part implements Batch {
    private final Map<Integer, Long> byVertices = new HashMap<>();
    private final Map<List<String>, Long> groups = new HashMap<>();
    private final List<Item> awaitingRanks = new ArrayList<>();
    private Fingerprint fingerprint = Fingerprint.EMPTY;

    @Override
    public void add(Item item) {
      byVertices.merge(item.vertexCount(), 1L, Long::sum);
      if (fingerprints) {
        fingerprint = fingerprint.plus(Fingerprint.of(Packed.pack(item.polytope())));
      }
      if (columns.isEmpty()) {
        return;
      }
      if (columns.stream().anyMatch(item::awaits)) {
        awaitingRanks.add(item.prepare(columns));
      } else {
        group(item);
      }
    }

    private void group(Item item) {
      groups.merge(
          columns.stream().map(column -> column.text(item.entry())).toList(), 1L, Long::sum);
    }

    @Override
    public long bytes() {
      return (long) Item.BYTES * (1 + groups.size() + awaitingRanks.size());
    }

    @Override
    public void deliver() {
      byVertices.forEach((n, count) -> whole.byVertices.merge(n, count, Long::sum));
      groups.forEach((values, count) -> whole.groups.merge(values, count, Long::sum));
      awaitingRanks.forEach(whole::group);
      whole.fingerprint = whole.fingerprint.plus(fingerprint);
    }
  }
}
