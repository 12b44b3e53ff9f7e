package sfp.internal.audit;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sfp.Polytope;
import sfp.internal.lattice.Defect;
import sfp.internal.lattice.Order;
import sfp.internal.lattice.SmoothFano;

/** A vertex set V: the standard basis and some points. Any thread may use it. */
final class Node {
  /** From {@link #closer}. */
  static final int OPEN = -1;

  final int dimension;
  final int[][] vertices;

  /** ν, the sum of V. */
  final int[] sum;

  /** For each axis, the first vertex that is negative on it, or {@link #OPEN}. */
  final int[] closer;

  /** For each axis, whether all points agree on it and on the axis before. */
  final boolean[] tied;

  private final @Nullable Node parent;

  /** The simplices whose newest vertex is this node's, by their vertex sets. */
  private final Map<Long, Facet> simplices = new ConcurrentHashMap<>();

  /** Makes the root. */
  Node(int dimension) {
    this.dimension = dimension;
    parent = null;
    vertices = new int[dimension][dimension];
    sum = new int[dimension];
    closer = new int[dimension];
    tied = new boolean[dimension];
    for (int axis = 0; axis < dimension; axis++) {
      vertices[axis][axis] = 1;
      sum[axis] = 1;
      closer[axis] = OPEN;
      tied[axis] = axis > 0;
    }
  }

  Node(Node parent, int[] point) {
    this.parent = parent;
    dimension = parent.dimension;
    vertices = Arrays.copyOf(parent.vertices, parent.vertices.length + 1);
    vertices[parent.vertices.length] = point;
    sum = parent.sum.clone();
    closer = parent.closer.clone();
    tied = parent.tied.clone();
    for (int axis = 0; axis < dimension; axis++) {
      sum[axis] += point[axis];
      if (closer[axis] == OPEN && point[axis] < 0) {
        closer[axis] = parent.vertices.length;
      }
      tied[axis] = tied[axis] && point[axis] == point[axis - 1];
    }
  }

  static int depth(int[] point) {
    int depth = 0;
    for (int coordinate : point) {
      depth -= coordinate;
    }
    return depth;
  }

  /** Returns the vertices after the basis. */
  int[][] points() {
    return Arrays.copyOfRange(vertices, dimension, vertices.length);
  }

  /** Returns the same with one more point. */
  int[][] pointsWith(int[] next) {
    int[][] points = Arrays.copyOfRange(vertices, dimension, vertices.length + 1);
    points[points.length - 1] = next;
    return points;
  }

  /** Returns whether a point comes after all of V, and is not the origin. */
  boolean precedes(int[] point) {
    return Arrays.stream(point).anyMatch(coordinate -> coordinate != 0)
        && depth(point) >= 0
        && Order.POINTS.compare(vertices[vertices.length - 1], point) < 0;
  }

  /**
   * Returns whether a point can be the next vertex at all: it must ascend along tied axes, and be
   * −1 on each ridge that it closes.
   */
  boolean mayComeNext(int[] point) {
    for (int axis = 0; axis < dimension; axis++) {
      if ((tied[axis] && point[axis] < point[axis - 1])
          || (closer[axis] == OPEN && point[axis] < -1)) {
        return false;
      }
    }
    return true;
  }

  long firstFacet() {
    return (1L << dimension) - 1;
  }

  /** Returns the vertex set of the facet across a closed ridge of the first. */
  long facetAcross(int axis) {
    return firstFacet() ^ (1L << axis) ^ (1L << closer[axis]);
  }

  /** Returns the simplex with a set of vertices, which must be a lattice basis. */
  Facet simplex(long members) {
    if (parent != null && members >>> parent.vertices.length == 0) {
      return parent.simplex(members);
    }
    return simplices.computeIfAbsent(members, this::eliminate);
  }

  private Facet eliminate(long members) {
    int[][] basis =
        IntStream.range(0, vertices.length)
            .filter(v -> (members >>> v & 1) == 1)
            .mapToObj(v -> vertices[v])
            .toArray(int[][]::new);
    require(basis.length == dimension, "a simplex");
    return new Facet(WideBasis.of(basis).orElseThrow(() -> failure("a basis")), dimension);
  }

  /** Returns whether V has a smaller image in the basis of a facet, with its axes in any order. */
  boolean hasSmallerImage(long members) {
    int[][] image = vertices.clone();
    int next = dimension;
    for (int v = 0; v < vertices.length; v++) {
      if ((members >>> v & 1) == 0) {
        long[] there = simplex(members).coordinates(vertices[v]);
        image[next++] = Arrays.stream(there).mapToInt(Math::toIntExact).toArray();
      }
    }
    return next > dimension
        && Order.POLYTOPES.compare(Order.leastImage(Polytope.of(image)), Polytope.of(vertices)) < 0;
  }

  /** Returns whether V is a smooth Fano polytope in normal form. */
  boolean isNormalForm() {
    for (int axis = 0; axis < dimension; axis++) {
      if (closer[axis] == OPEN || sum[axis] < 0) {
        return false;
      }
    }
    Polytope polytope = Polytope.of(vertices);
    try {
      return SmoothFano.of(polytope).normalForm().equals(polytope);
    } catch (Defect notSmoothFano) {
      return false;
    }
  }

  void require(boolean confirmed, String what) {
    if (!confirmed) {
      throw failure(what);
    }
  }

  IllegalStateException failure(String what) {
    return new IllegalStateException(
        "checked mode cannot confirm " + what + " at " + Arrays.deepToString(points()));
  }
}
