package sfp.internal.search;

import java.util.Arrays;

/**
 * Lists the candidates of depth 1 down to the horizon at a node whose points all have depth 0.
 *
 * <p>A later vertex climbs across known ridges until it reaches a facet in whose basis it is
 * negative only on unknown ridges. So instead of testing a huge box against every facet, this lists
 * for each known facet the few points that end there.
 *
 * <p>A point that is 0 on a ridge would end at the facets on both sides. Pushing it slightly
 * towards a generic point of the first facet's cone picks one: on a ridge with that generic point
 * behind it, the coordinate must be at least 1. The generic point ascends, so a pushed point that
 * ascends along the folded axes ends at one of the {@link LevelFacets}.
 */
final class Generator {
  private final Prefix prefix;
  private final Tableaux tableaux;
  private final LevelFacets facets;
  private final Box box;
  private final ListLimits limits;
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

  /** For each depth, the first facet's bounds: below 0 on open ridges, and above on all. */
  private final int[] openDrop = new int[Scope.MAX_DIMENSION + 1];

  private final long[] highHi = new long[Scope.MAX_DIMENSION + 1];
  private final long[] highLo = new long[Scope.MAX_DIMENSION + 1];

  Generator(Prefix prefix, Tableaux tableaux, LevelFacets facets, ListLimits limits, Meter meter) {
    this.prefix = prefix;
    this.limits = limits;
    this.tableaux = tableaux;
    this.facets = facets;
    this.meter = meter;
    box = new Box(prefix, meter);
    pointLanes = new int[prefix.dimension];
    points = new int[prefix.dimension];
    laneOfAxis = new int[prefix.dimension];
    columnOfAxis = new int[prefix.dimension];
  }

  /** Lists the points of depth 0 in W_d, in order. */
  void listLevel(Candidates out) {
    Arrays.fill(box.low, -1);
    Arrays.fill(box.high, prefix.dimension - 1);
    out.size = 0;
    box.list(0, out);
    int origin = out.firstFrom(0, 0, 0);
    out.size--;
    System.arraycopy(out.hi, origin + 1, out.hi, origin, out.size - origin);
    System.arraycopy(out.lo, origin + 1, out.lo, origin, out.size - origin);
  }

  /** Lists the deeper candidates, in no order. The node's {@link LevelFacets} must all be made. */
  void listDeep(Candidates out) {
    out.size = 0;
    for (depth = 1; depth <= prefix.horizon(); depth++) {
      limits.prepare(depth);
      openDrop[depth] = limits.openDrop;
      highHi[depth] = limits.highHi;
      highLo[depth] = limits.highLo;
    }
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
    // The generic point is e_d + ε e_(d−1) + ε² e_(d−2) + …, so the first non-zero term decides.
    long undecided = prefix.axes & ~unknown;
    backward = 0;
    for (int axis = dimension - 1; axis >= 0 && undecided != 0; axis--) {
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
    int horizon = prefix.horizon();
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
    for (int axis = prefix.dimension - 1; axis >= 0; axis--) {
      int lane = Lanes.ofAxis(axis);
      int value = Lanes.get(hi, lo, lane);
      int low = (prefix.openRidges() >>> lane & 1) == 0 ? -depth : -openDrop[depth];
      int high = Lanes.get(highHi[depth], highLo[depth], lane);
      if (laneOfAxis[axis] < 0) {
        low = Math.max(low, value);
        high = Math.min(high, value);
      } else {
        low = Math.max(low, value + floor(laneOfAxis[axis]));
      }
      if (low > high) {
        return;
      }
      box.low[axis] = low;
      box.high[axis] = high;
    }
    box.list(depth, out);
  }
}
