package sfp.internal.search;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;

/**
 * Walks from facet 0 of the tableaux across chosen ridges, taking their columns as all the vertices
 * there are.
 *
 * <p>Across a ridge lies the highest vertex that is negative on it. If that vertex is always −1
 * there, and every simplex so reached has all other vertices beneath it, the simplices are facets
 * and a walk across all ridges proves the polytope smooth Fano.
 *
 * <p>A ridge on which only one vertex is not 0 is not crossed: swapping that vertex with the lane's
 * own is an automorphism, so all that lies across is an image of what lies on this side.
 */
final class FacetWalk {
  /** How a walk ended. */
  enum Verdict {
    PASSED,
    NOT_SMOOTH_FANO,
    SMALLER_EMBEDDING,
    OVERFLOW
  }

  private final Tableaux tableaux;
  private final Minimality minimality;
  private final Effort effort;
  private final LongOpenHashSet visited = new LongOpenHashSet(512);
  private final long[] hi;
  private final long[] lo;
  private final long[] negative;
  private final int[] rank;

  FacetWalk(Prefix prefix, Tableaux tableaux, Minimality minimality, Effort effort) {
    this.tableaux = tableaux;
    this.minimality = minimality;
    this.effort = effort;
    int capacity = Prefix.capacity(prefix.dimension);
    hi = new long[capacity];
    lo = new long[capacity];
    negative = new long[capacity];
    rank = new int[capacity];
  }

  /**
   * Walks across the ridges in {@code lanes}.
   *
   * @param compare whether to compare each facet's embedding with V
   */
  Verdict walk(long lanes, boolean compare) {
    Verdict verdict = Verdict.PASSED;
    visited.add(tableaux.vertices(0));
    for (int facet = 0; facet < tableaux.count() && verdict == Verdict.PASSED; facet++) {
      verdict = visit(facet, lanes, compare && facet > 0);
    }
    for (int facet = 0; facet < tableaux.count(); facet++) {
      visited.remove(tableaux.vertices(facet));
    }
    effort.count(compare ? Rule.SPECIAL_FACETS : Rule.WALKED_FACETS, tableaux.count());
    return verdict;
  }

  private Verdict visit(int facet, long lanes, boolean compare) {
    effort.work += Effort.FACET;
    int columns = tableaux.columns();
    long closed = 0;
    long used = 0;
    long shared = 0;
    for (int column = 0; column < columns; column++) {
      long columnHi = tableaux.hi(facet, column);
      long columnLo = tableaux.lo(facet, column);
      hi[column] = columnHi;
      lo[column] = columnLo;
      long below = Lanes.negative(columnHi, columnLo);
      negative[column] = below;
      rank[column] = Lanes.depth(columnHi) * 32 + column;
      long support = below | Lanes.positive(columnHi, columnLo);
      closed |= below;
      shared |= used & support;
      used |= support;
    }
    if ((lanes & ~closed) != 0) {
      return Verdict.NOT_SMOOTH_FANO;
    }
    if (compare && minimality.hasSmallerImage(hi, lo)) {
      return Verdict.SMALLER_EMBEDDING;
    }
    for (int column = 0; column < columns; column++) {
      long ridges = negative[column] & lanes;
      for (int other = 0; other < columns; other++) {
        ridges &= ~(negative[other] & ((rank[other] - rank[column]) >> 31));
      }
      if ((ridges & Lanes.below(hi[column], lo[column], -1)) != 0) {
        return Verdict.NOT_SMOOTH_FANO;
      }
      for (ridges &= shared; ridges != 0; ridges &= ridges - 1) {
        int lane = Lanes.first(ridges);
        long name = tableaux.verticesAfter(facet, column, lane);
        if (!visited.contains(name)) {
          int next = tableaux.pivot(facet, column, lane);
          if (next < 0) {
            return next == Tableaux.OVERFLOW ? Verdict.OVERFLOW : Verdict.NOT_SMOOTH_FANO;
          }
          visited.add(name);
        }
      }
    }
    return Verdict.PASSED;
  }
}
