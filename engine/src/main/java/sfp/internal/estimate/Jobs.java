package sfp.internal.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import sfp.internal.OrderedPool;

/** Runs numbered jobs on several threads, for as long as more are wanted. */
final class Jobs {
  private Jobs() {}

  /**
   * Passes on the results of jobs 0, 1, … in order, up to the first that was not wanted when its
   * turn to start came. Every earlier job is waited for: dropping slow ones would bias a sample.
   */
  static <T> void run(int threads, IntPredicate wanted, IntFunction<T> job, Consumer<T> results) {
    boolean[] over = {false};
    OrderedPool.Receiver<Optional<T>, RuntimeException> receiver =
        result -> {
          over[0] |= result.isEmpty();
          result.filter(value -> !over[0]).ifPresent(results);
        };
    try (OrderedPool<Optional<T>, RuntimeException> pool = new OrderedPool<>(threads, receiver)) {
      for (int i = 0; !over[0]; i++) {
        int number = i;
        pool.submit(
            () -> wanted.test(number) ? Optional.of(job.apply(number)) : Optional.empty(), 0);
      }
    }
  }

  /** The same, and returns the results once all have ended. */
  static <T> List<T> run(int threads, IntPredicate wanted, IntFunction<T> job) {
    List<T> results = new ArrayList<>();
    run(threads, wanted, job, results::add);
    return results;
  }
}
