package sfp.internal.read;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sfp.InputFormat;

/** The many ways in which people and programs write the same polytopes. */
class SpellingsTest {
  private static final String PLANE = "[[1,0],[0,1],[-1,-1]]";
  private static final String SEGMENT = "[[1],[-1]]";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[[1,0],[0,1],[-1,-1]]",
        "{{1, 0}, {0, 1}, {-1, -1}}",
        "((1,0),\n (0,1),\n\n (-1,-1),\n)",
        "[(1,0),(0,1),(-1,-1)];",
        "(1,0),(0,1),(-1,-1)",
        "[ 1  0]\n[ 0  1]\n[-1 -1]",
        "[1,0;0,1;-1,-1]",
        "[[1;0];[0;1];[-1;-1]]",
        "array([[ 1.,  0.],\n       [ 0.,  1.],\n       [-1., -1.]])",
        "\"[[1,0],[0,1],[-1,-1]]\"",
        "P := Polytope([[1,0],[0,1],[-1,-1]]); // the plane",
        "Polyhedron(vertices=[vector([1,0]), vector([0,1]), vector([-1,-1])])",
        "matrix(ZZ, [[1,0,-1],[0,1,-1]])",
        "M( 1,  0),\nM( 0,  1),\nM(-1, -1)\nin 2-d lattice M",
        "$p = new Polytope(POINTS=>[[1,1,0],[1,0,1],[1,-1,-1]]);",
        "o3 = {{1, 0}, {0, 1}, {-1, -1}}\n\no3 : List",
        "o4 = | 1 0 -1 |\n     | 0 1 -1 |",
        "{{{1,0},{0,1},{-1,-1}},{{0,1},{0,2},{1,2}}}",
        "2,7,{{1,0},{0,1},{-1,-1}},{{1,2},{0,1},{0,2}}",
        "2,7,{{1,0},{0,1},{-1,-1}},{{1,2},{0,1},{0,2}},{{1},{1},{1}}",
        "1 0\n0 1\n-1 -1",
        "Vertices: conv{(1,0),(0,1),(-1,-1)}",
        "sage: P = LatticePolytope([(1,0),(0,1),(-1,-1)])",
        "(A vertex at (1, 0),\n A vertex at (0, 1),\n A vertex at (-1, -1))",
        "o4 = | 1 0 -1 |\n     | 0 1 -1 |\n\n              2        3\no4 : Matrix ZZ  <--- ZZ",
        ",0,1\n0,1,0\n1,0,1\n2,-1,-1",
        "\"\",\"V1\",\"V2\"\n\"1\",1,0\n\"2\",0,1\n\"3\",-1,-1",
        ",x,y\n,1,0\n,0,1\n,-1,-1",
        "1\t0\r\n0\t1\r\n\u22121\t\u20131\r\n",
        "1,0\r0,1\r-1,-1",
        "x;y\n1;0;\n0;1;\n-1;-1;\n;;",
        "The plane, 2 dimensions\n\n\"+1\",\"0\"\n\"0\",\"1\"\n\"-1\",\"-1\"",
        "# the plane\n1.0 0.0 % first\n-- second\n0.00\u00a01.0e+00\n/* third\n */ -1. -1",
        "1 0 -1\n0 1 -1",
        "3 2\n1 0\n0 1\n-1 -1",
        "2 3  Vertices of P\n 1 0 -1\n 0 1 -1",
        "M:4 3 N:10 3\n2 3\n1 0 -1\n0 1 -1\nM:4 3 N:10 3",
        "1 1 0\n1 0 1\n1 -1 -1",
        "(3) (0 1) (1 1)\n(3) (0 1) (2 1)\n1 -1 -1",
        "FACETS\n1 1 0\n1 0 1\n1 -1 -1",
        "_application polytope\n\nDIM\n2\n\nFACETS\n1 -1 -1\n1 2 -1\n1 -1 2\n\nVERTICES\n1 1 0\n1 0 1\n1 -1 -1",
        "{\"N\":3,\"VERTICES\":[[\"1\",\"1\",\"0\"],[\"1\",\"0\",\"1\"],[\"1\",\"-1\",\"-1\"]]}",
        "{\n\"FACETS\":[{\"0\":1,\"1\":1},{\"2\":1,\"0\":1},{\"0\":1,\"1\":-1,\"2\":-1},{\"cols\":3}]\n}",
        "{\"grdb_id\":5,\"vertices\":[[1,0],[0,1],[-1,-1]]}",
        "grdb_id,vertices,note\n5,\"[[1,0],[0,1],[-1,-1]]\",#1",
        "rank\tnormal_form\n5\t[[1,0],[0,1],[-1,-1]]",
        "vertices\n\"[[1,0],[0,1],[-1,-1]]\"",
        "Polygons (d=2)\n\ufeff[[1,0],[0,1],[-1,-1]]"
      })
  void allMeanTheProjectivePlane(String text) {
    assertEquals(List.of(PLANE), Texts.read(Texts.source(text)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[[[1,0],[0,1],[-1,-1]],[[1],[-1]]]",
        "[[[1,0],[0,1],[-1,-1]],Polytope([[1],[-1]])]",
        "[[1,0],[0,1],[-1,-1]] [[1],[-1]]",
        "(1,0),(0,1),(-1,-1)\n(1),(-1)",
        "1 0\n0 1\n-1 -1\n\n\n1\n-1",
        "1 0\n0 1\n-1 -1\n-----\n1\n-1",
        "P1: [[1,0],[0,1],[-1,-1]]\nP2: [[1],[-1]]",
        "Dimension 2\n[[1,0],[0,1],[-1,-1]]\nDimension 1\n[[1],[-1]]",
        "Polytope 9\n1 0\n0 1\n-1 -1\nPolytope 10\n1\n-1",
        "<1 1 0\n1 0 1\n1 -1 -1\n>\n<1 1\n1 -1\n>",
        "Polytope 1\n1 0\n0 1\n-1 -1\n\nPolytope 2\n1\n-1",
        "3 2\n1 0\n0 1\n-1 -1\n2 1\n1\n-1",
        "3 2\n1 0\n0 1\n-1 -1\n\n1 2\n1 -1",
        "FACETS\n1 1 0\n1 0 1\n1 -1 -1\nFACETS\n1 1\n1 -1",
        "FACETS\n1 1 0\n1 0 1\n1 -1 -1\n\n1 1\n1 -1",
        "{\"vertices\":[[1,0],[0,1],[-1,-1]]}\n# next\n{\"vertices\":[[1],[-1]]}"
      })
  void recordsKeepTheirOrder(String text) {
    assertEquals(List.of(PLANE, SEGMENT), Texts.read(Texts.source(text)));
  }

  @Test
  void aFirstVertexThatLooksLikeAPalpHeaderIsKept() {
    assertEquals(List.of("[[3,2],[1,1],[-4,-3]]"), Texts.read(Texts.source("3 2\n1 1\n-4 -3")));
  }

  @Test
  void aLongListIsReadInPiecesUnderItsOperator() {
    String dual = "Polyhedron([(-1,-1),(2,-1),(-1,2)]),\n";
    List<Verdict> records = Texts.check(Texts.source("NormalFan([" + dual.repeat(700) + "])"));
    assertEquals(
        700,
        records.stream().filter(v -> v.require().normalForm().toString().equals(PLANE)).count());
    assertEquals(700, records.size());
  }

  @Test
  void aLateChangeToAVariableIsAProblem() {
    for (int between : List.of(Limits.VARIABLES - 2, Limits.VARIABLES + 1)) {
      String others =
          IntStream.range(0, between)
              .mapToObj(i -> "P" + i + " = " + SEGMENT + "\n")
              .collect(Collectors.joining());
      List<String> read = Texts.read(Texts.source("V = " + PLANE + "\n" + others + "V.pop()"));
      // Past the limit its record has gone, so the change is one of its own.
      String problem = read.get(between < Limits.VARIABLES ? 0 : between + 1);
      assertTrue(problem.startsWith("cannot read 'V.pop()'"), problem);
    }
  }

  @Test
  void xmlMayHoldManyEscapedSigns() {
    String item = "<o t=\"" + "&lt;".repeat(100) + "\"><rays><v>1</v><v>-1</v></rays></o>\n";
    assertEquals(
        Collections.nCopies(2000, SEGMENT),
        Texts.read(Texts.source("<list>\n" + item.repeat(2000) + "</list>")));
  }

  @Test
  void zerosMayFollowGzip() throws IOException {
    byte[] packed = Texts.gzip(PLANE.getBytes(StandardCharsets.UTF_8));
    assertEquals(List.of(PLANE), Texts.read(Texts.source(Arrays.copyOf(packed, 512))));
  }

  @Test
  void farTooManyPointsAreCounted() {
    String problem = Texts.read(Texts.source("2 0\n0 2\n-1 -1\n".repeat(400))).get(0);
    assertTrue(problem.startsWith("there are 1200 points"), problem);
  }

  @Test
  void theFormatCanBeForced() {
    String both = "3 2\n1 1\n2 1\n-3 -2";
    assertEquals(
        List.of("[[1,1],[2,1],[-3,-2]]"), Texts.read(Texts.source(both, InputFormat.PALP)));
    assertEquals(
        List.of("[[3,2],[1,1],[2,1],[-3,-2]]"), Texts.read(Texts.source(both, InputFormat.MATRIX)));
    String wide = "[[1,0,-1],[0,1,-1]]";
    assertEquals(List.of(PLANE), Texts.read(Texts.source(wide, InputFormat.COLUMNS)));
    assertTrue(
        Texts.read(Texts.source(wide, InputFormat.LINES))
            .get(0)
            .contains("origin is not interior"));
  }

  @Test
  void theFacetsOfTheFanoPolytopeItselfAreUnderstood() {
    Input source = Texts.source("FACETS\n1 -1 -1\n1 2 -1\n1 -1 2");
    assertEquals(PLANE, Texts.check(source).get(0).require().normalForm().toString());
  }

  @Test
  void conesMustBeThoseOverTheFacets() {
    String rays = "normalToricVariety({{1,0},{0,1},{-1,-1}},";
    assertEquals(
        List.of(
            "the cones lack {1,2}, which lies over a facet",
            "the cone '{1,3}' is listed twice or lies over no facet"),
        Texts.read(Texts.source(rays + "{{0,1},{0,2}})\n" + rays + "{{0,1},{0,2},{1,3}})")));
  }

  @Test
  void skippedTitlesAreReported() {
    List<String> notes = new ArrayList<>();
    Texts.read(Texts.source("# list\nMy list\n" + PLANE).withListener(notes::add));
    assertEquals(List.of("in.txt, line 2: skipped the text 'My list'"), notes);
  }
}
