package sfp.internal.build;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sfp.Polytope;
import sfp.SfpException;
import sfp.internal.names.Names;

/**
 * A construction in a name, such as {@code blowup(p3,v1,v2)} or {@code bundle(p2,0,2d1)}. It is
 * read from one of {@link Names#factors}, so it is in lower case, and a sign for times has become
 * x.
 *
 * @param base the name of the variety that is built on
 */
public record Call(boolean isBundle, String base, List<String> arguments) {
  private static final Pattern VERTEX = Pattern.compile("v[0-9]{1,6}");
  private static final Pattern SHEAF = Pattern.compile("o(?:\\((.+)\\))?");
  private static final Pattern INTEGER = Pattern.compile("[-+]?[0-9]{1,6}");
  private static final Pattern TERM =
      Pattern.compile("(^|[-+])(?:([0-9]{1,6})x?)?(?:d([0-9]{1,6})|k)");

  /**
   * Reads a factor for which {@link Names#isConstruction} holds.
   *
   * @throws SfpException if it lacks arguments or its brackets do not match
   */
  public static Call of(String factor) {
    boolean isBundle = factor.startsWith("bundle");
    List<String> parts = Names.arguments(factor);
    if (parts.size() < (isBundle ? 3 : 2)) {
      throw new SfpException(
          isBundle
              ? "write a variety and two or more divisors, as in bundle(P2,0,2*D1)"
              : "write a variety and the vertices of a face, as in blowup(P3,v1,v2)");
    }
    return new Call(isBundle, parts.get(0), parts.subList(1, parts.size()));
  }

  /** Returns by how much the dimension exceeds that of the base. */
  public int addedDimension() {
    return isBundle ? arguments.size() - 1 : 0;
  }

  /**
   * Builds on the polytope of the base.
   *
   * @throws SfpException if an argument does not fit it, or the result is not Fano
   */
  public Polytope on(Polytope polytope) {
    if (isBundle) {
      return Constructions.bundle(
          polytope, arguments.stream().map(text -> divisor(text, polytope)).toArray(int[][]::new));
    }
    String[] face = String.join("+", arguments).split("\\+", -1);
    return Constructions.blowUp(polytope, Arrays.stream(face).mapToInt(Call::vertex).toArray());
  }

  private static int vertex(String text) {
    if (!VERTEX.matcher(text).matches()) {
      throw new SfpException("write the vertices of the face as in blowup(P3,v1,v2)");
    }
    return Integer.parseInt(text.substring(1)) - 1;
  }

  private static int[] divisor(String written, Polytope base) {
    Matcher sheaf = SHEAF.matcher(written);
    String text = !sheaf.matches() ? written : sheaf.group(1) == null ? "0" : sheaf.group(1);
    int[] coefficients = new int[base.vertexCount()];
    if (INTEGER.matcher(text).matches()
        && (Integer.parseInt(text) == 0 || base.vertexCount() == base.dimension() + 1)) {
      coefficients[0] = Integer.parseInt(text);
      return coefficients;
    }
    Matcher term = TERM.matcher(text).useAnchoringBounds(false);
    int at = 0;
    for (; term.region(at, text.length()).lookingAt(); at = term.end()) {
      int times = Integer.parseInt(term.group(1) + (term.group(2) == null ? "1" : term.group(2)));
      if (term.group(3) == null) {
        Arrays.setAll(coefficients, vertex -> coefficients[vertex] - times);
      } else {
        int vertex = Integer.parseInt(term.group(3)) - 1;
        Constructions.requireVertex(base, vertex);
        coefficients[vertex] += times;
      }
    }
    if (at == 0 || at < text.length()) {
      throw new SfpException(
          "write each line bundle as a divisor such as 0, 2*D1-D3 or -K, where D1 is that of the"
              + " vertex v1; O(2) serves only on projective space");
    }
    return coefficients;
  }
}
