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
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import sfp.internal.Interrupts;
import sfp.internal.parallel.Monitor;
import sfp.internal.parallel.SearchProgress;
import sfp.internal.pipeline.Pipeline;
import sfp.internal.pipeline.Sink;
import sfp.internal.source.SearchSource;

/**
 * The stream of a search. A stream does not say when its reader loses interest, so each refill is a
 * search of its own that ends before it returns. The slices grow, which keeps the first element
 * quick and the cost of restarting small.
 */
final class Slices<T> extends Spliterators.AbstractSpliterator<T> {
  private static final long PATIENCE_NANOS = 1_000_000_000;

  private final SearchSource search;
  private final Pipeline pipeline;
  private final Function<Consumer<? super T>, Sink> sink;
  private final int largest;
  private final Queue<T> found = new ArrayDeque<>();
  private SearchProgress reached;
  private Progress counted = new Progress(0, 0, OptionalDouble.empty());
  private int slice = 1;
  private volatile boolean cancelled;

  private Slices(Pipeline pipeline, Function<Consumer<? super T>, Sink> sink, int largest) {
    super(Long.MAX_VALUE, Spliterator.ORDERED | Spliterator.DISTINCT | Spliterator.NONNULL);
    search = (SearchSource) pipeline.source();
    this.sink = sink;
    this.largest = largest;
    this.pipeline = pipeline;
    reached = search.start();
  }

  /**
   * Returns the stream of what a sink, which is made from an action, would hand to that.
   *
   * @param pipeline one whose source is a search
   * @param largest about how many elements may wait for the reader
   */
  static <T> Stream<T> stream(
      Pipeline pipeline, Function<Consumer<? super T>, Sink> sink, int largest) {
    Slices<T> slices = new Slices<>(pipeline, sink, largest);
    return StreamSupport.stream(slices, false).onClose(() -> slices.cancelled = true);
  }

  @Override
  public boolean tryAdvance(Consumer<? super T> action) {
    checkCancelled();
    if (found.isEmpty()) {
      long start = System.nanoTime();
      search(
          found::add,
          () ->
              found.isEmpty()
                  || (found.size() < slice && System.nanoTime() - start < PATIENCE_NANOS));
      slice = Math.min(largest, 16 * slice);
    }
    if (found.isEmpty()) {
      return false;
    }
    action.accept(found.remove());
    return true;
  }

  @Override
  public void forEachRemaining(Consumer<? super T> action) {
    while (!found.isEmpty()) {
      tryAdvance(action);
    }
    search(action, () -> true);
  }

  private void search(Consumer<? super T> action, BooleanSupplier goOn) {
    if (!reached.complete()) {
      Monitor monitor =
          progress -> {
            reached = progress;
            return !cancelled && goOn.getAsBoolean();
          };
      Consumer<T> checked =
          element -> {
            checkCancelled();
            action.accept(element);
          };
      counted =
          new Pipeline(search.resumed(reached, monitor), pipeline.selection(), pipeline.control())
              .resume(sink.apply(checked), counted.examined(), counted.selected());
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
