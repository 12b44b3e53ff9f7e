package sfp.internal.parallel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sfp.Polytope;
import sfp.internal.search.Scope;
import sfp.internal.search.Search;

class ParallelSearchTest {
  private static final Scope SCOPE = Scope.of(6);
  private static final SearchProgress START = SearchProgress.startOf(SCOPE);
  private static final int BYTES_EACH = 1_000;

  /** Keeps the list, checks the counts, and lets a test act on the workers' threads. */
  private static final class Keeper implements Supplier<TaskOutput> {
    final List<Polytope> kept = new ArrayList<>();
    Consumer<Polytope> onWorker = polytope -> {};

    @Override
    public TaskOutput get() {
      List<Polytope> polytopes = new ArrayList<>();
      return new TaskOutput() {
        @Override
        public void found(int vertexCount, Supplier<Polytope> polytope) {
          onWorker.accept(polytope.get());
          polytopes.add(polytope.get());
        }

        @Override
        public long bytes() {
          return (long) BYTES_EACH * polytopes.size();
        }

        @Override
        public void deliver(long before) {
          assertEquals(kept.size(), before);
          kept.addAll(polytopes);
        }
      };
    }
  }

  private static List<Polytope> sequential() {
    List<Polytope> all = new ArrayList<>();
    Search.forEach(SCOPE, all::add);
    return all;
  }

  @AfterEach
  void noWorkerIsLeft() {
    assertFalse(
        Thread.getAllStackTraces().keySet().stream().anyMatch(thread -> thread instanceof Worker));
  }

  @ParameterizedTest
  @CsvSource({"1, 2000, 0", "3, 500, 1", "13, 2000, 50000", "64, 10000, 100000000"})
  void anyThreadsQuantumAndBudgetGiveTheList(int threads, long quantum, long budget) {
    Keeper keeper = new Keeper();
    SearchProgress end =
        new ParallelSearch(SCOPE, threads)
            .withLimits(quantum, budget)
            .run(START, keeper, Monitor.NONE);
    assertEquals(sequential(), keeper.kept);
    assertTrue(end.complete());
    SearchProgress alone =
        new ParallelSearch(SCOPE, 1).withLimits(quantum, 1 << 20).count(Monitor.NONE);
    assertEquals(alone, end);
  }

  @Test
  void aStoppedRunContinuesFromThePositionItReached() {
    Keeper keeper = new Keeper();
    for (SearchProgress progress = START; !progress.complete(); ) {
      long enough = progress.found() + 400;
      progress =
          new ParallelSearch(SCOPE, 4)
              .withLimits(5_000, 1 << 20)
              .run(progress, keeper, sofar -> sofar.found() < enough);
      assertEquals(keeper.kept.size(), progress.found());
    }
    assertEquals(sequential(), keeper.kept);
  }

  @Test
  void aStalledReaderStopsTheWorkersWithinTheBudget() {
    AtomicLong made = new AtomicLong();
    Keeper keeper = new Keeper();
    keeper.onWorker = polytope -> made.incrementAndGet();
    long[] mostAhead = {0};
    new ParallelSearch(SCOPE, 8)
        .withLimits(10_000, 200L * BYTES_EACH)
        .run(
            START,
            keeper,
            progress -> {
              if (mostAhead[0] == 0 && progress.found() > 1_000) {
                awaitIdleWorkers();
                mostAhead[0] = made.get() - progress.found();
              }
              return true;
            });
    assertTrue(mostAhead[0] > 0 && mostAhead[0] < 300, mostAhead[0] + " ahead of the reader");
    assertEquals(7622, keeper.kept.size());
  }

  private static void awaitIdleWorkers() {
    while (Thread.getAllStackTraces().keySet().stream()
        .anyMatch(thread -> thread instanceof Worker worker && !worker.getPool().isQuiescent())) {
      Thread.yield();
    }
  }

  @Test
  void aWorkersFailureFailsTheRun() {
    Polytope unlucky = sequential().get(5_000);
    Error failure = new OutOfMemoryError("as if");
    Keeper keeper = new Keeper();
    keeper.onWorker =
        polytope -> {
          if (polytope.equals(unlucky)) {
            throw failure;
          }
        };
    ParallelSearch search = new ParallelSearch(SCOPE, 5);
    assertSame(failure, assertThrows(Error.class, () -> search.run(START, keeper, Monitor.NONE)));
    assertTrue(keeper.kept.size() <= 5_000);
  }

  @Test
  void anInterruptEndsTheRunAndStaysSet() {
    Thread.currentThread().interrupt();
    assertThrows(
        CancellationException.class, () -> new ParallelSearch(Scope.of(9), 2).count(Monitor.NONE));
    assertTrue(Thread.interrupted());
  }
}
