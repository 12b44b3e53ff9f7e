package sfp.internal.names;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sfp.Classification;
import sfp.IdRange;
import sfp.Invariants;
import sfp.PolytopeId;
import sfp.Query;
import sfp.SfpException;
import sfp.internal.cli.Cli;
import sfp.internal.lattice.Samples;

class NamesTest {
  @ParameterizedTest
  @CsvSource({
    "P3, 23",
    "p^3, 23",
    "ℙ³, 23",
    "'\\mathbb{P}^{3}', 23",
    "2-36, 7",
    "2.36, 7",
    "2–36, 7",
    "mori_mukai:2-36, 7",
    "batyrev:D17, 109",
    "d17, 109",
    "BATYREV:p4, 147",
    "V~4, 62",
    "Ṽ⁴, 62",
    "V4, 63",
    "V2, 2",
    "'smoothFanoToricVariety(4, 100)', 27",
    "PolytopeSmoothFano(8636), 8636",
    "MM_2_36, 7",
    "MM(2-36), 7",
    "MM2-36, 7",
    "F.4D.0012, 34",
    "f.4d.0012, 34",
    "macaulay2:4:100, 27",
    "Macaulay2:5:865, 148",
    "dP7, 1",
    "S6, 2",
    "Bl_1 P^2, 3",
    "F1, 3",
    "F0, 4",
    "P1xP1, 4",
    "P2 x P1, 22",
    "P¹×P², 22",
    "(P1)^3, 21",
    "(P¹)³, 21",
    "P1^2xP1, 21",
    "P1xdP6, 15"
  })
  void aNameStandsForAnId(String name, long grdbId) {
    assertEquals(PolytopeId.ofGrdb(grdbId), PolytopeId.parse(name));
    assertTrue(IdRange.isWellFormed(name));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void everyNameLeadsBackToItsVariety(int dimension) {
    Map<String, Integer> counts = new TreeMap<>();
    Map<String, String> prefixes =
        Map.of(
            "name", "",
            "mori_mukai", "",
            "batyrev", "batyrev:",
            "macaulay2", "macaulay2:" + dimension + ":",
            "polydb", "");
    Query.of(Classification.of(dimension))
        .forEach(
            entry ->
                prefixes.forEach(
                    (column, prefix) -> {
                      if (!entry.column(column).isEmpty()) {
                        String name = prefix + entry.column(column);
                        assertEquals(entry.id().orElseThrow(), PolytopeId.parse(name));
                        counts.merge(column, 1, Integer::sum);
                      }
                    }));
    int size = List.of(1, 5, 18, 124, 866, 7622).get(dimension - 1);
    assertEquals(size, counts.get("macaulay2"));
    assertEquals(dimension >= 3 ? size : 0, counts.getOrDefault("polydb", 0));
    assertEquals(dimension == 3 ? size : 0, counts.getOrDefault("mori_mukai", 0));
    assertEquals(dimension == 4 ? size - 4 : 0, counts.getOrDefault("batyrev", 0));
    // The partitions of d, with four kinds of part 2.
    assertEquals(List.of(1, 5, 6, 17, 22, 48).get(dimension - 1), counts.get("name"));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 4, 6, 8})
  void delPezzoVarietiesAreWhatTheirDefinitionsSay(int dimension) {
    Invariants variety = Invariants.of(PolytopeId.parse("V" + dimension));
    Invariants pseudo = Invariants.of(PolytopeId.parse("V~" + dimension));
    // By Voskresenskij and Klyachko, only P1 and these are centrally symmetric and no product.
    assertTrue(
        variety.satisfies(
            "centrally_symmetric and not product and n_vertices == 2 * dimension + 2"));
    assertTrue(
        pseudo.satisfies(
            "not centrally_symmetric and not product and n_vertices == 2 * dimension + 1"));
    assertEquals(dimension == 4 ? "V4" : "", variety.column("batyrev"));
    assertEquals(dimension == 4 ? "V~4" : "", pseudo.column("batyrev"));
  }

