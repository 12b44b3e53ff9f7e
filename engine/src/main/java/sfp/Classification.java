package sfp;

import java.io.IOException;
import java.util.Collections;
import java.util.Objects;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import sfp.internal.parallel.Monitor;
import sfp.internal.parallel.ParallelSearch;
import sfp.internal.run.Totals;
import sfp.internal.search.Rule;
import sfp.internal.search.Scope;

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

  private final Scope scope;
  private final int threads;

  private Classification(Scope scope, int threads) {
    this.scope = scope;
    this.threads = threads;
  }

  /**
   * Returns the whole list of a dimension, to be searched on all cores.
   *
   * @throws IllegalArgumentException unless the dimension is from 1 to {@link #MAX_DIMENSION}
   */
  public static Classification of(int dimension) {
    return new Classification(Scope.of(dimension), Runtime.getRuntime().availableProcessors());
  }

  /**
   * Returns the same list, to be searched on this many worker threads.
   *
   * @throws IllegalArgumentException if the count is not positive
   */
  public Classification withThreads(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("the number of threads must be positive, not " + count);
    }
    return new Classification(scope, count);
  }

  /**
   * Returns the polytopes with {@code min} to {@code max} vertices. The upper end prunes the
   * search.
   *
   * @throws IllegalArgumentException if the range is empty or negative
   */
  public Classification withVertices(int min, int max) {
    if (min < 0 || min > max) {
      throw new IllegalArgumentException(min + ".." + max + " is no range of vertex counts");
    }
    return new Classification(scope.withVertices(min, max), threads);
  }

  /** Returns the same list, to be searched with these pruning rules. */
  public Classification withPruning(Pruning pruning) {
    return new Classification(scope.withRules(Rule.of(Objects.requireNonNull(pruning))), threads);
  }

  Scope scope() {
    return scope;
  }

  int threads() {
    return threads;
  }

  /** Hands every polytope to {@code action}, in order. What it throws ends the search. */
  public void forEach(Consumer<? super Polytope> action) {
    forEachWhile(
        polytope -> {
          action.accept(polytope);
          return true;
        });
  }

  /**
   * Hands the polytopes to {@code goOn}, in order, until it returns false.
   *
   * @return whether it never did
   */
  public boolean forEachWhile(Predicate<? super Polytope> goOn) {
    Callback callback = new Callback(goOn);
    callback.search(scope, threads, Monitor.NONE);
    return !callback.hasStopped();
  }

  /**
   * Returns the polytopes as a lazy, ordered stream. Threads run only while the stream is asked for
   * an element, so it may be dropped half read. Closing it, from any thread, cancels it.
   */
  public Stream<Polytope> stream() {
    Slices slices = new Slices(scope, threads);
    return StreamSupport.stream(slices, false).onClose(slices::cancel);
  }

  /** Returns how many polytopes there are. */
  public long count() {
    return countByVertices().values().stream().mapToLong(Long::longValue).sum();
  }

  /** Returns how many polytopes have each number of vertices that occurs. */
  public SortedMap<Integer, Long> countByVertices() {
    long[] byVertices = new long[3 * scope.dimension() + 1];
    try {
      new ParallelSearch(scope, threads).count(byVertices, Monitor.NONE);
    } catch (IOException e) {
      throw Callback.cancellation(e);
    }
    return Collections.unmodifiableSortedMap(Totals.nonZero(byVertices));
  }
}
