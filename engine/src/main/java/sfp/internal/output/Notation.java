package sfp.internal.output;

import java.util.Arrays;
import java.util.function.BiConsumer;
import sfp.Format;
import sfp.Polytope;
import sfp.internal.lattice.SmoothFano;

/**
 * The text of a format: what stands before, between and after the records, and one record.
 *
 * @param record writes the polytope that it is given; taking the dual is the caller's job
 */
public record Notation(
    String header, String separator, String footer, BiConsumer<Polytope, AsciiBuffer> record) {

  private static final String POLYMAKE_HEADER =
      "{\"_ns\":{\"polymake\":[\"https://polymake.org\",\"4.0\"]},"
          + "\"_type\":\"common::Array<polytope::Polytope<Rational>>\",\"data\":[\n";

  /** Returns the notation of polytopes, or of their duals, in a format. */
  public static Notation of(Format format, boolean dual) {
    return switch (format) {
      case LINES -> new Notation("", "", "", bracketed("[", "[", "]", "]\n"));
      case PALP -> new Notation("", "", "", Notation::palp);
      case POLYMAKE ->
          new Notation(
              POLYMAKE_HEADER, ",\n", "\n]}\n", bracketed("{\"VERTICES\":[", "[1,", "]", "]}"));
      case MACAULAY2 ->
          dual
              ? macaulay2("Polyhedra", bracketed("convexHull transpose matrix {", "{", "}", "}"))
              : macaulay2("NormalToricVarieties", Notation::toricVariety);
      case SAGE ->
          new Notation(
              "sfpList = [\n", ",\n", "\n]\n", bracketed("LatticePolytope([", "[", "]", "])"));
      case MAGMA ->
          new Notation(
              "sfpList := [*\n", ",\n", "\n*];\n", bracketed("Polytope([", "[", "]", "])"));
      case OSCAR ->
          new Notation(
              "using Oscar\nsfpList = [\n",
              ",\n",
              "\n]\n",
              dual ? bracketed("convex_hull([", "[", "]", "])") : Notation::oscar);
      case NORMALIZ -> new Notation("", "", "", Notation::normaliz);
    };
  }

  private static BiConsumer<Polytope, AsciiBuffer> bracketed(
      String before, String open, String close, String after) {
    String start = before + open;
    String between = close + "," + open;
    String end = close + after;
    return (polytope, out) -> out.append(start).appendVertices(polytope, ',', between).append(end);
  }

  private static void palp(Polytope polytope, AsciiBuffer out) {
    out.append(polytope.vertexCount()).append(" ").append(polytope.dimension()).append("\n");
    out.appendVertices(polytope, ' ', "\n").append("\n");
  }

  private static Notation macaulay2(String library, BiConsumer<Polytope, AsciiBuffer> record) {
    return new Notation(
        "needsPackage \"" + library + "\";\nsfpList = {\n", ",\n", "\n};\n", record);
  }

  private static void normaliz(Polytope polytope, AsciiBuffer out) {
    out.append("amb_space ").append(polytope.dimension() + 1);
    out.append("\npolytope ").append(polytope.vertexCount()).append("\n");
    out.appendVertices(polytope, ' ', "\n").append("\n");
  }

  private static void toricVariety(Polytope polytope, AsciiBuffer out) {
    out.append("normalToricVariety({{").appendVertices(polytope, ',', "},{").append("}},{{");
    cones(polytope, 0, "},{", out);
    out.append("}})");
  }

  private static void oscar(Polytope polytope, AsciiBuffer out) {
    out.append("normal_toric_variety(IncidenceMatrix([[");
    cones(polytope, 1, "],[", out);
    out.append("]]),[[").appendVertices(polytope, ',', "],[").append("]])");
  }

  /** Writes the vertices of each facet by their numbers, which start at {@code first}. */
  private static void cones(Polytope polytope, int first, String between, AsciiBuffer out) {
    long[] cones = SmoothFano.of(polytope).facetMasks();
    Arrays.sort(cones);
    for (int cone = 0; cone < cones.length; cone++) {
      String separator = cone == 0 ? "" : between;
      for (long rest = cones[cone]; rest != 0; rest &= rest - 1) {
        out.append(separator).append(first + Long.numberOfTrailingZeros(rest));
        separator = ",";
      }
    }
  }
}
