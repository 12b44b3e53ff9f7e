package sfp.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sfp.internal.parallel.ParallelSearch;

class SimulationTest {
  private static final SerialCosts FREE = new SerialCosts(0, 0, 0, 0);
  private static final long HEAP = 1L << 30;

  /** A root of 100 ns that splits into 64 tasks of 1,000 ns, each with 10 bytes of text. */
  private static Trace fan(long batchBytes) {
    Trace leaf = new Trace(1_000, 0, batchBytes, 10, List.of());
    return new Trace(100, 0, 0, 0, Collections.nCopies(64, leaf));
  }

  @Test
  void equalTasksShareTheWorkersAfterTheSerialRoot() {
    assertEquals(64_100, new Simulation(fan(0), FREE, 1, HEAP, true).run());
    assertEquals(8_100, new Simulation(fan(0), FREE, 8, HEAP, true).run());
    assertEquals(1_100, new Simulation(fan(0), FREE, 256, HEAP, true).run());
  }

  @Test
  void aSlowWriterSetsThePaceAndTheBudgetBoundsWhatWaits() {
    long batch = 10 << 20;
    Simulation simulation =
        new Simulation(fan(batch), new SerialCosts(0, 0, 0, 1e3), 2, HEAP, true);
    assertTrue(simulation.run() > 640_000);
    long budgetAndRunningTasks = ParallelSearch.budget(2, HEAP) + 2 * batch;
    assertTrue(simulation.peakBytes() <= budgetAndRunningTasks, simulation.peakBytes() + " bytes");
  }

  @Test
  void aRecordedTraceComesBackFromItsFile(@TempDir Path directory) throws IOException {
    Trace trace = Trace.record(6);
    assertTrue(trace.rest().size() > 1);
    trace.write(directory.resolve("trace"));
    assertEquals(trace, Trace.read(directory.resolve("trace")));
  }
}
