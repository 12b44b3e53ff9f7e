package sfp.internal.parallel;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import sfp.internal.search.Piece;
import sfp.internal.search.Position;
import sfp.internal.search.Scope;

/**
 * Searches a scope on many threads, while the calling thread merges the results in order.
 *
 * <p>A run leaves no thread behind, however it ends. It throws what a worker threw, and a {@link
 * java.util.concurrent.CancellationException} if the calling thread is interrupted.
 */
public final class ParallelSearch {
  private static final long MEBIBYTE = 1 << 20;

  private final Scope scope;
  private final int threads;
  private long quantum;
  private long budget;
  private @Nullable Consumer<String> statistics;

  /** Prepares a run. */
  public ParallelSearch(Scope scope, int threads) {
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

  /** Has the counters of each run passed on as lines of text; with null, nothing is counted. */
  public ParallelSearch withStatistics(@Nullable Consumer<String> listener) {
    statistics = listener;
    return this;
  }

  /** Overrides the quantum and the budget, neither of which changes the output. */
  public ParallelSearch withLimits(long workQuantum, long budgetBytes) {
    quantum = workQuantum;
    budget = budgetBytes;
    return this;
  }

  /** Searches the whole scope and keeps nothing of the polytopes but their number. */
  public SearchProgress count(Monitor monitor) {
    return run(SearchProgress.startOf(scope), () -> (vertexCount, polytope) -> {}, monitor);
  }

  /**
   * Searches the rest of the scope, and counts on from {@code start}.
   *
   * @param outputs makes the output of each task, on its worker
   */
  public SearchProgress run(SearchProgress start, Supplier<TaskOutput> outputs, Monitor monitor) {
    long started = System.nanoTime();
    PrefixIndex<Piece> root = PrefixIndex.root(Piece.ROOT);
    Schedule<Piece> schedule = new Schedule<>(root, threads, budget);
    Scope rest = scope.between(start.reached(), scope.to());
    WorkerPool pool = new WorkerPool(rest, threads, quantum, statistics != null, schedule, outputs);
    SearchProgress end;
    try (pool) {
      pool.merged(0, root);
      end = merge(pool, new OrderedMerge<>(root), start, monitor);
    }
    if (statistics != null) {
      statistics.accept(
          Statistics.of(pool.workers(), System.nanoTime() - started, schedule.peakHeld()));
    }
    return end;
  }

  private SearchProgress merge(
      WorkerPool pool,
      OrderedMerge<Piece, WorkerPool.TaskResult> merge,
      SearchProgress start,
      Monitor monitor) {
    SearchProgress progress = start;
    do {
      pool.drainInto(merge);
      Outcome<Piece, WorkerPool.TaskResult> next = merge.poll();
      if (next == null) {
        pool.awaitOutcome();
        continue;
      }
      WorkerPool.TaskResult result = next.result();
      result.output().deliver(progress.found());
      PrefixIndex<Piece> awaited = merge.awaited();
      Position reached = scope.to();
      if (awaited != null) {
        pool.merged(next.bytes(), awaited);
        reached = awaited.piece().start(scope.dimension());
      }
      progress =
          new SearchProgress(
              reached.compareTo(start.reached()) < 0 ? start.reached() : reached,
              progress.found() + result.found(),
              progress.work() + result.work(),
              awaited == null);
    } while (monitor.proceed(progress) && !progress.complete());
    return progress;
  }
}
