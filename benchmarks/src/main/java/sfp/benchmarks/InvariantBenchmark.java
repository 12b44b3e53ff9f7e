package sfp.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import sfp.Polytope;
import sfp.internal.index.Landmarks;
import sfp.internal.lookup.CatalogueEntry;
import sfp.internal.query.Column;
import sfp.internal.search.Scope;
import sfp.internal.search.Search;

/**
 * The cost of columns for one polytope, alone and when they share their work, without the search.
 */
@State(org.openjdk.jmh.annotations.Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 2, time = 1)
@Fork(1)
public class InvariantBenchmark {
  private static final int PLACES = 64;
  private static final int RUN = 32;
  private static final Map<Integer, List<Polytope>> SAMPLES = new ConcurrentHashMap<>();

  /** The dimension. Its full name would make {@link AllocationProfiler} search all of it. */
  @Param("8")
  public int d;

  /** Names of columns, joined by {@code +}. */
  @Param({
    "ewald_points",
    "ewald",
    "strong_ewald",
    "minimal_p_dimension",
    "two_fano",
    "ricci_bound",
    "mabuchi",
    "tangent_bundle",
    "c2_degree",
    "degree+kahler_einstein+symmetric",
    "ehrhart",
    "primitive_relations",
    "facets+dual_vertices",
    "weights",
    "relations+collection_sizes+relation_degrees",
    "n_blow_ups",
    "n_blow_downs",
    "blow_ups",
    "blow_downs",
    "bundle_fibres+fibre_counts",
    "tower",
    "n_extremal_rays+small_contraction",
    "lefschetz_defect",
    "bondal",
    "additive",
    "chern_numbers",
    "quantum_period",
    "n_doublings+n_halvings",
    "bundles_over",
    "all"
  })
  public String names = "";

  private List<Polytope> sample = List.of();
  private List<Column> columns = List.of();
  private int next;

  /** Chooses the columns, without the look-ups of IDs, each of which is a search. */
  @Setup
  public void setUp() {
    columns =
        Column.named(List.of(names.split("\\+", -1))).stream()
            .filter(c -> !c.needsRank() && c != Column.BLOW_UPS && c != Column.BLOW_DOWNS)
            .toList();
    sample = SAMPLES.computeIfAbsent(d, InvariantBenchmark::takeSample);
  }

  /**
   * Takes a short run of polytopes from each of some places at equal steps of the search's work.
   * They are shuffled, since an iteration may reach only some of them.
   */
  private static List<Polytope> takeSample(int d) {
    List<Polytope> sample = new ArrayList<>();
    Landmarks landmarks = Landmarks.of(d);
    for (int place = 0; place < PLACES; place++) {
      int end = sample.size() + RUN;
      Search.forEach(
          Scope.of(d)
              .between(
                  landmarks.boundary(2 * place + 1, 2 * PLACES),
                  landmarks.boundary(2 * place + 2, 2 * PLACES)),
          polytope -> sample.add(polytope) && sample.size() < end);
    }
    Collections.shuffle(sample, new Random(1));
    return sample;
  }

  /** Computes the columns of the next polytope. */
  @Benchmark
  public CatalogueEntry compute() {
    next = (next + 1) % sample.size();
    CatalogueEntry entry = new CatalogueEntry(sample.get(next));
    Column.prepare(columns, entry);
    if (names.equals("blow_ups")) {
      entry.blowUps();
    } else if (names.equals("blow_downs")) {
      entry.blowDowns();
    }
    return entry;
  }
}
