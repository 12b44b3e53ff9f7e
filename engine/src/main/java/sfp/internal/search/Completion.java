package sfp.internal.search;

import static sfp.internal.search.Lanes.DEPTH_UNIT;

/**
 * What the first facet says of the final ν, which is not negative and whose height is the budget
 * left unspent.
 *
 * <p>Vertices whose depths add up to s lower a lane of ν by at most s/(1+c) if its ridge was closed
 * at depth c. What they cannot take away stays in the final ν, and must fit under its height.
 */
final class Completion {
  private final Prefix prefix;
  private final Meter meter;
  private final Box box;

  /** The least final ν that {@link #bound} last worked out, its depth left at 0. */
  long leastHi;

  long leastLo;

  Completion(Prefix prefix, Meter meter) {
    this.prefix = prefix;
    this.meter = meter;
    box = new Box(meter);
  }

  /**
   * Returns a bound on what later vertices can spend, if there are any and none is higher than
   * {@code depth}. A result below that depth says that there are none.
   */
  int greatestSpend(int depth) {
    int spend = prefix.allowance();
    while (spend >= depth) {
      bound(spend, openDrop(spend, depth));
      if (Lanes.total(leastHi, leastLo) <= prefix.budget() - spend) {
        break;
      }
      spend--;
    }
    return spend;
  }

  /** The vertex that closes an open ridge takes 1 from it, and is no higher than {@code depth}. */
  static int openDrop(int spend, int depth) {
    return Inheritance.greatestDrop(spend + 1, depth);
  }

  /**
   * Adds the candidates beyond the horizon, in order. Such a vertex is the last, so it is −1 on
   * every open ridge and is the final ν less the present one.
   */
  void listLastVertices(Candidates out) {
    int budget = prefix.budget();
    box.clear();
    for (int axis = prefix.dimension - 1; axis >= 0; axis--) {
      int lane = Lanes.ofAxis(axis);
      if ((prefix.openRidges() >>> lane & 1) == 0) {
        box.addSide(lane, budget);
      }
    }
    for (int depth = prefix.horizon() + 1; depth <= prefix.allowance(); depth++) {
      bound(depth, 1);
      box.list(
          leastHi - prefix.sumHi() + (depth - budget) * DEPTH_UNIT,
          leastLo - prefix.sumLo(),
          budget - depth - Lanes.total(leastHi, leastLo),
          out);
    }
  }

  /** Works out the least final ν, if no more is spent than this and open ridges drop no further. */
  void bound(int spend, int openDrop) {
    meter.work += Meter.SLACK;
    long depth0 = prefix.closedAtDepth0();
    long depth1 = prefix.closedAtDepth1();
    long deeper = prefix.closedDeeper();
    long open = prefix.openRidges();
    leastHi =
        Lanes.atLeastZero(
            prefix.sumHi()
                + prefix.budget() * DEPTH_UNIT
                - spend * Lanes.onesHi(depth0)
                - spend / 2 * Lanes.onesHi(depth1)
                - spend / 3 * Lanes.onesHi(deeper)
                - openDrop * Lanes.onesHi(open));
    leastLo =
        Lanes.atLeastZero(
            prefix.sumLo()
                - spend * Lanes.onesLo(depth0)
                - spend / 2 * Lanes.onesLo(depth1)
                - spend / 3 * Lanes.onesLo(deeper)
                - openDrop * Lanes.onesLo(open));
  }
}
