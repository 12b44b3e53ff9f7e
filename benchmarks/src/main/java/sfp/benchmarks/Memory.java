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
    int[] first = difference(dimension, last, 0);
    int[] second = difference(dimension, last - 1, 1);
    int[] opposite = difference(dimension, 0, last);
    return List.of(
        Position.beforeDeepChildren(dimension, first, second),
        Position.beforeDeepChildren(dimension, first, opposite),
        Position.beforeDeepChildren(dimension, first),
        Position.beforeDeepChildren(dimension));
  }

  /** Returns one basis vector less another. */
  private static int[] difference(int dimension, int plus, int minus) {
    int[] point = new int[dimension];
    point[plus]++;
    point[minus]--;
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
        BETWEEN_COLLECTIONS.toMillis(),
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
