package sfp.internal.search;

import static sfp.internal.search.Lanes.DEPTH_UNIT;
import static sfp.internal.search.Lanes.ONES;

import java.util.Set;

/** Passes a node's candidates on to its child, through {@link Bounds} that need no pivot. */
final class Inheritance {
  /** A bound that no lane reaches, yet far from overflowing one. */
  private static final int UNBOUNDED = 48;

  /** From this many candidates on, bisecting for a few points beats scanning. */
  private static final int LONG_LIST = 32;

  /** With this many points of a depth left, a scan tries to jump ahead. */
  private static final int WORTH_SKIPPING = 128;

  private final Prefix prefix;
  private final ListLimits limits;
  private final Meter meter;
  private final boolean usesCrossing;
  private final Orbits orbits;
  private final Bounds bounds = new Bounds();
  private final Bounds folded = new Bounds();

  /** A stretch of the parent's points whose orbits may meet the bounds, and those orbits. */
  private final Candidates passed = new Candidates();

  private final Candidates dealt = new Candidates();

  /** The corners of the box that the first facet sets. */
  private long lowHi;

  private long lowLo;
  private long highHi;
  private long highLo;

  /** The ridges that the newest point closed. */
  private long closed;

  Inheritance(Prefix prefix, Meter meter, Set<Rule> rules) {
    this.prefix = prefix;
    this.meter = meter;
    limits = new ListLimits(prefix, meter, rules);
    usesCrossing = rules.contains(Rule.CROSSING);
    orbits = new Orbits(prefix, meter);
  }

  /**
   * Returns how far below 0 a later vertex can be on a ridge closed at {@code closerDepth}: any
   * lower, and it would not lie beneath the facet across that ridge.
   */
  static int greatestDrop(int depth, int closerDepth) {
    return depth / (1 + closerDepth);
  }

  /**
   * Lists the points that may follow the prefix's newest point, from its later siblings, which
   * start at index {@code from}. They are in order unless the newest point has unfolded an axis.
   */
  void filter(Candidates parent, int from, Candidates child) {
    int newest = prefix.newestDepth();
    int horizon = prefix.horizon();
    closed = prefix.open[prefix.size - 1] ^ prefix.openRidges();
    child.size = 0;
    boolean spreads = prefix.unfolded() != 0;
    if (spreads) {
      orbits.prepare();
    }
    // The newest point's own orbit may hold later points too.
    int at = spreads ? from - 1 : from;
    while (at < parent.size && Lanes.depth(parent.hi[at]) <= horizon) {
      int depth = Lanes.depth(parent.hi[at]);
      boundAtFirstFacet(depth);
      boolean isAlone = prefix.room() == 1 || prefix.allowance() - depth < newest;
      int mass = isAlone ? boundLastVertex(depth) : UNBOUNDED;
      if (mass < 0) {
        at = parent.firstDeeper(at, depth);
      } else if (mass <= 1 && parent.size - at >= LONG_LIST) {
        at = lookUp(parent, at, depth, mass, child);
      } else if (spreads) {
        at = spread(parent, at, depth, child);
      } else {
        cross(depth);
        at = scan(parent, at, depth, child);
      }
      if (spreads && depth == newest) {
        child.dropUpTo(0, prefix.hi[prefix.size - 1], prefix.lo[prefix.size - 1]);
      }
    }
    meter.count(Counter.BOUNDS, Math.max(0, parent.size - from - child.size));
  }

  /** The parent's points already meet the bounds on the ridges that were closed before. */
  private void boundAtFirstFacet(int depth) {
    limits.prepare(depth);
    long open = prefix.openRidges();
    int onClosed = UNBOUNDED - greatestDrop(depth, prefix.newestDepth());
    int onOpen = UNBOUNDED - limits.openDrop;
    lowHi = onClosed * Lanes.onesHi(closed) + onOpen * Lanes.onesHi(open) - UNBOUNDED * ONES;
    lowLo = onClosed * Lanes.onesLo(closed) + onOpen * Lanes.onesLo(open) - UNBOUNDED * ONES;
    highHi = limits.highHi;
    highLo = limits.highLo;
  }

