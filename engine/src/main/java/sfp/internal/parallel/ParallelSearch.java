package sfp.internal.parallel;

import java.io.IOException;
import java.util.function.Supplier;
import sfp.internal.pipeline.Batch;
import sfp.internal.pipeline.Sink;
import sfp.internal.search.Piece;
import sfp.internal.search.Position;
import sfp.internal.search.Scope;

/**
 * Searches a scope on many threads, while the calling thread merges the results in order.
 *
 * <p>A run leaves no thread behind, however it ends. It throws what a worker threw, and {@link
 * java.io.InterruptedIOException} if the calling thread is interrupted, whose flag stays set.
 */
public final class ParallelSearch {
  private static final long MEBIBYTE = 1 << 20;

  private final Scope scope;
  private final int threads;
  private long quantum;
  private long budget;
  private boolean counting;
  private String stats = "";

  /** Prepares a run. */
  public ParallelSearch(Scope scope, int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("the number of threads must be at least 1: " + threads);
    }
    this.scope = scope;
    this.threads = threads;
    quantum = quantum(scope.dimension());
    budget = budget(threads, Runtime.getRuntime().maxMemory());
  }

  /** Returns the work after which a task splits: longer searches can afford longer tasks. */
  public static long quantum(int dimension) {
    return dimension <= 7 ? 1_000_000 : dimension == 8 ? 2_000_000 : 4_000_000;
  }

  /** Returns how many bytes of results may wait for the merge. */
  public static long budget(int threads, long heapBytes) {
    return Math.min(heapBytes / 4, (16 + 4L * threads) * MEBIBYTE);
  }

  /** Turns on the counters behind {@link #stats}. */
  public ParallelSearch withStats() {
    counting = true;
    return this;
  }

  /** Overrides the quantum and the budget, neither of which changes the output. */
  public ParallelSearch withLimits(long workQuantum, long budgetBytes) {
    quantum = workQuantum;
    budget = budgetBytes;
    return this;
  }

  /** Returns the last run's statistics as lines of text; empty without {@link #withStats}. */
  public String stats() {
    return stats;
  }

  /**
   * Feeds the scope's polytopes to a sink, without calling {@link Sink#finish}. A base plus an
   * offset counts the scope's polytopes from 1.
   */
  public <B extends Batch> Progress run(Sink<B> sink, Monitor monitor) throws IOException {
    return search(() -> new Harvest.ForSink<>(sink), monitor);
  }

  /**
   * Adds the number of polytopes with n vertices to {@code byVertices[n]}, in step with each {@link
   * Progress}. The array needs 3d+1 entries.
   */
  public Progress count(long[] byVertices, Monitor monitor) throws IOException {
    return search(() -> new Harvest.ForCount(byVertices, scope.dimension()), monitor);
  }

  private Progress search(Supplier<Harvest> harvests, Monitor monitor) throws IOException {
    long started = System.nanoTime();
    Ticket<Piece> root = Ticket.root(Piece.ROOT);
    Schedule<Piece> schedule = new Schedule<>(root, threads, budget);
    Crew crew = new Crew(scope, threads, quantum, counting, schedule, harvests);
    Progress progress;
    try (crew) {
      crew.merged(0, root);
      progress = merge(crew, new OrderedMerge<>(root), monitor);
    }
    if (counting) {
      stats = Statistics.of(crew.workers(), System.nanoTime() - started, schedule.peakHeld());
    }
    return progress;
  }

  private Progress merge(Crew crew, OrderedMerge<Piece, Harvest> merge, Monitor monitor)
      throws IOException {
    Progress progress = new Progress(scope.from(), 0, 0, false);
    do {
      crew.drainInto(merge);
      Outcome<Piece, Harvest> next = merge.poll();
      if (next == null) {
        crew.awaitOutcome();
        continue;
      }
      Harvest harvest = next.result();
      harvest.deliver(progress.found());
      long found = progress.found() + harvest.found;
      long work = progress.work() + harvest.work;
      Ticket<Piece> awaited = merge.awaited();
      if (awaited == null) {
        return new Progress(scope.to(), found, work, true);
      }
      crew.merged(next.bytes(), awaited);
      Position reached = awaited.piece().start(scope.dimension());
      progress =
          new Progress(
              reached.compareTo(scope.from()) < 0 ? scope.from() : reached, found, work, false);
    } while (monitor.proceed(progress));
    return progress;
  }
}
