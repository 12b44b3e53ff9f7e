package sfp.internal.search;

import sfp.Polytope;

/**
 * The vertex set V of the current node, as a stack of the points after the standard basis.
 *
 * <p>Index k of {@link #hi} and {@link #lo} is the k-th point. Index k of the other arrays
 * describes the node that has the first k points.
 */
final class Prefix {
  /** Points down to this depth are few, so lists hold them even if they can only be last. */
  static final int SHALLOW = 3;

  final int dimension;

  /** The lanes that hold coordinates. */
  final long axes;

  /** The most points that the limit on vertices admits. */
  final int maxPoints;

  /** All lanes if lists hold one point of each orbit, and otherwise none. */
  private final long folding;

  final long[] hi;
  final long[] lo;

  /** ν, the sum of all vertices, less what is reserved. Its depth is minus the budget. */
  private final long[] sumHi;

  private final long[] sumLo;

  /** The ridges of the first facet across which no vertex lies yet. */
  final long[] open;

  /** The ridges that no point of depth 0 closed, and those that no point of depth 0 or 1 closed. */
  private final long[] pastDepth0;

  private final long[] pastDepth1;

  /** The axes on which every point has the same coordinate as on the axis before. */
  final long[] ties;

  /** The axes on which the final ν must be positive; see {@link Reserve}. */
  private final long[] reserved;

  /** A bound on what the depths of later vertices add up to; see {@link Remainder}. */
  private final int[] allowance;

  /** How many of the {@link Cuts} hold. */
  private final int[] cuts;

  int size;

  /** How many of the first points have stayed since the last {@link #takeUnchanged}. */
  private int unchanged;

  private final int[] coordinates;

  Prefix(int dimension) {
    this(Scope.of(dimension));
  }

  Prefix(Scope scope) {
    dimension = scope.dimension();
    maxPoints = Math.max(0, scope.maxVertices()) - dimension;
    folding = scope.rules().contains(Rule.ORBITS) ? -1 : 0;
    axes = Lanes.ofAxes(dimension);
    int capacity = capacity(dimension);
    hi = new long[capacity];
    lo = new long[capacity];
    sumHi = new long[capacity];
    sumLo = new long[capacity];
    open = new long[capacity];
    pastDepth0 = new long[capacity];
    pastDepth1 = new long[capacity];
    ties = new long[capacity];
    reserved = new long[capacity];
    allowance = new int[capacity];
    cuts = new int[capacity];
    clear();
    sumHi[0] = Lanes.onesHi(axes) - dimension * Lanes.DEPTH_UNIT;
    sumLo[0] = Lanes.onesLo(axes);
    open[0] = axes;
    pastDepth0[0] = axes;
    pastDepth1[0] = axes;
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

  /** Goes back to the root. */
  void clear() {
    size = 0;
    allowance[0] = dimension;
    cuts[0] = 0;
  }

  void push(long pointHi, long pointLo) {
    int k = size++;
    unchanged = Math.min(unchanged, k);
    hi[k] = pointHi;
    lo[k] = pointLo;
    sumHi[k + 1] = sumHi[k] + pointHi;
    sumLo[k + 1] = sumLo[k] + pointLo;
    reserved[k + 1] = reserved[k];
    cuts[k + 1] = cuts[k];
    open[k + 1] = open[k] & ~Lanes.negative(pointHi, pointLo);
    int depth = Lanes.depth(pointHi);
    allowance[k + 1] = allowance[k] - depth;
    pastDepth0[k + 1] = depth == 0 ? open[k + 1] : pastDepth0[k];
    pastDepth1[k + 1] = depth <= 1 ? open[k + 1] : pastDepth1[k];
    ties[k + 1] = ties[k] & ~Lanes.ascents(pointHi, pointLo);
  }

  /** Sets 1 aside on each of these axes, for the final ν to keep. */
  void reserve(long lanes) {
    reserved[size] |= lanes;
    sumHi[size] += Long.bitCount(lanes) * Lanes.DEPTH_UNIT - Lanes.onesHi(lanes);
    sumLo[size] -= Lanes.onesLo(lanes);
    limitAllowance(budget());
  }

  void limitAllowance(int spend) {
    allowance[size] = Math.min(allowance[size], spend);
  }

  /** Returns the most that the depths of all later vertices can add up to, at most the budget. */
  int allowance() {
    return allowance[size];
  }

  long reserved() {
    return reserved[size];
  }

  int cuts() {
    return cuts[size];
  }

  void addCut() {
    cuts[size]++;
  }

  void pop() {
    size--;
  }

  /** Tells the one caller that caches facts about the first points how many of them still hold. */
  int takeUnchanged() {
    int count = Math.min(unchanged, size);
    unchanged = size;
    return count;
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

  long closedAtDepth0() {
    return axes ^ pastDepth0[size];
  }

  long closedAtDepth1() {
    return pastDepth0[size] ^ pastDepth1[size];
  }

  long closedDeeper() {
    return pastDepth1[size] ^ open[size];
  }

  /** Returns the depth of the newest point, which is the least depth of any later one. */
  int newestDepth() {
    return size == 0 ? 0 : Lanes.depth(hi[size - 1]);
  }

  /** Returns the axes on which ν is negative. */
  long deficits() {
    return Lanes.negative(sumHi(), sumLo()) & axes;
  }

  /** Returns the height of ν, which each later vertex lessens by its depth. */
  int budget() {
    return -Lanes.depth(sumHi());
  }

  /** Returns how many more points the limit on vertices admits. */
  int room() {
    return maxPoints - size;
  }

  /** Returns the depth beyond which last vertices are solved for, and need not be inherited. */
  int shallow() {
    return room() > 1 ? SHALLOW : 0;
  }

  /**
   * Returns the greatest depth that the node inherits or generates. A deeper vertex leaves no
   * allowance, or no room, for a later one.
   */
  int horizon() {
    return Math.min(allowance(), Math.max(shallow(), room() > 1 ? allowance() / 2 : 0));
  }

  /** Returns the least depth at which a last vertex is solved for. */
  int leastSolved() {
    return Math.max(shallow() + 1, newestDepth());
  }

  /** Returns the tied axes along which the points in the node's list ascend; see {@link Orbits}. */
  long folded() {
    return ties[size] & folding;
  }

  /** Returns the axes that were folded at the parent, and that the newest point has untied. */
  long unfolded() {
    return (ties[size - 1] ^ ties[size]) & folding;
  }

  /** A point that descends between tied axes is lowered by swapping them, which fixes V. */
  boolean isSortedOnTies(long pointHi, long pointLo) {
    return (Lanes.descents(pointHi, pointLo) & ties[size]) == 0;
  }

  /** The first vertex across a ridge spans the facet there, so it is −1 on the ridge. */
  boolean spansFacetsOnOpenRidges(long pointHi, long pointLo) {
    return (Lanes.below(pointHi, pointLo, -1) & openRidges()) == 0;
  }

  /** Returns whether every ridge of the first facet is closed and ν is not negative. */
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
