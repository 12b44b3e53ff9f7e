package sfp.internal.estimate;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import sfp.internal.Interrupts;
import sfp.internal.index.Landmarks;
import sfp.internal.parallel.ParallelSearch;
import sfp.internal.search.Piece;
import sfp.internal.search.Position;
import sfp.internal.search.Scope;
import sfp.internal.search.Search;

/**
 * Measures what a unit of work takes on this machine. A probe cannot tell, as it stops far more
 * often than a search does, so this times short stretches of the real search.
 */
final class Pace {
  private static final int QUANTA_PER_STRETCH = 16;
  private static final int LEAST_STRETCHES = 4;

  /** Its multiples spread evenly over the unit interval, however many of them are taken. */
  private static final double GOLDEN_RATIO = 0.6180339887498949;

  private Pace() {}

  private record Lap(long nanos, long work) {}

  /**
   * Returns the processor seconds for each unit of work. The first half of the stretches only warms
   * the compiler up.
   *
   * @param wanted says whether to run the stretch with this number
   */
  static double measure(int dimension, int threads, IntPredicate wanted) {
    Scope whole = Scope.of(dimension);
    List<Lap> laps =
        Jobs.run(
            threads,
            i -> i < LEAST_STRETCHES || wanted.test(i),
            i ->
                time(
                    whole.between(
                        Landmarks.of(dimension).after(i * GOLDEN_RATIO % 1), Position.END)));
    List<Lap> warm = laps.subList(laps.size() / 2, laps.size());
    long work = warm.stream().mapToLong(Lap::work).sum();
    return warm.stream().mapToLong(Lap::nanos).sum() / 1e9 / Math.max(1, work);
  }

  private static Lap time(Scope scope) {
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    long started = clock.getCurrentThreadCpuTime();
    long quantum = ParallelSearch.quantum(scope.dimension());
    Search search = new Search(scope, null);
    Deque<Piece> pieces = new ArrayDeque<>(List.of(Piece.ROOT));
    long work = 0;
    while (!pieces.isEmpty() && work < QUANTA_PER_STRETCH * quantum) {
      Interrupts.check();
      search.runFirst(pieces, quantum, (vertexCount, polytope) -> {});
      work += search.work();
    }
    return new Lap(clock.getCurrentThreadCpuTime() - started, work);
  }
}
