package sfp.internal.search;

import static sfp.internal.search.Lanes.BIAS;
import static sfp.internal.search.Lanes.DEPTH_UNIT;
import static sfp.internal.search.Lanes.ONES;

/**
 * Passes a node's candidates on to its child, through bounds that need no pivot. For each depth
 * they form a box, so a candidate costs a few additions and no branch.
 */
final class Inheritance {
  /** A bound that no lane reaches, yet far from overflowing one. */
  private static final int UNBOUNDED = 48;

  /** The least room that the child's list has for one pass over the parent's. */
  private static final int STRETCH = 256;

  /** From this many candidates on, bisecting for a few points beats scanning. */
  private static final int LONG_LIST = 32;

  private final Prefix prefix;
  private final Meter meter;
  private long lowHi;
  private long lowLo;
  private long highHi;
  private long highLo;

  /** The ridges that the newest point closed. */
  private long closed;

  /** The lower bounds for a candidate that lies beyond one of those ridges. */
  private long beyondHi;

  private long beyondLo;

  Inheritance(Prefix prefix, Meter meter) {
    this.prefix = prefix;
    this.meter = meter;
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
    int deepest = Math.min(prefix.allowance(), prefix.horizon());
    closed = prefix.open[prefix.size - 1] ^ prefix.openRidges();
    child.size = 0;
    int at = from;
    while (at < parent.size) {
      int depth = Lanes.depth(parent.hi[at]);
      if (depth > deepest) {
        break;
      }
      boundBelow(depth, newest);
      boundAbove(depth, budget);
      boolean isAlone = roomForOne || prefix.allowance() - depth < newest;
      int mass = isAlone ? boundLastVertex(depth, budget) : UNBOUNDED;
      if (mass <= 1 && parent.size - at >= LONG_LIST) {
        at = lookUp(parent, at, depth, mass, child);
      } else {
        at = scan(parent, at, depth, child);
      }
    }
    meter.count(Counter.BOUNDS, parent.size - from - child.size);
  }

  /**
   * A ridge that is still open will be closed no higher than the newest point x. And a candidate z
   * beyond a ridge that x closed is z − x in the basis across it, where the coefficient lemma
   * holds.
   */
  private void boundBelow(int depth, int newest) {
    long open = prefix.openRidges();
    int drop = greatestDrop(depth, newest);
    int onClosed = UNBOUNDED - drop;
    int onOpen = UNBOUNDED - Math.max(1, drop);
    lowHi = onClosed * Lanes.onesHi(closed) + onOpen * Lanes.onesHi(open) - UNBOUNDED * ONES;
    lowLo = onClosed * Lanes.onesLo(closed) + onOpen * Lanes.onesLo(open) - UNBOUNDED * ONES;
    long slack = Math.max(1, depth - 1 - newest) * ONES;
    beyondHi = prefix.hi[prefix.size - 1] - slack;
    beyondLo = prefix.lo[prefix.size - 1] - slack;
  }

  /**
   * Later vertices take from a lane of ν no more than they take from the budget, but for one vertex
   * of depth 0; and no lane of the final ν exceeds its height.
   */
  private void boundAbove(int depth, int budget) {
    long ceiling = (budget - depth + (depth == 0 ? 1 : 0)) * ONES;
    highHi = ceiling - prefix.sumHi() + (depth - budget) * DEPTH_UNIT;
    highLo = ceiling - prefix.sumLo();
  }

  /**
   * Where no other vertex fits, this one must leave ν ≥ 0 and be −1 on every open ridge.
   *
   * @return how far its coordinates rise above the lower bounds in all
   */
  private int boundLastVertex(int depth, int budget) {
    long sumHi = prefix.sumHi() + budget * DEPTH_UNIT;
    long openHi = Lanes.onesHi(prefix.openRidges());
    long openLo = Lanes.onesLo(prefix.openRidges());
    long leastHi = Lanes.atLeastZero(sumHi + lowHi);
    long leastLo = Lanes.atLeastZero(prefix.sumLo() + lowLo);
    // On open ridges, least = max(least, ν − 1) and high = min(high, −1); times 0xff masks a lane.
    leastHi += Lanes.atLeastZero(sumHi - openHi - leastHi) & (openHi * 0xff);
    leastLo += Lanes.atLeastZero(prefix.sumLo() - openLo - leastLo) & (openLo * 0xff);
    lowHi = leastHi - sumHi;
    lowLo = leastLo - prefix.sumLo();
    highHi -= Lanes.atLeastZero(highHi + ONES) & (openHi * 0xff);
    highLo -= Lanes.atLeastZero(highLo + ONES) & (openLo * 0xff);
    return budget - depth - Lanes.total(leastHi, leastLo);
  }

