package sfp.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sfp.internal.lattice.Samples;

/** {@code get}, {@code identify} and {@code convert}. */
class LookupCommandsTest {
  private static final String HEADER = "record,dimension,rank,grdb_id,normal_form,problem\n";
  private static final String PLANE = "[[1,0],[0,1],[-1,-1]]";
  private static final String PLANE_ROW = ",2,5,5,\"" + PLANE + "\",\n";
  private static final String TRIANGLE = "[[-1,-1],[2,-1],[-1,2]]";

  @TempDir Path directory;

  @Test
  void getTakesIdsRanksAndRangesInTheOrderGiven() {
    String threefolds = Samples.lines(Samples.list(3));
    assertEquals(PLANE + "\n[[1],[-1]]\n" + PLANE + "\n", Cli.run("get", 5, "1:1,2:5").ok());
    assertEquals(threefolds, Cli.run("get", "3:1..18").ok());
    assertEquals(threefolds, Cli.run("get", "3:1..3:9", "15..23").ok());
    assertEquals(PLANE + "\n" + threefolds, Cli.run("get", "5..23").ok());
  }

  @Test
  void getRefusesBadIdsBeforeItPrints() {
    assertEquals("", Cli.run("get", 1, "3:19").fails(2, "run from 1 to 18").out());
    Cli.run("get", 0).fails(2, "from 1 to 830783");
    Cli.run("get", "11:1").fails(2, "dimensions 1 to 10");
    Cli.run("get", "9..6").fails(2, "backwards");
    Cli.run("get", "6-9").fails(2, "6..23");
  }

  @Test
  void getWritesEachFormat() {
    assertEquals("3 2\n1 0\n0 1\n-1 -1\n", Cli.run("get", 5, "--format", "palp").ok());
    assertEquals(TRIANGLE + "\n", Cli.run("get", 5, "--dual").ok());
    assertEquals(
        "sfpList = [\nLatticePolytope(" + PLANE + "),\nLatticePolytope([[1],[-1]])\n]\n",
        Cli.run("get", 5, "1:1", "--format", "sage").ok());
    assertEquals(
        "sfpList := [*\nPolytope(" + PLANE + ")\n*];\n",
        Cli.run("get", 5, "--format", "magma").ok());
  }

  @Test
  void identifyGoesOnAfterAProblemAndThenFails() {
    Cli.Result result =
        Cli.pipe("[[1,0],[0,1],[-1,-2]]\n[[1,1],[-1,0],[0,-1]]\n[[-1],[1]]", "identify");
    result.fails(1, "stdin, line 1: the facet");
    assertEquals(
        HEADER
            + "1,2,,,,\"the facet (1,0) (-1,-2) has determinant 2\"\n2"
            + PLANE_ROW
            + "3,1,1,,\"[[1],[-1]]\",\n",
        result.out());
  }

  @Test
  void identifySuggestsTheOtherSide() {
    assertTrue(Cli.pipe(TRIANGLE, "identify").fails(1).out().contains("try --dual"));
    assertTrue(Cli.pipe(PLANE, "identify", "--dual").fails(1).out().contains("leave out --dual"));
    assertEquals(HEADER + 1 + PLANE_ROW, Cli.pipe(TRIANGLE, "identify", "--dual").ok());
  }

  @Test
  void identifyNumbersRecordsAcrossFilesBrokenOnesIncluded() throws IOException {
    Path first = Files.writeString(directory.resolve("a.txt"), "1 0\n0 1\n-1 -1\n");
    Path second = Files.writeString(directory.resolve("b.txt"), PLANE + "\n[[1,0],[0,x]]\n");
    Cli.Result result = Cli.run("identify", first, second).fails(1, "b.txt, line 2: 'x'");
    assertEquals(
        HEADER + 1 + PLANE_ROW + 2 + PLANE_ROW + "3,,,,,'x' is not an integer\n", result.out());
    Cli.run("identify", directory.resolve("none")).fails(1, "none", "No such file");
    Cli.run("identify", directory).fails(1, "directory");
    Cli.pipe("# nothing\n", "identify").fails(1, "no polytope in stdin");
  }

  @Test
  void identifyGivesTheSameTableOnAnyThreadsAndItCanBeReadBack() {
    String list = Samples.lines(Samples.list(5));
    String table = Cli.pipe(list, "identify", "-t", 1).ok();
    assertEquals(table, Cli.pipe(list, "identify", "-t", 13).ok());
    assertEquals(list, Cli.pipe(table, "convert", "-").ok());
  }

  @Test
  void convertKeepsTheBasisUnlessAskedForNormalForms() {
    Random random = new Random(10);
    String list = Samples.lines(Samples.list(4));
    String scrambled =
        Samples.lines(Samples.list(4).stream().map(p -> Samples.scramble(p, random)).toList());
    assertEquals(scrambled, Cli.pipe(scrambled, "convert", "-").ok());
    String duals = Cli.pipe(scrambled, "convert", "-", "--dual", "--format", "polymake").ok();
    Cli.pipe(duals, "convert", "-").fails(1, "try --from-dual");
    assertEquals(list, Cli.pipe(duals, "convert", "-", "--from-dual", "--normal-form").ok());
    String huge = Samples.scramble(Samples.HEXAGON, 200, random).toString();
    Cli.pipe(huge, "convert", "-").fails(1, "line 1", "--normal-form");
    assertEquals(Samples.HEXAGON + "\n", Cli.pipe(huge, "convert", "-", "--normal-form").ok());
  }

  @Test
  void convertLeavesNoFileAfterAFaultAndKeepsItsInput() throws IOException {
    Path file = directory.resolve("out.gz");
    Cli.pipe(PLANE + "\n[[1],[2]]", "convert", "-", "-o", file).fails(1, "line 2: not smooth Fano");
    assertFalse(Files.exists(file));
    Cli.pipe(PLANE, "convert", "-", "-o", file).ok();
    Cli.run("convert", file, "--format", "macaulay2", "-o", file).fails(1, "also the input");
    assertEquals(PLANE + "\n", Cli.run("convert", file).ok());
  }
}
