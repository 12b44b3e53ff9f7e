package sfp.internal.read;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.stream.IntStream;
import sfp.Polytope;

/**
 * Ways to write a polytope. In a pattern, @ is a row's number, % its coordinates, and N, D and H
 * are the number of vertices, the dimension, and a header.
 */
enum Notations {
  LISTS("[", "[%]", ",", ",", "]"),
  PRETTY("[\n", "  [%]", ", ", ",\n", "\n]"),
  NUMPY("[", "[%]", " ", "\n ", "]"),
  JULIA("[", "%", " ", "; ", "]"),
  SAGE("LatticePolytope([", "(%)", ", ", ", ", "])"),
  SAGE_PRINTED("", "M(%)", ", ", ",\n", "\nin D-d lattice M"),
  SAGE_VERTICES("(", "A vertex at (%)", ", ", ",\n ", ")"),
  SAGE_INEQUALITIES("(", "An inequality (%) x + 1 >= 0", ", ", ",\n ", ")"),
  MACAULAY2("convexHull transpose matrix {", "{%}", ",", ",", "}"),
  POLYMAKE("VERTICES\n", "1 %", " ", "\n", "\n"),
  JSON("{\"rays\": [", "[%]", ", ", ", ", "]}"),
  XML("<rays><v>", "%", " ", "</v><v>", "</v></rays>"),
  CELL("name,vertices\na,\"[", "[%]", ",", ",", "]\"\n"),
  MARKDOWN("Text.\n\n| name | rays |\n|---|---|\n| a | ", "(%)", ",", " ", " |\n"),
  TUPLES("", "(%)", ",", ", ", ""),
  TUPLE_LINES("", "(%)", ", ", "\n", ""),
  SENTENCE("The vertices are ", "(%)", ",", ", ", ", as we show."),
  NAMED("", "v@ = (%)", ", ", ", ", ""),
  NAMED_LINES("", "v@ = (%)", ", ", "\n", ""),
  SET("\\{", "(%)", ",", ", ", "\\}"),
  LATEX("\\begin{pmatrix}", "%", " & ", " \\\\ ", "\\end{pmatrix}"),
  ROWS("", "%", " ", "\n", "\n"),
  SPACED_ROWS("", "%", " ", "\n\n", "\n"),
  LABELLED_ROWS("", "v@: %", " ", "\n", "\n"),
  CSV("H\n", "%", ",", "\n", "\n"),
  LABELLED_CSV("name,H\n", "ray@,%", ",", "\n", "\n"),
  PALP("N D\n", "%", " ", "\n", "\n"),
  NORMALIZ("amb_space auto\npolytope N\n", "%", " ", "\n", "\n"),
  SUMS("", "%", "e", ", ", ""),
  NAMED_SUMS("", "v@ = %", "e", "\n", ""),
  INEQUALITIES("", "% >= -1", "x", "\n", "\n"),
  LAURENT("f = ", "%", "^", " + ", "\n");

  private final String start;
  private final String row;
  private final String comma;
  private final String between;
  private final String end;

  Notations(String start, String row, String comma, String between, String end) {
    this.start = start;
    this.row = row;
    this.comma = comma;
    this.between = between;
    this.end = end;
  }

  String write(Polytope polytope) {
    int[][] vertices = polytope.vertices();
    String header =
        IntStream.rangeClosed(1, polytope.dimension()).mapToObj(i -> "x" + i).collect(joining(","));
    return IntStream.range(0, vertices.length)
        .mapToObj(v -> row.replace("@", "" + (v + 1)).replace("%", coordinates(vertices[v])))
        .collect(joining(between, start, end))
        .replaceAll("\\bN\\b", "" + vertices.length)
        .replaceAll("\\bD\\b", "" + polytope.dimension())
        .replaceAll("\\bH\\b", header);
  }

  private String coordinates(int[] vertex) {
    if (!"ex^".contains(comma)) {
      return Arrays.stream(vertex).mapToObj(Integer::toString).collect(joining(comma));
    }
    return IntStream.range(0, vertex.length)
        .filter(i -> vertex[i] != 0)
        .mapToObj(
            i ->
                comma.equals("^")
                    ? "x" + (i + 1) + "^" + vertex[i]
                    : vertex[i] + "*" + comma + (i + 1))
        .collect(joining(comma.equals("^") ? "*" : " + "))
        .replace("+ -", "- ");
  }

  /** Returns whether a formula with junk in the place of a token can be another right formula. */
  boolean staysMeaningful(String token, String junk) {
    boolean formula = "ex^".contains(comma);
    return (formula && junk.matches("|\\*") && token.matches("[-+,]|-?[0-9]+"))
        || (this == SAGE_INEQUALITIES && junk.isEmpty())
        || (junk.equals("1/2") && start.contains("rays"))
        || (this == LAURENT && junk.matches("-?[a-zA-Z]|1a|\\*|"));
  }
}
