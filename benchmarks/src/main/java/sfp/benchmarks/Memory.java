package sfp.benchmarks;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryUsage;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.atomic.LongAccumulator;
import sfp.internal.parallel.ParallelSearch;
import sfp.internal.search.Position;
import sfp.internal.search.Scope;

/**
 * Prints, as CSV, the live heap of searches that start at the longest lists of candidates. Those
 * belong to the root and to the level nodes with one or two short points.
 */
public final class Memory {
  private static final Duration BETWEEN_COLLECTIONS = Duration.ofSeconds(1);

  private Memory() {}

  /** Takes the dimension, the seconds for each search, and one or more thread counts. */
  public static void main(String[] args) {
    int dimension = Integer.parseInt(args[0]);
    Duration time = Duration.ofSeconds(Long.parseLong(args[1]));
    System.out.println("dimension,start,threads,max_heap_mb,live_mb,steps");
    for (int i = 2; i < args.length; i++) {
      for (Position start : starts(dimension)) {
        measure(Scope.of(dimension).between(start, Position.END), Integer.parseInt(args[i]), time);
      }
    }
  }

  /** Returns the places of the first deep children, in order. */
  private static List<Position> starts(int dimension) {
    int last = dimension - 1;
    int[] first = point(dimension, 0, -1, last, 1);
    int[] second = point(dimension, 1, -1, last - 1, 1);
    int[] opposite = point(dimension, 0, 1, last, -1);
    int[] deep = point(dimension, 0, -2 * dimension, last, 2 * dimension - 1);
    return List.of(
        Position.of(first, second, deep),
        Position.of(first, opposite, deep),
        Position.of(first, deep),
        Position.of(deep));
  }

  private static int[] point(int dimension, int axis, int value, int otherAxis, int otherValue) {
    int[] point = new int[dimension];
    point[axis] += value;
    point[otherAxis] += otherValue;
    return point;
  }

  private static void measure(Scope scope, int threads, Duration time) {
    LongAccumulator peak = new LongAccumulator(Math::max, liveBytes());
    Timer timer = new Timer(true);
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            peak.accumulate(liveBytes());
          }
        },
        0,
        BETWEEN_COLLECTIONS.toMillis());
    long end = System.nanoTime() + time.toNanos();
    long steps = new ParallelSearch(scope, threads).count(at -> System.nanoTime() < end).work();
    timer.cancel();
    System.out.printf(
        "%d,\"%s\",%d,%d,%d,%d%n",
        scope.dimension(),
        scope.from(),
        threads,
        Runtime.getRuntime().maxMemory() >> 20,
        peak.get() >> 20,
        steps);
  }

  private static long liveBytes() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .map(MemoryPoolMXBean::getCollectionUsage)
        .filter(Objects::nonNull)
        .mapToLong(MemoryUsage::getUsed)
        .sum();
  }
}
