package sfp.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * Runs tasks in parallel and passes their results on in the order of submission, on the one thread
 * that submits. That thread waits whenever too many tasks, or too much memory, are under way.
 */
public final class OrderedPool<R, X extends Exception> implements AutoCloseable {
  /** How many coordinates may be under way: at about 16 bytes each, an eighth of the heap. */
  public static final long CAPACITY = Runtime.getRuntime().maxMemory() / 128;

  private static final int THREADS_PER_CORE = 4;
  private static final int PATIENCE_MILLIS = 100;

  private final int maxTasks;
  private final Runnable waiting;
  private final Receiver<R, X> results;
  private final List<Thread> workers = new CopyOnWriteArrayList<>();
  private final ExecutorService executor;
  private final Deque<Pending<R>> pending = new ArrayDeque<>();
  private long load;

  private record Pending<R>(Future<R> result, long coordinates) {}

  /** Takes the results; {@code X} is what that may throw. */
  @FunctionalInterface
  public interface Receiver<R, X extends Exception> {
    /** Takes the next result. */
    void accept(R result) throws X;
  }

  /** Creates a pool, whose threads start when they are needed. */
  public OrderedPool(int threads, Receiver<R, X> results) {
    this(threads, results, () -> {});
  }

  /** The same, with something for the submitting thread to do now and then while it waits. */
  public OrderedPool(int threads, Receiver<R, X> results, Runnable waiting) {
    this.maxTasks = 4 * useful(threads);
    this.results = results;
    this.waiting = waiting;
    executor = Executors.newFixedThreadPool(useful(threads), this::newWorker);
  }

  /** Returns how many of these threads a pool starts. More would starve the earliest task. */
  public static int useful(int threads) {
    return Math.min(threads, THREADS_PER_CORE * Runtime.getRuntime().availableProcessors());
  }

  private Thread newWorker(Runnable work) {
    Thread worker = new Thread(work, "sfp-pool");
    worker.setDaemon(true);
    workers.add(worker);
    return worker;
  }

  /** Adds a task that holds as much memory as this many coordinates. */
  public void submit(Callable<R> task, long coordinates) throws X {
    pending.add(new Pending<>(executor.submit(task), coordinates));
    load += coordinates;
    while (!pending.isEmpty()
        && (pending.size() >= maxTasks
            || load > CAPACITY
            || pending.getFirst().result().isDone())) {
      passOn();
    }
  }

  /** Waits for all tasks, and passes on their results. */
  public void drain() throws X {
    while (!pending.isEmpty()) {
      passOn();
    }
  }

  private void passOn() throws X {
    Interrupts.check();
    Pending<R> first = pending.removeFirst();
    load -= first.coordinates();
    results.accept(await(first.result()));
  }

  private R await(Future<R> result) {
    try {
      while (true) {
        try {
          return result.get(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException notYet) {
          waiting.run();
        }
      }
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    }
  }

  /** Drops the tasks that have not started, and leaves no thread behind. */
  @Override
  public void close() {
    executor.shutdownNow();
    Interrupts.awaitEnd(executor, workers);
  }
}
