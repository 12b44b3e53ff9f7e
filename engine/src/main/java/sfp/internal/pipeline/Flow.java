package sfp.internal.pipeline;

import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import sfp.Progress;
import sfp.internal.OrderedPool;

/**
 * One call of a {@link Pipeline}, as its source sees it. Workers may use {@link #newBatch} and
 * {@link #ranks}; all else is for the calling thread.
 */
public final class Flow implements AutoCloseable {
  private static final long TICK_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

  private final Selector selector;
  private final Control control;
  private final OrderedPool<Batch, RuntimeException> pool;
  private @Nullable DoubleSupplier share;
  private long due = System.nanoTime();

  Flow(Selector selector, Control control) {
    this.selector = selector;
    this.control = control;
    pool = new OrderedPool<>(control.threads(), this::deliver, this::tick);
  }

  public int threads() {
    return control.threads();
  }

  public Needs needs() {
    return selector.needs();
  }

  public Ranks ranks() {
    return new Ranks(selector.selection(), selector.needs());
  }

  /** Delivers all of a source that is one part of the list, and has a selection of its own. */
  public void include(Source part, Selection own) {
    Selection outer = selector.selection();
    selector.select(own.and(outer));
    share = null;
    part.feed(this);
    drain();
    selector.select(outer);
  }

  /** Returns an empty batch, for a source with threads of its own. */
  public Batch newBatch() {
    return selector.newBatch();
  }

  /**
   * Has a worker fill the next batch. This waits while too many are under way.
   *
   * @param coordinates how many the batch will hold, as a measure of its memory
   */
  public void submit(Consumer<Batch> fill, long coordinates) {
    pool.submit(
        () -> {
          Batch batch = newBatch();
          fill.accept(batch);
          return batch;
        },
        coordinates);
  }

  /** Delivers all that was submitted. */
  public void drain() {
    pool.drain();
  }

  /** Delivers one polytope, for a source without threads. */
  public void pass(Item item) {
    Batch batch = newBatch();
    batch.add(item);
    deliver(batch);
  }

  private void deliver(Batch batch) {
    batch.deliver();
    tick();
  }

  /** Says how to tell the share of the work that is done. It is asked only for a listener. */
  public void measure(DoubleSupplier done) {
    share = done;
  }

  /** Says that the work is to examine this many polytopes. */
  public void expect(long polytopes) {
    measure(() -> polytopes == 0 ? 1 : (double) selector.examined() / polytopes);
  }

  /** Flushes the sink and tells the listener, if that is due. */
  public void tick() {
    long now = System.nanoTime();
    if (now - due >= 0) {
      due = now + TICK_NANOS;
      selector.flush();
      report();
    }
  }

  Progress finish() {
    drain();
    selector.finish();
    return report();
  }

  private Progress report() {
    Consumer<? super Progress> listener = control.listener();
    OptionalDouble done =
        listener == null || share == null
            ? OptionalDouble.empty()
            : OptionalDouble.of(share.getAsDouble());
    Progress progress = new Progress(selector.examined(), selector.selected(), done);
    if (listener != null) {
      listener.accept(progress);
    }
    return progress;
  }

  @Override
  public void close() {
    pool.close();
  }
}
