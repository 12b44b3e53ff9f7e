package sfp.internal.search;

import static sfp.internal.search.Lanes.DEPTH_UNIT;
import static sfp.internal.search.Lanes.ONES;

/**
 * Lists the candidates deeper than {@link Generator#horizon}. Such a vertex is the last, so it is
 * −1 on every open ridge and leaves ν ≥ 0. That admits so few points that each node lists its own.
 */
final class LastVertices {
  private final Prefix prefix;
  private final Box box;

  LastVertices(Prefix prefix, Effort effort) {
    this.prefix = prefix;
    box = new Box(effort);
  }

  /** Lists them in order. */
  void list(Candidates out) {
    out.size = 0;
    int budget = prefix.budget();
    long open = prefix.openRidges();
    long sumHi = prefix.sumHi() + budget * DEPTH_UNIT;
    long sumLo = prefix.sumLo();
    boolean hasSides = false;
    for (int depth = Generator.horizon(prefix.dimension) + 1; depth <= budget; depth++) {
      long floorHi = -Lanes.onesHi(open);
      long floorLo = -Lanes.onesLo(open);
      for (int k = 0; k < prefix.size; k++) {
        long closed = prefix.open[k] ^ prefix.open[k + 1];
        int drop = Inheritance.greatestDrop(depth, Lanes.depth(prefix.hi[k]));
        floorHi -= drop * Lanes.onesHi(closed);
        floorLo -= drop * Lanes.onesLo(closed);
      }
      long leastSumHi = Lanes.atLeastZero(sumHi + floorHi);
      long leastSumLo = Lanes.atLeastZero(sumLo + floorLo);
      // Lanes of ν are at most d + 1, so twelve of them add up within a byte.
      int mass = budget - depth - (int) (((leastSumHi + leastSumLo) * ONES) >>> 56);
      if (mass >= 0) {
        if (!hasSides) {
          addSides(open, budget);
          hasSides = true;
        }
        box.list(leastSumHi - sumHi + depth * DEPTH_UNIT, leastSumLo - sumLo, mass, out);
      }
    }
  }

  private void addSides(long open, int extent) {
    box.clear();
    for (int axis = prefix.dimension - 1; axis >= 0; axis--) {
      int lane = Lanes.ofAxis(axis);
      if ((open >>> lane & 1) == 0) {
        box.addSide(lane, extent);
      }
    }
  }
}
