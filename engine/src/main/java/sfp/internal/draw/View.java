package sfp.internal.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A parallel projection of a 3-polytope. Lattice bases are often very skew, so the polytope is
 * first stretched until its vertices spread equally in all directions. Then, of many directions,
 * the one is taken in which vertices and origin keep farthest from each other and from other edges.
 */
final class View {
  private static final int DIRECTIONS = 1500;
  private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

  /** The vertices after stretching. */
  private final double[][] vertices;

  private final double[] right;
  private final double[] up;
  private final double[] towardsEye;

  private View(double[][] vertices, int direction) {
    this.vertices = vertices;
    double height = 0.9 * (direction + 0.5) / DIRECTIONS;
    Point around = Point.polar(1, direction * GOLDEN_ANGLE);
    double radius = Math.sqrt(1 - height * height);
    towardsEye = new double[] {radius * around.x(), radius * around.y(), height};
    right = new double[] {-around.y(), around.x(), 0};
    up = cross(towardsEye, right);
  }

  static View clearest(Outline outline) {
    double[][] vertices = stretch(outline.polytope().vertices());
    List<Outline.Edge> edges = outline.edges();
    List<List<Integer>> facets =
        IntStream.range(0, outline.normals().vertexCount()).mapToObj(outline::facet).toList();
    View best = new View(vertices, 0);
    double most = 0;
    for (int direction = 0; direction < DIRECTIONS; direction++) {
      View view = new View(vertices, direction);
      // One face seen head on, with all else behind it, looks flat.
      long seen = Math.min(3, facets.stream().filter(view::sees).count());
      double clearance = view.clearance(edges) * (double) seen;
      // Symmetry makes ties; the margin lets the first of them win.
      if (clearance > most + 1e-9) {
        most = clearance;
        best = view;
      }
    }
    return best;
  }

  /** Returns the projected vertices, with the origin at 0. */
  List<Point> points() {
    return Arrays.stream(vertices).map(v -> new Point(dot(v, right), -dot(v, up))).toList();
  }

  boolean sees(List<Integer> facet) {
    return dot(normal(facet), towardsEye) > 0;
  }

  /** Returns how brightly a lamp above and left of the eye lights a facet, from 0 to 1. */
  double brightness(List<Integer> facet) {
    double[] normal = normal(facet);
    double lit = 0.6 * dot(normal, towardsEye) + 0.64 * dot(normal, up) - 0.48 * dot(normal, right);
    return (1 + lit) / 2;
  }

  private double[] normal(List<Integer> facet) {
    double[] corner = vertices[facet.get(0)];
    double[] normal =
        cross(minus(vertices[facet.get(1)], corner), minus(vertices[facet.get(2)], corner));
    double scale = Math.copySign(Math.sqrt(dot(normal, normal)), dot(normal, corner));
    return Arrays.stream(normal).map(x -> x / scale).toArray();
  }

  private double clearance(List<Outline.Edge> edges) {
    List<Point> points = new ArrayList<>(points());
    points.add(new Point(0, 0));
    double least = Double.MAX_VALUE;
    for (int v = 0; v < points.size(); v++) {
      for (Outline.Edge edge : edges) {
        if (edge.from() != v && edge.to() != v) {
          Point point = points.get(v);
          double distance = point.distanceToSegment(points.get(edge.from()), points.get(edge.to()));
          least = Math.min(least, v == vertices.length ? 2 * distance : distance);
        }
      }
    }
    return least;
  }

  /**
   * Makes the centred coordinate functions orthonormal, last axis first so that it stays upright.
   */
  private static double[][] stretch(int[][] vertices) {
    double[][] axes = new double[3][];
    for (int axis = 2; axis >= 0; axis--) {
      int index = axis;
      double[] values = Arrays.stream(vertices).mapToDouble(v -> v[index]).toArray();
      for (int done = axis + 1; done < 3; done++) {
        double[] other = axes[done];
        double share = dot(centred(values), centred(other));
        values = minus(values, Arrays.stream(other).map(x -> share * x).toArray());
      }
      double length = Math.sqrt(dot(centred(values), centred(values)));
      axes[axis] = Arrays.stream(values).map(x -> x / length).toArray();
    }
    return IntStream.range(0, vertices.length)
        .mapToObj(v -> new double[] {axes[0][v], axes[1][v], axes[2][v]})
        .toArray(double[][]::new);
  }

  private static double[] centred(double[] values) {
    double mean = Arrays.stream(values).average().orElse(0);
    return Arrays.stream(values).map(x -> x - mean).toArray();
  }

  private static double[] minus(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i] - b[i]).toArray();
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  private static double[] cross(double[] a, double[] b) {
    return new double[] {
      a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]
    };
  }
}
