package sfp.benchmarks;

import java.util.Comparator;
import java.util.PriorityQueue;
import sfp.internal.parallel.OrderedMerge;
import sfp.internal.parallel.Outcome;
import sfp.internal.parallel.ParallelSearch;
import sfp.internal.parallel.PrefixIndex;
import sfp.internal.parallel.Schedule;

/**
 * Replays a trace on any number of workers, through the engine's own {@link Schedule} and {@link
 * OrderedMerge}. Only the threads and the clock are simulated.
 */
final class Simulation {
  private final SerialCosts costs;
  private final int workers;
  private final boolean writes;
  private final Schedule<Trace> schedule;
  private final OrderedMerge<Trace, Trace> merge;
  private final PriorityQueue<Event> events =
      new PriorityQueue<>(Comparator.comparingDouble(Event::time));
  private double now;
  private double lockFree;
  private double mergerBusy;
  private boolean merging;

  private record Event(double time, Runnable action) {}

  /** Prepares a {@code classify} if {@code writes} is set, and otherwise a {@code count}. */
  Simulation(Trace trace, SerialCosts costs, int workers, long heapBytes, boolean writes) {
    this.costs = costs;
    this.workers = workers;
    this.writes = writes;
    PrefixIndex<Trace> root = PrefixIndex.root(trace);
    schedule = new Schedule<>(root, workers, ParallelSearch.budget(workers, heapBytes));
    merge = new OrderedMerge<>(root);
  }

  /** Returns the run's nanoseconds. The merging thread's time is taken from the workers' cores. */
  double run() {
    admit(false);
    for (Event event = events.poll(); event != null; event = events.poll()) {
      now = event.time();
      event.action().run();
    }
    if (merge.awaited() != null) {
      throw new IllegalStateException("the schedule is deadlocked");
    }
    return now + mergerBusy / workers;
  }

  long peakBytes() {
    return schedule.peakHeld();
  }

  /** Returns the nanoseconds that the merging thread worked. */
  double mergerBusy() {
    return mergerBusy;
  }

  private void after(double delay, Runnable action) {
    events.add(new Event(now + delay, action));
  }

  private void underLock(Runnable action) {
    lockFree = Math.max(lockFree, now) + costs.lock();
    after(lockFree - now, action);
  }

  /** A worker runs the first task that it admits itself; the others wait for a thread to wake. */
  private void admit(boolean byWorker) {
    double delay = byWorker ? 0 : costs.wake();
    for (PrefixIndex<Trace> next = schedule.next(); next != null; next = schedule.next()) {
      PrefixIndex<Trace> index = next;
      after(delay + index.piece().nanos(), () -> underLock(() -> finish(index)));
      delay = costs.wake();
    }
  }

  private void finish(PrefixIndex<Trace> index) {
    Trace task = index.piece();
    long bytes = task.pieceBytes() + (writes ? task.batchBytes() : 0);
    Outcome<Trace, Trace> outcome = Outcome.of(index, task, task.rest(), bytes);
    schedule.finished(outcome);
    admit(true);
    merge.add(outcome);
    if (!merging) {
      merging = true;
      after(costs.wake(), this::mergeNext);
    }
  }

  private void mergeNext() {
    Outcome<Trace, Trace> next = merge.poll();
    merging = next != null;
    if (next != null) {
      double busy = costs.merge() + (writes ? costs.write() * next.result().textBytes() : 0);
      mergerBusy += busy;
      after(busy, () -> underLock(() -> merged(next)));
    }
  }

  private void merged(Outcome<Trace, Trace> outcome) {
    PrefixIndex<Trace> awaited = merge.awaited();
    if (awaited != null) {
      schedule.merged(outcome.bytes(), awaited);
      admit(false);
      mergeNext();
    }
  }
}
