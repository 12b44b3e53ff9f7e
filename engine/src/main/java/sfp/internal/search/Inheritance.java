package sfp.internal.search;

import static sfp.internal.search.Lanes.BIAS;
import static sfp.internal.search.Lanes.DEPTH_UNIT;
import static sfp.internal.search.Lanes.ONES;

/** Passes a node's candidates on to its child, through the bounds that need no facet. */
final class Inheritance {
  /** A bound that no lane reaches, yet far from overflowing one. */
  private static final int UNBOUNDED = 48;

  /** The least room that the child's list has for one pass over the parent's. */
  private static final int STRETCH = 256;

  private final Prefix prefix;
  private final Effort effort;

  Inheritance(Prefix prefix, Effort effort) {
    this.prefix = prefix;
    this.effort = effort;
  }

  /**
   * Returns how far below 0 a later vertex can be on a ridge closed at {@code closerDepth}: any
   * lower, and it would not lie beneath the facet across that ridge.
   */
  static int greatestDrop(int depth, int closerDepth) {
    return depth / (1 + closerDepth);
  }

  /**
   * Copies the points from index {@code from} on that may follow the prefix's newest point.
   *
   * @param roomForOne whether the limit on vertices admits only one more
   */
  void filter(Candidates parent, int from, boolean roomForOne, Candidates child) {
    int newest = Lanes.depth(prefix.hi[prefix.size - 1]);
    int budget = prefix.budget();
    long open = prefix.openRidges();
    long closed = prefix.open[prefix.size - 1] ^ open;
    long sumHi = prefix.sumHi() + budget * DEPTH_UNIT;
    long sumLo = prefix.sumLo();
    child.size = 0;
    int at = from;
    while (at < parent.size) {
      int depth = Lanes.depth(parent.hi[at]);
      if (depth > budget) {
        break;
      }
      int drop = greatestDrop(depth, newest);
      int openDrop = Math.max(1, drop);
      long lowHi =
          (UNBOUNDED - drop) * Lanes.onesHi(closed)
              + (UNBOUNDED - openDrop) * Lanes.onesHi(open)
              - UNBOUNDED * ONES;
      long lowLo =
          (UNBOUNDED - drop) * Lanes.onesLo(closed)
              + (UNBOUNDED - openDrop) * Lanes.onesLo(open)
              - UNBOUNDED * ONES;
      // Later vertices take from a lane of ν no more than they take from the budget, but for one
      // vertex of depth 0; and no lane of the final ν exceeds its height.
      long ceiling = (budget - depth + (depth == 0 ? 1 : 0)) * ONES;
      long highHi = ceiling - sumHi + depth * DEPTH_UNIT;
      long highLo = ceiling - sumLo;
      if (roomForOne || budget - depth < newest) {
        // No other vertex fits, so this one must leave ν ≥ 0 and close every open ridge.
        lowHi += Lanes.atLeastZero(-sumHi - lowHi);
        lowLo += Lanes.atLeastZero(-sumLo - lowLo);
        highHi -= Lanes.atLeastZero(highHi + ONES) & (Lanes.onesHi(open) * 0xff);
        highLo -= Lanes.atLeastZero(highLo + ONES) & (Lanes.onesLo(open) * 0xff);
      }
      at = copyWithin(parent, at, depth, lowHi, lowLo, highHi, highLo, child);
    }
    effort.work += (long) Effort.SCANNED * (at - from);
    effort.count(Rule.BOUNDS, at - from - child.size);
  }

  /**
   * Copies those of the next points of one depth that lie in a box, and returns where it stopped.
   */
  static int copyWithin(
      Candidates parent,
      int from,
      int depth,
      long lowHi,
      long lowLo,
      long highHi,
      long highLo,
      Candidates child) {
    child.reserve(child.size + STRETCH);
    int to = Math.min(parent.size, from + child.hi.length - child.size);
    long[] parentHi = parent.hi;
    long[] parentLo = parent.lo;
    long[] childHi = child.hi;
    long[] childLo = child.lo;
    long nextDepth = depth * DEPTH_UNIT + DEPTH_UNIT / 2;
    int kept = child.size;
    int at = from;
    for (; at < to && parentHi[at] < nextDepth; at++) {
      long hi = parentHi[at];
      long lo = parentLo[at];
      long inside =
          (hi + (BIAS - lowHi))
              & (lo + (BIAS - lowLo))
              & (BIAS + highHi - hi)
              & (BIAS + highLo - lo);
      childHi[kept] = hi;
      childLo[kept] = lo;
      kept += (Long.bitCount(inside & BIAS) >>> 3);
    }
    child.size = kept;
    return at;
  }

  /**
   * Returns the index after the last deep candidate worth trying. Every open ridge needs a later
   * vertex with −1 there and every negative lane of ν a positive one, unless enough budget is left
   * for a vertex beyond the list's horizon.
   */
  int usefulEnd(Candidates points) {
    long unclosed = prefix.openRidges();
    long deficits = prefix.deficits();
    int spare = prefix.budget() - Generator.horizon(prefix.dimension);
    int end = points.size;
    for (; end > 0 && Lanes.depth(points.hi[end - 1]) >= spare; end--) {
      long hi = points.hi[end - 1];
      long lo = points.lo[end - 1];
      unclosed &= ~Lanes.negative(hi, lo) | Lanes.below(hi, lo, -1);
      deficits &= ~Lanes.positive(hi, lo);
      if ((unclosed | deficits) == 0) {
        break;
      }
    }
    return end;
  }
}
