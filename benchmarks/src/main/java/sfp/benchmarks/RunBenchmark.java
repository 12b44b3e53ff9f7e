package sfp.benchmarks;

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
import sfp.Classification;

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
  public long count() {
    return Classification.of(dimension).withThreads(threads).count();
  }
}
