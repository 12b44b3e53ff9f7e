package sfp.internal.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/** Runs numbered jobs on several threads, for as long as more are wanted. */
final class Team {
  private Team() {}

  /**
   * Returns the results of jobs 0, 1, … in order, up to the first that was not wanted. A job that
   * has started is always waited for: dropping slow ones would bias a sample.
   */
  static <T> List<T> run(int threads, IntPredicate wanted, IntFunction<T> job) {
    SortedMap<Integer, T> results = new ConcurrentSkipListMap<>();
    AtomicInteger next = new AtomicInteger();
    AtomicBoolean over = new AtomicBoolean();
    Runnable member =
        () -> {
          try {
            for (int i = next.getAndIncrement();
                !over.get() && wanted.test(i);
                i = next.getAndIncrement()) {
              results.put(i, job.apply(i));
            }
          } catch (RuntimeException | Error e) {
            over.set(true);
            throw e;
          }
        };
    List<CompletableFuture<Void>> members = new ArrayList<>();
    for (int i = 0; i < threads; i++) {
      members.add(CompletableFuture.runAsync(member, task -> new Thread(task).start()));
    }
    try {
      CompletableFuture.allOf(members.toArray(CompletableFuture<?>[]::new)).join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e;
    }
    List<T> inOrder = new ArrayList<>();
    for (T result = results.get(0); result != null; result = results.get(inOrder.size())) {
      inOrder.add(result);
    }
    return inOrder;
  }
}
