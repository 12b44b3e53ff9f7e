package sfp.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static sfp.internal.cli.VerifyCommandTest.assertSays;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** With the real Macaulay2, and the lists that it installs. */
class Macaulay2Test {
  @TempDir Path directory;
  private Program macaulay2;

  @BeforeEach
  void find() {
    macaulay2 = Program.find("M2", "macaulay2", directory);
  }

  private String script(String text) throws Exception {
    Files.writeString(directory.resolve("check.m2"), text);
    return macaulay2.run("", "--script", "check.m2");
  }

  @Test
  void confirmsSmoothAndFanoAndIsReadBack() throws Exception {
    Cli.run("get", "1..147", "--format", "macaulay2", "-o", directory.resolve("fano.m2")).ok();
    Cli.run("get", "1..23", "--format", "macaulay2", "--dual", "-o", directory.resolve("duals.m2"))
        .ok();
    String counts =
        script(
            """
            load "./fano.m2";
            print number(sfpList, X -> isSmooth X and isFano X);
            print number(take(sfpList, 23), isWellDefined);
            "varieties.txt" << toExternalString sfpList << close;
            "rays.txt" << toString apply(sfpList, rays) << close;
            load "./duals.m2";
            print number(sfpList, isReflexive);
            moment = openOut "moment.txt";
            scan(sfpList, P -> moment << vertices P << endl << endl);
            close moment;
            """);
    assertEquals("147\n23\n23\n", counts);
    Program.assertIdentified(1, 147, Files.readString(directory.resolve("varieties.txt")));
    Program.assertIdentified(1, 147, Files.readString(directory.resolve("rays.txt")));
    Program.assertIdentified(1, 23, Files.readString(directory.resolve("moment.txt")), "--dual");
  }

  @Test
  void ourNumbersAreThoseOfItsOwnFiles() throws Exception {
    String source = script("print (needsPackage \"NormalToricVarieties\")#\"source directory\";");
    int compared = 0;
    for (String suffix : List.of("", "5", "6")) {
      Path file =
          Path.of(
              source.strip(), "NormalToricVarieties", "smoothFanoToricVarieties" + suffix + ".txt");
      List<String> theirs =
          Files.readAllLines(file).stream().filter(line -> line.matches("\\d,\\d+,.*")).toList();
      List<String> ours =
          Cli.run("identify", "--columns", "dimension,macaulay2,name", file)
              .ok()
              .lines()
              .skip(1)
              .toList();
      assertEquals(theirs.size(), ours.size());
      for (int i = 0; i < ours.size(); i++) {
        String[] cells = ours.get(i).split(",", -1);
        // Before its correction, the last entry of d=5 and of d=6 was projective space again.
        if (i < ours.size() - 1 || !cells[3].equals("P" + suffix)) {
          assertTrue(theirs.get(i).startsWith(cells[1] + "," + cells[2] + ","), ours.get(i));
          compared++;
        }
      }
    }
    assertTrue(compared >= 1 + 5 + 18 + 124 + 865 + 7621);
  }

  @Test
  void itsListsUpToFourPassAndVersion121LacksAFivefold() throws Exception {
    String[] answer =
        script(
                """
                print version#"VERSION";
                print (needsPackage "NormalToricVarieties")#"source directory";
                """)
            .split("\n");
    Path lists = Path.of(answer[1], "NormalToricVarieties");
    assertSays(
        Cli.run("verify", "--complete", lists.resolve("smoothFanoToricVarieties.txt")).ok(),
        "records: 148",
        "dimension: 1, 2, 3, 4",
        "complete: yes");
    if (!answer[0].equals("1.21")) {
      Program.skip("the faulty list of fivefolds is that of Macaulay2 1.21, not " + answer[0]);
    }
    assertSays(
        Cli.run("verify", "--complete", lists.resolve("smoothFanoToricVarieties5.txt"))
            .fails(1)
            .out(),
        "record 866 is isomorphic to record 1: projective space, GRDB 1013 (5:866), appears twice",
        "GRDB 148 (5:1) is missing",
        "smooth Fano: yes",
        "no, 1 repeated",
        "no, 1 missing");
  }
}
