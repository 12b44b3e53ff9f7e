package sfp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import sfp.internal.lattice.Samples;

/** Queries of a program's own polytopes and of several lists, and their streams. */
@Timeout(60)
class QuerySourcesTest {
  private static final Polytope SINGULAR = Samples.parse("[[2,0],[0,1],[-1,-1]]");

  @TempDir Path directory;

  private static Query endless() {
    return Query.of(() -> Stream.generate(() -> Samples.HEXAGON).iterator());
  }

  private static boolean hasThreads() {
    return Thread.getAllStackTraces().keySet().stream()
        .anyMatch(thread -> thread.getName().startsWith("sfp-"));
  }

  @Test
  void ownPolytopesKeepTheirBasisAndAreIdentified() {
    Random random = new Random(1);
    List<Polytope> mine = Samples.list(3).stream().map(p -> Samples.scramble(p, random)).toList();
    assertEquals(mine, Query.of(mine).stream().map(Invariants::polytope).toList());
    assertEquals(
        mine.get(1), Query.of(mine).where("grdb_id == 7").stream().toList().get(0).polytope());
    assertTrue(ListCheck.of(Query.of(mine)).complete().run(fault -> {}, lost -> {}).passed());
    assertEquals(0, Query.of(List.of()).count());
  }

  @Test
  void aBadPolytopeEndsTheListInItsPlace() {
    Query query = Query.of(Samples.list(2), List.of(SINGULAR), Samples.list(2));
    Iterator<Invariants> next = query.stream().iterator();
    Samples.list(2).forEach(polygon -> assertEquals(polygon, next.next().polytope()));
    assertEquals(
        "the given list, line 6: not smooth Fano: the facet (2,0) (0,1) has determinant 2",
        assertThrows(SfpException.class, next::hasNext).getMessage());
    Verification found = ListCheck.of(query).run(fault -> {}, lost -> {}).verification();
    assertEquals(List.of(1L, 5L), List.of(found.invalid(), found.repeated()));
  }

  @Test
  void eachPartKeepsItsOwnFilters() {
    Query inner =
        Query.concat(
            List.of(
                Query.of(Classification.of(2).withVertices(4, 4)),
                Query.of(Classification.of(3)).where("rank > 15")));
    Query all =
        Query.concat(List.of(inner.where("not product"), Query.of(List.of(Samples.HEXAGON))));
    assertEquals(
        "[2:3, 3:18, 2:2]",
        all.where("rank != 16").stream().map(x -> x.id().orElseThrow()).toList().toString());
    assertEquals(0, Query.concat(List.of()).count());
  }

  @Test
  void aChainDoesNotOverwriteItsInput() throws IOException {
    Path file = Files.writeString(directory.resolve("in.txt"), Samples.HEXAGON + "\n");
    Query both = Query.concat(List.of(Query.ofSample(2, 1, 1), Query.of(PolytopeInput.of(file))));
    try (Output out = Output.to(file, 1)) {
      assertThrows(IOException.class, () -> both.write(Layout.of(Format.LINES), out));
    }
  }

  @Test
  void aDirectoryRefusesAPredicate() {
    Query query = Query.of(Classification.of(3)).where(Invariants::isProduct);
    assertThrows(IllegalArgumentException.class, () -> Run.ofList(query, directory.resolve("run")));
    assertThrows(IllegalArgumentException.class, () -> Job.ofCounts(query));
    assertFalse(Files.exists(directory.resolve("run")));
  }

  @Test
  void theStreamOfASearchIsLazyAndLeavesNoThread() {
    assertEquals(
        "10:3",
        Query.of(Classification.of(10)).where("rank > 2").stream()
            .findFirst()
            .flatMap(Invariants::id)
            .orElseThrow()
            .toString());
    assertFalse(hasThreads());
  }

  @Test
  void anyOtherStreamIsLazyAndEndsWhenClosed() {
    Thread caller = Thread.currentThread();
    List<Thread> told = new ArrayList<>();
    Iterator<Invariants> next;
    try (Stream<Invariants> stream =
        endless().withProgress(progress -> told.add(Thread.currentThread())).stream()) {
      next = stream.iterator();
      for (int i = 0; i < 1000; i++) {
        assertEquals(4, next.next().picardRank());
      }
    }
    assertFalse(hasThreads());
    assertSame(caller, told.get(0));
    assertThrows(CancellationException.class, next::hasNext);
  }

  @Test
  void aDroppedStreamEndsWhenCollected() throws InterruptedException {
    assertTrue(endless().stream().findFirst().isPresent());
    while (hasThreads()) {
      System.gc();
      Thread.sleep(20);
    }
  }

  @Test
  void anInterruptEndsAStreamThatFindsNothing() {
    Thread caller = Thread.currentThread();
    AtomicBoolean first = new AtomicBoolean(true);
    Query none =
        endless()
            .where(
                x -> {
                  if (first.getAndSet(false)) {
                    caller.interrupt();
                  }
                  return false;
                });
    try (Stream<Invariants> stream = none.stream()) {
      assertThrows(CancellationException.class, stream::findFirst);
    }
    assertTrue(Thread.interrupted());
    assertFalse(hasThreads());
  }
}
