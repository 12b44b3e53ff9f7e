package sfp.internal.search;

/**
 * Prunes embeddings that a neighbouring facet would beat.
 *
 * <p>The facet across ridge i is special too if the final ν is 0 on axis i. If V's vertices already
 * have a smaller image in that facet's basis, further vertices cannot undo that. So ν must end up
 * positive on the axis, and one unit of the budget is no longer there to spend.
 */
final class Neighbours {
  private final Prefix prefix;
  private final Tableaux tableaux;
  private final Minimality minimality;
  private final Effort effort;

  Neighbours(Prefix prefix, Tableaux tableaux, Minimality minimality, Effort effort) {
    this.prefix = prefix;
    this.tableaux = tableaux;
    this.minimality = minimality;
    this.effort = effort;
  }

  /**
   * Looks across the ridges that the newest point lies beyond, since it is higher there. Tied axes
   * are alike, so one test serves a run of them.
   *
   * @return false if no polytope lies below the node
   */
  boolean reserve() {
    int last = prefix.size - 1;
    long lanes = Lanes.negative(prefix.hi[last], prefix.lo[last]) & ~prefix.reserved();
    long tied = prefix.ties[prefix.size];
    long smaller = 0;
    tableaux.start();
    for (int column = 0; column <= last; column++) {
      long closed = lanes & ~tied & prefix.open[column] & ~prefix.open[column + 1];
      for (; closed != 0; closed &= closed - 1) {
        int facet = tableaux.pivot(0, column, Lanes.first(closed));
        if (facet == Tableaux.CONTRADICTION) {
          effort.count(Rule.CONTRADICTION, 1);
          return false;
        }
        if (facet > 0 && minimality.hasSmallerImage(tableaux, facet)) {
          smaller |= Long.lowestOneBit(closed);
        }
      }
    }
    for (int axis = 1; axis < prefix.dimension && smaller != 0; axis++) {
      smaller |= (((smaller >>> Lanes.ofAxis(axis - 1)) & 1) << Lanes.ofAxis(axis)) & tied;
    }
    smaller &= lanes;
    prefix.reserve(smaller);
    effort.count(Rule.RESERVED, Long.bitCount(smaller));
    return prefix.budget() >= 0;
  }
}