  /** Batyrev's letters go by Picard rank, and some of his fourfolds are products. */
  @Test
  void batyrevsNamesAgreeWithTheGeometry() {
    List<String> letters = List.of("P", "BC", "DEG", "HIJLM", "KQR", "UZ");
    Query.of(Classification.of(4))
        .forEach(
            entry -> {
              String name = entry.column("batyrev");
              if (name.matches("[^VWZ][0-9]+")) {
                assertTrue(
                    letters.get(entry.picardRank() - 1).contains(name.substring(0, 1)), name);
              }
            });
    Map.of("B4", "P1xP3", "C4", "P2xP2", "D13", "P1xP1xP2", "L8", "(P1)^4", "K4", "P2xdP6")
        .forEach(
            (name, product) -> assertEquals(PolytopeId.parse(product), PolytopeId.parse(name)));
  }

  @Test
  void theNumbersAgreeWithTheGeometry() {
    Query.of(Classification.of(3))
        .forEach(e -> assertTrue(e.column("mori_mukai").startsWith(e.picardRank() + "-")));
    Map<String, Integer> degrees = Map.of("dP6", 6, "dP7", 7, "F1", 8, "2-36", 62, "B1", 800);
    degrees.forEach(
        (name, degree) ->
            assertEquals(degree, Invariants.of(PolytopeId.parse(name)).degree().intValueExact()));
    assertEquals(10, Invariants.of(PolytopeId.parse("P9")).fanoIndex());
    assertEquals("P2xdP6xP3", Invariants.of(PolytopeId.parse("P3xS3xP2")).column("name"));
  }

  @ParameterizedTest
  @CsvSource({
    "2-37, 2-36",
    "4-13, Fanosearch",
    "V12, dimensions 1 to",
    "batyrev:D20, batyrev:D2",
    "F.4D.0124, F.4D.012",
    "macaulay2:4:124, macaulay2:4:12",
    "P1xdP5, dP",
    "P1x, nearest",
    "P13, dimensions 1 to",
    "(P1)^99, not 99"
  })
  void anUnknownNameGetsTheNearestOnes(String name, String hint) {
    String message = assertThrows(SfpException.class, () -> PolytopeId.parse(name)).getMessage();
    assertTrue(message.substring(message.indexOf(';') + 1).contains(hint), message);
  }

  @Test
  void commandsTakeNamesAndShowThem() {
    assertEquals(Cli.run("get", "7,22..23").ok(), Cli.run("get", "2-36,P1xP2..P3").ok());
    assertEquals(Cli.run("get", 27).ok(), Cli.run("get", "macaulay2:4:100").ok());
    assertTrue(Cli.run("describe", "P3").ok().matches("(?s).*\nname +P3\nmori_mukai +1-17\n.*"));
    Cli.run("describe", "2-37").fails(2, "2-36");
    assertEquals(
        "grdb_id\n109\n",
        Cli.run("classify", 4, "--where", "batyrev == 'D17'", "--columns", "grdb_id").ok());
  }

  @Test
  void filtersTakeAnySpellingOfAName() {
    Query threefolds = Query.of(Classification.of(3));
    assertEquals(2, threefolds.where("name in ['P2 x P1', 'p^3']").count());
    assertEquals(1, threefolds.where("mori_mukai == '2.36' and macaulay2 == 1").count());
    assertEquals(5, threefolds.where("'P1' in factors").count());
    assertEquals(1, Query.of(Classification.of(4)).where("polydb == 'F.4D.0012'").count());
    assertThrows(SfpException.class, () -> threefolds.where("batyrev == 'D20'"));
    assertTrue(Invariants.of(Samples.projectiveSpace(12)).satisfies("name == 'P12'"));
  }

  @Test
  void identifyTakesColumns(@TempDir Path directory) throws IOException {
    Path file = directory.resolve("mine.txt");
    Files.writeString(file, "[[2,1],[-3,-2],[1,1]]\n[[1,0],[0,1],[-1,-2]]\n");
    List<String> rows =
        Cli.run("identify", "--columns", "name,degree", file).fails(1).out().lines().toList();
    assertEquals(List.of("record,name,degree,problem", "1,P2,9,"), rows.subList(0, 2));
    assertTrue(rows.get(2).matches("2,,,.+"), rows.get(2));
    Cli.run("identify", "--columns", "nme", file).fails(2, "name");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"mine.txt", "d7.txt", "lists/P3", "../P3", "-", "polytopes", "[[1],[-1]]"})
  void theNameOfAFileIsNoName(String word) {
    assertFalse(IdRange.isWellFormed(word));
  }
}
