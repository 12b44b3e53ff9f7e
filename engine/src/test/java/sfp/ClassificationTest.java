package sfp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class ClassificationTest {
  private static void assertLeavesNoThreads(Runnable action) throws InterruptedException {
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    action.run();
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (!before.contains(thread)) {
        thread.join(2_000);
        assertFalse(thread.isAlive(), thread.getName());
      }
    }
  }

  @Test
  void counts() {
    assertEquals(Map.of(4, 1L, 5, 4L, 6, 7L, 7, 4L, 8, 2L), Classification.of(3).countByVertices());
    assertEquals(11, Classification.of(3).withVertices(5, 6).withThreads(3).count());
  }

  @Test
  void callbackStreamAndIteratorAgree() {
    Classification six = Classification.of(6).withThreads(3);
    List<Polytope> called = new ArrayList<>();
    six.forEach(called::add);
    assertEquals(7622, called.size());
    assertEquals(called, six.stream().toList());
    List<Polytope> pulled = new ArrayList<>();
    for (Iterator<Polytope> each = six.stream().iterator(); each.hasNext(); ) {
      pulled.add(each.next());
    }
    assertEquals(called, pulled);
    assertEquals(called.subList(100, 7622), six.stream().parallel().skip(100).toList());
  }

  @Test
  void aPredicateStopsTheSearch() throws InterruptedException {
    List<Polytope> seen = new ArrayList<>();
    assertLeavesNoThreads(
        () -> assertFalse(Classification.of(9).forEachWhile(p -> seen.add(p) && seen.size() < 5)));
    assertEquals(5, seen.size());
    assertTrue(Classification.of(2).forEachWhile(p -> true));
  }

  @Test
  void aStreamMayBeDroppedHalfRead() throws InterruptedException {
    assertLeavesNoThreads(
        () -> assertEquals(3, Classification.of(9).stream().limit(3).toList().size()));
  }

  @Test
  void closingAStreamCancelsIt() throws InterruptedException {
    Stream<Polytope> stream = Classification.of(9).stream();
    assertLeavesNoThreads(
        () -> assertThrows(CancellationException.class, () -> stream.forEach(p -> stream.close())));
  }

  @Test
  void aCallbacksFailureEndsTheSearch() throws InterruptedException {
    assertLeavesNoThreads(
        () ->
            assertThrows(
                IndexOutOfBoundsException.class,
                () -> Classification.of(9).forEach(p -> p.vertex(99))));
  }

  @Test
  void anInterruptCancelsAndStays() throws InterruptedException {
    assertLeavesNoThreads(
        () -> {
          Thread.currentThread().interrupt();
          assertThrows(CancellationException.class, () -> Classification.of(9).count());
          assertTrue(Thread.interrupted());
        });
  }

  @Test
  void badArgumentsAreRefusedAtOnce() {
    assertThrows(IllegalArgumentException.class, () -> Classification.of(0));
    assertThrows(IllegalArgumentException.class, () -> Classification.of(13));
    assertThrows(IllegalArgumentException.class, () -> Classification.of(3).withThreads(0));
    assertThrows(IllegalArgumentException.class, () -> Classification.of(3).withVertices(6, 5));
  }
}
