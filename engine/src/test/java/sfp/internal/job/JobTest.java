package sfp.internal.job;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sfp.Classification;
import sfp.Job;
import sfp.Ledger;
import sfp.Progress;
import sfp.Query;
import sfp.internal.cli.Cli;
import sfp.internal.run.Checkpoint;
import sfp.internal.run.RunDirectory;
import sfp.internal.run.RunLock;

@Timeout(300)
class JobTest extends Jobs {
  private static final Duration MINUTE = Duration.ofMinutes(1);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "--vertices 8..10",
        "--vertices 9.. --by bott",
        "--where rank>90&&name!='P5'",
        "--by rank --vertices ..7",
        QUESTIONS
      })
  void aJobCountsWhatOnePassCounts(String options) {
    String table = sfp("count 5 " + options).ok();
    assertEquals(table, sfp("count 5 --shards 7 --run-dir @d --ledger @l " + options).ok());
    assertEquals(table, sfp("merge @d").ok());
    Cli.Result again = sfp("count 5 --ledger @l " + options).fails(0, "0 of them searched now");
    assertEquals(table, again.out());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5, 40})
  void aJobStoresTheList(int shards) {
    String list = sfp("classify 3").ok();
    assertEquals(list, sfp("classify 3 --run-dir @d --ledger @l -o - --shards " + shards).ok());
    assertEquals(list, sfp("merge @d").ok());
    assertEquals(18, Ledger.read(file("l")).survey().counts().total());
  }

  @Test
  void eachRowDescribesTheShardThatSfpPrints() throws Exception {
    sfp("count 5 --shards 3 --ledger @l").ok();
    for (int i = 0; i < 3; i++) {
      String shard = " 5 --shard " + i + "/3";
      byte[] list = sfp("classify" + shard).ok().getBytes(US_ASCII);
      assertEquals(
          HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(list)),
          column("l", "sha256").get(i));
      for (String[] family : new String[][] {{"products", "product"}, {"bott", "bott"}}) {
        assertEquals(
            "" + sfp("classify" + shard + " --where " + family[1]).ok().lines().count(),
            column("l", family[0]).get(i));
      }
    }
  }

  @Test
  void theLedgerAloneGoesOnInTheMiddleOfAShard() throws IOException {
    String job = "count 6 --shards 2" + QUESTIONS;
    String table = sfp(job + " --ledger @whole").ok();
    boolean midway = false;
    for (int go = 1; ; go++) {
      Cli.Result result =
          sfp(
              job
                  + " --ledger @l --run-dir @lost"
                  + go
                  + " --time-limit "
                  + 8 * go
                  + "ms -t "
                  + (1 + go % 3));
      if (result.code() == 0) {
        assertEquals(table, result.out());
        break;
      }
      result.fails(3, "the same command resumes");
      if (Files.exists(file("l"))
          && column("l", "resume").stream().anyMatch(cell -> !cell.isEmpty())) {
        midway = true;
        assertTrue(sfp(job + " --ledger @l --dry-run").ok().matches("(?s).*,waiting,[1-9].*"));
      }
    }
    assertTrue(midway);
    for (String name : List.of("sha256", "fingerprint", "by_vertices", "products", "bott")) {
      assertEquals(column("whole", name), column("l", name));
    }
  }

  @Test
  void aRecordedCheckpointIsTakenUpAndNotComputedAgain() throws IOException {
    fixture(2, "midway.csv");
    forge("midway.csv", 0, "commit", "earlier");
    String table = sfp("count 6 --ledger @midway.csv" + QUESTIONS).ok();
    assertEquals(sfp("count 6" + QUESTIONS).ok(), table);
    assertTrue(column("midway.csv", "commit").get(0).startsWith("earlier "));
    sfp("count 6 --repeat @midway.csv" + QUESTIONS).fails(0, "digests and answers");
  }

  @Test
  void shardsAreTakenInAFixedRandomOrder() throws IOException {
    sfp("count 4 --shards 12 --ledger @l --limit 3").fails(3, "3 of 12 shards done");
    List<Integer> order = ShardOrder.ofWork(12);
    assertEquals(List.of(7, 5, 4, 3, 1, 8, 0, 11, 2, 9, 10, 6), order);
    assertEquals(
        order.stream().limit(3).sorted().map(String::valueOf).toList(), column("l", "row"));
    assertEquals(
        order.stream().skip(3).map(shard -> shard + ",waiting,0").toList(),
        sfp("count 4 --ledger @l --dry-run").ok().lines().skip(1).toList());
  }

  @Test
  void twoJobsShareADirectoryAndALedgerThroughALink() throws Exception {
    Files.createSymbolicLink(file("link"), file("l"));
    String job = "count 6 --shards 24 --run-dir @d -t 2 --ledger ";
    CompletableFuture<Cli.Result> other = CompletableFuture.supplyAsync(() -> sfp(job + "@link"));
    String table = sfp("count 6").ok();
    assertEquals(table, sfp(job + "@l").ok());
    assertEquals(table, other.get().ok());
    assertTrue(Files.isSymbolicLink(file("link")));
    assertEquals(24, Ledger.read(file("l")).finishedCount());
  }

  @Test
  void aShardThatAnotherHoldsIsAwaitedAndThenTakenOver() throws Exception {
    Path shard = Files.createDirectories(file("d/shard-1"));
    String job = "count 4 --shards 3 --run-dir @d";
    CompletableFuture<Cli.Result> waiting;
    try (RunLock lock = new RunLock(shard, shard.resolve("lock"))) {
      assertTrue(sfp(job + " --dry-run").ok().contains("1,running,0"), "" + lock);
      sfp(job + " --row 0,1").fails(3, "1 of 2 shards done");
      waiting = CompletableFuture.supplyAsync(() -> sfp(job));
      while (sfp(job + " --dry-run").ok().contains("2,")) {
        Thread.sleep(10);
      }
      assertFalse(waiting.isDone());
    }
    assertEquals(sfp("count 4").ok(), waiting.get().ok());
  }

  @Test
  void aLinkDoesNotEscapeTheLockOfAJobWithNoDirectory() throws IOException {
    Files.createSymbolicLink(file("link"), file("l"));
    try (RunLock lock = new RunLock(file("l"), file(".l.job.lock"))) {
      sfp("count 4 --shards 3 --ledger @link").fails(1, "in use");
      assertFalse(Files.exists(file("l")), "" + lock);
    }
  }

  @Test
  void theLastShardGetsAllThreads() throws IOException {
    // With this as shard 1 of 3, shard 0 is short and shard 2 is nearly all of the list.
    sfp("count 9 --shards 16384 --ledger @l --row 1").ok();
    forge("l", 0, "rows", "3");
    int cores = Math.min(2, Runtime.getRuntime().availableProcessors());
    Job.Result result =
        Job.ofCounts(Query.of(Classification.of(9)).withThreads(2))
            .withDirectory(file("d"))
            .withLedger(file("l"))
            .run(
                Duration.ofMillis(50),
                MINUTE,
                () -> coresOf(file("d/shard-2")) == cores && coresOf(file("d/shard-0")) > 0);
    assertFalse(result.isFinished());
    assertEquals(cores, coresOf(file("d/shard-2")));
  }

  private static int coresOf(Path shard) {
    try {
      Checkpoint last = RunDirectory.read(shard).last();
      return last == null ? 0 : last.effort().cores();
    } catch (IOException notYet) {
      return 0;
    }
  }

  @Test
  void aDirectoryOfAnotherJobIsRefused() throws IOException {
    sfp("classify 5 --shards 4 --run-dir @d").ok();
    for (String other :
        List.of(
            "classify 6 --shards 4",
            "classify 5 --shards 3",
            "classify 5 --shards 8 --row 7",
            "classify 5 --shards 4 --pruning plain",
            "count 5 --shards 4")) {
      sfp(other + " --run-dir @d --ledger @l").fails(1, "holds another run");
    }
    assertFalse(Files.exists(file("l")));
    sfp("classify 5 --shards 4 --run-dir @d/shard-0").fails(1, "single run");
  }

  @Test
  void aTornListIsMendedThoughTheLedgerHasItsShard() throws IOException {
    String job = "classify 5 --shards 3 --run-dir @d --ledger @l";
    sfp(job).ok();
    Path last =
        RunDirectory.list(file("d/shard-1")).stream()
            .filter(f -> !f.endsWith("lock"))
            .reduce((a, b) -> b)
            .get();
    byte[] bytes = Files.readAllBytes(last);
    Files.write(last, Arrays.copyOf(bytes, bytes.length - 9));
    sfp(job).fails(0, "is torn", "1 of them searched now");
    assertEquals(sfp("classify 5").ok(), sfp("merge @d").ok());
  }

  @Test
  void aLostListIsSearchedAgainOnlyIfItIsWanted() throws IOException {
    String job = "classify 5 --shards 3 --run-dir @d --ledger @l";
    sfp(job).ok();
    Scratch.delete(file("d/shard-2"));
    sfp(job).fails(0, "0 of them searched now");
    assertEquals(sfp("classify 5").ok(), sfp(job + " -o -").fails(0, "1 of them searched").out());
  }

  @Test
  void shardsThatWereRunAloneJoinALedger() throws IOException {
    sfp("count 5 --shards 3 --ledger @plain").ok();
    for (String command : List.of("classify", "count")) {
      sfp(command + " 5 --shard 1/3 --run-dir @" + command + "/shard-1").ok();
      // A list is read for its digest, while a bare count has nothing to read.
      sfp(command + " 5 --shards 3 --run-dir @" + command + " --ledger @" + command + ".csv")
          .fails(0, (command.equals("count") ? 3 : 2) + " of them searched");
      assertEquals(column("plain", "sha256"), column(command + ".csv", "sha256"));
    }
  }

  @Test
  void aJobGoesOnBetweenBoundariesThatAreNotThisReleases() throws IOException {
    // Shard 1 of 3 becomes shard 1 of 8, and so covers several of today's.
    sfp("count 5 --shards 3 --ledger @l --row 1").ok();
    forge("l", 0, "rows", "8");
    assertEquals(sfp("count 5").ok(), sfp("count 5 --ledger @l").ok());
    assertEquals(8, Ledger.read(file("l")).finishedCount());
  }

  @Test
  void theLibraryTellsTheProgressOnItsOwnThread() throws IOException {
    Thread caller = Thread.currentThread();
    List<Progress> seen = new ArrayList<>();
    Query query =
        Query.of(Classification.of(6))
            .withProgress(
                progress -> {
                  assertEquals(caller, Thread.currentThread());
                  seen.add(progress);
                });
    Job.Result result = Job.ofCounts(query).withShards(9).withDirectory(file("d")).run(MINUTE);
    assertTrue(result.isFinished());
    assertEquals(1, seen.get(seen.size() - 1).share().getAsDouble());
    assertEquals(7622, seen.get(seen.size() - 1).selected());
    assertThrows(IllegalStateException.class, () -> Job.ofCounts(query).withShards(2).run(MINUTE));
  }

  @Test
  void anInterruptLeavesNoThread() {
    Query query =
        Query.of(Classification.of(9)).withProgress(progress -> Thread.currentThread().interrupt());
    Job job = Job.ofCounts(query).withShards(4).withLedger(file("l"));
    assertThrows(CancellationException.class, () -> job.run(MINUTE));
    assertTrue(Thread.interrupted());
    assertTrue(
        Thread.getAllStackTraces().keySet().stream()
            .noneMatch(t -> t.getName().startsWith("sfp-")));
  }

  @ParameterizedTest
  @CsvSource({
    "count 3 --shards 2, 2, needs --run-dir or --ledger",
    "count 3 --shards 0 --ledger @l, 2, from 1 to",
    "count 3 --shards 99999999999 --ledger @l, 2, --shards",
    "count 3 --ledger @l, 1, number of shards",
    "count 3 --shards 2 --ledger @l --row 2, 1, no shard 2",
    "count 3 --shards 2 --ledger @l --row -1, 2, from 0",
    "count 3 --shards 2 --ledger @l --limit 0, 2, positive",
    "count 3 --shards 2 --ledger @l --shard 0/2, 2, --row I",
    "count 3 --shards 2 --ledger @l --sample 0.5, 2, need --repeat",
    "count 3 --shards 2 --ledger @l -o @l, 2, would replace",
    "count 3 --shards 2 --ledger @no/l, 1, cannot write",
    "count 3 --shards 2 --ledger @., 1, not a ledger",
    "count 3 --repeat @l, 1, No such file",
    "count 3 --repeat @l --sample NaN, 2, above 0",
    "count 3 --repeat @l --ledger @l, 1, file of its own",
    "count 3 --row 1, 2, need a job",
    "count 3..4 --shards 2 --ledger @l, 2, one dimension",
    "classify 3 --shards 2 --ledger @l, 2, needs --run-dir",
  })
  void mistakesAreNamedAndWriteNothing(String words, int code, String message) {
    sfp(words).fails(code, message);
    assertFalse(Files.exists(file("l")));
  }
}
