package sfp.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sfp.Catalogue;
import sfp.internal.lattice.Samples;

/** Ranks in the one dimension whose index comes from a ledger. */
class DimensionTenTest {
  private static final String SHARD = "25000/49152";

  @TempDir Path directory;

  @Test
  void identifyUndoesGet() {
    String line = Cli.run("get", "10:50000000").ok().strip();
    String scrambled = Samples.scramble(Samples.parse(line), new Random(10)).toString();
    String table = Cli.pipe(scrambled, "identify").ok();
    assertTrue(table.endsWith("\n1,10,50000000,,\"" + line + "\",\n"), table);
  }

  @Test
  void projectiveSpaceComesLast() {
    assertEquals(
        "rank,n_vertices\n" + Catalogue.size(10) + ",11\n",
        Cli.run("get", "P10", "--columns", "rank,n_vertices").ok());
  }

  @Test
  void aShardKnowsItsRanksAloneFilteredAndStored() {
    String table = Cli.run("classify", 10, "--shard", SHARD, "--columns", "rank,vertices").ok();
    List<String> rows = table.lines().toList();
    String range = "10:" + rank(rows.get(1)) + ".." + rank(rows.get(rows.size() - 1));
    assertEquals(table, Cli.run("get", range, "--columns", "rank,vertices").ok());

    String third = "rank == " + rank(rows.get(3));
    Cli.run("classify", 10, "--shard", SHARD, "--where", third, "--run-dir", directory).ok();
    assertTrue(Cli.run("status", "--csv", directory).ok().contains(",finished,1.000000,1,"));
  }

  @Test
  void verifyNamesWhatIsMissing() {
    String list = Cli.run("get", "10:1..5", "10:7..9").ok();
    String report = Cli.pipe(list, "verify", "-", "--complete").fails(1).out();
    assertTrue(report.contains("10:6 is missing"), report);
    assertTrue(report.contains((Catalogue.size(10) - 8) + " missing"), report);
  }

  private static String rank(String row) {
    return row.substring(0, row.indexOf(','));
  }
}
