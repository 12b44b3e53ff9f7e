package sfp.benchmarks;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import sfp.internal.parallel.Monitor;
import sfp.internal.parallel.ParallelSearch;
import sfp.internal.search.Scope;

/** Whole counts in a warm JVM. {@link AllocationProfiler} adds the bytes allocated per node. */
@State(org.openjdk.jmh.annotations.Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 2)
@Measurement(iterations = 3, time = 2)
@Fork(1)
public class RunBenchmark {
  @Param({"5", "6", "7"})
  public int dimension;

  @Param({"1", "2"})
  public int threads;

  /** Counts the polytopes of the dimension. */
  @Benchmark
  public long count() throws IOException {
    return new ParallelSearch(Scope.of(dimension), threads)
        .count(new long[3 * dimension + 1], Monitor.NONE)
        .found();
  }
}
