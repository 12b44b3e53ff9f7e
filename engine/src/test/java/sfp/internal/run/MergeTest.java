package sfp.internal.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static sfp.internal.run.Runs.sfp;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sfp.Classification;
import sfp.Polytope;
import sfp.internal.search.Position;

class MergeTest {
  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(
      strings = {"", "--vertices 7..9", "--where n_facets>30", "--vertices ..10 --where rank>400"})
  void shardsInAnyOrderGiveThePlainListWithTrueRanks(String filter) {
    List<Path> shards = Runs.shards("classify 5 " + filter, 7, directory);
    Collections.shuffle(shards, new Random(1));
    assertEquals(sfp("classify 5 " + filter).ok(), sfp("merge", shards.toArray()).ok());
    String columns = " --columns rank,grdb_id,vertices ";
    assertEquals(sfp("classify 5" + columns + filter).ok(), sfp("merge" + columns, directory).ok());
  }

  @Test
  void aFilterMayWaitForTheMerge() {
    Runs.shards("classify 5", 3, directory);
    String options = " --where rank>800&&product --columns rank --json";
    assertEquals(sfp("classify 5" + options).ok(), sfp("merge" + options, directory).ok());
  }

  @Test
  void streamedShardsConcatenate() {
    StringBuilder list = new StringBuilder();
    StringBuilder ranks = new StringBuilder();
    for (int i = 0; i < 5; i++) {
      list.append(sfp("classify 5 --shard " + i + "/5").ok());
      ranks.append(sfp("classify 5 --vertices 9 --columns rank --json --shard " + i + "/5").ok());
    }
    assertEquals(sfp("classify 5").ok(), list.toString());
    assertEquals(sfp("classify 5 --vertices 9 --columns rank --json").ok(), ranks.toString());
  }

  @Test
  void moreShardsThanPolytopes() {
    Runs.shards("classify 2", 40, directory);
    assertEquals(sfp("classify 2").ok(), sfp("merge", directory).ok());
  }

  @ParameterizedTest
  @ValueSource(strings = {"count 5", "count 5 --where product --by picard_rank,kahler_einstein"})
  void countsAddUp(String command) {
    Runs.shards(command, 4, directory);
    assertEquals(sfp(command).ok(), sfp("merge", directory).ok());
    sfp("merge --format palp", directory).fails(1, "stored no polytopes");
  }

  @ParameterizedTest
  @CsvSource({"count 5, 1", "count 5, 9", "classify 5, 2"})
  void theFingerprintIsTheDocumentedSum(String command, int shards)
      throws NoSuchAlgorithmException {
    BigInteger sum = BigInteger.ZERO;
    for (Polytope polytope : Classification.of(5).stream().toList()) {
      MessageDigest sha = MessageDigest.getInstance("SHA-256");
      sha.update((byte) 5);
      Stream.of(polytope.vertices())
          .skip(5)
          .flatMapToInt(Arrays::stream)
          .forEach(x -> sha.update((byte) x));
      sum = sum.add(new BigInteger(1, sha.digest(), 0, 16));
    }
    String expected = "%032x".formatted(sum.mod(BigInteger.ONE.shiftLeft(128)));
    Runs.shards(command, shards, directory);
    sfp("merge", directory).fails(0, "fingerprint " + expected);
    assertTrue(sfp("status", directory).ok().contains("fingerprint: " + expected));
  }

  @Test
  void incompleteSetsAreRefusedByName() throws IOException {
    List<Path> shards = Runs.shards("classify 4", 5, directory.resolve("all"));
    Path other = directory.resolve("other");
    sfp("classify 4 --vertices 7 --shard 4/5 --run-dir", other).ok();
    Path copy = Runs.copy(shards.get(1), directory.resolve("copy"));
    Path stopped = directory.resolve("stopped");
    Runs.step("classify 7", stopped).fails(3);

    assertRefused("missing shards of 5: 0,2-3", shards.get(4), shards.get(1));
    assertRefused(
        "shard 1/5 is repeated: " + shards.get(1) + " and " + copy, directory.resolve("all"), copy);
    assertRefused("mismatched runs: " + other, shards.get(0), other);
    assertRefused(stopped + " is unfinished", stopped);
    assertRefused("absent: No such file", directory.resolve("absent"));
    assertRefused("not a run directory", Files.createDirectory(directory.resolve("empty")));
  }

  @Test
  void shardsWithOtherBoundariesAreRefused() throws IOException {
    List<Path> shards = Runs.shards("count 4", 2, directory);
    Checkpoint state = RunDirectory.read(shards.get(1)).last();
    for (Path file : Runs.checkpoints(shards.get(1))) {
      try (CheckpointFile.Writer writer = new CheckpointFile.Writer(file)) {
        writer.commit(
            new Checkpoint(
                state.spec(),
                state.scope().between(Position.START, Position.END),
                state.reached(),
                state.searched(),
                state.pruned(),
                state.effort(),
                state.totals(),
                null));
      }
    }
    assertRefused(shards.get(1) + " does not begin where " + shards.get(0) + " ends", directory);
  }

  @Test
  void statusShowsWhatIsDoneAndMissing() {
    sfp("count 7 --shard 1/40 --run-dir", directory.resolve("a")).ok();
    Runs.step("count 7 --shard 2/40", directory.resolve("b")).fails(3);
    String status = sfp("status", directory).ok();
    for (String part :
        List.of(
            "finished",
            "stopped",
            "1 of 40 shards",
            "missing shards: 0,3-39",
            "time left: about",
            "total")) {
      assertTrue(status.contains(part), status);
    }
    List<String> rows = sfp("status --csv", directory).ok().lines().toList();
    assertEquals(3, rows.size());
    assertTrue(rows.get(1).startsWith("1,40,finished,1.000000,"), rows.get(1));
  }

  private static void assertRefused(String message, Object... directories) {
    assertEquals("", sfp("merge", directories).fails(1, message).out());
  }

  @Test
  void answersDoNotDependOnShardsStopsOrAStoredList(@TempDir Path scratch) {
    String survey = "count 5 " + Runs.QUESTIONS;
    String expected = sfp(survey).ok();
    Runs.shards(survey, 7, scratch.resolve("shards"));
    assertEquals(expected, sfp("merge", scratch.resolve("shards")).ok());
    Runs.finishInPieces(survey, scratch.resolve("pieces"));
    assertEquals(expected, sfp("merge", scratch.resolve("pieces")).ok());
    Runs.shards("classify 5", 3, scratch.resolve("list"));
    assertEquals(expected, sfp("merge " + Runs.QUESTIONS, scratch.resolve("list")).ok());
    sfp("merge --max degree --dual", scratch.resolve("list")).fails(2, "not both");
    sfp("merge --max degree", scratch.resolve("pieces")).fails(1, "stored no polytopes");
  }
}
