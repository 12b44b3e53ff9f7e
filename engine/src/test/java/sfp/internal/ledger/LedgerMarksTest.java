package sfp.internal.ledger;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sfp.SfpException;
import sfp.internal.cli.Cli;
import sfp.internal.index.IndexFile;
import sfp.internal.index.Landmark;
import sfp.internal.lookup.Lookup;
import sfp.internal.run.Mark;
import sfp.internal.search.Position;

class LedgerMarksTest {
  private static final Path OLD = Path.of("src/test/resources/ledger-format-1");

  @TempDir Path scratch;

  private static void assertTrueRanks(int dimension, List<Mark> marks) {
    for (Mark mark : marks) {
      assertEquals(Lookup.countBefore(dimension, Position.parse(mark.position())), mark.before());
    }
  }

  @Test
  void theMarksOfAJobThatWasStoppedCountFromTheStartOfTheOrder() throws IOException {
    Path ledger = scratch.resolve("d6.csv");
    for (int go = 1; ; go++) {
      int code =
          Cli.run("count", 6, "--shards", 3, "--ledger", ledger, "--time-limit", 10 * go + "ms")
              .code();
      if (code != 3) {
        assertEquals(0, code);
        break;
      }
    }
    List<Mark> marks = LedgerMarks.read(6, ledger, scratch.resolve("none"));
    assertTrue(marks.size() > 4, "there are marks between the boundaries");
    assertTrueRanks(6, marks);
    assertThrows(SfpException.class, () -> LedgerMarks.read(7, ledger, scratch.resolve("none")));
  }

  @Test
  void marksOfVersionOneCountOnlyOnce() throws IOException {
    String text = Files.readString(OLD.resolve("d7.marks"));
    Path twice = Files.writeString(scratch.resolve("twice"), text + text);
    List<Mark> marks = LedgerMarks.read(7, OLD.resolve("d7.csv"), twice);
    assertEquals(text.lines().count() + 3, marks.size());
    assertTrueRanks(7, marks);
  }

  @Test
  void aLedgerOfVersionOneGoesOnWithItsMarks() throws IOException {
    Path ledger = Files.copy(OLD.resolve("d7-unfinished.csv"), scratch.resolve("d7.csv"));
    Path file = Files.copy(OLD.resolve("d7-unfinished.marks"), scratch.resolve("d7.marks"));
    assertThrows(SfpException.class, () -> LedgerMarks.read(7, ledger, file));
    String old = Files.readString(file);
    Cli.run("count", 7, "--ledger", ledger).ok();
    Cli.run("status", ledger, "--marks", file).ok();
    assertTrue(Files.readString(file).startsWith(old + "1 "));

    // Where the ledger has marks, a damaged copy of them changes nothing.
    List<Mark> marks = LedgerMarks.read(7, ledger, file);
    assertTrueRanks(7, marks);
    Files.writeString(file, old + "1 5 1 -1,0,0,0,0,0,0\n");
    assertEquals(marks, LedgerMarks.read(7, ledger, file));
  }

  @Test
  void foreignMarksAreRefused() throws IOException {
    List<String> lines = new ArrayList<>(Files.readAllLines(OLD.resolve("d7.marks")));
    for (String line : List.of("0 10", "0 10 99999 start", "1 10 0 start", "0 x 1 start")) {
      Path file = Files.writeString(scratch.resolve("m"), String.join("\n", lines) + "\n" + line);
      assertThrows(
          SfpException.class, () -> LedgerMarks.read(7, OLD.resolve("d7.csv"), file), line);
    }
  }

  @Test
  void theIndexOfDimensionTenIsMadeOfItsLedgerAlone() throws IOException {
    Path ledger = Path.of("../results/d10.csv");
    List<Landmark> marks =
        LedgerMarks.read(10, ledger, scratch.resolve("none")).stream()
            .map(mark -> new Landmark(Position.parse(mark.position()), mark.before()))
            .toList();
    assertTrue(Set.copyOf(marks).containsAll(IndexFile.read(10)));
  }
}
