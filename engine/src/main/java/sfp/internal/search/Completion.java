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

  /** What {@link #bound} last left of ν, its depth set to 0. Lanes may be negative. */
  long leftHi;

  long leftLo;

  Completion(Prefix prefix, Meter meter) {
    this.prefix = prefix;
    this.meter = meter;
    box = new Box(prefix, meter);
  }

  /** The vertex that closes an open ridge takes 1 from it, and is no higher than {@code depth}. */
  static int openDrop(int spend, int depth) {
    return Inheritance.greatestDrop(spend + 1, depth);
  }

  /**
   * Adds the last vertices that are not shallow. Each is −1 on every open ridge, and is the final ν
   * less the present one.
   */
  void listLastVertices(Candidates out) {
    for (int depth = prefix.leastSolved(); depth <= prefix.allowance(); depth++) {
      bound(depth, 1);
      long lowHi = Lanes.atLeastZero(leftHi) - prefix.sumHi();
      long lowLo = Lanes.atLeastZero(leftLo) - prefix.sumLo();
      for (int axis = 0; axis < prefix.dimension; axis++) {
        int lane = Lanes.ofAxis(axis);
        box.low[axis] = Lanes.get(lowHi, lowLo, lane);
        box.high[axis] = (prefix.openRidges() >>> lane & 1) == 0 ? prefix.dimension : -1;
      }
      box.list(depth, out);
    }
  }

  /** Takes from ν all that this spend can, if open ridges drop no further than given. */
  void bound(int spend, int openDrop) {
    meter.work += Meter.SLACK;
    long depth0 = prefix.closedAtDepth0();
    long depth1 = prefix.closedAtDepth1();
    long deeper = prefix.closedDeeper();
    long open = prefix.openRidges();
    leftHi =
        prefix.sumHi()
            + prefix.budget() * DEPTH_UNIT
            - spend * Lanes.onesHi(depth0)
            - spend / 2 * Lanes.onesHi(depth1)
            - spend / 3 * Lanes.onesHi(deeper)
            - openDrop * Lanes.onesHi(open);
    leftLo =
        prefix.sumLo()
            - spend * Lanes.onesLo(depth0)
            - spend / 2 * Lanes.onesLo(depth1)
            - spend / 3 * Lanes.onesLo(deeper)
            - openDrop * Lanes.onesLo(open);
  }
}
