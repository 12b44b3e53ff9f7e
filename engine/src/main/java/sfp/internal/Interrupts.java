package sfp.internal;

import java.util.Collection;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;

/** The one way in which a long call ends when its thread is interrupted. */
public final class Interrupts {
  private Interrupts() {}

  /**
   * Belongs in every loop that may run for more than a moment. The thread stays interrupted.
   *
   * @throws CancellationException if this thread is interrupted
   */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
  }

  /** Waits for a pool that was shut down, and for its threads. An interrupt is kept for later. */
  public static void awaitEnd(ExecutorService pool, Collection<? extends Thread> threads) {
    boolean interrupted = false;
    while (!pool.isTerminated() || threads.stream().anyMatch(Thread::isAlive)) {
      try {
        pool.awaitTermination(1, TimeUnit.SECONDS);
        for (Thread thread : threads) {
          thread.join();
        }
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
