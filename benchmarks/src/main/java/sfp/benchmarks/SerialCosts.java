package sfp.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import sfp.Output;
import sfp.internal.parallel.ParallelSearch;
import sfp.internal.search.Scope;

/**
 * What the parts of a run cost that only one thread can do at a time, in nanoseconds.
 *
 * @param lock one turn at the schedule's lock
 * @param wake from a task's admission until a parked worker runs it
 * @param merge the merging thread's time for one outcome
 * @param write the merging thread's time for one byte of output
 */
record SerialCosts(double lock, double wake, double merge, double write) {
  /** Two cores cannot show contention, so these two are assumed. */
  private static final double LOCK = 2_000;

  private static final double WAKE = 50_000;

  private static final ThreadMXBean CLOCK = ManagementFactory.getThreadMXBean();

  static SerialCosts measure() throws IOException {
    mergeNanos();
    return new SerialCosts(LOCK, WAKE, mergeNanos(), writeNanos());
  }

  /** Times the real merging thread under tiny tasks, which keep it from sleeping. */
  private static double mergeNanos() {
    long[] outcomes = {0};
    long started = CLOCK.getCurrentThreadCpuTime();
    new ParallelSearch(Scope.of(7), 8)
        .withLimits(5_000, 1L << 28)
        .count(progress -> ++outcomes[0] > 0);
    return (double) (CLOCK.getCurrentThreadCpuTime() - started) / outcomes[0];
  }

  /** Times real writes to a temporary file. This leaves out the disk, whose speed is the user's. */
  private static double writeNanos() throws IOException {
    byte[] batch = new byte[16_000];
    int batches = 30_000;
    Path directory = Files.createTempDirectory("sfp-simulate");
    try (Output out = Output.to(directory.resolve("list"), 1)) {
      long started = CLOCK.getCurrentThreadCpuTime();
      for (int i = 0; i < batches; i++) {
        out.write(batch);
      }
      return (double) (CLOCK.getCurrentThreadCpuTime() - started) / batches / batch.length;
    } finally {
      Files.delete(directory);
    }
  }
}
