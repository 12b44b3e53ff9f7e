package sfp.internal.search;

import static sfp.internal.search.Lanes.DEPTH_UNIT;

/**
 * Lists the candidates of depth 1 down to the horizon at a node whose points all have depth 0.
 *
 * <p>A later vertex climbs across known ridges until it reaches a facet in whose basis it is
 * negative only on unknown ridges. So instead of testing a huge box against every facet, this lists
 * for each known facet the few points that end there.
 *
 * <p>A point that is 0 on a ridge would end at the facets on both sides. Pushing it slightly
 * towards a generic point of the first facet's cone picks one: on a ridge with that generic point
 * behind it, the coordinate must be at least 1.
 */
final class Generator {
  private final Prefix prefix;
  private final Tableaux tableaux;
  private final LevelFacets facets;
  private final Box box;
  private final Meter meter;

  /** The current facet's lanes that hold points of the prefix, and the indices of those points. */
  private final int[] pointLanes;

  private final int[] points;
  private int pointCount;

  /** For each axis, the current facet's lane that holds its basis vector, or −1. */
  private final int[] laneOfAxis;

  private final int[] columnOfAxis;
  private long unknown;
  private long backward;

  /** The depth wanted over the first facet. */
  private int depth;

  /** The least coordinate on an unknown ridge of the current facet. */
  private int unknownFloor;

  Generator(Prefix prefix, Tableaux tableaux, LevelFacets facets, Meter meter) {
    this.prefix = prefix;
    this.tableaux = tableaux;
    this.facets = facets;
    this.meter = meter;
    box = new Box(meter);
    pointLanes = new int[prefix.dimension];
    points = new int[prefix.dimension];
    laneOfAxis = new int[prefix.dimension];
    columnOfAxis = new int[prefix.dimension];
  }

  /** Lists the points of depth 0 in W_d, in order. */
  void listLevel(Candidates out) {
    int dimension = prefix.dimension;
    box.clear();
    for (int axis = dimension - 1; axis >= 0; axis--) {
      box.addSide(Lanes.ofAxis(axis), dimension);
    }
    out.size = 0;
    box.list(-Lanes.onesHi(prefix.axes), -Lanes.onesLo(prefix.axes), dimension, out);
    int origin = out.firstFrom(0, 0, 0);
    out.size--;
    System.arraycopy(out.hi, origin + 1, out.hi, origin, out.size - origin);
    System.arraycopy(out.lo, origin + 1, out.lo, origin, out.size - origin);
  }

  /**
   * Lists the deeper candidates, unsorted and some of them twice. The node's known facets must all
   * be made.
   */
  void listDeep(Candidates out) {
    out.size = 0;
    for (int facet = 0; facet < tableaux.count(); facet++) {
      unknown = prefix.axes & ~facets.knownRidges(facet);
      if (unknown != 0) {
        describe(facet);
        listEndingHere(out);
      }
    }
    meter.count(Counter.GENERATED, out.size);
  }

  private void describe(int facet) {
    meter.work += Meter.FACET;
    int dimension = prefix.dimension;
    pointCount = 0;
    for (long rest = prefix.axes; rest != 0; rest &= rest - 1) {
      int lane = Lanes.first(rest);
      int vertex = tableaux.vertexOfLane(facet, lane);
      if (vertex < dimension) {
        laneOfAxis[vertex] = lane;
      } else {
        pointLanes[pointCount] = lane;
        points[pointCount++] = vertex - dimension;
      }
    }
    for (int column = 0; column < tableaux.columns(); column++) {
      int vertex = tableaux.vertexOfColumn(facet, column);
      if (vertex < dimension) {
        laneOfAxis[vertex] = -1;
        columnOfAxis[vertex] = column;
      }
    }
    // The generic point is e_1 + ε e_2 + ε² e_3 + …, so the first non-zero term decides.
    long undecided = prefix.axes & ~unknown;
    backward = 0;
    for (int axis = 0; axis < dimension && undecided != 0; axis++) {
      if (laneOfAxis[axis] >= 0) {
        undecided &= ~(1L << laneOfAxis[axis]);
      } else {
        long hi = tableaux.hi(facet, columnOfAxis[axis]);
        long lo = tableaux.lo(facet, columnOfAxis[axis]);
        backward |= undecided & Lanes.negative(hi, lo);
        undecided &= ~(backward | Lanes.positive(hi, lo));
      }
    }
  }