  /**
   * Where no other vertex fits, this one must leave ν ≥ 0 and be −1 on every open ridge.
   *
   * @return how far its coordinates rise above the lower bounds in all
   */
  private int boundLastVertex(int depth) {
    long sumHi = prefix.sumHi() + prefix.budget() * DEPTH_UNIT;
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
    return prefix.budget() - depth - Lanes.total(leastHi, leastLo);
  }

  /**
   * Splits the box by m, how far a point z is below 0 on the ridges that the newest point x closed.
   * In the basis across such a ridge it is z − m·x, where the coefficient lemma holds.
   */
  private void cross(int depth) {
    int newest = prefix.newestDepth();
    int drop = greatestDrop(depth, newest);
    boolean splits = usesCrossing && closed != 0 && drop > 0 && drop < Bounds.HIGH;
    for (int box = 0; box < Bounds.HIGH; box++) {
      bounds.hi[box] = lowHi;
      bounds.lo[box] = lowLo;
      if (splits) {
        int m = Math.min(box, drop);
        int slack = m == 0 ? UNBOUNDED : Math.max(1, depth - m * (1 + newest));
        // On those ridges x is −1, so without the slack the bound is −m.
        long acrossHi = m * prefix.hi[prefix.size - 1] - slack * (ONES - Lanes.onesHi(closed));
        long acrossLo = m * prefix.lo[prefix.size - 1] - slack * (ONES - Lanes.onesLo(closed));
        bounds.hi[box] = Lanes.max(lowHi, acrossHi);
        bounds.lo[box] = Lanes.max(lowLo, acrossLo);
      }
    }
    bounds.hi[Bounds.HIGH] = highHi;
    bounds.lo[Bounds.HIGH] = highLo;
  }

  /** Copies those of the next points of one depth that meet the bounds; returns their end. */
  private int scan(Candidates parent, int from, int depth, Candidates child) {
    int at = from;
    while (parent.hasDepthAt(at, depth)) {
      at = skip(bounds, parent, bounds.scan(parent, at, depth, child, meter), depth);
    }
    return at;
  }

  private int skip(Bounds boxes, Candidates parent, int at, int depth) {
    return parent.hasDepthAt(at + WORTH_SKIPPING, depth) ? boxes.skip(parent, at, meter) : at;
  }

  /** The same for all points in the orbits of the next points. */
  private int spread(Candidates parent, int from, int depth, Candidates child) {
    cross(depth);
    orbits.fold(bounds, folded);
    int at = from;
    while (parent.hasDepthAt(at, depth)) {
      passed.size = 0;
      dealt.size = 0;
      at = skip(folded, parent, folded.scan(parent, at, depth, passed, meter), depth);
      orbits.spread(passed, bounds, dealt);
      for (int next = 0; next < dealt.size; ) {
        next = bounds.scan(dealt, next, depth, child, meter);
      }
    }
    return at;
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
    return parent.firstDeeper(from, depth);
  }

  private void copyIfListed(Candidates parent, int from, long hi, long lo, Candidates child) {
    if ((Lanes.descents(hi, lo) & prefix.folded()) != 0) {
      return;
    }
    meter.work += Meter.LOOK_UP;
    long listedHi = hi;
    long listedLo = lo;
    if (prefix.unfolded() != 0) {
      orbits.sort(hi, lo);
      listedHi = orbits.sortedHi;
      listedLo = orbits.sortedLo;
    }
    int at = parent.firstFrom(from, listedHi, listedLo);
    if (at < parent.size && parent.hi[at] == listedHi && parent.lo[at] == listedLo) {
      child.add(hi, lo);
    }
  }

  /** Lets go of the room that an unusually large orbit took. */
  void release() {
    dealt.release();
  }
}
