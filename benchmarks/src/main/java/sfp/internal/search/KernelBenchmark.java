package sfp.internal.search;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import sfp.Pruning;

/** The search's kernels. One operation restores the next node of a real search and works on it. */
@State(org.openjdk.jmh.annotations.Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class KernelBenchmark {
  private static final int DIMENSION = 8;

  private final RealNodes real = new RealNodes(DIMENSION);
  private final List<Piece> outputs = real.outputs.stream().map(RealNodes::nodeOf).toList();
  private final Prefix prefix = new Prefix(DIMENSION);
  private final Meter meter = new Meter(null);
  private final Tableaux tableaux = new Tableaux(prefix, meter);
  private final Minimality minimality = new Minimality(prefix, meter);
  private final Inheritance inheritance = new Inheritance(prefix, meter, Rule.of(Pruning.FULL));
  private final Expander expander = new Expander(prefix, meter, Rule.of(Pruning.FULL));
  private final Acceptance acceptance = new Acceptance(prefix, tableaux, minimality, meter, true);
  private final RidgeWalk walk = new RidgeWalk(prefix, tableaux, minimality, meter);
  private final Candidates points = new Candidates();
  private int turn;

  private Piece next(List<Piece> nodes) {
    turn = turn + 1 < nodes.size() ? turn + 1 : 0;
    Piece node = nodes.get(turn);
    node.restore(prefix);
    return node;
  }

  /** What every other operation includes. */
  @Benchmark
  public int restoreOnly() {
    next(outputs);
    return prefix.size;
  }

  /** Crosses each of the first facet's d ridges. */
  @Benchmark
  public int pivots() {
    next(outputs);
    tableaux.start();
    for (int column = 0; column < prefix.size; column++) {
      long closed = prefix.open[column] ^ prefix.open[column + 1];
      for (; closed != 0; closed &= closed - 1) {
        tableaux.pivot(0, column, Lanes.first(closed));
      }
    }
    return tableaux.count();
  }

  /** Learns a node's facets, and lists, filters and sorts its deep candidates. */
  @Benchmark
  public int generation() {
    next(real.levelNodes);
    expander.listDeep(Long.MIN_VALUE, points);
    return points.size;
  }

  /** Passes the rest of a loop's candidates to its first child, through the bounds. */
  @Benchmark
  public int filterByBounds() {
    Piece loop = next(real.loops);
    int child = pushFirstChild(loop);
    if (child < loop.to) {
      inheritance.filter(loop.points, child + 1, points);
    }
    return points.size;
  }

  /** Applies every rule to a loop's first child, and lists its candidates and last vertices. */
  @Benchmark
  public int expansion() {
    Piece loop = next(real.loops);
    int child = pushFirstChild(loop);
    if (child < loop.to && expander.enter()) {
      expander.inherit(loop.points, child + 1, points);
    }
    return points.size;
  }

  private int pushFirstChild(Piece loop) {
    for (int at = loop.from; at < loop.to; at++) {
      if (prefix.spansFacetsOnOpenRidges(loop.points.hi[at], loop.points.lo[at])) {
        prefix.push(loop.points.hi[at], loop.points.lo[at]);
        return at;
      }
    }
    return loop.to;
  }

  /** Tests a polytope and all its ancestors for minimality. */
  @Benchmark
  public boolean minimality() {
    next(outputs);
    return minimality.isMinimal();
  }

  /** Walks all facets of a polytope. */
  @Benchmark
  public boolean facetWalk() {
    next(outputs);
    return walk.walk(prefix.axes, false) == RidgeWalk.Verdict.PASSED;
  }

  /** Compares the embeddings of a polytope, and walks its facets up to twins. */
  @Benchmark
  public boolean acceptance() {
    next(outputs);
    return acceptance.passes();
  }
}
