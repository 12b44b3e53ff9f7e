package sfp.internal.job;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sfp.Ledger;
import sfp.SfpException;
import sfp.internal.cli.Cli;

/** Works on copies of the ledgers and answers of each format version. */
class StoredLedgerTest extends Jobs {
  private static final String ASKED =
      " --by picard_rank --tally kahler_einstein --max degree --list two_fano";
  private static final String CENSUS =
      "count 5 --repeat @d5.csv --answers @d5-answers.json" + ASKED;

  @Test
  void versionOneHasItsTotalsAndIsNotRewrittenByReading() throws IOException {
    byte[] before = Files.readAllBytes(fixture(1, "d6.csv"));
    String totals = sfp("status --json @d6.csv").ok().replaceAll("\\s", "");
    for (String line : Files.readAllLines(fixture(1, "d6.json"))) {
      assertTrue(totals.contains(line.replaceAll("\\s|,$", "")), line);
    }
    assertTrue(sfp("status @d6.csv").ok().contains("format 1 has no checksums"));
    assertEquals(sfp("count 6").ok(), sfp("count 6 --ledger @d6.csv").ok());
    sfp("count 6 --repeat @d6.csv").fails(0, "6 searched now");
    sfp("count 9 --ledger @d6.csv").fails(1, "ledger of \"count 6\"");
    assertArrayEquals(before, Files.readAllBytes(file("d6.csv")));
  }

  @Test
  void storedSumsKeepTheirSpellingAndMeaning() throws IOException {
    fixture(2, "sums.csv");
    String ask = "count 5 --sum double_count --sum 1/degree";
    assertEquals(sfp(ask).ok(), sfp(ask + " --ledger @sums.csv").fails(0, "1 of them").out());
    assertTrue(sfp("verify --balanced @sums.csv").ok().contains("4582/15  4582/15"));
  }

  @Test
  void anUnfinishedVersionOneGoesOnAndKeepsEveryCell() throws IOException {
    fixture(1, "d6.csv");
    Files.copy(fixture(1, "d6-unfinished.csv"), file("l"));
    assertEquals(sfp("count 6").ok(), sfp("count 6 --ledger @l").fails(0, "3 of them").out());
    assertTrue(Ledger.read(file("l")).hasChecksums());
    sfp("count 6 --repeat @l").ok();
    String migrated = Files.readString(file("l"));
    Files.readAllLines(file("d6-unfinished.csv")).stream()
        .skip(1)
        .forEach(line -> assertTrue(migrated.contains("\n2" + line.substring(1) + ","), line));
  }

  @Test
  void theRowsAndTheRecordAndTheAnswersOfVersionOneGoOn() throws IOException {
    for (String name : List.of("d5.csv", "d5-again.csv", "d5-answers.json", "rows")) {
      fixture(1, name);
    }
    Files.move(file("rows/row-0002"), file("rows/row-0002.partial"));
    assertEquals(
        sfp("classify 5").ok(),
        sfp("classify 5 --shards 4 --run-dir @rows --ledger @new -o -")
            .fails(0, "0 of them")
            .out());
    assertEquals(column("d5.csv", "sha256"), column("new", "sha256"));
    sfp("count 6 --shards 4 --keep-list --run-dir @rows").fails(1, "holds another run");

    String census = CENSUS + " --ledger @d5-again.csv --run-dir @rows --keep-list";
    assertEquals(sfp("count 5" + ASKED).ok(), sfp(census).fails(0, "2 searched now").out());
    assertEquals(4, column("d5-again.csv", "row").size());
    assertEquals(sfp("count 5" + ASKED).ok(), sfp(census).fails(0, "0 searched now").out());
  }

  @Test
  void answersOfVersionOneMustAddUp() throws IOException {
    fixture(1, "d5.csv");
    String sound = Files.readString(fixture(1, "d5-answers.json"));
    for (String[] change :
        new String[][] {
          {"\"count\": 12", "\"count\": 13"},
          {"\"3\": \"2d", "\"2\": \"2d"},
          {"\"rows\"", "\"rowS\""},
          {"\"3\": \"2d", "\"0\": \"2d"}
        }) {
      assertTrue(sound.contains(change[0]));
      Files.writeString(file("d5-answers.json"), sound.replace(change[0], change[1]));
      sfp(CENSUS).fails(1, "d5-answers.json is damaged");
    }
  }

