package sfp.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import sfp.Polytope;
import sfp.internal.lattice.Samples;

class VerifyCommandTest {
  private final Random random = new Random(11);

  static void assertSays(String report, String... fragments) {
    for (String fragment : fragments) {
      assertTrue(
          report.replaceAll(" +", " ").contains(fragment),
          () -> "no '" + fragment + "' in: " + report);
    }
  }

  @Test
  void ourOwnListPassesAsDoItsDuals() {
    String report =
        """
        records:         124
        dimension:       4
        smooth Fano:     yes
        non-isomorphic:  yes
        complete:        yes
        normal form:     yes
        canonical order: yes
        result:          passed
        """;
    assertEquals(
        report, Cli.pipe(Samples.lines(Samples.list(4)), "verify", "-", "--complete").ok());
    String duals = Cli.run("get", "4:1..124", "--dual").ok();
    assertEquals(report, Cli.pipe(duals, "verify", "-", "--complete", "--dual").ok());
  }

  @Test
  void neitherNormalFormNorOrderIsRequired() {
    List<Polytope> list = new ArrayList<>(Samples.list(4));
    list.set(6, Samples.scramble(list.get(6), random));
    Collections.swap(list, 9, 10);
    assertSays(
        Cli.pipe(Samples.lines(list), "verify", "-", "--complete").ok(),
        "normal form: no, first at record 7",
        "canonical order: no, first at record 11");
  }

  @Test
  void namesEveryFault() {
    List<Object> list = new ArrayList<>(Samples.list(3));
    list.set(0, Samples.scramble(Samples.projectiveSpace(3), random));
    list.set(4, "[[1,0,0],[0,1,0],[0,0,1],[-1,-1,-2]]");
    list.remove(5);
    assertSays(
        Cli.pipe(Samples.lines(list), "verify", "-", "--complete").fails(1).out(),
        "line 5: record 5 is not smooth Fano: the facet",
        "line 17: record 17 is isomorphic to record 1: projective space, GRDB 23 (3:18), appears twice",
        "GRDB 6 (3:1) is missing",
        "GRDB 10..11 (3:5..6) are missing",
        "complete: no, 3 missing",
        "FAILED");
  }

  @Test
  void aPartialListFailsOnlyIfItShouldBeComplete() {
    String part = Samples.lines(Samples.list(4).subList(0, 100));
    assertSays(Cli.pipe(part, "verify", "-").ok(), "complete: not checked");
    assertSays(Cli.pipe(part, "verify", "-", "--complete").fails(1).out(), "GRDB 124..147");
    Cli.pipe("", "verify", "-").fails(1, "no polytope");
  }

  @Test
  void worksWithoutRanks() {
    List<Polytope> piece = new ArrayList<>(Samples.first(11, 20));
    assertSays(Cli.pipe(Samples.lines(piece), "verify", "-").ok(), "canonical order: yes");
    Cli.pipe(Samples.lines(piece), "verify", "-", "--complete").fails(1, "dimension 11");
    piece.add(Samples.scramble(piece.get(2), random));
    assertSays(
        Cli.pipe(Samples.lines(piece), "verify", "-").fails(1).out(),
        "record 21 is isomorphic to record 3");
  }
}
