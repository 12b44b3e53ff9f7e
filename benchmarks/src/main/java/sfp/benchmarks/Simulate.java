package sfp.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Prints the simulated speed-up of a dimension on 1 to 256 workers, as CSV. */
public final class Simulate {
  private static final int MOST_WORKERS = 256;
  private static final int[] HEAP_GIB = {8, 1};

  private Simulate() {}

  /** Takes the dimension, and perhaps a file that keeps its trace from one call to the next. */
  public static void main(String[] args) throws IOException {
    int dimension = Integer.parseInt(args[0]);
    Trace trace = args.length > 1 ? stored(dimension, Path.of(args[1])) : warm(dimension);
    SerialCosts costs = SerialCosts.measure();
    double total = (double) trace.totalNanos();
    System.out.println(
        "dimension,command,heap_gib,workers,simulated_seconds,speed_up,efficiency,"
            + "peak_waiting_mb,merger_busy_share,merge_ns_per_task,write_ns_per_byte");
    for (boolean writes : new boolean[] {false, true}) {
      for (int heap : HEAP_GIB) {
        for (int workers = 1; workers <= MOST_WORKERS; workers *= 2) {
          Simulation simulation = new Simulation(trace, costs, workers, (long) heap << 30, writes);
          double nanos = simulation.run();
          System.out.printf(
              Locale.ROOT,
              "%d,%s,%d,%d,%.3f,%.2f,%.3f,%.0f,%.3f,%.0f,%.3f%n",
              dimension,
              writes ? "classify" : "count",
              heap,
              workers,
              nanos / 1e9,
              total / nanos,
              total / nanos / workers,
              simulation.peakBytes() / 1e6,
              simulation.mergerBusy() / nanos,
              costs.merge(),
              costs.write());
        }
      }
    }
  }

  /** Records in a warm JVM, so that no task is charged for the compiler's start. */
  private static Trace warm(int dimension) {
    for (int i = 0; i < 3; i++) {
      Trace.record(Math.min(dimension, 7));
    }
    return Trace.record(dimension);
  }

  private static Trace stored(int dimension, Path file) throws IOException {
    if (!Files.exists(file)) {
      warm(dimension).write(file);
    }
    return Trace.read(file);
  }
}
