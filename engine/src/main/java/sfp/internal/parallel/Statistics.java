package sfp.internal.parallel;

import java.util.List;
import java.util.Locale;
import sfp.internal.search.Counter;

/** Lays out the counters of a finished run for a person. */
final class Statistics {
  private Statistics() {}

  static String of(List<Worker> workers, long wallNanos, long peakHeld) {
    long[] counts = new long[Counter.values().length];
    long tasks = 0;
    for (Worker worker : workers) {
      tasks += worker.tasks;
      for (int i = 0; i < worker.counts.length; i++) {
        counts[i] += worker.counts[i];
      }
    }
    StringBuilder text = new StringBuilder();
    int index = 0;
    for (Counter counter : Counter.values()) {
      text.append(line(counts[index++], counter.label()));
    }
    text.append(line(tasks, "tasks"));
    text.append(line(peakHeld, "bytes at most waiting for the merge"));
    int number = 0;
    for (Worker worker : workers) {
      text.append(
          String.format(
              Locale.ROOT,
              "worker %d: busy %.3f s (%.1f%%), %,d tasks\n",
              ++number,
              worker.busyNanos / 1e9,
              100.0 * worker.busyNanos / Math.max(1, wallNanos),
              worker.tasks));
    }
    return text.toString();
  }

  private static String line(long count, String label) {
    return String.format(Locale.ROOT, "%,17d  %s\n", count, label);
  }
}
