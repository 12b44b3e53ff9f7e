package sfp.internal.query;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import sfp.Polytope;
import sfp.internal.invariant.Facts;
import sfp.internal.pipeline.Batch;
import sfp.internal.pipeline.Sink;

/** Passes on the facts of each polytope, of which the workers compute some columns in advance. */
public final class FactsSink implements Sink<FactsSink.Prepared> {
  private final List<Column> columns;
  private final Receiver receiver;

  /** Takes the facts, in order and on the thread that feeds the sink. */
  @FunctionalInterface
  public interface Receiver {
    /** Takes the next polytope's. */
    void accept(Facts facts) throws IOException;
  }

  /** Creates a sink that prepares these columns. */
  public FactsSink(List<Column> columns, Receiver receiver) {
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
      Facts facts = new Facts(polytope);
      Column.prepare(columns, facts);
      polytopes.add(new Pending(facts, offset));
    }

    /** The relations outweigh all other columns together. */
    @Override
    public long bytes() {
      long weight = columns.contains(Column.PRIMITIVE_RELATIONS) ? 8 : 2;
      return weight * Pending.BYTES * polytopes.size();
    }
  }
}