  /** Copies those of the next points of one depth that meet the bounds; returns where it ended. */
  private int scan(Candidates parent, int from, int depth, Candidates child) {
    child.reserve(child.size + STRETCH);
    int to = Math.min(parent.size, from + child.hi.length - child.size);
    long[] parentHi = parent.hi;
    long[] parentLo = parent.lo;
    long[] childHi = child.hi;
    long[] childLo = child.lo;
    long nextDepth = depth * DEPTH_UNIT + DEPTH_UNIT / 2;
    long overLowHi = BIAS - lowHi;
    long overLowLo = BIAS - lowLo;
    long underHighHi = BIAS + highHi;
    long underHighLo = BIAS + highLo;
    int first = child.size;
    int kept = first;
    int at = from;
    for (; at < to && parentHi[at] < nextDepth; at++) {
      long hi = parentHi[at];
      long lo = parentLo[at];
      // Each lane keeps its top bit where it is within both bounds; all eight bits count as 1.
      long inside = (hi + overLowHi) & (lo + overLowLo) & (underHighHi - hi) & (underHighLo - lo);
      childHi[kept] = hi;
      childLo[kept] = lo;
      kept += Long.bitCount(inside & BIAS) >>> 3;
    }
    child.size = kept;
    meter.work += (long) Meter.SCANNED * (at - from + kept - first);
    if (closed != 0 && depth > Lanes.depth(prefix.hi[prefix.size - 1])) {
      dropBeyond(child, first);
    }
    return at;
  }

  private void dropBeyond(Candidates points, int from) {
    long[] hi = points.hi;
    long[] lo = points.lo;
    int kept = from;
    for (int at = from; at < points.size; at++) {
      long pointHi = hi[at];
      long pointLo = lo[at];
      long crosses = Lanes.negative(pointHi, pointLo) & closed;
      long fails = ~((pointHi + BIAS - beyondHi) & (pointLo + BIAS - beyondLo)) & BIAS;
      hi[kept] = pointHi;
      lo[kept] = pointLo;
      // Adds 1 unless both sets have a lane: x | −x is negative exactly if x is not 0.
      kept += (int) (~((crosses | -crosses) & (fails | -fails)) >>> 63);
    }
    points.size = kept;
  }

  /** The same where only the low corner, or a point one above it, can meet the bounds. */
  private int lookUp(Candidates parent, int from, int depth, int mass, Candidates child) {
    meter.work += Meter.LOOK_UP;
    long cornerHi = lowHi + depth * DEPTH_UNIT;
    if (mass == 0) {
      copyIfListed(parent, from, cornerHi, lowLo, child);
    }
    for (int axis = prefix.dimension - 1; axis >= 0 && mass == 1; axis--) {
      long lane = 1L << Lanes.ofAxis(axis);
      if ((lane & prefix.openRidges()) == 0) {
        copyIfListed(
            parent, from, cornerHi + Lanes.onesHi(lane), lowLo + Lanes.onesLo(lane), child);
      }
    }
    return parent.firstFrom(from, depth * DEPTH_UNIT + DEPTH_UNIT / 2, 0);
  }

  private void copyIfListed(Candidates parent, int from, long hi, long lo, Candidates child) {
    meter.work += Meter.LOOK_UP;
    int at = parent.firstFrom(from, hi, lo);
    if (at < parent.size && parent.hi[at] == hi && parent.lo[at] == lo) {
      child.add(hi, lo);
    }
  }
}
