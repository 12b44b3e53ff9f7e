package sfp;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import sfp.internal.search.Scope;

/**
 * The source of a stream. A stream does not say when its reader loses interest, so each refill is a
 * search of its own that ends before it returns. The slices grow, which keeps the first element
 * quick and the cost of restarting small.
 */
final class Slices extends Spliterators.AbstractSpliterator<Polytope> {
  private static final int LARGEST = 1 << 15;
  private static final long PATIENCE_NANOS = 1_000_000_000;

  private final int threads;
  private final Queue<Polytope> found = new ArrayDeque<>();
  private Scope rest;
  private int slice = 1;
  private volatile boolean cancelled;

  Slices(Scope scope, int threads) {
    super(Long.MAX_VALUE, Spliterator.ORDERED | Spliterator.DISTINCT | Spliterator.NONNULL);
    this.rest = scope;
    this.threads = threads;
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
    if (!rest.from().isEnd()) {
      Callback callback =
          new Callback(
              polytope -> {
                checkCancelled();
                action.accept(polytope);
                return true;
              });
      var progress = callback.search(rest, threads, p -> !cancelled && goOn.getAsBoolean());
      rest = rest.between(progress.reached(), rest.to());
    }
    checkCancelled();
  }

  private void checkCancelled() {
    if (cancelled || Thread.currentThread().isInterrupted()) {
      throw new CancellationException(cancelled ? "the stream was closed" : "interrupted");
    }
  }
}
