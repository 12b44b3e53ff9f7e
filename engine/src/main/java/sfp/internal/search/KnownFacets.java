package sfp.internal.search;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrays;

/**
 * The facets that CheckSubset deduces for the current node, made only when a question needs them.
 *
 * <p>A ridge is known if the facet across it is: at the first facet, every closed ridge; at any
 * facet, those on which a vertex of depth 0 is negative. All these are facets of every polytope
 * below the node, so any subset of them prunes safely.
 */
final class KnownFacets {
  private static final int LANES = 16;

  /** Words kept for each facet: its known ridges, and those of them that were crossed. */
  private static final int KNOWN = 0;

  private static final int CROSSED = 1;

  private final Prefix prefix;
  private final Tableaux tableaux;
  private final Effort effort;
  private final Long2IntOpenHashMap byVertices = new Long2IntOpenHashMap(512);
  private long[] ridges = new long[2 * 64];

  /** For each crossed ridge, the pivot's step. */
  private long[] steps = new long[2 * LANES * 64];

  /** For each crossed ridge, the facet across it times 128, plus the step's reach. */
  private int[] links = new int[LANES * 64];

  private boolean contradiction;

  KnownFacets(Prefix prefix, Tableaux tableaux, Effort effort) {
    this.prefix = prefix;
    this.tableaux = tableaux;
    this.effort = effort;
    byVertices.defaultReturnValue(-1);
  }

  /** Starts afresh at the current node, with the first facet alone. */
  void start() {
    tableaux.start();
    contradiction = false;
    ridges[KNOWN] = prefix.axes & ~prefix.openRidges();
    ridges[CROSSED] = 0;
  }

  long knownRidges(int facet) {
    return ridges[2 * facet + KNOWN];
  }

  /**
   * Makes every known facet of a node whose points all have depth 0.
   *
   * @return false if they contradict each other, so that no polytope lies below the node
   */
  boolean learnAll() {
    start();
    byVertices.put(tableaux.vertices(0), 0);
    for (int facet = 0; facet < tableaux.count() && !contradiction; facet++) {
      for (long rest = knownRidges(facet); rest != 0 && !contradiction; rest &= rest - 1) {
        int lane = Lanes.first(rest);
        int column = columnAcross(facet, lane);
        long name = tableaux.verticesAfter(facet, column, lane);
        int next = byVertices.get(name);
        if (next >= 0) {
          link(facet, column, lane, next);
        } else if (learn(facet, column, lane)) {
          byVertices.put(name, tableaux.count() - 1);
        }
      }
    }
    for (int facet = 1; facet < tableaux.count() && !contradiction; facet++) {
      linkToKnownNeighbours(facet);
    }
    for (int facet = 0; facet < tableaux.count(); facet++) {
      byVertices.remove(tableaux.vertices(facet));
    }
    return !contradiction;
  }

  /** A ridge is known too if the facet across it was reached by another path. */
  private void linkToKnownNeighbours(int facet) {
    for (int column = 0; column < tableaux.columns(); column++) {
      long across = Lanes.negative(tableaux.hi(facet, column), tableaux.lo(facet, column));
      for (long rest = across & ~knownRidges(facet); rest != 0; rest &= rest - 1) {
        int lane = Lanes.first(rest);
        int next = byVertices.get(tableaux.verticesAfter(facet, column, lane));
        if (next >= 0) {
          link(facet, column, lane, next);
          ridges[2 * facet + KNOWN] |= 1L << lane;
        }
      }
    }
  }

  /**
   * Drops the points that cannot be later vertices.
   *
   * @return false if the facets met on the way contradict V, so that no polytope lies below
   */
  boolean filter(Candidates points) {
    return filter(points, prefix.axes);
  }

  /**
   * The same for points that have passed at the parent node. New facets are spanned by the newest
   * point, so only the climbs that set out in its direction are repeated.
   */
  boolean filterAgain(Candidates points) {
    int last = prefix.size - 1;
    return filter(points, Lanes.negative(prefix.hi[last], prefix.lo[last]));
  }

