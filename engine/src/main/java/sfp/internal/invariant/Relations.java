package sfp.internal.invariant;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import sfp.Polytope;

/**
 * What follows, without any other facet, from the linear relations among the vertices of a polytope
 * whose first vertices are the standard basis. Writing each later vertex in that basis gives a
 * basis of those relations, which are the classes of curves.
 */
final class Relations {
  private Relations() {}

  /** The index divides the degree of every curve, and is the greatest number that does. */
  static int fanoIndex(Polytope polytope) {
    BigInteger index = BigInteger.ZERO;
    for (int v = polytope.dimension(); v < polytope.vertexCount(); v++) {
      index =
          index.gcd(BigInteger.valueOf(1 - Arrays.stream(polytope.vertex(v)).asLongStream().sum()));
    }
    return index.intValueExact();
  }

  static boolean verticesAddToZero(Polytope polytope) {
    for (int axis = 0; axis < polytope.dimension(); axis++) {
      long sum = 0;
      for (int v = 0; v < polytope.vertexCount(); v++) {
        sum += polytope.coordinate(v, axis);
      }
      if (sum != 0) {
        return false;
      }
    }
    return true;
  }

  static boolean centrallySymmetric(Polytope polytope) {
    for (int v = 0; v < polytope.vertexCount(); v++) {
      boolean found = false;
      for (int w = 0; w < polytope.vertexCount() && !found; w++) {
        found = opposite(polytope, v, w);
      }
      if (!found) {
        return false;
      }
    }
    return true;
  }

  private static boolean opposite(Polytope polytope, int v, int w) {
    for (int axis = 0; axis < polytope.dimension(); axis++) {
      if (polytope.coordinate(v, axis) != -polytope.coordinate(w, axis)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Counts the roots whose negative is a root too. There is one for each ordered pair of vertices
   * with linearly equivalent divisors, that is, with the same coefficient in every relation.
   */
  static int semisimpleRoots(Polytope polytope) {
    int d = polytope.dimension();
    int[][] classes = new int[polytope.vertexCount()][polytope.vertexCount() - d];
    for (int v = d; v < classes.length; v++) {
      classes[v][v - d] = -1;
      for (int axis = 0; axis < d; axis++) {
        classes[axis][v - d] = polytope.coordinate(v, axis);
      }
    }
    int roots = 0;
    for (int v = 0; v < classes.length; v++) {
      for (int w = 0; w < v; w++) {
        roots += Arrays.equals(classes[v], classes[w]) ? 2 : 0;
      }
    }
    return roots;
  }

  /** Returns the finest split of the axes, as bit sets, with every vertex inside one part. */
  static List<Integer> blocks(Polytope polytope) {
    List<Integer> blocks = new ArrayList<>();
    for (int v = polytope.dimension(); v < polytope.vertexCount(); v++) {
      int block = support(polytope, v);
      for (int i = blocks.size() - 1; i >= 0; i--) {
        if ((blocks.get(i) & block) != 0) {
          block |= blocks.remove(i);
        }
      }
      blocks.add(block);
    }
    return blocks;
  }

  /** Returns the factor on one of the {@link #blocks}; it too starts with the standard basis. */
  static Polytope factor(Polytope polytope, int block) {
    int[] coordinates = new int[polytope.vertexCount() * Integer.bitCount(block)];
    int size = 0;
    for (int v = 0; v < polytope.vertexCount(); v++) {
      if ((support(polytope, v) & block) != 0) {
        for (int rest = block; rest != 0; rest &= rest - 1) {
          coordinates[size++] = polytope.coordinate(v, Integer.numberOfTrailingZeros(rest));
        }
      }
    }
    return Polytope.ofCoordinates(
        Integer.bitCount(block), size / Integer.bitCount(block), coordinates);
  }

  private static int support(Polytope polytope, int vertex) {
    int support = 0;
    for (int axis = 0; axis < polytope.dimension(); axis++) {
      support |= polytope.coordinate(vertex, axis) != 0 ? 1 << axis : 0;
    }
    return support;
  }
}
