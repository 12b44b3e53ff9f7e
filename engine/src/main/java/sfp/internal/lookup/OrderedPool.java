package sfp.internal.lookup;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import sfp.SfpException;

/**
 * Runs tasks in parallel and passes their results on in the order of submission, on the one thread
 * that submits. That thread waits whenever too many tasks, or too much memory, are under way.
 */
final class OrderedPool<R> implements AutoCloseable {
  /** How many coordinates may be under way: at about 16 bytes each, an eighth of the heap. */
  static final long CAPACITY = Runtime.getRuntime().maxMemory() / 128;

  private final int maxTasks;
  private final Consumer<R> results;
  private final List<Thread> workers = new CopyOnWriteArrayList<>();
  private final ExecutorService executor;
  private final Deque<Pending<R>> pending = new ArrayDeque<>();
  private long load;

  private record Pending<R>(Future<R> result, long coordinates) {}

  OrderedPool(int threads, Consumer<R> results) {
    this.maxTasks = 4 * threads;
    this.results = results;
    executor = Executors.newFixedThreadPool(threads, this::newWorker);
  }

  private Thread newWorker(Runnable work) {
    Thread worker = new Thread(work, "sfp-lookup");
    worker.setDaemon(true);
    workers.add(worker);
    return worker;
  }

  void submit(Callable<R> task, long coordinates) {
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
  void drain() {
    while (!pending.isEmpty()) {
      passOn();
    }
  }

  private void passOn() {
    Pending<R> first = pending.removeFirst();
    load -= first.coordinates();
    try {
      results.accept(first.result().get());
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new SfpException("interrupted", e);
    }
  }

  /** Drops the tasks that have not started, and leaves no thread behind. */
  @Override
  public void close() {
    executor.shutdownNow();
    boolean interrupted = false;
    for (Thread worker : workers) {
      while (worker.isAlive()) {
        try {
          worker.join();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
