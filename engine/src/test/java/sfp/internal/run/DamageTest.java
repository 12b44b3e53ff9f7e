package sfp.internal.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static sfp.internal.run.Runs.sfp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sfp.SfpException;

/** Works on copies of the stored directories of each format version. */
class DamageTest {
  private static final String LIST = "classify 5";
  private static final String COUNT =
      "count 5 --vertices 7..10 --where n_facets>20 --by picard_rank";

  @TempDir Path scratch;

  private static Path last(List<Path> files) {
    return files.get(files.size() - 1);
  }

  @Test
  void formatOneIsReadAndResumed() throws IOException {
    assertEquals(sfp(LIST).ok(), sfp("merge", Runs.fixture("list", scratch)).ok());
    Path count = Runs.fixture("count", scratch);
    sfp("merge", count).fails(1, "unfinished");
    assertEquals(sfp(COUNT).ok(), sfp(COUNT, "--run-dir", count).ok());
    Path fresh = scratch.resolve("fresh");
    sfp(COUNT, "--run-dir", fresh).ok();
    assertEquals(sfp("merge", fresh).err(), sfp("merge", count).err(), "fingerprints");
  }

  @Test
  void formatTwoIsReadAndResumedWithItsPruning() throws IOException {
    assertEquals(sfp(LIST).ok(), sfp("merge", Runs.fixture(2, "list", scratch)).ok());
    Path count = Runs.fixture(2, "count", scratch);
    sfp(COUNT, "--run-dir", count).fails(1, "--pruning plain");
    assertEquals(sfp(COUNT).ok(), sfp(COUNT, "--pruning", "plain", "--run-dir", count).ok());
    Path first = Runs.fixture("count", scratch);
    sfp(COUNT, "--pruning", "plain", "--run-dir", first).fails(1, "--pruning plain");
  }

  @Test
  void formatThreeIsReadAndResumedWithItsQuestions() throws IOException {
    assertEquals(sfp(LIST).ok(), sfp("merge", Runs.fixture(3, "list", scratch)).ok());
    Path count = Runs.fixture(3, "count", scratch);
    sfp("count 5 --by picard_rank --run-dir", count).fails(1, "--max='degree'");
    String survey = "count 5 " + Runs.QUESTIONS;
    assertEquals(sfp(survey).ok(), sfp(survey, "--run-dir", count).ok());
  }

  @ParameterizedTest
  @ValueSource(strings = {"list", "count"})
  void everyChangedByteIsNoticed(String name) throws IOException {
    Path run = Runs.fixture(name, scratch);
    for (Path file : Runs.checkpoints(run)) {
      byte[] intact = Files.readAllBytes(file);
      for (int i = 0; i < intact.length; i++) {
        byte[] changed = intact.clone();
        changed[i] ^= (byte) (1 << i % 8);
        Files.write(file, changed);
        SfpException failure = assertThrows(SfpException.class, () -> RunDirectory.read(run));
        assertTrue(failure.getMessage().startsWith(file.toString()), failure.getMessage());
      }
      Files.write(file, intact);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"list", "count"})
  void everyWrongLengthIsATornTailOrDamage(String name) throws IOException {
    Path run = Runs.fixture(name, scratch);
    List<Path> files = Runs.checkpoints(run);
    for (Path file : files) {
      byte[] intact = Files.readAllBytes(file);
      for (int length = 0; length <= intact.length; length++) {
        Files.write(file, Arrays.copyOf(intact, length < intact.length ? length : length + 1));
        if (file.equals(last(files))) {
          RunDirectory read = RunDirectory.read(run);
          assertEquals(file, read.torn());
          assertFalse(read.last().isFinished());
        } else {
          assertThrows(SfpException.class, () -> RunDirectory.read(run));
        }
      }
      Files.write(file, intact);
    }
  }

  @ParameterizedTest
  @CsvSource({"list, " + LIST, "count, " + COUNT})
  void aTornTailIsRecomputed(String name, String command) throws IOException {
    Path run = Runs.fixture(name, scratch);
    Path tail = last(Runs.checkpoints(run));
    Files.write(tail, Arrays.copyOf(Files.readAllBytes(tail), (int) Files.size(tail) - 1));
    assertEquals("", sfp("merge", run).fails(1, "unfinished", "torn").out());
    sfp(command, "--run-dir", run).fails(0, "computed again");
    assertEquals(sfp(command).ok(), sfp("merge", run).ok());
  }

  @Test
  void damageChangesNothingAndTheAdviceRepairsIt() throws IOException {
    Path run = Runs.fixture("list", scratch);
    List<Path> files = Runs.checkpoints(run);
    byte[] bytes = Files.readAllBytes(files.get(1));
    bytes[bytes.length / 2]++;
    Files.write(files.get(1), bytes);
    Map<String, String> before = Runs.contents(run);
    for (String command : List.of(LIST + " --run-dir", "merge", "status")) {
      assertEquals("", sfp(command, run).fails(1, files.get(1) + " is damaged").out());
    }
    assertEquals(before, Runs.contents(run));
    for (Path file : files.subList(1, files.size())) {
      Files.delete(file);
    }
    assertEquals(sfp(LIST).ok(), sfp(LIST, "--run-dir", run, "-o", "-").ok());
  }

  @Test
  void missingRepeatedAndForeignCheckpointsAreNoticed() throws IOException {
    Path run = Runs.fixture("list", scratch);
    List<Path> files = Runs.checkpoints(run);
    Path extra = Files.copy(last(files), run.resolve("checkpoint-000099"));
    sfp("merge", run).fails(1, "repeats");
    Files.write(extra, Files.readAllBytes(last(Runs.checkpoints(Runs.fixture("count", scratch)))));
    sfp("merge", run).fails(1, "another run");
    Files.delete(extra);
    Files.delete(files.get(1));
    sfp("merge", run).fails(1, "is missing");
  }

  @Test
  void aNewerFormatIsRefused() throws IOException {
    Path run = Runs.fixture("count", scratch);
    Path file = last(Runs.checkpoints(run));
    byte[] bytes = Files.readAllBytes(file);
    bytes[11] = CheckpointFile.VERSION + 1;
    Files.write(file, bytes);
    Map<String, String> before = Runs.contents(run);
    sfp(COUNT, "--run-dir", run).fails(1, "format version " + bytes[11], "newer sfp");
    assertEquals(before, Runs.contents(run));
  }
}
