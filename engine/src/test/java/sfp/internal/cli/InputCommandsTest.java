package sfp.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static sfp.internal.cli.VerifyCommandTest.assertSays;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sfp.Format;
import sfp.internal.lattice.Samples;

/** How the commands take their input: as arguments, with bad records, and past the limits. */
class InputCommandsTest {
  private static final String PLANE = "[[1,0],[0,1],[-1,-1]]";
  private static final String MIXED = PLANE + "\n[[1,0],[0,1\n[[1],[-1]]\n[[2],[-1]]\n";

  @TempDir Path directory;

  @Test
  void aPolytopeMayBeAnArgument() throws IOException {
    String table = Cli.pipe(PLANE, "identify").ok();
    assertEquals(table, Cli.run("identify", "e1, e2, -e1-e2").out());
    assertEquals(table, Cli.run("identify", "--from", "weights", "1 1 1").out());
    assertEquals(Cli.run("describe", 5).ok(), Cli.run("describe", PLANE).ok());
    String picture = Cli.run("draw", 5).ok();
    assertEquals(picture, Cli.run("draw", "(1,1), (-1,0), (0,-1)").ok());
    Path file = Files.writeString(directory.resolve("list 1,2"), PLANE);
    assertEquals(picture, Cli.run("draw", file).ok());
    Cli.run("identify", "list 1, 2.txt").fails(1, "No such file");
    Cli.run("draw", "[[1],[-1]]").fails(1, "dimension 1");
  }

  @Test
  void identifyTakesNamesAndALeadingMinus() {
    assertEquals(
        Cli.pipe(Cli.run("get", 22, 5).ok(), "identify").ok(),
        Cli.run("identify", "P1xP2", "-1 -1; 1 0; 0 1").ok());
    assertEquals(
        Cli.run("get", "27,5").ok(), Cli.run("get", "smoothFanoToricVariety(4,100),P2").ok());
    assertSays(Cli.run("identify", "x + y + 1/(x*y)").ok(), "\n1,2,5,5,");
    Cli.run("identify", "2-37").fails(2, "2-36");
    Cli.run("identify", "--duel").fails(2, "--dual");
  }

  @Test
  void strictReadingSkipsAndReinterpretsNothing() {
    String list = PLANE + "\nError: disk quota exceeded\n\n# a comment\n[[1],[-1]]\n";
    assertSays(Cli.pipe(list, "verify", "-").fails(0).out(), "skipped lines: 1", "passed");
    assertFalse(Cli.pipe(PLANE, "verify", "-").ok().contains("skipped"));
    for (String command : new String[] {"verify", "identify", "convert", "describe", "draw"}) {
      Cli.pipe(list, command, "-", "--strict").fails(1, "line 2: strict reading does not skip");
    }
    for (String text :
        new String[] {
          "[[1,0,-1],[0,1,-1]]",
          "(0,0), (1,0), (0,1), (-1,-1)",
          PLANE + " Killed",
          "a 1 0\nb 0 1\nc -1 -1"
        }) {
      Cli.pipe(text, "identify").fails(0);
      Cli.pipe(text, "identify", "--strict").fails(1, "strict reading does not");
    }
    for (Format format : Format.values()) {
      String written = Cli.run("get", "1..23", "--format", format).ok();
      assertEquals(
          Cli.run("get", "1..23").ok(), Cli.pipe(written, "convert", "-", "--strict").out());
    }
  }

  @Test
  void descriptionsAndTablesAreReadBack() {
    String list = Cli.run("get", "1:1", "1..147").ok();
    assertEquals(list, Cli.pipe(Cli.pipe(list, "describe", "-").ok(), "convert", "-").out());
    for (String columns : new String[] {"all", "grdb_id,primitive_relations"}) {
      String table = Cli.pipe(list, "convert", "-", "--columns", columns).ok();
      assertEquals(list, Cli.pipe(table, "convert", "-", "--normal-form").out());
    }
    String json = Cli.pipe(list, "describe", "-", "--json").ok();
    assertEquals(list, Cli.pipe(json, "convert", "-").out());
  }

  @Test
  void aBadRecordHidesNoOther() {
    assertSays(
        Cli.pipe(MIXED, "identify").fails(1, "2 of 4 records").out(), "\n2,,,,,", "\n3,1,1,");
    assertSays(
        Cli.pipe(MIXED, "verify", "-").fails(1).out(),
        "line 2: record 2 cannot be read",
        "line 4: record 4 is not smooth Fano");
    Cli.Result skipping = Cli.pipe(MIXED, "convert", "-", "--skip-invalid");
    assertEquals(PLANE + "\n[[1],[-1]]\n", skipping.out());
    skipping.fails(0, "2 polytopes read, 2 invalid records skipped");
  }

  @Test
  void describeChecksItsDimensionFirst() {
    String large = Samples.product(Collections.nCopies(8, Samples.HEXAGON)).toString();
    Cli.run("describe", large.replaceFirst("1", "2"))
        .fails(1, "dimension 16 is past the limit of 12");
    assertTrue(Cli.run("identify", large).ok().contains("\n1,16,,,\"[[1,0,"));
  }

  @Test
  void xmlOpensNoOtherFile() throws IOException {
    Path other = Files.writeString(directory.resolve("other.txt"), "<v>1</v><v>-1</v>");
    Path dtd = Files.writeString(directory.resolve("a.dtd"), "<!ENTITY x '<v>1</v><v>-1</v>'>");
    for (String type :
        new String[] {
          "[<!ENTITY x SYSTEM '" + other.toUri() + "'>]", "SYSTEM '" + dtd.toUri() + "'"
        }) {
      String xml = "<!DOCTYPE rays " + type + ">\n<rays>&x;</rays>";
      assertFalse(Cli.pipe(xml, "identify").fails(1).out().contains("[[1],[-1]]"));
    }
  }
}
