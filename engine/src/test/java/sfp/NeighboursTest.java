package sfp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sfp.internal.cli.Cli;
import sfp.internal.invariant.Neighbours;
import sfp.internal.invariant.Variety;
import sfp.internal.lattice.Samples;

/** The blow-ups and blow-downs by name, and the contractions in words. */
class NeighboursTest {
  private static List<PolytopeId> ids(List<Invariants> varieties) {
    return varieties.stream().map(x -> x.id().orElseThrow()).toList();
  }

  /** Sato found that all fourfolds but two are joined to projective space. */
  @ParameterizedTest
  @CsvSource({"2, 4, 1, 5, 0", "3, 24, 1, 18, 0", "4, 208, 3, 122, 2", "5, 1666, 27, 828, 19"})
  void satosGraph(int dimension, int edges, int classes, int largest, int isolated) {
    Set<List<Polytope>> up = new HashSet<>();
    Set<List<Polytope>> down = new HashSet<>();
    Map<Polytope, Polytope> classOf = new HashMap<>();
    for (Polytope polytope : Samples.list(dimension)) {
      Invariants x = Invariants.of(polytope);
      x.blowUps().forEach(above -> assertTrue(up.add(List.of(polytope, above.polytope()))));
      x.blowDowns().forEach(below -> assertTrue(down.add(List.of(below.polytope(), polytope))));
      classOf.put(polytope, polytope);
    }
    assertEquals(edges, up.size());
    assertEquals(up, down);
    for (List<Polytope> edge : up) {
      Polytope from = classOf.get(edge.get(0));
      Polytope to = classOf.get(edge.get(1));
      classOf.replaceAll((member, label) -> label == from ? to : label);
    }
    assertEquals(classes, Set.copyOf(classOf.values()).size());
    assertEquals(
        largest,
        Collections.frequency(classOf.values(), classOf.get(Samples.projectiveSpace(dimension))));
    Query all = Query.of(Classification.of(dimension));
    assertEquals(isolated, all.where("n_blow_ups + n_blow_downs == 0").count());
  }

  /** Removing a vertex gives 50 more pairs of smooth Fano polytopes that are no blow-ups. */
  @Test
  void sixfoldsHaveNoFalseBlowDowns() {
    List<Variety> sixfolds = Samples.list(6).stream().map(Variety::new).toList();
    assertEquals(15_038, sixfolds.stream().mapToInt(x -> x.get(Neighbours.BELOW).size()).sum());
  }

  @Test
  void theListedBlowUpsAreThoseThatCanBeBuiltInAnyBasis() {
    Random random = new Random(4);
    List<Polytope> list = Samples.list(3);
    for (Polytope listed :
        List.of(list.get(1), list.get(7), Build.parse("F1xP2"), Build.parse("G1"))) {
      Invariants x = Invariants.of(Samples.scramble(listed, random));
      List<PolytopeId> built = new ArrayList<>();
      for (int set = 0; set < 1 << listed.vertexCount(); set++) {
        int face = set;
        int[] vertices = IntStream.range(0, 32).filter(v -> (face >> v & 1) != 0).toArray();
        try {
          built.add(Catalogue.identify(Build.blowUp(x.polytope(), vertices)).id().orElseThrow());
        } catch (SfpException refused) {
          assertTrue(refused.getMessage().matches(".*(face|not Fano).*"));
        }
      }
      assertEquals(built.size(), x.blowUpCount());
      assertEquals(List.copyOf(new TreeSet<>(built)), ids(x.blowUps()));
      assertEquals(ids(Invariants.of(listed).blowDowns()), ids(x.blowDowns()));
    }
  }

  /** A contraction of a product is one of a factor. */
  @Test
  void productRules() {
    Random random = new Random(5);
    for (int trial = 0; trial < 20; trial++) {
      Invariants a = Invariants.of(Samples.list(2).get(random.nextInt(5)));
      Invariants b = Invariants.of(Samples.list(3).get(random.nextInt(18)));
      Invariants both = Invariants.of(Build.product(a.polytope(), b.polytope()));
      assertEquals(a.blowDownCount() + b.blowDownCount(), both.blowDownCount());
      Set<PolytopeId> below = new TreeSet<>();
      ids(a.blowDowns()).forEach(id -> below.add(PolytopeId.parse(id + "x" + b.column("id"))));
      ids(b.blowDowns()).forEach(id -> below.add(PolytopeId.parse(id + "x" + a.column("id"))));
      assertEquals(List.copyOf(below), ids(both.blowDowns()));
      List<Integer> fibres = new ArrayList<>(a.bundleFibres());
      fibres.addAll(b.bundleFibres());
      assertEquals(fibres.stream().sorted().toList(), both.bundleFibres());
      ids(b.blowUps())
          .forEach(
              id ->
                  assertTrue(both.satisfies("'%sx%s' in blow_ups".formatted(id, a.column("id")))));
    }
  }

  @Test
  void tablesNameThemByIdAsFarAsThereAreIds() {
    assertEquals(
        """
        id,blow_ups,blow_downs
        1:1,"[]","[]"
        3:18,"[19,20]","[]"
        """,
        Cli.run("get", "P1,P3", "--columns", "id,blow_ups,blow_downs").ok());
    Invariants tenfold = Invariants.of(Build.parse("blowup(P10,v1,v2)"));
    assertEquals("[" + PolytopeId.parse("P10") + "]", tenfold.column("blow_downs"));
    assertTrue(tenfold.satisfies("blow_downs == ['P10']"));
    Invariants past = Invariants.of(Build.parse("blowup(P11,v1,v2)"));
    assertEquals("[" + Samples.projectiveSpace(11) + "]", past.column("blow_downs"));
    assertTrue(past.satisfies("'P11' in blow_downs"));
    assertTrue(Invariants.of(Build.parse("7")).satisfies("id == '3:2' and id == '2-36'"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      value = {
        "P3 => fibre type: P3-bundle over a point",
        "2-36 => fibre type: P1-bundle over P2; "
            + "divisorial: contracts a divisor to a point of a singular variety",
        "2-35 => fibre type: P1-bundle over P2; divisorial: blow-up of P3 at a point",
        "2-33 => fibre type: P2-bundle over P1; divisorial: blow-up of P3 along a curve",
        "3-25 => fibre type: P1-bundle over P1xP1; divisorial: blow-up of 2-33 along a curve; "
            + "divisorial: blow-up of 2-33 along a curve",
        "3-31 => fibre type: P1-bundle over P1xP1; "
            + "divisorial: blow-up of a smooth non-Fano variety along a curve; "
            + "divisorial: blow-up of a smooth non-Fano variety along a curve",
        "bundle(P2,0,1,1) => fibre type: P2-bundle over P2; small: contracts a surface to a point",
        "P1x5:17 => fibre type: P1-bundle over 5:17"
      })
  void describeSaysEachContraction(String name, String expected) {
    String text = Invariants.of(Samples.scramble(Build.parse(name), new Random(1))).describe();
    List<String> words =
        text.substring(text.indexOf("\ncontractions") + 1)
            .lines()
            .map(line -> line.substring(line.lastIndexOf("   ") + 3))
            .filter(line -> !name.contains("5:17") || line.contains("5:17"))
            .sorted()
            .toList();
    assertEquals(Arrays.stream(expected.split("; ")).sorted().toList(), words);
  }
}
