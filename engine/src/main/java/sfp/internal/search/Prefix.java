package sfp.internal.search;

import sfp.Polytope;

/**
 * The vertex set V of the current node, as a stack of the points after the standard basis.
 *
 * <p>Index k of {@link #hi} and {@link #lo} is the k-th point. Index k of the other arrays
 * describes the node that has the first k points.
 */
final class Prefix {
  final int dimension;

  /** The lanes that hold coordinates. */
  final long axes;

  final long[] hi;
  final long[] lo;

  /** ν, the sum of all vertices. Its depth is minus the budget. */
  private final long[] sumHi;

  private final long[] sumLo;

  /** The ridges of the first facet across which no vertex lies yet. */
  final long[] open;

  /** The axes on which every point has the same coordinate as on the axis before. */
  final long[] ties;

  int size;

  private final int[] coordinates;

  Prefix(int dimension) {
    this.dimension = dimension;
    axes = Lanes.ofAxes(dimension);
    int capacity = capacity(dimension);
    hi = new long[capacity];
    lo = new long[capacity];
    sumHi = new long[capacity];
    sumLo = new long[capacity];
    open = new long[capacity];
    ties = new long[capacity];
    sumHi[0] = Lanes.onesHi(axes) - dimension * Lanes.DEPTH_UNIT;
    sumLo[0] = Lanes.onesLo(axes);
    open[0] = axes;
    ties[0] = axes & ~(1L << Lanes.ofAxis(0));
    coordinates = new int[(dimension + capacity) * dimension];
    for (int axis = 0; axis < dimension; axis++) {
      coordinates[axis * dimension + axis] = 1;
    }
  }

  /**
   * Returns a bound on the nodes of a path. A point of depth 0 closes one of d ridges, and a deeper
   * one spends part of a budget of d, so there are at most 2d points.
   */
  static int capacity(int dimension) {
    return 2 * dimension + 1;
  }

  void push(long pointHi, long pointLo) {
    int k = size++;
    hi[k] = pointHi;
    lo[k] = pointLo;
    sumHi[k + 1] = sumHi[k] + pointHi;
    sumLo[k + 1] = sumLo[k] + pointLo;
    open[k + 1] = open[k] & ~Lanes.negative(pointHi, pointLo);
    ties[k + 1] = ties[k] & ~Lanes.ascents(pointHi, pointLo);
  }

  void pop() {
    size--;
  }

  long sumHi() {
    return sumHi[size];
  }

  long sumLo() {
    return sumLo[size];
  }

  long openRidges() {
    return open[size];
  }

  /** Returns the axes on which ν is negative. */
  long deficits() {
    return Lanes.negative(sumHi(), sumLo()) & axes;
  }

  /** Returns the height of ν: the most that the depths of all later vertices may add up to. */
  int budget() {
    return -Lanes.depth(sumHi());
  }

  /** Returns whether every ridge of the first facet is closed and the facet is special. */
  boolean isComplete() {
    return (openRidges() | deficits()) == 0;
  }

  Polytope toPolytope() {
    for (int k = 0; k < size; k++) {
      Lanes.unpack(hi[k], lo[k], dimension, coordinates, (dimension + k) * dimension);
    }
    return Polytope.ofCoordinates(dimension, dimension + size, coordinates);
  }
}