  private boolean filter(Candidates points, long firstRidges) {
    long[] hi = points.hi;
    long[] lo = points.lo;
    int kept = 0;
    for (int i = 0; i < points.size && !contradiction; i++) {
      hi[kept] = hi[i];
      lo[kept] = lo[i];
      kept += admits(hi[i], lo[i], firstRidges) ? 1 : 0;
    }
    effort.count(Rule.FACETS, points.size - kept);
    points.size = kept;
    return !contradiction;
  }

  /**
   * Climbs from the first facet across known ridges on which the point is negative, once for each
   * way to set out. Each step lessens its depth, so the paths lead to the facets that it is most
   * likely to violate. A point that leaves the range of the lanes is let through.
   */
  private boolean admits(long hi, long lo, long firstRidges) {
    long uphill = Lanes.negative(hi, lo) & ridges[KNOWN] & firstRidges;
    for (; uphill != 0; uphill &= uphill - 1) {
      if (!climb(hi, lo, uphill)) {
        return false;
      }
    }
    return true;
  }

  private boolean climb(long pointHi, long pointLo, long firstRidge) {
    long hi = pointHi;
    long lo = pointLo;
    int facet = 0;
    for (long uphill = firstRidge;
        uphill != 0;
        uphill = Lanes.negative(hi, lo) & knownRidges(facet)) {
      effort.work += Effort.CLIMB;
      int lane = Lanes.first(uphill);
      if ((ridges[2 * facet + CROSSED] & (1L << lane)) == 0
          && !learn(facet, columnAcross(facet, lane), lane)) {
        return !contradiction;
      }
      int edge = facet * LANES + Lanes.index(lane);
      int link = links[edge];
      int factor = Lanes.get(hi, lo, lane);
      if (-factor > (link & 127)) {
        return true;
      }
      hi += factor * steps[2 * edge];
      lo += factor * steps[2 * edge + 1];
      if (!Lanes.isTame(hi, lo)) {
        return true;
      }
      if (!Lanes.isBeneath(hi, lo)) {
        return false;
      }
      facet = link >>> 7;
    }
    return true;
  }

  /** Returns the column of the vertex across a known ridge. */
  private int columnAcross(int facet, int lane) {
    int column = 0;
    while (Lanes.get(tableaux.hi(facet, column), tableaux.lo(facet, column), lane) >= 0
        || (facet > 0 && Lanes.depth(tableaux.hi(facet, column)) > 0)) {
      column++;
    }
    return column;
  }

  /** Makes the facet across a known ridge. If it overflows, the ridge counts as unknown. */
  private boolean learn(int facet, int column, int lane) {
    int next = tableaux.pivot(facet, column, lane);
    if (next < 0) {
      contradiction |= next == Tableaux.CONTRADICTION;
      ridges[2 * facet + KNOWN] &= ~(1L << lane);
      return false;
    }
    if (2 * next == ridges.length) {
      ridges = LongArrays.forceCapacity(ridges, 2 * ridges.length, ridges.length);
      steps = LongArrays.forceCapacity(steps, 2 * steps.length, steps.length);
      links = IntArrays.forceCapacity(links, 2 * links.length, links.length);
    }
    long known = 0;
    for (int other = 0; other < tableaux.columns(); other++) {
      long hi = tableaux.hi(next, other);
      known |= Lanes.negative(hi, tableaux.lo(next, other)) & ((Lanes.depth(hi) - 1) >> 31);
    }
    ridges[2 * next + KNOWN] = known;
    ridges[2 * next + CROSSED] = 0;
    link(facet, column, lane, next);
    return true;
  }

  private void link(int facet, int column, int lane, int next) {
    int edge = facet * LANES + Lanes.index(lane);
    long stepHi = tableaux.stepHi(facet, column, lane);
    long stepLo = tableaux.stepLo(facet, column, lane);
    steps[2 * edge] = stepHi;
    steps[2 * edge + 1] = stepLo;
    links[edge] = Math.multiplyExact(next, 128) + Lanes.reach(stepHi, stepLo);
    ridges[2 * facet + CROSSED] |= 1L << lane;
  }
}