  /**
   * The facet's basis vectors have height 1 and its other vertices height 0. So the coordinates on
   * the former add up to minus the depth, and those on the latter to the depth gained by climbing.
   */
  private void listEndingHere(Candidates out) {
    int horizon = Math.min(prefix.horizon(), prefix.allowance());
    long onPoints = 0;
    for (int i = 0; i < pointCount; i++) {
      onPoints |= 1L << pointLanes[i];
    }
    for (int depthHere = 0; depthHere <= horizon; depthHere++) {
      unknownFloor = -Math.max(1, depthHere);
      int pointFloor = floorSum(onPoints);
      int deepest = Math.min(pointCount == 0 ? depthHere : horizon, -floorSum(~onPoints));
      for (depth = Math.max(1, depthHere + Math.max(0, pointFloor)); depth <= deepest; depth++) {
        choosePoints(0, 0, 0, depth - depthHere - pointFloor, out);
      }
    }
  }

  private int floorSum(long lanes) {
    return Long.bitCount(backward & lanes) + unknownFloor * Long.bitCount(unknown & lanes);
  }

  /** Returns the least coordinate in a lane: 1 if backward, the floor if unknown, else 0. */
  private int floor(int lane) {
    return ((int) (backward >>> lane) & 1) + unknownFloor * ((int) (unknown >>> lane) & 1);
  }

  /** Spreads {@code mass} over the lanes that hold points, above their floors. */
  private void choosePoints(int i, long hi, long lo, int mass, Candidates out) {
    if (i == pointCount) {
      chooseBasis(hi, lo, out);
      return;
    }
    int floor = floor(pointLanes[i]);
    for (int rise = i + 1 == pointCount ? mass : 0; rise <= mass; rise++) {
      long nextHi = hi + (floor + rise) * prefix.hi[points[i]];
      long nextLo = lo + (floor + rise) * prefix.lo[points[i]];
      choosePoints(i + 1, nextHi, nextLo, mass - rise, out);
    }
  }

  /** What is left is a box in the first facet's basis, which meets that facet's own bounds. */
  private void chooseBasis(long hi, long lo, Candidates out) {
    meter.work += Meter.BOX;
    long cornerHi = depth * DEPTH_UNIT;
    long cornerLo = 0;
    int mass = -depth;
    // Below −1 on an open ridge, it needs an earlier vertex to close that, and must outlast it.
    int openFloor = 2 * depth < prefix.allowance() ? -Math.max(1, depth / 2) : -1;
    box.clear();
    // Added last to first, the sides make each box come out in order, which shortens the sort.
    for (int axis = prefix.dimension - 1; axis >= 0; axis--) {
      int lane = Lanes.ofAxis(axis);
      int value = Lanes.get(hi, lo, lane);
      int low = (prefix.openRidges() >>> lane & 1) == 0 ? -depth : openFloor;
      int high = prefix.budget() - depth - Lanes.get(prefix.sumHi(), prefix.sumLo(), lane);
      if (laneOfAxis[axis] < 0) {
        low = Math.max(low, value);
        high = Math.min(high, value);
      } else {
        low = Math.max(low, value + floor(laneOfAxis[axis]));
      }
      if (low > high) {
        return;
      }
      if (low < high) {
        box.addSide(lane, high - low);
      }
      cornerHi += low * Lanes.onesHi(1L << lane);
      cornerLo += low * Lanes.onesLo(1L << lane);
      mass -= low;
    }
    box.list(cornerHi, cornerLo, mass, out);
  }
}
