package sfp.internal.lattice;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sfp.SfpException;

/**
 * Why some points are not the vertices of a smooth Fano polytope, or of the dual of one. The
 * message holds a witness in the input's own coordinates, and counts points from 1.
 */
public final class Defect extends SfpException {
  private static final long serialVersionUID = 1L;

  private static final int MAX_SHOWN_DIGITS = 60;
  private static final int MAX_SHOWN_POINTS = 20;

  private static final String ORIGIN = "the origin is not interior: ";

  Defect(String message) {
    super(message);
  }

  /** Returns whether the origin is not interior. Among few points, that is checked first. */
  public boolean concernsOrigin() {
    return String.valueOf(getMessage()).startsWith(ORIGIN);
  }

  /** The witness is a linear form that is negative at no point. */
  static Defect originNotInterior(Points points, BigInteger[] form) {
    boolean flat =
        IntStream.range(0, points.size())
            .mapToObj(points.values(form))
            .allMatch(v -> v.signum() == 0);
    return new Defect(
        ORIGIN
            + "every point x has "
            + show(Vectors.primitive(form))
            + (flat ? ".x = 0" : ".x >= 0"));
  }

  static Defect noVertex(Points points, int point, String reason) {
    return new Defect(name(points, point) + " is no vertex: " + reason);
  }

  static String name(Points points, int point) {
    return "point " + (point + 1) + " " + show(points.get(point));
  }

  static String show(Points points, int[] indices) {
    return show(Arrays.stream(indices).sorted().mapToObj(points::get).toList());
  }

  static String show(List<BigInteger[]> vectors) {
    return vectors.stream()
            .limit(MAX_SHOWN_POINTS)
            .map(Defect::show)
            .collect(Collectors.joining(" "))
        + (vectors.size() > MAX_SHOWN_POINTS ? " ..." : "");
  }

  static String show(BigInteger[] vector) {
    return Arrays.stream(vector).map(Defect::show).collect(Collectors.joining(",", "(", ")"));
  }

  static String show(BigInteger number) {
    String digits = number.toString();
    if (digits.length() <= MAX_SHOWN_DIGITS) {
      return digits;
    }
    int count = digits.length() - (number.signum() < 0 ? 1 : 0);
    String tail = digits.substring(digits.length() - 10);
    return digits.substring(0, 10) + "..." + tail + "[" + count + " digits]";
  }
}
