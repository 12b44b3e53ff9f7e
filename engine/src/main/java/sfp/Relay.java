package sfp;

import java.lang.ref.Cleaner;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import sfp.internal.Interrupts;
import sfp.internal.pipeline.Pipeline;
import sfp.internal.pipeline.Sink;

/**
 * The stream of a list that cannot be resumed, such as a file, and so cannot be read in {@link
 * Slices}. If it is read one element at a time, a thread of its own runs the pipeline and hands
 * over parcels. That thread waits while the reader does not ask, and ends when the stream is
 * exhausted, closed or collected as garbage.
 */
final class Relay<T> extends Spliterators.AbstractSpliterator<T> {
  private static final Cleaner CLEANER = Cleaner.create();
  private static final int PARCEL = 256;
  private static final int PATIENCE_MILLIS = 100;

  private final Producer<T> producer;
  private final Thread thread;
  private final Queue<T> found = new ArrayDeque<>();
  private @Nullable Throwable failure;
  private boolean started;
  private boolean ended;
  private volatile boolean cancelled;

  /** Some elements, and then either news of the progress, or the end, or neither. */
  private record Parcel<T>(
      List<T> elements, @Nullable Progress progress, boolean last, @Nullable Throwable failure) {}

  /** The thread's side. It must not refer to the relay, which could then never be collected. */
  private record Producer<T>(
      Pipeline pipeline, Function<Consumer<? super T>, Sink> sink, BlockingQueue<Parcel<T>> parcels)
      implements Runnable {
    @Override
    public void run() {
      List<T> elements = new ArrayList<>();
      Throwable failure = null;
      try {
        Consumer<T> collect =
            element -> {
              elements.add(element);
              if (elements.size() == PARCEL) {
                send(elements, null, false, null);
              }
            };
        pipeline
            .withListener(progress -> send(elements, progress, false, null))
            .into(sink.apply(collect));
      } catch (RuntimeException | Error e) {
        failure = e;
      }
      try {
        send(elements, null, true, failure);
      } catch (CancellationException ignored) {
        // The reader is gone.
      }
    }

    private void send(
        List<T> elements, @Nullable Progress progress, boolean last, @Nullable Throwable failure) {
      try {
        parcels.put(new Parcel<>(List.copyOf(elements), progress, last, failure));
        elements.clear();
      } catch (InterruptedException e) {
        throw interrupted();
      }
    }
  }

  private Relay(Pipeline pipeline, Function<Consumer<? super T>, Sink> sink) {
    super(Long.MAX_VALUE, Spliterator.ORDERED | Spliterator.NONNULL);
    producer = new Producer<>(pipeline, sink, new SynchronousQueue<>());
    thread = new Thread(producer, "sfp-relay");
    thread.setDaemon(true);
  }

  /** Returns the stream of what a sink, which is made from an action, would hand to that. */
  static <T> Stream<T> stream(Pipeline pipeline, Function<Consumer<? super T>, Sink> sink) {
    Relay<T> relay = new Relay<>(pipeline, sink);
    CLEANER.register(relay, relay.thread::interrupt);
    return StreamSupport.stream(relay, false).onClose(relay::cancel);
  }

  /** The wait is bounded, since the thread may be in a read that no interrupt ends. */
  private void cancel() {
    cancelled = true;
    thread.interrupt();
    boolean interrupted = Thread.interrupted();
    try {
      thread.join(10L * PATIENCE_MILLIS);
    } catch (InterruptedException e) {
      interrupted = true;
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public boolean tryAdvance(Consumer<? super T> action) {
    checkCancelled();
    if (!started) {
      started = true;
      thread.start();
    }
    while (found.isEmpty() && !ended) {
      receive();
      checkCancelled();
    }
    if (!found.isEmpty()) {
      action.accept(found.remove());
      return true;
    } else if (failure instanceof Error error) {
      throw error;
    } else if (failure instanceof RuntimeException exception) {
      throw exception;
    }
    return false;
  }

  private void receive() {
    try {
      Parcel<T> parcel = producer.parcels.poll(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
      if (parcel != null) {
        found.addAll(parcel.elements);
        ended = parcel.last;
        failure = parcel.failure;
        Consumer<? super Progress> listener = producer.pipeline.control().listener();
        if (listener != null && parcel.progress != null) {
          listener.accept(parcel.progress);
        }
        if (ended) {
          thread.join();
        }
      }
    } catch (InterruptedException e) {
      cancel();
      throw interrupted();
    }
  }

  @Override
  public void forEachRemaining(Consumer<? super T> action) {
    if (started) {
      super.forEachRemaining(action);
      return;
    }
    checkCancelled();
    started = true;
    ended = true;
    Consumer<T> checked =
        element -> {
          checkCancelled();
          action.accept(element);
        };
    Pipeline pipeline = producer.pipeline;
    Consumer<? super Progress> listener = pipeline.control().listener();
    Consumer<Progress> watch =
        progress -> {
          checkCancelled();
          if (listener != null) {
            listener.accept(progress);
          }
        };
    pipeline.withListener(watch).into(producer.sink.apply(checked));
  }

  private void checkCancelled() {
    if (Thread.currentThread().isInterrupted()) {
      cancel();
    }
    Interrupts.check();
    if (cancelled) {
      throw new CancellationException("the stream was closed");
    }
  }

  private static CancellationException interrupted() {
    Thread.currentThread().interrupt();
    return new CancellationException("interrupted");
  }
}
