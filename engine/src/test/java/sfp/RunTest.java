package sfp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sfp.internal.cli.Cli;

/** Run directories, shards and their status, from Java. */
class RunTest {
  private static final Duration MINUTE = Duration.ofMinutes(1);

  @TempDir Path directory;

  private static String ranks(Query query) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    query.writeCsv(out, "rank", "vertices");
    return out.toString(UTF_8);
  }

  private static Query filtered(Classification list) {
    return Query.of(list).where("product or reductive").where("rank > 100");
  }

  @Test
  void shardsAdvancedInStepsGiveTheListAndTheCommandKnowsThem() throws IOException {
    Classification six = Classification.of(6).withVertices(9, 12);
    for (int i = 0; i < 2; i++) {
      try (Run run =
          Run.ofList(filtered(six.withShard(new Shard(i, 2))), directory.resolve("" + i))) {
        int steps = 1;
        while (!run.advance(MINUTE, Duration.ofMillis(50L * (steps - 1)))) {
          steps++;
        }
        assertTrue(steps > 1);
      }
    }
    StoredRun stored = StoredRun.read(List.of(directory));
    assertEquals(ranks(filtered(six)), ranks(Query.of(stored)));
    assertEquals(filtered(six).counts(), stored.counts());
    assertEquals(1, stored.share());
    String where = "(product or reductive) and (rank > 100)";
    Cli.run(
            "classify",
            6,
            "--vertices",
            "9..12",
            "--where",
            where,
            "--shard",
            "1/2",
            "--run-dir",
            directory.resolve("1"))
        .fails(0, stored.shards().get(1).fingerprint());
  }

  @Test
  void aStoppedRunResumesAndItsProgressCountsOn() throws IOException {
    Query query = Query.of(Classification.of(6));
    try (Run run = Run.ofCounts(query, directory, "product")) {
      while (run.status().counts().total() == 0) {
        run.advance(MINUTE, Duration.ZERO);
      }
      run.stop();
      assertFalse(run.advance(MINUTE));
      assertEquals(
          ShardStatus.State.RUNNING, StoredRun.read(List.of(directory)).shards().get(0).state());
      assertThrows(SfpException.class, () -> Run.ofCounts(query, directory, "product"));
    }
    StoredRun stopped = StoredRun.read(List.of(directory));
    assertEquals(ShardStatus.State.STOPPED, stopped.shards().get(0).state());
    assertThrows(SfpException.class, stopped::requireComplete);
    List<Progress> seen = new ArrayList<>();
    try (Run run = Run.ofCounts(query.withProgress(seen::add), directory, "product")) {
      assertTrue(run.advance(MINUTE));
      assertEquals(query.counts("product"), run.status().counts());
    }
    assertTrue(seen.get(0).selected() >= stopped.counts().total());
    assertEquals(new Progress(7622, 7622, OptionalDouble.of(1)), seen.get(seen.size() - 1));
  }

  @Test
  void onlyASearchCanBeRunAndOnlyAListBeRead() throws IOException {
    Query ids = Query.of(List.of(IdRange.parse("1..5")));
    assertThrows(IllegalArgumentException.class, () -> Run.ofList(ids, directory));
    assertThrows(SfpException.class, () -> StoredRun.read(List.of(directory)).counts());
    try (Run run = Run.ofCounts(Query.of(Classification.of(3)), directory)) {
      run.advance(MINUTE);
    }
    assertThrows(SfpException.class, () -> Query.of(StoredRun.read(List.of(directory))));
  }
}
