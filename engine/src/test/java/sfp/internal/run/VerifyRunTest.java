package sfp.internal.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static sfp.internal.run.Runs.sfp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sfp.Polytope;
import sfp.internal.lattice.Packed;
import sfp.internal.lattice.Samples;

/** {@code verify} on run directories, and what its summary claims. */
class VerifyRunTest {
  @TempDir Path directory;

  private static void assertSays(String report, String... patterns) {
    for (String pattern : patterns) {
      assertTrue(
          report.replaceAll(" +", " ").lines().anyMatch(line -> line.matches(pattern)), report);
    }
  }

  @Test
  void aLoneShardIsVerifiedAsFarAsItHasCome() {
    String command = "classify 7 --shard 1/3";
    Path shard = directory.resolve("shard-1");
    while (sfp("verify", shard).code() != 0) {
      Runs.step(command, shard).fails(3);
    }
    assertSays(
        sfp("verify", shard).ok(),
        "shards: 1 of 3, 1 of them unfinished",
        "result: passed, for this part of the run");
    sfp("verify", directory).fails(1, "missing shards");
    sfp("verify --closed", shard).fails(1, "missing shards");
  }

  @Test
  void aSampleSaysWhatWasWalkedAndMoved() {
    sfp("classify 5 --run-dir", directory).ok();
    for (String part : List.of("--sample 0.1", "--shard 0/4")) {
      String report = sfp("verify --closed " + part, directory).ok();
      for (String label : List.of("smooth Fano", "non-isomorphic", "normal form")) {
        assertSays(report, label + ": yes for the \\d+ of 866 that were walked");
      }
      assertSays(
          report,
          "closed: yes for the \\d+ of 866 that were moved",
          "result: passed, for the sample");
    }
  }

  @Test
  void anEmptySampleIsNoYes() throws IOException {
    Path run = directory.resolve("run");
    Path list = directory.resolve("list");
    sfp("classify 4 --run-dir", run, "-o", list).ok();
    for (Path input : List.of(run, list)) {
      assertSays(
          sfp("verify --closed --sample 0.000001", input).fails(1).out(),
          "closed: not checked; none of 124 was moved",
          "result: FAILED, as the sample holds no polytope");
    }
    assertFalse(sfp("verify --sample 0.000001", run).fails(1).out().contains("Fano:     yes"));
    assertSays(sfp("verify --sample 0.000001", list).ok(), "sampled: 124", "smooth Fano: yes");

    Path empty = Files.createFile(directory.resolve("empty"));
    assertSays(sfp("verify", list, empty).ok(), "empty files: .*empty");
  }

  @Test
  void aStoredRepeatIsFoundHoweverFarApartAndEachFaultIsToldOnce() throws IOException {
    sfp("classify 3 --run-dir", directory).ok();
    Checkpoint state = RunDirectory.read(directory).last();
    List<Polytope> list = new ArrayList<>(Samples.list(3));
    list.set(2, Samples.parse("[[1,0,0],[0,1,0],[0,0,1],[-1,-1,-2]]"));
    list.set(15, list.get(4));
    Block block = new Block();
    list.forEach(polytope -> block.append(Packed.pack(polytope), block.size() + 1));
    for (Path file : Runs.checkpoints(directory)) {
      Files.delete(file);
    }
    try (CheckpointFile.Writer writer =
        new CheckpointFile.Writer(directory.resolve("checkpoint-000000"))) {
      writer.write(block.encode());
      writer.commit(state);
    }
    String report = sfp("verify", directory).fails(1).out();
    assertSays(report, "record 16 is isomorphic to record 5: .*", "smooth Fano: no, 1 invalid");
    assertEquals(1, report.lines().filter(line -> line.startsWith("record 3 ")).count());
  }
}
