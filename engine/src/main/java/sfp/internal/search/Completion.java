package sfp.internal.search;

import static sfp.internal.search.Lanes.DEPTH_UNIT;

/**
 * Reasons from the final ν, which is not negative and whose height is the budget left unspent. All
 * of it assumes that no more points of depth 0 follow.
 *
 * <p>Vertices whose depths add up to s lower a lane of ν by at most s/(1+c) if its ridge was closed
 * at depth c. What they cannot take away stays in the final ν, and must fit under its height.
 */
final class Completion {
  private final Prefix prefix;
  private final Effort effort;
  private final Box box;

  /** The least final ν, as {@link #slack} last worked it out. */
  private long leastHi;

  private long leastLo;

  Completion(Prefix prefix, Effort effort) {
    this.prefix = prefix;
    this.effort = effort;
    box = new Box(effort);
  }

  /** Returns false only if no polytope lies at or below this node, which has a deep point. */
  boolean isPossible() {
    int newest = prefix.newestDepth();
    int budget = prefix.budget();
    for (int spent = budget; spent >= newest; spent--) {
      // The vertex that closes an open ridge is no higher than the newest, and takes only 1.
      if (slack(spent, Inheritance.greatestDrop(spent + 1, newest)) >= 0) {
        return true;
      }
    }
    return prefix.isComplete();
  }

  /**
   * Lists the candidates beyond the horizon, in order. Such a vertex is the last, so it is −1 on
   * every open ridge and is the final ν less the present one. That admits few points.
   */
  void listLastVertices(Candidates out) {
    out.size = 0;
    int budget = prefix.budget();
    boolean hasSides = false;
    for (int depth = prefix.horizon() + 1; depth <= budget; depth++) {
      int mass = slack(depth, 1);
      if (mass >= 0) {
        if (!hasSides) {
          addSides(budget);
          hasSides = true;
        }
        long cornerHi = leastHi - prefix.sumHi();
        long cornerLo = leastLo - prefix.sumLo();
        box.list(cornerHi + (depth - budget) * DEPTH_UNIT, cornerLo, mass, out);
      }
    }
  }

  /** Returns by how much the unspent budget exceeds the height of the least final ν. */
  private int slack(int spent, int openDrop) {
    effort.work += Effort.SLACK;
    long depth0 = prefix.closedAtDepth0();
    long depth1 = prefix.closedAtDepth1();
    long deeper = prefix.closedDeeper();
    long open = prefix.openRidges();
    long lowestHi =
        prefix.sumHi()
            + prefix.budget() * DEPTH_UNIT
            - spent * Lanes.onesHi(depth0)
            - spent / 2 * Lanes.onesHi(depth1)
            - spent / 3 * Lanes.onesHi(deeper)
            - openDrop * Lanes.onesHi(open);
    long lowestLo =
        prefix.sumLo()
            - spent * Lanes.onesLo(depth0)
            - spent / 2 * Lanes.onesLo(depth1)
            - spent / 3 * Lanes.onesLo(deeper)
            - openDrop * Lanes.onesLo(open);
    leastHi = Lanes.atLeastZero(lowestHi);
    leastLo = Lanes.atLeastZero(lowestLo);
    return prefix.budget() - spent - Lanes.total(leastHi, leastLo);
  }

  private void addSides(int extent) {
    box.clear();
    for (int axis = prefix.dimension - 1; axis >= 0; axis--) {
      int lane = Lanes.ofAxis(axis);
      if ((prefix.openRidges() >>> lane & 1) == 0) {
        box.addSide(lane, extent);
      }
    }
  }
}
