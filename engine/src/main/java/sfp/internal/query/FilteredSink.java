package sfp.internal.query;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sfp.Polytope;
import sfp.internal.lookup.CatalogueEntry;
import sfp.internal.pipeline.Batch;
import sfp.internal.pipeline.Sink;

/**
 * Passes on the polytopes that a filter keeps.
 *
 * <p>The workers decide, and fill the next sink's batches. Only where the verdict hangs on the rank
 * does it wait for {@link #accept}, with the other invariants already computed. The next sink's
 * work on such a polytope may be wasted, so the workers do it in advance only while a fair share of
 * them turn out to pass; otherwise the few that pass are handled on arrival.
 */
final class FilteredSink<B extends Batch> implements Sink<FilteredSink<B>.Survivors> {
  private static final int FAIR_SHARE = 16;

  private final Filter filter;
  private final Sink<B> next;
  private volatile boolean workAhead;

  FilteredSink(Filter filter, Sink<B> next) {
    this.filter = filter;
    this.next = next;
  }

  @Override
  public Survivors newBatch() {
    return new Survivors();
  }

  @Override
  public void accept(Survivors batch, long base) throws IOException {
    int open = 0;
    int passed = 0;
    for (Part<B> part : batch.parts) {
      Pending pending = part.undecided();
      B prepared = part.prepared();
      if (pending != null) {
        open++;
        if (!filter.test(pending.ranked(base))) {
          continue;
        }
        passed++;
        prepared = prepared == null ? alone(pending) : prepared;
      }
      if (prepared != null) {
        next.accept(prepared, base);
      }
    }
    if (open > 0) {
      workAhead = passed * FAIR_SHARE >= open;
    }
  }

  private B alone(Pending pending) {
    B batch = next.newBatch();
    batch.add(pending.entry().polytope(), pending.offset());
    batch.seal();
    return batch;
  }

  @Override
  public void finish() throws IOException {
    next.finish();
  }

  @Override
  public boolean needsRanks() {
    return filter.needsRanks() || next.needsRanks();
  }

  /** A run of polytopes that passed, or one polytope that waits for its rank. */
  private record Part<B>(@Nullable B prepared, @Nullable Pending undecided) {}

  /** What is left of a batch. */
  final class Survivors implements Batch {
    private final List<Part<B>> parts = new ArrayList<>();
    private @Nullable B run;
    private long bytes;

    @Override
    public void add(Polytope polytope, long offset) {
      CatalogueEntry entry = new CatalogueEntry(polytope);
      Boolean verdict =
          (filter.needsRanks() && offset != NO_RANK)
              ? filter.testWithoutRank(entry)
              : Boolean.valueOf(filter.test(entry));
      if (verdict == null) {
        endRun();
        Pending pending = new Pending(entry, offset);
        B prepared = workAhead ? alone(pending) : null;
        parts.add(new Part<>(prepared, pending));
        bytes += Pending.BYTES + (prepared == null ? 0 : prepared.bytes());
      } else if (verdict) {
        run = run == null ? next.newBatch() : run;
        run.add(polytope, offset);
      }
    }

    private void endRun() {
      if (run != null) {
        run.seal();
        bytes += run.bytes();
        parts.add(new Part<>(run, null));
        run = null;
      }
    }

    @Override
    public void seal() {
      endRun();
    }

    @Override
    public long bytes() {
      return bytes;
    }
  }
}
