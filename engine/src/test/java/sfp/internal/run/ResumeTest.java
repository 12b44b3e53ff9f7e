package sfp.internal.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static sfp.internal.run.Runs.sfp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResumeTest {
  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(
      strings = {"", "--vertices 10..12", "--vertices 12..", "--where rank>900&&n_facets>50"})
  void aListInPiecesEqualsAPlainOne(String filter) {
    assertTrue(Runs.finishInPieces("classify 6 " + filter, directory) > 1);
    assertEquals(sfp("classify 6 " + filter).ok(), sfp("merge", directory).ok());
    assertEquals(
        sfp("classify 6 --columns rank " + filter).ok(),
        sfp("merge --columns rank", directory).ok());
  }

  @ParameterizedTest
  @ValueSource(strings = {"count 6", "count 6 --vertices ..11 --by n_facets,product"})
  void aCountInPiecesEqualsAPlainOne(String command) throws IOException {
    Runs.finishInPieces(command, directory);
    assertEquals(sfp(command).ok(), sfp(command, "--run-dir", directory).ok());
    assertEquals(sfp(command, "--csv").ok(), sfp("merge --csv", directory).ok());
    assertEquals(2, Runs.checkpoints(directory).size());
  }

  @Test
  void aFinishedRunIsNotTouchedAndCanBeWritten() throws IOException {
    Path run = directory.resolve("new/run");
    assertEquals("", sfp("classify 4 --run-dir", run).ok());
    Map<String, String> before = Runs.contents(run);
    Path file = directory.resolve("d4.palp");
    sfp("classify 4 --vertices 0..99 --format palp --run-dir", run, "-o", file).ok();
    assertEquals(sfp("classify 4 --format palp").ok(), Files.readString(file));
    assertEquals(before, Runs.contents(run));
  }

  @Test
  void aStoppedRunWritesNoFile() {
    Path file = directory.resolve("list");
    Runs.step("classify 7 -o " + file, directory.resolve("run")).fails(3, "resumes");
    assertFalse(Files.exists(file));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "classify 7",
        "count 6",
        "classify 6 --vertices 9",
        "classify 6 --where product",
        "classify 6 --shard 0/2"
      })
  void anotherRunIsRefused(String other) throws IOException {
    Runs.step("classify 6", directory).fails(3);
    Map<String, String> before = Runs.contents(directory);
    sfp(other, "--run-dir", directory).fails(1, "another run", "\"classify 6\"");
    assertEquals(before, Runs.contents(directory));
  }

  @Test
  void otherFilesAreLeftAlone() throws IOException {
    Path notes = Files.writeString(directory.resolve("notes"), "mine");
    sfp("count 3 --run-dir", directory).fails(1, "neither empty nor a run directory");
    sfp("count 3 --run-dir", notes).fails(1, "not a directory");
    assertEquals(List.of(notes), RunDirectory.list(directory));
  }

  @Test
  void aSecondWriterIsRefused() throws IOException {
    Runs.step("count 6", directory).fails(3);
    try (RunLock lock = RunLock.of(directory)) {
      sfp("count 6 --run-dir", directory).fails(1, "in use");
      assertTrue(sfp("status", directory).ok().contains("running"), "" + lock);
    }
    assertTrue(sfp("status", directory).ok().contains("stopped"));
  }

  @Test
  void whatAKillLeftIsClearedAway() throws IOException {
    Runs.step("classify 6", directory).fails(3);
    Path partial = Files.writeString(directory.resolve("checkpoint-000002.0a1b2c3d.partial"), "S");
    sfp("classify 6 --run-dir", directory).ok();
    assertFalse(Files.exists(partial));
  }
}
