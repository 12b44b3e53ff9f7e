package sfp.internal.search;

/**
 * Proves most smooth Fano polytopes to be so without walking their facets.
 *
 * <p>Suppose a point y is −1 on a set S of axes on which all other points are 0, and the vertices
 * other than y and the basis vectors of S form a smooth Fano polytope Q. Then the simplices made of
 * a facet of Q and all but one of those |S|+1 vertices close up into a sphere: the variety is a
 * bundle over a projective space. They are the facets if y lies beneath the one it is highest over,
 * which a short climb in Q finds. Q is peeled in the same way, and only the core is walked.
 */
final class Bundles {
  private final Prefix prefix;
  private final Tableaux tableaux;
  private final FacetWalk walk;

  /** The prefix's points: first the core, then the peeled ones from the innermost outwards. */
  private final int[] order;

  /** For each peeled point in {@link #order}, the lanes of its Q. */
  private final long[] fibreLanes;

  private final long[] support;

  Bundles(Prefix prefix, Tableaux tableaux, FacetWalk walk) {
    this.prefix = prefix;
    this.tableaux = tableaux;
    this.walk = walk;
    int capacity = Prefix.capacity(prefix.dimension);
    order = new int[capacity];
    fibreLanes = new long[capacity];
    support = new long[capacity];
  }

  /** Returns true only if V is smooth Fano. False proves nothing. */
  boolean proveSmoothFano() {
    for (int k = 0; k < prefix.size; k++) {
      order[k] = k;
      support[k] =
          Lanes.negative(prefix.hi[k], prefix.lo[k]) | Lanes.positive(prefix.hi[k], prefix.lo[k]);
    }
    long lanes = prefix.axes;
    int core = prefix.size;
    for (long lone = loneLanes(core) & lanes; lone != 0; lone = loneLanes(core) & lanes) {
      for (int i = core - 1; i >= 0; i--) {
        int point = order[i];
        long base = support[point] & lone;
        if (base != 0) {
          long hi = prefix.hi[point];
          long lo = prefix.lo[point];
          if ((base & (~Lanes.negative(hi, lo) | Lanes.below(hi, lo, -1))) != 0) {
            return false;
          }
          lanes ^= base;
          order[i] = order[--core];
          order[core] = point;
          fibreLanes[core] = lanes;
        }
      }
    }
    if (core == prefix.size) {
      return false;
    }
    if (lanes != 0) {
      tableaux.start(order, core);
      if (walk.walk(lanes, false) != FacetWalk.Verdict.PASSED) {
        return false;
      }
    }
    for (int peeled = core; peeled < prefix.size; peeled++) {
      if (!staysBeneath(peeled)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the lanes in which exactly one of the first {@code count} points is not 0. */
  private long loneLanes(int count) {
    long used = 0;
    long shared = 0;
    for (int i = 0; i < count; i++) {
      shared |= used & support[order[i]];
      used |= support[order[i]];
    }
    return used & ~shared;
  }

  /** Climbs to the facet of Q that the peeled point is highest over; each pivot checks it. */
  private boolean staysBeneath(int peeled) {
    long lanes = fibreLanes[peeled];
    long uphill = Lanes.negative(prefix.hi[order[peeled]], prefix.lo[order[peeled]]) & lanes;
    if (uphill == 0) {
      return true;
    }
    tableaux.start(order, peeled + 1);
    int facet = 0;
    while (uphill != 0) {
      int lane = Lanes.first(uphill);
      facet = tableaux.pivot(facet, highestAcross(facet, lane, peeled), lane);
      if (facet < 0) {
        return false;
      }
      uphill = Lanes.negative(tableaux.hi(facet, peeled), tableaux.lo(facet, peeled)) & lanes;
    }
    return true;
  }

  private int highestAcross(int facet, int lane, int columns) {
    int best = Integer.MAX_VALUE;
    for (int column = 0; column < columns; column++) {
      long hi = tableaux.hi(facet, column);
      int wrongSide = ~Lanes.get(hi, tableaux.lo(facet, column), lane) >>> 31;
      best = Math.min(best, (wrongSide << 20) + Lanes.depth(hi) * 32 + column);
    }
    return best & 31;
  }
}
