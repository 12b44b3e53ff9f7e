package sfp.internal.sink;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import sfp.Question;
import sfp.internal.lattice.Packed;
import sfp.internal.lookup.CatalogueEntry;
import sfp.internal.pipeline.Batch;
import sfp.internal.pipeline.Item;
import sfp.internal.pipeline.Needs;
import sfp.internal.pipeline.Sink;
import sfp.internal.query.Column;
import sfp.internal.query.Inquiry;

/**
 * Counts polytopes by their number of vertices and by their values in some columns, answers
 * questions for each of those groups, and may fingerprint them. Values are kept as the text of
 * their CSV cells, so counts can be stored.
 */
public final class Tally implements Sink {
  private final List<Column> columns;
  private final List<Inquiry> inquiries;
  private final List<Column> used;
  private final boolean fingerprints;
  private final Part whole = new Part();

  /** Creates an empty tally. Without {@code fingerprints}, its fingerprint stays empty. */
  public Tally(List<Column> columns, List<Inquiry> inquiries, boolean fingerprints) {
    this.columns = columns;
    this.inquiries = inquiries;
    this.fingerprints = fingerprints;
    used =
        Stream.concat(columns.stream(), inquiries.stream().flatMap(one -> one.columns().stream()))
            .distinct()
            .toList();
  }

  /** Returns the totals so far. */
  public Totals totals() {
    return new Totals(
        new TreeMap<>(whole.byVertices),
        whole.fingerprint,
        Map.copyOf(whole.groups),
        whole.answers.toList());
  }

  @Override
  public Needs needs() {
    return Needs.of(used)
        .and(fingerprints || !inquiries.isEmpty() ? Needs.POLYTOPES : Needs.VERTEX_COUNTS);
  }

  @Override
  public Batch newBatch() {
    return new Part();
  }

  private final class Part implements Batch {
    private final Map<Integer, Long> byVertices = new HashMap<>();
    private final Map<List<String>, Long> groups = new HashMap<>();
    private final Answers answers = new Answers();
    private final List<Item> awaitingRanks = new ArrayList<>();
    private Fingerprint fingerprint = Fingerprint.EMPTY;

    @Override
    public void add(Item item) {
      byVertices.merge(item.vertexCount(), 1L, Long::sum);
      if (fingerprints) {
        fingerprint = fingerprint.plus(Fingerprint.of(Packed.pack(item.polytope())));
      }
      if (columns.isEmpty() && inquiries.isEmpty()) {
        return;
      }
      // Once one item waits all later ones do, so that the cases stay in order.
      if (!awaitingRanks.isEmpty() || used.stream().anyMatch(item::awaits)) {
        awaitingRanks.add(item.prepare(used));
      } else {
        group(item);
      }
    }

    private void group(Item item) {
      CatalogueEntry entry = item.entry();
      List<String> group = columns.stream().map(column -> column.text(entry)).toList();
      if (!columns.isEmpty()) {
        groups.merge(group, 1L, Long::sum);
      }
      for (Inquiry inquiry : inquiries) {
        if (inquiry.question().kind() == Question.Kind.SUM) {
          inquiry.add(entry, answers.sums(inquiry.question(), group));
          continue;
        }
        Inquiry.Value value = inquiry.ask(entry);
        if (value != null) {
          answers.add(inquiry.question(), group, value, 1, List.of(item.polytope()));
        }
      }
    }

    @Override
    public long bytes() {
      return (long) Item.BYTES * (1 + groups.size() + answers.size() + awaitingRanks.size());
    }

    @Override
    public void deliver() {
      byVertices.forEach((n, count) -> whole.byVertices.merge(n, count, Long::sum));
      groups.forEach((values, count) -> whole.groups.merge(values, count, Long::sum));
      whole.answers.addAll(answers);
      awaitingRanks.forEach(whole::group);
      whole.fingerprint = whole.fingerprint.plus(fingerprint);
    }
  }
}
