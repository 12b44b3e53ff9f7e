package sfp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import sfp.internal.cli.Cli;

/** The public classes for invariants, filters and pictures. */
class QueryTest {
  private static String csv(Query query, String... columns) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    query.writeCsv(out, columns);
    return out.toString(UTF_8);
  }

  @Test
  void invariantsAreEqualWhenTheirPolytopesAre() {
    Invariants square = Invariants.of(PolytopeId.parse("2:4"));
    Invariants line = Invariants.of(Polytope.of(new int[] {1}, new int[] {-1}));
    assertEquals(List.of(line, line), square.factors());
    assertEquals(line.hashCode(), square.factors().get(0).hashCode());
    assertNotEquals(line, square);
    assertEquals("Invariants of [[1],[-1]]", line.toString());
  }

  @Test
  void everySourceGivesTheCommandsTable() throws IOException {
    String table =
        Cli.run("classify", 4, "--columns", "all", "--where", "rank % 2 == 0 and product").ok();
    byte[] list = Cli.run("classify", 4).ok().getBytes(UTF_8);
    for (Query source :
        List.of(
            Query.of(Classification.of(4).withThreads(3)),
            Query.of(PolytopeId.parse("24"), PolytopeId.parse("4:124")),
            Query.of(PolytopeInput.of("list", new ByteArrayInputStream(list))))) {
      assertEquals(table, csv(source.where("rank % 2 == 0").where("product"), "all"));
    }
    ByteArrayOutputStream json = new ByteArrayOutputStream();
    Query.of(Classification.of(3))
        .writeJsonLines(json, Invariants.columnNames().toArray(String[]::new));
    assertEquals(Cli.run("describe", "6..23", "--json").ok(), json.toString(UTF_8));
  }

  @Test
  void aVertexRangeKeepsRanksWhetherItPrunesOrNot() throws IOException {
    Query query = Query.of(Classification.of(5).withVertices(7, 8));
    String expected = Cli.run("classify", 5, "--vertices", "7..8", "--columns", "rank").ok();
    assertEquals(expected, csv(query, "rank"));
    StringBuilder lookedUp = new StringBuilder("rank\n");
    query.forEach(x -> lookedUp.append(x.id().orElseThrow().rank()).append('\n'), "degree");
    assertEquals(expected, lookedUp.toString());
    assertEquals(15 + 91, query.count());
  }

  @Test
  void countsAndCallbacks() {
    Query einstein = Query.of(Classification.of(3)).where("kahler_einstein");
    assertEquals(5, einstein.count());
    assertEquals(
        List.of(Map.entry(List.of("false"), 2L), Map.entry(List.of("true"), 3L)),
        List.copyOf(einstein.countBy("product").entrySet()));
    List<String> ids = new ArrayList<>();
    einstein.forEach(x -> ids.add(x.column("grdb_id")));
    assertEquals(List.of("15", "18", "21", "22", "23"), ids);
  }

  @Test
  void mistakesFailuresAndInterruptsEndACall() {
    Query endless = Query.of(Classification.of(11).withThreads(2));
    assertThrows(SfpException.class, () -> endless.where("degre > 1"));
    assertThrows(SfpException.class, () -> endless.countBy());
    assertThrows(SfpException.class, () -> csv(endless, "degre"));
    Query query = Query.of(Classification.of(7).withThreads(2));
    RuntimeException enough = new IllegalStateException();
    assertSame(
        enough,
        assertThrows(
            IllegalStateException.class,
            () ->
                query.forEach(
                    x -> {
                      throw enough;
                    })));
    Thread.currentThread().interrupt();
    assertThrows(CancellationException.class, query::count);
    assertTrue(Thread.interrupted());
  }

  @Test
  void invariantsOfOnePolytope() {
    Invariants seven = Invariants.of(PolytopeId.ofGrdb(7));
    assertEquals(BigInteger.valueOf(62), seven.degree());
    assertEquals("[1, 43/6, 31/2, 31/3]", seven.ehrhart().toString());
    assertEquals("[v3+v5=0, v1+v2+v4=2*v3]", seven.primitiveRelations().toString());
    assertTrue(seven.satisfies("roots == 12 and not reductive"));
    assertEquals(Cli.run("describe", 7).ok(), seven.describe());
    assertEquals(Cli.run("describe", 7, "--json").ok(), seven.toJson() + "\n");
    assertEquals(
        List.of("1:1", "2:5"),
        Invariants.of(PolytopeId.ofGrdb(22)).factors().stream()
            .map(factor -> factor.id().orElseThrow().toString())
            .toList());
    Polytope singular = Polytope.of(new int[] {1, 0}, new int[] {0, 1}, new int[] {-1, -2});
    assertThrows(SfpException.class, () -> Invariants.of(singular));
  }

  @Test
  void drawingsAreThoseOfTheCommand() {
    List<PolytopeId> ids = List.of(PolytopeId.ofGrdb(2), PolytopeId.ofGrdb(7));
    assertEquals(Cli.run("draw", 2, 7).ok(), Drawing.svg(ids));
    assertEquals(Cli.run("draw", 2, 7, "--dual").ok(), Drawing.dualSvg(ids));
    assertThrows(SfpException.class, () -> Drawing.svg(List.of()));
  }
}
