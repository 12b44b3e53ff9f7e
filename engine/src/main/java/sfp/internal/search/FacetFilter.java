package sfp.internal.search;

import it.unimi.dsi.fastutil.longs.LongArrays;

/**
 * Drops the candidates that do not lie beneath a known facet as a vertex must.
 *
 * <p>Crossing a ridge on which a point is negative lessens its depth, so such climbs lead to the
 * facets that it is most likely to violate. A path ends where the point would leave the lanes.
 */
final class FacetFilter {
  /** A frame holds a facet and the point in its basis. */
  private static final int FRAME = 3;

  private final Prefix prefix;
  private final KnownFacets facets;
  private final Meter meter;
  private final boolean takesDetours;
  private long[] frames = new long[FRAME * 64];
  private long mark;

  FacetFilter(Prefix prefix, KnownFacets facets, Meter meter, boolean takesDetours) {
    this.prefix = prefix;
    this.facets = facets;
    this.meter = meter;
    this.takesDetours = takesDetours;
  }

  /** Filters new candidates, from index {@code from} on. */
  void filter(Candidates points, int from) {
    filter(points, from, prefix.axes);
  }

  /**
   * Filters candidates that passed at the parent node. New facets are spanned by the newest point,
   * so only the climbs that set out in its direction are repeated.
   */
  void filterAgain(Candidates points) {
    int last = prefix.size - 1;
    filter(points, 0, Lanes.negative(prefix.hi[last], prefix.lo[last]));
  }

  private void filter(Candidates points, int from, long firstRidges) {
    long[] hi = points.hi;
    long[] lo = points.lo;
    int kept = from;
    for (int i = from; i < points.size && !facets.contradictsNode(); i++) {
      hi[kept] = hi[i];
      lo[kept] = lo[i];
      kept += violatedFacet(hi[i], lo[i], firstRidges) == 0 ? 1 : 0;
    }
    meter.count(Counter.FACETS, points.size - kept);
    points.size = kept;
  }

  /** Returns a known facet that the point violates, or 0 if it finds none. */
  private int violatedFacet(long hi, long lo, long firstRidges) {
    long uphill = Lanes.negative(hi, lo) & facets.knownRidges(0) & firstRidges;
    for (; uphill != 0; uphill &= uphill - 1) {
      int violated = climb(hi, lo, uphill);
      if (violated != 0) {
        return violated;
      }
    }
    // A point that can only be the last vertex is not worth the detours.
    return takesDetours && 2 * Lanes.depth(hi) <= prefix.allowance() ? explore(hi, lo) : 0;
  }

  /** Follows one path, always across the first ridge that leads up. */
  private int climb(long pointHi, long pointLo, long firstRidge) {
    long hi = pointHi;
    long lo = pointLo;
    int facet = 0;
    for (long uphill = firstRidge;
        uphill != 0;
        uphill = Lanes.negative(hi, lo) & facets.knownRidges(facet)) {
      meter.work += Meter.CLIMB;
      int lane = Lanes.first(uphill);
      int edge = facets.edge(facet, lane);
      int factor = Lanes.get(hi, lo, lane);
      if (edge == KnownFacets.NO_EDGE || !facets.reaches(edge, factor)) {
        return 0;
      }
      hi += factor * facets.stepHi(edge);
      lo += factor * facets.stepLo(edge);
      facet = facets.target(edge);
      if (!Lanes.isTame(hi, lo)) {
        return 0;
      }
      if (!Lanes.isBeneath(hi, lo)) {
        return facet;
      }
    }
    return 0;
  }

  /** Follows all paths that lead up, and crosses revealing ridges too, which make more known. */
  private int explore(long pointHi, long pointLo) {
    facets.mark(0, ++mark);
    int top = push(0, 0, pointHi, pointLo);
    while (top > 0) {
      top -= FRAME;
      int facet = (int) frames[top];
      long hi = frames[top + 1];
      long lo = frames[top + 2];
      long ridges = Lanes.negative(hi, lo) | facets.revealingRidges(facet);
      for (ridges &= facets.knownRidges(facet); ridges != 0; ridges &= ridges - 1) {
        meter.work += Meter.CLIMB;
        int lane = Lanes.first(ridges);
        int edge = facets.edge(facet, lane);
        if (edge == KnownFacets.NO_EDGE || !facets.mark(facets.target(edge), mark)) {
          continue;
        }
        int factor = Lanes.get(hi, lo, lane);
        long nextHi = hi + factor * facets.stepHi(edge);
        long nextLo = lo + factor * facets.stepLo(edge);
        if (facets.reaches(edge, factor) && Lanes.isTame(nextHi, nextLo)) {
          if (!Lanes.isBeneath(nextHi, nextLo)) {
            return facets.target(edge);
          }
          top = push(top, facets.target(edge), nextHi, nextLo);
        }
      }
    }
    return 0;
  }

  private int push(int top, int facet, long hi, long lo) {
    if (top == frames.length) {
      frames = LongArrays.forceCapacity(frames, 2 * top, top);
    }
    frames[top] = facet;
    frames[top + 1] = hi;
    frames[top + 2] = lo;
    return top + FRAME;
  }
}
