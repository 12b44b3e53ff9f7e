package sfp.benchmarks;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import sfp.internal.search.LaneInputs;

/** SWAR against the Vector API. One operation takes the next list or tableau of a real search. */
@BenchmarkMode(Mode.AverageTime)
@Fork(value = 1, jvmArgsPrepend = "--add-modules=jdk.incubator.vector")
@Measurement(iterations = 3, time = 1)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@State(Scope.Thread)
@Warmup(iterations = 2, time = 1)
public class LaneBenchmark {
  private static final int DIMENSION = 8;

  @Param({"swar", "vector"})
  public String kernels;

  private LaneKernels[] lists;
  private LaneKernels[] tableaux;
  private int turn;

  /** Stores the inputs in the layout of the chosen kernels. */
  @Setup
  public void load() throws ReflectiveOperationException {
    LaneKernels.Factory factory = LaneKernels.named(kernels);
    LaneInputs inputs = new LaneInputs(DIMENSION);
    lists = inputs.lists().stream().map(factory::of).toArray(LaneKernels[]::new);
    tableaux = inputs.tableaux().stream().map(factory::of).toArray(LaneKernels[]::new);
  }

  private LaneKernels next(LaneKernels[] inputs) {
    turn = turn + 1 < inputs.length ? turn + 1 : 0;
    return inputs[turn];
  }

  /** As in passing candidates to a child. */
  @Benchmark
  public int scan() {
    return next(lists).scan(2);
  }

  /** As in crossing a ridge. */
  @Benchmark
  public boolean pivot() {
    return next(tableaux).pivot(1 + turn % DIMENSION);
  }

  /** As in testing a candidate against known facets. */
  @Benchmark
  public int climb() {
    return next(tableaux).climb();
  }
}
