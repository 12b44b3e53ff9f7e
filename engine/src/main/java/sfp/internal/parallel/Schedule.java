package sfp.internal.parallel;

import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The policy that says which task starts next. It knows no threads, so the simulator can replay it;
 * real callers hold one lock.
 *
 * <p>The earliest waiting task always goes first, which keeps the workers close behind each other
 * and the results that wait for the merge few. Those results are charged to a memory budget. Over
 * its last quarter ever fewer tasks may run, and those few are the ones that the merge needs
 * soonest. Past all of it only the task that the merge waits for may start. That one is never held
 * back, so there is no deadlock; and a merge that is stuck on its reader waits for nothing new, so
 * memory stays bounded.
 */
public final class Schedule<P> {
  private final PriorityQueue<PrefixIndex<P>> waiting = new PriorityQueue<>();
  private final int workers;
  private final long budget;
  private PrefixIndex<P> awaited;
  private int running;
  private long held;
  private long peakHeld;

  /** Starts with one waiting task, and a budget in bytes. */
  public Schedule(PrefixIndex<P> root, int workers, long budget) {
    this.workers = workers;
    this.budget = budget;
    waiting.add(root);
    awaited = root;
  }

  /** Takes the index of a task that may start now, if there is one. */
  public @Nullable PrefixIndex<P> next() {
    PrefixIndex<P> earliest = waiting.peek();
    if (earliest == null || running == workers || !admits(earliest)) {
      return null;
    }
    running++;
    return waiting.poll();
  }

  private boolean admits(PrefixIndex<P> index) {
    double free = 1 - (double) held / budget;
    return running < 4 * free * workers || index.compareTo(awaited) == 0;
  }

  /** Notes that a task has ended. */
  public void finished(Outcome<P, ?> outcome) {
    running--;
    held += outcome.bytes();
    peakHeld = Math.max(peakHeld, held);
    waiting.addAll(outcome.rest());
  }

  /** Notes that the merge has passed on results of this size, and now needs {@code next}. */
  public void merged(long bytes, PrefixIndex<P> next) {
    held -= bytes;
    awaited = next;
  }

  /** Returns the most bytes that waited for the merge at once. */
  public long peakHeld() {
    return peakHeld;
  }
}