  @Test
  void noFlippedBitChangesTheAnswersOfVersionTwo() throws IOException {
    fixture(1, "d5.csv");
    byte[] sound = Files.readAllBytes(fixture(2, "d5-answers.json"));
    assertEquals(sfp("count 5" + ASKED).ok(), sfp(CENSUS).ok());
    for (int at = 0; at < sound.length; at += 7) {
      byte[] bytes = sound.clone();
      bytes[at] ^= (byte) (1 << at % 8);
      Files.write(file("d5-answers.json"), bytes);
      Cli.Result result = sfp(CENSUS + " --dry-run");
      if (!Character.isWhitespace(sound[at])) {
        result.fails(1, "d5-answers.json");
      }
    }
  }

  @Test
  void everyFlippedBitOfVersionTwoIsNoticed() throws IOException {
    byte[] sound = Files.readAllBytes(fixture(2, "d6.csv"));
    assertEquals(7622, Ledger.read(file("d6.csv")).survey().counts().total());
    sfp("count 6 --repeat @d6.csv").ok();
    for (int at = 0; at < sound.length - 1; at++) {
      byte[] bytes = sound.clone();
      bytes[at] ^= (byte) (1 << at % 8);
      Path damaged = Files.write(file("damaged"), bytes);
      assertThrows(SfpException.class, () -> Ledger.read(damaged), "byte " + at);
    }
  }

  @Test
  void aDamagedLedgerIsNamedAndLeftAlone() throws IOException {
    String text = Files.readString(fixture(2, "d6.csv"));
    String cut = text.substring(0, text.length() - 20);
    Files.writeString(file("l"), cut);
    sfp("count 6 --ledger @l").fails(1, "line 4 is damaged");
    assertEquals(cut, Files.readString(file("l")));
    Files.writeString(file("l"), text + text.lines().toList().get(1));
    sfp("status @l").fails(1, "shard 0 is there twice");
    Files.writeString(file("l"), "[[1],[-1]]\n");
    sfp("count 6 --shards 3 --ledger @l").fails(1, "not a ledger");
    Files.writeString(file("l"), text.replace("checksum", "more,checksum"));
    sfp("status @l").fails(1, "newer sfp");
  }

  @Test
  void rowsThatAreSoundAloneMustAlsoFitAndAddUp() throws IOException {
    sfp("count 5 --shards 4 --ledger @sound" + QUESTIONS).ok();
    List<String> starts = column("sound", "start");
    for (String[] change :
        new String[][] {
          {"start", starts.get(0), "do not tile"},
          {"end", "end", "do not tile"},
          {"polytopes", "1", "do not add up"},
          {"products", "9999", "out of range"},
          {"rows", "5", "mixes two jobs"},
          {"answers", column("sound", "answers").get(0), "do not add up"},
          {"answers", "", "do not add up"},
          {"answers", "e", "is damaged"}
        }) {
      Files.write(file("l"), Files.readAllBytes(file("sound")));
      forge("l", 1, change[0], change[1]);
      sfp("status @l").fails(1, change[2]);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void lineEndsOrderAndAByteOrderMarkDoNotMatter(int version) throws IOException {
    List<String> lines = new ArrayList<>(Files.readAllLines(fixture(version, "d6.csv")));
    lines.add(lines.remove(1));
    Files.write(file("l"), ("\uFEFF" + String.join("\r\n", lines) + "\r\n\r\n").getBytes(UTF_8));
    assertEquals(sfp("status @d6.csv").ok(), sfp("status @l").ok());
  }

  @Test
  void aDeletedLineIsComputedAgain() throws IOException {
    List<String> lines = new ArrayList<>(Files.readAllLines(fixture(2, "d6.csv")));
    lines.remove(2);
    Files.write(file("l"), lines);
    assertFalse(sfp("status @l").ok().contains("finished,"));
    assertEquals(sfp("count 6").ok(), sfp("count 6 --ledger @l").fails(0, "1 of them").out());
  }
}
