package sfp.internal.parallel;

import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.RecursiveTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jctools.queues.atomic.MpscUnboundedAtomicArrayQueue;
import org.jspecify.annotations.Nullable;
import sfp.internal.search.Piece;
import sfp.internal.search.Scope;
import sfp.internal.search.Search;

/**
 * The workers of one run. The thread that makes it merges their outcomes and closes it.
 *
 * <p>A task searches its piece for one quantum, reports the rest as new tickets, and forks the
 * tasks that the {@link Schedule} then admits. No task ever joins another or blocks on the reader:
 * back-pressure only keeps tasks from starting. Outcomes reach the merging thread through a JCTools
 * queue, whose length the schedule's budget bounds.
 */
final class Crew implements AutoCloseable {
  private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

  private final Thread merger = Thread.currentThread();
  private final Queue<Outcome<Piece, Harvest>> outcomes = new MpscUnboundedAtomicArrayQueue<>(1024);
  private final Queue<Worker> workers = new ConcurrentLinkedQueue<>();
  private final Schedule<Piece> schedule;
  private final Supplier<Harvest> harvests;
  private final long quantum;
  private final ForkJoinPool pool;
  private volatile @Nullable Throwable failure;
  private volatile boolean closing;

  Crew(
      Scope scope,
      int threads,
      long quantum,
      boolean counting,
      Schedule<Piece> schedule,
      Supplier<Harvest> harvests) {
    this.quantum = quantum;
    this.schedule = schedule;
    this.harvests = harvests;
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
  void merged(long bytes, Ticket<Piece> awaited) {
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
    for (Ticket<Piece> next = schedule.next(); next != null; next = schedule.next()) {
      admitted.add(new PrefixTask(next));
    }
    return admitted;
  }

  /** Moves the outcomes that have arrived into the merge, and throws what a worker threw. */
  void drainInto(OrderedMerge<Piece, Harvest> merge) throws InterruptedIOException {
    Throwable cause = failure;
    if (cause instanceof Error error) {
      throw error;
    }
    if (cause != null) {
      throw cause instanceof RuntimeException unchecked
          ? unchecked
          : new IllegalStateException(cause);
    }
    if (merger.isInterrupted()) {
      throw new InterruptedIOException("the search was interrupted");
    }
    for (Outcome<Piece, Harvest> next = outcomes.poll(); next != null; next = outcomes.poll()) {
      merge.add(next);
    }
  }

  /** Waits a short while at most, until a task ends. */
  void awaitOutcome() {
    if (outcomes.isEmpty()) {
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
    boolean interrupted = false;
    while (!pool.isTerminated() || workers.stream().anyMatch(Thread::isAlive)) {
      try {
        pool.awaitTermination(1, TimeUnit.SECONDS);
        for (Worker worker : workers) {
          worker.join();
        }
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      merger.interrupt();
    }
  }

  /** Searches below one prefix, and forks the tasks that come next. */
  @SuppressWarnings("serial")
  private final class PrefixTask extends RecursiveTask<Boolean> {
    private final Ticket<Piece> ticket;

    PrefixTask(Ticket<Piece> ticket) {
      this.ticket = ticket;
    }

    /** Returns whether the piece was searched. */
    @Override
    protected Boolean compute() {
      if (closing || failure != null) {
        return false;
      }
      try {
        report(search((Worker) Thread.currentThread()));
        return true;
      } catch (Throwable cause) {
        fail(cause);
        return false;
      }
    }

    private Outcome<Piece, Harvest> search(Worker worker) {
      long started = System.nanoTime();
      Search search = worker.search();
      Harvest harvest = harvests.get();
      List<Piece> rest = search.run(ticket.piece(), quantum, harvest);
      harvest.work = search.work();
      long bytes = harvest.seal();
      for (Piece piece : rest) {
        bytes += piece.bytes();
      }
      worker.tasks++;
      worker.busyNanos += System.nanoTime() - started;
      return Outcome.of(ticket, harvest, rest, bytes);
    }

    private void report(Outcome<Piece, Harvest> outcome) {
      List<PrefixTask> admitted;
      synchronized (schedule) {
        schedule.finished(outcome);
        admitted = admit();
      }
      outcomes.add(outcome);
      for (PrefixTask task : admitted) {
        task.fork();
      }
      LockSupport.unpark(merger);
    }
  }
}
