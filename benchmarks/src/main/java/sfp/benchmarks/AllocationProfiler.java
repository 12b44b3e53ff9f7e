package sfp.benchmarks;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.results.AggregationPolicy;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.ScalarResult;
import sfp.internal.parallel.ParallelSearch;
import sfp.internal.search.Counter;
import sfp.internal.search.Piece;
import sfp.internal.search.Scope;
import sfp.internal.search.Search;

/**
 * Reports what a worker allocates per node in each dimension of {@link RunBenchmark}, its scratch
 * buffers and the pieces that it hands back included. JMH's own GC profiler cannot, since it loses
 * the threads that end within an iteration.
 */
public final class AllocationProfiler implements InternalProfiler {
  @Override
  public String getDescription() {
    return "Bytes that a worker allocates per node of the search";
  }

  @Override
  public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {}

  @Override
  @SuppressWarnings("EnumOrdinal")
  public Collection<ScalarResult> afterIteration(
      BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
    if (!benchmark.getParamsKeys().contains("dimension")) {
      return List.of();
    }
    int dimension = Integer.parseInt(benchmark.getParam("dimension"));
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long[] counts = new long[Counter.values().length];
    long before = threads.getCurrentThreadAllocatedBytes();
    Search search = new Search(Scope.of(dimension), counts);
    Deque<Piece> pieces = new ArrayDeque<>(List.of(Piece.ROOT));
    while (!pieces.isEmpty()) {
      search.runFirst(pieces, ParallelSearch.quantum(dimension), (vertexCount, polytope) -> {});
    }
    double bytes = threads.getCurrentThreadAllocatedBytes() - before;
    long nodes = counts[Counter.LEVEL_NODES.ordinal()] + counts[Counter.DEEP_NODES.ordinal()];
    return List.of(new ScalarResult("alloc", bytes / nodes, "B/node", AggregationPolicy.AVG));
  }
}
