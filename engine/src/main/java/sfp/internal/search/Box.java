package sfp.internal.search;

import static sfp.internal.search.Lanes.DEPTH_UNIT;

/** Lists the lattice points of one depth between two corners that ascend along folded axes. */
final class Box {
  /** The bounds on each axis, for the caller to set; {@link #list} may tighten them. */
  final int[] low = new int[Scope.MAX_DIMENSION];

  final int[] high = new int[Scope.MAX_DIMENSION];

  private final Prefix prefix;
  private final Meter meter;

  /** The axes that can rise are the sides, numbered from the last axis to the first. */
  private final long[] unitHi = new long[Scope.MAX_DIMENSION];

  private final long[] unitLo = new long[Scope.MAX_DIMENSION];
  private final int[] width = new int[Scope.MAX_DIMENSION];

  /** How far a side can rise before the side of the next axis must rise with it. */
  private final int[] lead = new int[Scope.MAX_DIMENSION];

  /** How many sides, itself included, must rise as far as a side does. */
  private final int[] dragged = new int[Scope.MAX_DIMENSION];

  /** The sum of the widths before each side. */
  private final int[] room = new int[Scope.MAX_DIMENSION + 1];

  Box(Prefix prefix, Meter meter) {
    this.prefix = prefix;
    this.meter = meter;
  }

  /** Adds the points of this depth, in order. */
  void list(int depth, Candidates out) {
    int ties = Lanes.toAxes(prefix.folded());
    for (int rest = ties; rest != 0; rest &= rest - 1) {
      int axis = Integer.numberOfTrailingZeros(rest);
      low[axis] = Math.max(low[axis], low[axis - 1]);
    }
    long cornerHi = depth * DEPTH_UNIT;
    long cornerLo = 0;
    int mass = -depth;
    int sides = 0;
    for (int axis = prefix.dimension - 1; axis >= 0; axis--) {
      boolean tiedToNext = (ties >>> axis & 2) != 0;
      if (tiedToNext) {
        high[axis] = Math.min(high[axis], high[axis + 1]);
      }
      if (low[axis] > high[axis]) {
        return;
      }
      long lane = 1L << Lanes.ofAxis(axis);
      cornerHi += low[axis] * Lanes.onesHi(lane);
      cornerLo += low[axis] * Lanes.onesLo(lane);
      mass -= low[axis];
      if (low[axis] < high[axis]) {
        unitHi[sides] = Lanes.onesHi(lane);
        unitLo[sides] = Lanes.onesLo(lane);
        width[sides] = high[axis] - low[axis];
        lead[sides] = tiedToNext ? low[axis + 1] - low[axis] : width[sides];
        dragged[sides] = lead[sides] == 0 ? dragged[sides - 1] + 1 : 1;
        room[sides + 1] = room[sides] + width[sides];
        sides++;
      }
    }
    if (mass >= 0 && mass <= room[sides]) {
      int before = out.size;
      fill(sides - 1, 0, cornerHi, cornerLo, mass, out);
      meter.work += (long) Meter.GENERATED * (out.size - before);
    }
  }

  /**
   * Spreads {@code mass} over this side, which takes at least {@code least}, and the later axes.
   */
  private void fill(int side, int least, long hi, long lo, int mass, Candidates out) {
    if (mass == 0) {
      if (least <= 0) {
        out.add(hi, lo);
      }
      return;
    }
    int rise = Math.max(Math.max(0, least), mass - room[side]);
    for (; rise <= width[side] && rise * dragged[side] <= mass; rise++) {
      long nextHi = hi + rise * unitHi[side];
      fill(side - 1, rise - lead[side], nextHi, lo + rise * unitLo[side], mass - rise, out);
    }
  }
}
