package sfp.internal.search;

/** Lists the lattice points of one depth between two corners, with no dead ends. */
final class Box {
  private final Meter meter;
  private final long[] unitHi = new long[Scope.MAX_DIMENSION];
  private final long[] unitLo = new long[Scope.MAX_DIMENSION];
  private final int[] width = new int[Scope.MAX_DIMENSION];

  /** The sum of the widths before each index. */
  private final int[] room = new int[Scope.MAX_DIMENSION + 1];

  private int sides;

  Box(Meter meter) {
    this.meter = meter;
  }

  /** Starts a box that is a single point. */
  void clear() {
    sides = 0;
  }

  /** Lets a lane rise by up to {@code extent}. Lanes added last change slowest. */
  void addSide(int lane, int extent) {
    unitHi[sides] = Lanes.onesHi(1L << lane);
    unitLo[sides] = Lanes.onesLo(1L << lane);
    width[sides] = extent;
    room[sides + 1] = room[sides] + extent;
    sides++;
  }

  /** Adds every point that rises above the low corner by {@code mass} in all. */
  void list(long cornerHi, long cornerLo, int mass, Candidates out) {
    if (mass >= 0 && mass <= room[sides]) {
      int before = out.size;
      fill(sides - 1, cornerHi, cornerLo, mass, out);
      meter.work += (long) Meter.GENERATED * (out.size - before);
    }
  }

  private void fill(int side, long hi, long lo, int mass, Candidates out) {
    if (mass == 0) {
      out.add(hi, lo);
      return;
    }
    int most = Math.min(width[side], mass);
    for (int rise = Math.max(0, mass - room[side]); rise <= most; rise++) {
      fill(side - 1, hi + rise * unitHi[side], lo + rise * unitLo[side], mass - rise, out);
    }
  }
}
