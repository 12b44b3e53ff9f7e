package sfp;

import java.util.ArrayDeque;
import java.util.OptionalDouble;
import java.util.Queue;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import sfp.internal.Interrupts;
import sfp.internal.parallel.Monitor;
import sfp.internal.parallel.SearchProgress;
import sfp.internal.pipeline.Pipeline;
import sfp.internal.pipeline.Sink;
import sfp.internal.pipeline.Source;
import sfp.internal.sink.Callback;
import sfp.internal.source.SearchSource;

/**
 * The source of a stream. A stream does not say when its reader loses interest, so each refill is a
 * search of its own that ends before it returns. The slices grow, which keeps the first element
 * quick and the cost of restarting small.
 */
final class Slices extends Spliterators.AbstractSpliterator<Polytope> {
  private static final int LARGEST = 1 << 15;
  private static final long PATIENCE_NANOS = 1_000_000_000;

  private final SearchSource search;
  private final Function<Source, Pipeline> pipeline;
  private final Queue<Polytope> found = new ArrayDeque<>();
  private SearchProgress reached;
  private Progress counted = new Progress(0, 0, OptionalDouble.empty());
  private int slice = 1;
  private volatile boolean cancelled;

  Slices(SearchSource search, Function<Source, Pipeline> pipeline) {
    super(Long.MAX_VALUE, Spliterator.ORDERED | Spliterator.DISTINCT | Spliterator.NONNULL);
    this.search = search;
    this.pipeline = pipeline;
    reached = search.start();
  }

  void cancel() {
    cancelled = true;
  }

  @Override
  public boolean tryAdvance(Consumer<? super Polytope> action) {
    checkCancelled();
    if (found.isEmpty()) {
      long start = System.nanoTime();
      search(
          found::add,
          () ->
              found.isEmpty()
                  || (found.size() < slice && System.nanoTime() - start < PATIENCE_NANOS));
      slice = Math.min(LARGEST, 16 * slice);
    }
    if (found.isEmpty()) {
      return false;
    }
    action.accept(found.remove());
    return true;
  }

  @Override
  public void forEachRemaining(Consumer<? super Polytope> action) {
    while (!found.isEmpty()) {
      tryAdvance(action);
    }
    search(action, () -> true);
  }

  private void search(Consumer<? super Polytope> action, BooleanSupplier goOn) {
    if (!reached.complete()) {
      Monitor monitor =
          progress -> {
            reached = progress;
            return !cancelled && goOn.getAsBoolean();
          };
      Sink sink =
          Callback.ofPolytopes(
              polytope -> {
                checkCancelled();
                action.accept(polytope);
              });
      counted =
          pipeline
              .apply(search.resumed(reached, monitor))
              .resume(sink, counted.examined(), counted.selected());
    }
    checkCancelled();
  }

  private void checkCancelled() {
    Interrupts.check();
    if (cancelled) {
      throw new CancellationException("the stream was closed");
    }
  }
}
