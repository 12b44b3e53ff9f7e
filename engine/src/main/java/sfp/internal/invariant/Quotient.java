package sfp.internal.invariant;

import org.jspecify.annotations.Nullable;
import sfp.Polytope;

/**
 * The dual of a polytope that starts with a facet, up to swapping twins. An instance serves one
 * thread and is valid until that thread asks about another polytope.
 *
 * <p>Vertices are <em>twins</em> if they have the same coefficient in every linear relation, so
 * that their divisors are linearly equivalent. Swapping two is an automorphism, and no facet lacks
 * both. The last vertex of each class is its <em>leader</em>, and the others are basis vectors.
 * Each orbit of facets has one member that lacks only leaders, and we call those facets
 * <em>corners</em>. They are the vertices of one face of the dual, which has about a seventh of all
 * vertices at d = 8.
 *
 * <p>The <em>slack</em> of a class at a point m of the dual is the sum of 1 + m.v over its
 * vertices. The swaps keep it, and the slacks of the classes that are led by a basis vector are
 * coordinates on that face.
 */
final class Quotient {
  private static final ThreadLocal<Quotient> SCRATCH = ThreadLocal.withInitial(Quotient::new);
  private static final int MAX_VERTICES = 3 * Variety.MAX_DIMENSION;

  private final FacetTableaux corners = new FacetTableaux();
  private final int[] leaders = new int[MAX_VERTICES];
  private final int[] sizes = new int[MAX_VERTICES];
  private final int[] relations = new int[Variety.MAX_DIMENSION * MAX_VERTICES];
  private final int[] supports = new int[Variety.MAX_DIMENSION];

  /** By corner, the leaders that it lacks and their slacks. */
  private int[] outers = new int[0];

  private int[] slacks = new int[0];
  private int greatestSlack;

  private @Nullable Polytope known;
  private int dimension;
  private int picardRank;
  private int freeAxes;

  /** Returns this thread's quotient of the polytope, which is free if it was the last one. */
  @SuppressWarnings("ReferenceEquality")
  static Quotient of(Polytope polytope) {
    Quotient quotient = SCRATCH.get();
    if (quotient.known != polytope) {
      quotient.known = null;
      quotient.findTwins(polytope);
      quotient.corners.walk(polytope, quotient.freeAxes, false);
      quotient.readCorners();
      quotient.known = polytope;
    }
    return quotient;
  }

  /** Returns the instance that {@link #of} fills on this thread. */
  static Quotient ofThread() {
    return SCRATCH.get();
  }

  private void findTwins(Polytope polytope) {
    dimension = polytope.dimension();
    picardRank = polytope.vertexCount() - dimension;
    freeAxes = 0;
    for (int v = dimension + picardRank - 1; v >= 0; v--) {
      sizes[v] = 0;
      leaders[v] = v;
      if (v < dimension) {
        supports[v] = 0;
        for (int j = 0; j < picardRank; j++) {
          int coordinate = polytope.coordinate(dimension + j, v);
          relations[v * picardRank + j] = coordinate;
          supports[v] |= ((coordinate | -coordinate) >>> 31) << j;
        }
        leaders[v] = lastTwin(v);
        freeAxes |= leaders[v] == v ? 1 << v : 0;
      }
      sizes[leaders[v]]++;
    }
  }

  private int lastTwin(int axis) {
    int only = Integer.numberOfTrailingZeros(supports[axis]);
    if (Integer.bitCount(supports[axis]) == 1 && coordinate(only, axis) == -1) {
      return dimension + only;
    }
    for (int rest = freeAxes; rest != 0; rest &= rest - 1) {
      int other = Integer.numberOfTrailingZeros(rest);
      boolean same = supports[other] == supports[axis];
      for (int j = 0; same && j < picardRank; j++) {
        same = coordinate(j, other) == coordinate(j, axis);
      }
      if (same) {
        return other;
      }
    }
    return axis;
  }

  private void readCorners() {
    if (outers.length < cornerCount() * picardRank) {
      outers = new int[2 * cornerCount() * picardRank];
      slacks = new int[outers.length];
    }
    int greatest = 0;
    for (int corner = 0, at = 0; corner < cornerCount(); corner++) {
      for (int slot = dimension; slot < vertexCount(); slot++, at++) {
        outers[at] = corners.vertex(corner, slot);
        slacks[at] = 1 - corners.height(corner, slot);
        greatest = Math.max(greatest, slacks[at]);
      }
    }
    greatestSlack = greatest;
  }

  int dimension() {
    return dimension;
  }

  int picardRank() {
    return picardRank;
  }

  int vertexCount() {
    return dimension + picardRank;
  }

  /** Returns a coordinate of the j-th vertex after the basis. */
  int coordinate(int j, int axis) {
    return relations[axis * picardRank + j];
  }

  /** Returns a vertex's coefficient in the relation that has -1 for the j-th after the basis. */
  int relation(int j, int vertex) {
    return vertex < dimension ? coordinate(j, vertex) : vertex == dimension + j ? -1 : 0;
  }

  /** Returns the basis vectors that are leaders. */
  int[] freeAxes() {
    int[] axes = new int[Integer.bitCount(freeAxes)];
    for (int rest = freeAxes, a = 0; rest != 0; rest &= rest - 1) {
      axes[a++] = Integer.numberOfTrailingZeros(rest);
    }
    return axes;
  }

  int leader(int vertex) {
    return leaders[vertex];
  }

  /** Returns the size of the class that a vertex leads, or 0 if it leads none. */
  int size(int vertex) {
    return sizes[vertex];
  }

  /** Returns the corners. A vertex that is no leader keeps its own slot in all of them. */
  FacetTableaux corners() {
    return corners;
  }

  int cornerCount() {
    return corners.facetCount();
  }

  /** Returns the j-th leader that a corner lacks. All other classes have a slack of 0 there. */
  int outer(int corner, int j) {
    return outers[corner * picardRank + j];
  }

  /** Returns the slack of the class of {@link #outer}, which is from 1 to 2^15. */
  int slack(int corner, int j) {
    return slacks[corner * picardRank + j];
  }

  /** Returns the greatest slack of a class anywhere on the dual. */
  int greatestSlack() {
    return greatestSlack;
  }

  /** Returns the slack of a leader's class at every corner. */
  int[] slacks(int leader) {
    int[] column = new int[cornerCount()];
    for (int j = 0; j < picardRank; j++) {
      for (int corner = 0; corner < column.length; corner++) {
        column[corner] |= slack(corner, j) & (((outer(corner, j) ^ leader) - 1) >> 31);
      }
    }
    return column;
  }
}
