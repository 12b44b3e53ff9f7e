package sfp.internal.search;

/**
 * Prunes embeddings that a neighbouring facet would beat.
 *
 * <p>The facet across ridge i is special too if the final ν is 0 on axis i. If V's vertices already
 * have a smaller image in that facet's basis, further vertices cannot undo that. So ν must end up
 * positive on the axis, and one unit of the budget is no longer there to spend.
 */
final class Reserve {
  private final Prefix prefix;
  private final Tableaux tableaux;
  private final KnownFacets facets;
  private final Minimality minimality;
  private final Meter meter;

  Reserve(
      Prefix prefix, Tableaux tableaux, KnownFacets facets, Minimality minimality, Meter meter) {
    this.prefix = prefix;
    this.tableaux = tableaux;
    this.facets = facets;
    this.minimality = minimality;
    this.meter = meter;
  }

  /**
   * Looks across the ridges that the newest point lies beyond, since it is higher there. Tied axes
   * are alike, so one test serves a run of them.
   *
   * @return whether anything was set aside
   */
  boolean setAside() {
    int last = prefix.size - 1;
    long lanes = Lanes.negative(prefix.hi[last], prefix.lo[last]) & ~prefix.reserved();
    long tied = prefix.ties[prefix.size];
    long smaller = 0;
    for (long rest = lanes & ~tied & facets.knownRidges(0); rest != 0; rest &= rest - 1) {
      int edge = facets.edge(0, Lanes.first(rest));
      if (edge != KnownFacets.NO_EDGE
          && minimality.hasSmallerImage(tableaux, facets.target(edge))) {
        smaller |= Long.lowestOneBit(rest);
      }
    }
    // Copies each axis's verdict to the next one if that is tied to it.
    for (int axis = 1; axis < prefix.dimension && smaller != 0; axis++) {
      smaller |= (((smaller >>> Lanes.ofAxis(axis - 1)) & 1) << Lanes.ofAxis(axis)) & tied;
    }
    smaller &= lanes;
    prefix.reserve(smaller);
    meter.count(Counter.RESERVED, Long.bitCount(smaller));
    return smaller != 0;
  }
}
