package sfp.internal.source;

import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import sfp.Polytope;
import sfp.internal.index.Landmarks;
import sfp.internal.parallel.Monitor;
import sfp.internal.parallel.ParallelSearch;
import sfp.internal.parallel.SearchProgress;
import sfp.internal.parallel.TaskOutput;
import sfp.internal.pipeline.Batch;
import sfp.internal.pipeline.Flow;
import sfp.internal.pipeline.Item;
import sfp.internal.pipeline.Needs;
import sfp.internal.pipeline.Numbering;
import sfp.internal.pipeline.Ranks;
import sfp.internal.pipeline.Source;
import sfp.internal.search.Scope;

/**
 * The polytopes that the search finds in a part of a list.
 *
 * @param start how far an earlier search of the part has come
 * @param monitor may stop the search, which then ends as if the list did
 * @param statistics if not null, gets the search's counters as text
 * @param clock if not null, gets the processor nanoseconds of each task as it is delivered
 */
public record SearchSource(
    Scope part,
    SearchProgress start,
    Monitor monitor,
    @Nullable Consumer<String> statistics,
    @Nullable LongConsumer clock)
    implements Source {
  /** Returns the search of a whole part. */
  public static SearchSource of(Scope part, @Nullable Consumer<String> statistics) {
    return new SearchSource(part, SearchProgress.startOf(part), Monitor.NONE, statistics, null);
  }

  /** Returns this search from another start, and with another monitor. */
  public SearchSource resumed(SearchProgress from, Monitor watcher) {
    return new SearchSource(part, from, watcher, statistics, clock);
  }

  /** Returns this search with a {@link #clock}. */
  public SearchSource timed(LongConsumer nanos) {
    return new SearchSource(part, start, monitor, statistics, nanos);
  }

  @Override
  public void feed(Flow flow) {
    Ranks.Plan plan = flow.ranks().plan(part);
    boolean skips = !plan.scope().equals(part);
    boolean builds = flow.needs().includes(Needs.POLYTOPES);
    SearchProgress[] now = {start};
    flow.measure(() -> Landmarks.share(part, now[0].reached(), skips ? -1 : now[0].found()));
    new ParallelSearch(plan.scope(), flow.threads())
        .withStatistics(statistics)
        .run(
            start,
            () -> {
              Found found = new Found(flow.newBatch(), new Numbering(plan.origin()), builds);
              return clock == null ? found : new TimedOutput(found, clock);
            },
            progress -> {
              now[0] = progress;
              flow.tick();
              return monitor.proceed(progress);
            });
  }

  /** Puts what one task finds into a batch. */
  private static final class Found implements TaskOutput {
    private final Batch batch;
    private final Numbering numbering;
    private final boolean builds;
    private long count;

    Found(Batch batch, Numbering numbering, boolean builds) {
      this.batch = batch;
      this.numbering = numbering;
      this.builds = builds;
    }

    @Override
    public void found(int vertexCount, Supplier<Polytope> polytope) {
      batch.add(new Item(vertexCount, builds ? polytope.get() : null, numbering, ++count));
    }

    @Override
    public long bytes() {
      return batch.bytes();
    }

    @Override
    public void deliver(long before) {
      numbering.settle(before);
      batch.deliver();
    }
  }
}
