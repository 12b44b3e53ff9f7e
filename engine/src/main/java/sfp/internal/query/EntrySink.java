package sfp.internal.query;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import sfp.Polytope;
import sfp.internal.lookup.CatalogueEntry;
import sfp.internal.pipeline.Batch;
import sfp.internal.pipeline.Sink;

/** Passes on the entry of each polytope, of which the workers compute some columns in advance. */
public final class EntrySink implements Sink<EntrySink.Prepared> {
  private final List<Column> columns;
  private final Receiver receiver;

  /** Takes the entry, in order and on the thread that feeds the sink. */
  @FunctionalInterface
  public interface Receiver {
    /** Takes the next polytope's. */
    void accept(CatalogueEntry entry) throws IOException;
  }

  /** Creates a sink that prepares these columns. */
  public EntrySink(List<Column> columns, Receiver receiver) {
    this.columns = List.copyOf(columns);
    this.receiver = receiver;
  }

  @Override
  public Prepared newBatch() {
    return new Prepared();
  }

  @Override
  public boolean needsRanks() {
    return columns.stream().anyMatch(Column::needsRank);
  }

  @Override
  public void accept(Prepared batch, long base) throws IOException {
    for (Pending polytope : batch.polytopes) {
      receiver.accept(polytope.ranked(base));
    }
  }

  /** Polytopes whose columns are computed. */
  public final class Prepared implements Batch {
    private final List<Pending> polytopes = new ArrayList<>();

    private Prepared() {}

    @Override
    public void add(Polytope polytope, long offset) {
      CatalogueEntry entry = new CatalogueEntry(polytope);
      Column.prepare(columns, entry);
      polytopes.add(new Pending(entry, offset));
    }

    /** The relations outweigh all other columns together. */
    @Override
    public long bytes() {
      long weight = columns.contains(Column.PRIMITIVE_RELATIONS) ? 8 : 2;
      return weight * Pending.BYTES * polytopes.size();
    }
  }
}
