package sfp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import sfp.internal.lattice.Samples;

/** What holds for every source and every sink. */
@Timeout(60)
class PipelineTest {
  @TempDir static Path directory;

  static Stream<Named<Query>> sources() throws IOException {
    Classification four = Classification.of(4);
    Path file = Files.writeString(directory.resolve("d4.txt"), Samples.lines(Samples.list(4)));
    try (Run run = Run.ofList(Query.of(four), directory.resolve("run"))) {
      run.advance(Duration.ofMinutes(1));
    }
    return Stream.of(
        Named.of("search", Query.of(four)),
        Named.of("IDs", Query.of(List.of(IdRange.parse("24..99"), IdRange.parse("4:77..124")))),
        Named.of("own", Query.of(Samples.list(4).subList(0, 50), Samples.list(4).subList(50, 124))),
        Named.of("sample", Query.ofSample(4, 124, 1)),
        Named.of(
            "chain",
            Query.concat(
                List.of(
                    Query.of(four.withShard(new Shard(0, 2))),
                    Query.of(four.withShard(new Shard(1, 2)))))),
        Named.of("file", Query.of(PolytopeInput.of(file))),
        Named.of("run", Query.of(StoredRun.read(List.of(directory.resolve("run"))))));
  }

  private static String text(Query query, Layout layout) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    query.write(layout, out);
    return out.toString(UTF_8);
  }

  @ParameterizedTest
  @MethodSource("sources")
  void everySourceGoesWithEverySink(Query source) throws IOException {
    Query query = source.where("rank % 2 == 0").withThreads(3);
    List<Invariants> even =
        IntStream.rangeClosed(1, 62)
            .mapToObj(i -> Invariants.of(new PolytopeId(4, 2 * i)))
            .toList();
    List<Invariants> called = new ArrayList<>();
    query.forEach(called::add);
    assertEquals(even, called);
    assertEquals(even, query.stream().toList());
    List<Invariants> pulled = new ArrayList<>();
    for (Iterator<Invariants> next = query.stream("degree").iterator(); next.hasNext(); ) {
      pulled.add(next.next());
    }
    assertEquals(
        even.stream().map(Invariants::id).toList(), pulled.stream().map(Invariants::id).toList());
    assertEquals(
        Samples.lines(even.stream().map(Invariants::polytope).toList()),
        text(query, Layout.of(Format.LINES)));
    assertEquals(
        even.stream().map(x -> x.toJson() + "\n").collect(Collectors.joining()),
        text(query, Layout.jsonLines(Invariants.columnNames().toArray(String[]::new))));
    assertEquals(
        even.stream().map(Invariants::describe).collect(Collectors.joining("\n")),
        text(query, Layout.descriptions()));
    assertEquals(
        even.stream()
            .collect(
                Collectors.groupingBy(x -> List.of(x.column("factors")), Collectors.counting())),
        query.countBy("factors"));
  }

  @ParameterizedTest
  @MethodSource("sources")
  void everySourceReportsOnTheCallingThreadAndCanBeCancelled(Query source) {
    Thread caller = Thread.currentThread();
    List<Progress> seen = new ArrayList<>();
    source
        .where("rank <= 100")
        .withProgress(
            progress -> {
              assertSame(caller, Thread.currentThread());
              seen.add(progress);
            })
        .count();
    Progress last = seen.get(seen.size() - 1);
    assertEquals(List.of(124L, 100L), List.of(last.examined(), last.selected()));
    assertEquals(1, last.share().orElse(1));

    assertThrows(CancellationException.class, () -> source.forEach(x -> caller.interrupt()));
    assertTrue(Thread.interrupted());
  }

  @ParameterizedTest
  @MethodSource("sources")
  void aPredicateIsAskedOnceAndOnTheWorkers(Query source) throws IOException {
    Thread caller = Thread.currentThread();
    Queue<Polytope> asked = new ConcurrentLinkedQueue<>();
    Query query =
        source
            .where(
                x -> {
                  assertNotSame(caller, Thread.currentThread());
                  asked.add(x.polytope());
                  return x.isKahlerEinstein();
                })
            .where("picard_rank > 1 and rank % 2 == 0");
    Layout ranks = Layout.csv("rank");
    assertEquals(
        text(source.where("picard_rank > 1 and rank % 2 == 0 and kahler_einstein"), ranks),
        text(query, ranks));
    assertEquals(asked.size(), asked.stream().distinct().count());
    assertTrue(asked.stream().allMatch(polytope -> polytope.vertexCount() > 5));
    assertEquals(12, source.where(Invariants::isKahlerEinstein).count());
    assertThrows(ArithmeticException.class, source.where(x -> 1 / (x.picardRank() - 1) > 0)::count);
  }

  @Test
  void aQueryKeepsThePruningOfItsList() {
    List<String> statistics = new ArrayList<>();
    for (Pruning pruning : Pruning.values()) {
      Query.of(Classification.of(5).withPruning(pruning).withStatistics(statistics::add)).count();
    }
    assertEquals(
        2,
        statistics.stream()
            .map(text -> text.substring(0, text.indexOf("tasks")))
            .distinct()
            .count());
  }

  /** Each of these would run for minutes or longer. */
  static Stream<Named<Runnable>> longCalls() {
    return Stream.of(
        Named.of("search", () -> Classification.of(11).count()),
        Named.of("reference", () -> Query.ofReference(Classification.of(9)).count()),
        Named.of("IDs", () -> Query.of(List.of(IdRange.parse("9:1..8229721"))).count()),
        Named.of("estimate", () -> Classification.of(11).estimate(1000, 1)));
  }

  @ParameterizedTest
  @MethodSource("longCalls")
  void anInterruptEndsALongCall(Runnable call) throws InterruptedException {
    FutureTask<Void> task = new FutureTask<>(call, null);
    Thread thread = new Thread(task);
    thread.start();
    Thread.sleep(200);
    thread.interrupt();
    assertInstanceOf(
        CancellationException.class, assertThrows(ExecutionException.class, task::get).getCause());
  }

  @Test
  void aRefusalIsOfAPublicClass() {
    Polytope singular = Polytope.of(new int[] {1, 0}, new int[] {0, 1}, new int[] {-1, -2});
    for (Executable call :
        List.<Executable>of(
            () -> Invariants.of(singular),
            () -> Catalogue.dual(singular),
            () ->
                PolytopeFiles.write(
                    List.of(singular), Format.MACAULAY2, false, OutputStream.nullOutputStream()))) {
      assertEquals(SfpException.class, assertThrows(SfpException.class, call).getClass());
    }
  }
}
