package sfp.internal.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.RecursiveTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jctools.queues.atomic.MpscUnboundedAtomicArrayQueue;
import org.jspecify.annotations.Nullable;
import sfp.internal.Interrupts;
import sfp.internal.search.Piece;
import sfp.internal.search.Scope;
import sfp.internal.search.Search;

/**
 * The workers of one run. The thread that makes it merges their outcomes and closes it.
 *
 * <p>A task searches its piece for one quantum, hands the rest back to the {@link Schedule}, forks
 * the tasks that the schedule then admits, and returns its {@link Outcome}.
 *
 * <p>The ordered merge takes the place of the usual join of a task's children. A parent that joined
 * them would hold their results until its whole subtree was done, so no output could stream, and
 * the workers could not be held back for a slow reader without blocking them. Instead each task
 * puts itself on a JCTools queue as it ends. The merging thread takes its outcome from there, and
 * {@link OrderedMerge} restores the order by prefix index. Back-pressure only keeps tasks from
 * starting, and the schedule's budget bounds the queue.
 */
final class WorkerPool implements AutoCloseable {
  private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

  private final Thread merger = Thread.currentThread();
  private final Queue<PrefixTask> ended = new MpscUnboundedAtomicArrayQueue<>(1024);
  private final Queue<Worker> workers = new ConcurrentLinkedQueue<>();
  private final Schedule<Piece> schedule;
  private final Supplier<TaskOutput> outputs;
  private final long quantum;
  private final ForkJoinPool pool;
  private volatile @Nullable Throwable failure;
  private volatile boolean closing;

  /** What a task found, how many polytopes that is, and the steps that it took. */
  record TaskResult(TaskOutput output, long found, long work) {}

  WorkerPool(
      Scope scope,
      int threads,
      long quantum,
      boolean counting,
      Schedule<Piece> schedule,
      Supplier<TaskOutput> outputs) {
    this.quantum = quantum;
    this.schedule = schedule;
    this.outputs = outputs;
    pool =
        new ForkJoinPool(
            threads,
            owner -> {
              Worker worker = new Worker(owner, scope, counting);
              workers.add(worker);
              return worker;
            },
            (thread, cause) -> fail(cause),
            true);
  }

  /** Frees the budget of merged outcomes, and starts the tasks that were waiting for it. */
  void merged(long bytes, PrefixIndex<Piece> awaited) {
    List<PrefixTask> admitted;
    synchronized (schedule) {
      schedule.merged(bytes, awaited);
      admitted = admit();
    }
    for (PrefixTask task : admitted) {
      pool.execute(task);
    }
  }

  private List<PrefixTask> admit() {
    List<PrefixTask> admitted = new ArrayList<>();
    for (PrefixIndex<Piece> next = schedule.next(); next != null; next = schedule.next()) {
      admitted.add(new PrefixTask(next));
    }
    return admitted;
  }

  /** Moves the outcomes that have arrived into the merge, and throws what a worker threw. */
  void drainInto(OrderedMerge<Piece, TaskResult> merge) {
    Interrupts.check();
    Throwable cause = failure;
    if (cause instanceof Error error) {
      throw error;
    }
    if (cause != null) {
      throw cause instanceof RuntimeException unchecked
          ? unchecked
          : new IllegalStateException(cause);
    }
    for (PrefixTask task = ended.poll(); task != null; task = ended.poll()) {
      // It is queued as its last act, so this waits for a moment at most.
      merge.add(Objects.requireNonNull(task.join()));
    }
  }

  /** Waits a short while at most, until a task ends. */
  void awaitOutcome() {
    if (ended.isEmpty()) {
      LockSupport.parkNanos(this, POLL_NANOS);
    }
  }

  private void fail(Throwable cause) {
    if (failure == null) {
      failure = cause;
    }
    LockSupport.unpark(merger);
  }

  /** Returns every worker there was; read their counters only after {@link #close}. */
  List<Worker> workers() {
    return List.copyOf(workers);
  }

  /** Returns once every worker thread has ended, which takes at most about one quantum. */
  @Override
  public void close() {
    closing = true;
    pool.shutdownNow();
    Interrupts.awaitEnd(pool, workers);
  }

  /** Searches below one prefix, and forks the tasks that come next. */
  @SuppressWarnings("serial")
  private final class PrefixTask extends RecursiveTask<@Nullable Outcome<Piece, TaskResult>> {
    private final PrefixIndex<Piece> index;

    PrefixTask(PrefixIndex<Piece> index) {
      this.index = index;
    }

    /** Returns null, and is not queued, if the run has failed or is being closed. */
    @Override
    protected @Nullable Outcome<Piece, TaskResult> compute() {
      if (closing || failure != null) {
        return null;
      }
      try {
        Outcome<Piece, TaskResult> outcome = search((Worker) Thread.currentThread());
        List<PrefixTask> admitted;
        synchronized (schedule) {
          schedule.finished(outcome);
          admitted = admit();
        }
        for (PrefixTask task : admitted) {
          task.fork();
        }
        ended.add(this);
        LockSupport.unpark(merger);
        return outcome;
      } catch (Throwable cause) {
        fail(cause);
        return null;
      }
    }

    private Outcome<Piece, TaskResult> search(Worker worker) {
      long started = System.nanoTime();
      Search search = worker.search();
      TaskOutput output = outputs.get();
      long[] found = {0};
      List<Piece> rest =
          search.run(
              index.piece(),
              quantum,
              (vertexCount, polytope) -> {
                found[0]++;
                output.found(vertexCount, polytope);
              });
      long bytes = output.bytes();
      for (Piece piece : rest) {
        bytes += piece.bytes();
      }
      worker.tasks++;
      worker.busyNanos += System.nanoTime() - started;
      return Outcome.of(index, new TaskResult(output, found[0], search.work()), rest, bytes);
    }
  }
}
