package sfp.internal.job;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sfp.internal.cli.Cli;

class RepeatTest extends Jobs {
  private static final String REPEAT = "count 5 --repeat @l";

  @BeforeEach
  void record() {
    sfp("count 5 --shards 20 --run-dir @d --ledger @l").ok();
  }

  private Cli.Result checked(String words) {
    System.setProperty("sfp.checked", "true");
    try {
      return sfp(words);
    } finally {
      System.clearProperty("sfp.checked");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "sha256, 0000000000000000000000000000000000000000000000000000000000000000",
    "fingerprint, 00000000000000000000000000000000",
    "products, 0",
    "bott, 0"
  })
  void aWrongFindingFailsEveryTime(String name, String value) throws IOException {
    int row =
        column("l", "bott").indexOf(column("l", "bott").stream().max(String::compareTo).get());
    forge("l", row, name, value);
    for (int go = 0; go < 2; go++) {
      assertEquals(
          "", sfp(REPEAT + " --ledger @r").fails(1, "shard " + row + " differs", name).out());
    }
    sfp(REPEAT + " --row 0").ok();
    // The directory and the ledger of one job must agree too.
    sfp("count 5 --run-dir @d --ledger @l").fails(1, "shard " + row + " differs");
  }

  @Test
  void aSampleIsSeededAndHasBothEnds() throws IOException {
    sfp(REPEAT + " --sample 0.2 --ledger @a").ok();
    sfp(REPEAT + " --sample 0.2 --ledger @b -t 1").ok();
    sfp(REPEAT + " --sample 0.2 --ledger @c --seed 2").ok();
    assertEquals(column("a", "row"), column("b", "row"));
    assertNotEquals(column("a", "row"), column("c", "row"));
    assertTrue(column("a", "row").containsAll(List.of("0", "19")));
    assertTrue(column("a", "row").size() >= 4 && column("a", "row").size() <= 6);
    sfp(REPEAT + " --sample 0.000001").fails(0, "of 20 shards agree");
  }

  @Test
  void lightShardsCanBePicked() throws IOException {
    for (int row = 0; row < 20; row++) {
      forge("l", row, "cpu_seconds", row == 7 ? "4" : "60");
    }
    sfp(REPEAT + " --lighter-than 5s --sample 0.5 --ledger @r").fails(0, "1 of 20 shards agree");
    assertEquals(List.of("7"), column("r", "row"));
    sfp(REPEAT + " --lighter-than 1s").fails(1, "so light");
  }

  @Test
  void aRecordDoesNotStandForAnotherMethod() throws IOException {
    String sample = REPEAT + " --row 3,4 --ledger @r";
    sfp(sample).fails(0, "2 searched now, 0 in");
    sfp(sample).fails(0, "0 searched now, 2 in");
    String record = Files.readString(file("r"));
    sfp(sample + " --pruning plain").fails(1, "by full pruning (repeat)", "by plain pruning");
    sfp(sample + " --verify").fails(1, "verified");
    checked(sample).fails(1, "checked");
    assertEquals(record, Files.readString(file("r")));
    Files.copy(file("l"), file("copy"));
    sfp(REPEAT + " --ledger @copy").fails(1, "a ledger of its own");
    sfp("count 5 --ledger @l --verify").fails(1, "a ledger of its own");
  }

  @Test
  void aDirectoryDoesNotStandForAnotherMethod() throws IOException {
    sfp(REPEAT + " --row 3 --run-dir @d").fails(0, "1 searched now");
    String own = REPEAT + " --row 3 --run-dir @own";
    sfp(own).fails(0, "1 searched now");
    sfp(own).fails(0, "0 searched now");
    sfp(own + " --pruning plain --ledger @plain").fails(0, "1 searched now");
    sfp(own + " --verify --ledger @verified").fails(0, "1 searched now", "are smooth Fano");
    checked(own + " --ledger @checked").fails(0, "1 searched now");
    assertEquals(List.of("plain"), column("plain", "pruning"));
    assertEquals(List.of("repeat verified"), column("verified", "checks"));
    assertEquals(List.of("repeat checked"), column("checked", "checks"));
  }

  @Test
  void aLedgerKnowsItsQuery() {
    for (String other : List.of("count 6", "count 5 --vertices 8", "count 5 --where product")) {
      sfp(other + " --repeat @l").fails(1, "ledger of \"count 5\"");
      sfp(other + " --ledger @l").fails(1, "ledger of \"count 5\"");
    }
    sfp("count 5 --ledger @l --max degree").fails(1, "ledger of \"count 5\"");
    sfp(REPEAT + " --shards 8").fails(1, "has 20 shards, not 8");
  }

  @Test
  void aRepeatAnswersNewQuestionsAndComparesOldOnes() throws IOException {
    Cli.Result census = sfp(REPEAT + " --ledger @census" + QUESTIONS);
    assertEquals(sfp("count 5" + QUESTIONS).ok(), census.ok());
    assertFalse(census.err().contains("answers"));

    sfp("count 5 --shards 1 --ledger @max --max degree").ok();
    sfp("count 5 --shards 1 --ledger @min --min degree").ok();
    sfp("count 5 --repeat @max --max degree").fails(0, "digests and answers");
    forge("max", 0, "answers", column("min", "answers").get(0));
    sfp("count 5 --repeat @max --max degree").fails(1, "differs", "answers");
  }

  @Test
  void onlyTheFinishedShardsOfALedgerAreRepeated() {
    sfp("count 5 --shards 20 --ledger @part --row 2,5").ok();
    assertEquals("", sfp("count 5 --repeat @part").fails(0, "2 of 20 shards agree").out());
    sfp("count 5 --repeat @part --row 3").fails(1, "has not finished shard 3");
    sfp("count 5 --repeat @part -o @table").fails(1, "unfinished");
  }

  @Test
  void answersAddUpInOneFileFromStoredLists() throws IOException {
    sfp("classify 5 --repeat @l --run-dir @lists --ledger @r").ok();
    String census = REPEAT + " --ledger @r --run-dir @lists --keep-list --answers @a" + QUESTIONS;
    sfp(census + " --limit 7").fails(3, "7 of 20");
    assertEquals(sfp("count 5" + QUESTIONS).ok(), sfp(census).fails(0, "0 searched now").out());
    assertEquals(sfp("count 5" + QUESTIONS).ok(), sfp(census).ok());
    assertEquals(List.of(""), column("r", "answers").stream().distinct().toList());
    sfp(REPEAT + " --answers @a --max degree").fails(1, "other questions");
  }
}
