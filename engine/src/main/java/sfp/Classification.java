package sfp;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sfp.internal.estimate.Estimator;
import sfp.internal.pipeline.Control;
import sfp.internal.pipeline.Pipeline;
import sfp.internal.pipeline.Selection;
import sfp.internal.pipeline.Source;
import sfp.internal.pipeline.VertexRange;
import sfp.internal.search.Scope;
import sfp.internal.sink.Callback;
import sfp.internal.source.SearchSource;
import sfp.internal.source.SearchSpec;

/**
 * The smooth Fano polytopes of one dimension, each once and in normal form, in Øbro's order.
 *
 * <pre>{@code
 * Classification.of(7).withThreads(4).forEach(System.out::println);
 * }</pre>
 *
 * <p>An instance is an immutable description, and each call searches anew. Callbacks run on the
 * calling thread, and the search waits for them, so memory does not grow with the list. No thread
 * outlives a call, however it ends. Interrupting the calling thread cancels the search with a
 * {@link java.util.concurrent.CancellationException}, and leaves the thread interrupted.
 */
public final class Classification {
  /** The highest dimension that can be searched. */
  public static final int MAX_DIMENSION = Scope.MAX_DIMENSION;

  private static final int LARGEST_SLICE = 1 << 15;

  private final SearchSpec spec;
  private final Control control;
  private final @Nullable Consumer<String> statistics;

  private Classification(SearchSpec spec, Control control, @Nullable Consumer<String> statistics) {
    this.spec = spec;
    this.control = control;
    this.statistics = statistics;
  }

  /**
   * Returns the whole list of a dimension, to be searched on all cores.
   *
   * @throws IllegalArgumentException unless the dimension is from 1 to {@link #MAX_DIMENSION}
   */
  public static Classification of(int dimension) {
    return new Classification(SearchSpec.of(dimension), Control.standard(), null);
  }

  /**
   * Returns the same list, to be searched on this many worker threads.
   *
   * @throws IllegalArgumentException if the count is not positive
   */
  public Classification withThreads(int count) {
    return new Classification(spec, control.withThreads(count), statistics);
  }

  /** Returns the same list, with a listener for the progress of each call. */
  public Classification withProgress(Consumer<? super Progress> listener) {
    return new Classification(spec, control.withListener(listener), statistics);
  }

  /**
   * Returns the same list, with a listener that gets the counters of each search as lines of text.
   */
  public Classification withStatistics(Consumer<String> listener) {
    return new Classification(spec, control, Objects.requireNonNull(listener));
  }

  /**
   * Returns the polytopes with {@code min} to {@code max} vertices. Both ends prune the search.
   *
   * @throws IllegalArgumentException if the range is empty or negative
   */
  public Classification withVertices(int min, int max) {
    if (min < 0 || min > max) {
      throw new IllegalArgumentException(min + ".." + max + " is no range of vertex counts");
    }
    return new Classification(spec.withVertices(new VertexRange(min, max)), control, statistics);
  }

  /** Returns one part of the dimension's list. The shards in order make the whole. */
  public Classification withShard(Shard shard) {
    return new Classification(spec.withShard(Objects.requireNonNull(shard)), control, statistics);
  }

  /** Returns the same list, to be searched with these pruning rules. */
  public Classification withPruning(Pruning pruning) {
    return new Classification(
        spec.withPruning(Objects.requireNonNull(pruning)), control, statistics);
  }

  /** Hands every polytope to {@code action}, in order. What it throws ends the search. */
  public void forEach(Consumer<? super Polytope> action) {
    pipeline(search()).into(Callback.ofPolytopes(action));
  }

  /**
   * Hands the polytopes to {@code goOn}, in order, until it returns false.
   *
   * @return whether it never did
   */
  public boolean forEachWhile(Predicate<? super Polytope> goOn) {
    boolean[] going = {true};
    SearchSource search = search();
    pipeline(search.resumed(search.start(), progress -> going[0]))
        .into(Callback.ofPolytopes(polytope -> going[0] = going[0] && goOn.test(polytope)));
    return going[0];
  }

  /**
   * Returns the polytopes as a lazy, ordered stream. Threads run only while the stream is asked for
   * an element, so it may be dropped half read. Closing it, from any thread, cancels it.
   */
  public Stream<Polytope> stream() {
    return Slices.stream(pipeline(search()), Callback::ofPolytopes, LARGEST_SLICE);
  }

  /** Returns how many polytopes there are. */
  public long count() {
    return Query.of(this).count();
  }

  /** Returns how many polytopes have each number of vertices that occurs. */
  public SortedMap<Integer, Long> countByVertices() {
    return Query.of(this).counts().byVertices();
  }

  /**
   * Predicts the size and cost of this list by sampling for about this long.
   *
   * @throws IllegalArgumentException if the time is not positive
   * @throws IllegalStateException unless this is a whole list with the full pruning
   */
  public Estimate estimate(Duration time, long seed) {
    if (time.isNegative() || time.isZero()) {
      throw new IllegalArgumentException("the time must be positive, not " + time);
    }
    return estimator(seed).within(time);
  }

  /**
   * The same from a number of probes, which gives the same count and bytes on any machine.
   *
   * @throws IllegalArgumentException if they are fewer than {@link Estimate#LEAST_PROBES}
   */
  public Estimate estimate(int probes, long seed) {
    if (probes < Estimate.LEAST_PROBES) {
      throw new IllegalArgumentException(probes + " probes are too few for an estimate");
    }
    return estimator(seed).from(probes);
  }

  private Estimator estimator(long seed) {
    if (!spec.equals(SearchSpec.of(spec.dimension()))) {
      throw new IllegalStateException("only a whole list with the full pruning can be estimated");
    }
    Consumer<? super Progress> listener =
        Objects.requireNonNullElse(control.listener(), progress -> {});
    return new Estimator(
        spec.dimension(),
        seed,
        control.threads(),
        share -> listener.accept(new Progress(0, 0, OptionalDouble.of(share))));
  }

  SearchSpec spec() {
    return spec;
  }

  SearchSource search() {
    return SearchSource.of(spec.scope(), statistics);
  }

  Pipeline pipeline(Source source) {
    return new Pipeline(source, new Selection(spec.vertices(), List.of(), List.of()), control);
  }
}
