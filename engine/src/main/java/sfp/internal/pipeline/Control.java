package sfp.internal.pipeline;

import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sfp.Progress;

/**
 * How a long call runs, whatever it does. The third setting needs no field: an interrupt cancels.
 *
 * @param listener told of the progress, on the calling thread
 */
public record Control(int threads, @Nullable Consumer<? super Progress> listener) {
  /** Refuses a number of threads that is not positive. */
  public Control {
    if (threads < 1) {
      throw new IllegalArgumentException("the number of threads must be positive, not " + threads);
    }
  }

  /** Returns all cores, and no listener. */
  public static Control standard() {
    return new Control(Runtime.getRuntime().availableProcessors(), null);
  }

  public Control withThreads(int count) {
    return new Control(count, listener);
  }

  public Control withListener(Consumer<? super Progress> other) {
    return new Control(threads, Objects.requireNonNull(other));
  }
}
