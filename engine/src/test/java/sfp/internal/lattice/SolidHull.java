package sfp.internal.lattice;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The convex hull of a few points in space, by trying every plane through three of them. */
final class SolidHull {
  final List<int[]> points;

  /** Each is a primitive outer normal followed by its value on the facet. */
  final Set<List<Integer>> facets = new HashSet<>();

  SolidHull(List<int[]> points) {
    this.points = points;
    for (int i = 0; i < points.size(); i++) {
      for (int j = 0; j < i; j++) {
        for (int k = 0; k < i; k++) {
          int[] a = points.get(i);
          addIfFacet(cross(minus(points.get(j), a), minus(points.get(k), a)), a);
        }
      }
    }
  }

  private void addIfFacet(int[] normal, int[] through) {
    int value = dot(normal, through);
    for (int[] point : points) {
      if (dot(normal, point) > value) {
        return;
      }
    }
    int divisor = Arrays.stream(normal).reduce(0, SolidHull::gcd);
    if (divisor > 0) {
      facets.add(
          List.of(normal[0] / divisor, normal[1] / divisor, normal[2] / divisor, value / divisor));
    }
  }

  static int dot(int[] a, int[] b) {
    int sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  static int determinant(List<int[]> rows) {
    return Math.abs(dot(rows.get(0), cross(rows.get(1), rows.get(2))));
  }

  private static int gcd(int a, int b) {
    return BigInteger.valueOf(a).gcd(BigInteger.valueOf(b)).intValue();
  }

  private static int[] minus(int[] a, int[] b) {
    return new int[] {a[0] - b[0], a[1] - b[1], a[2] - b[2]};
  }

  private static int[] cross(int[] a, int[] b) {
    return new int[] {
      a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]
    };
  }

  static int[] normal(List<Integer> facet) {
    return new int[] {facet.get(0), facet.get(1), facet.get(2)};
  }

  static boolean holds(List<Integer> facet, int[] point) {
    return dot(normal(facet), point) == facet.get(3);
  }

  boolean originIsInterior() {
    return facets.size() > 3 && facets.stream().allMatch(facet -> facet.get(3) > 0);
  }

  List<int[]> normalsAt(int[] point) {
    return facets.stream().filter(facet -> holds(facet, point)).map(SolidHull::normal).toList();
  }

  List<int[]> pointsOn(List<Integer> facet) {
    return points.stream().filter(point -> holds(facet, point)).toList();
  }

  boolean isVertex(int[] point) {
    return normalsAt(point).size() >= 3;
  }

  private boolean isProper() {
    return originIsInterior()
        && points.stream().allMatch(this::isVertex)
        && points.stream().map(Arrays::toString).distinct().count() == points.size();
  }

  private static boolean isBasis(List<int[]> vectors) {
    return vectors.size() == 3 && determinant(vectors) == 1;
  }

  boolean isSmoothFano() {
    return isProper() && facets.stream().map(this::pointsOn).allMatch(SolidHull::isBasis);
  }

  boolean isDualOfSmoothFano() {
    return isProper()
        && facets.stream().allMatch(facet -> facet.get(3) == 1)
        && points.stream().map(this::normalsAt).allMatch(SolidHull::isBasis);
  }
}
