package sfp.internal.search;

import sfp.internal.lattice.Defect;
import sfp.internal.lattice.SmoothFano;
import sfp.internal.search.RidgeWalk.Verdict;

/** Decides whether a complete, minimal V is a smooth Fano polytope P with V = ord(P). */
final class Acceptance {
  private final Prefix prefix;
  private final RidgeWalk walk;
  private final Meter meter;
  private final boolean skipsTwins;

  Acceptance(
      Prefix prefix, Tableaux tableaux, Minimality minimality, Meter meter, boolean skipsTwins) {
    this.skipsTwins = skipsTwins;
    this.prefix = prefix;
    this.meter = meter;
    walk = new RidgeWalk(prefix, tableaux, minimality, meter);
  }

  boolean passes() {
    meter.work += Meter.OUTPUT_TEST;
    meter.count(Counter.OUTPUT_TESTS, 1);
    long lanes = skipsTwins ? prefix.axes & ~twins() : prefix.axes;
    Verdict verdict = walkSpecialFacets(lanes);
    if (verdict == Verdict.SMALLER_EMBEDDING) {
      meter.count(Counter.SMALLER_EMBEDDING, 1);
      return false;
    }
    // Coordinates at special facets lie within ±d, so factor × step between two of them is at most
    // 2d in each lane. An overflow there refutes V too.
    boolean passes = verdict == Verdict.PASSED && isSmoothFano(lanes);
    meter.count(Counter.NOT_SMOOTH_FANO, passes ? 0 : 1);
    return passes;
  }

  /**
   * Two vertices are twins if swapping them, and moving no other, is linear: the basis vectors of
   * two tied axes, or a basis vector and the only point that is not 0 on its axis. A facet lacks at
   * most one vertex of a class of twins, and by symmetry it may always be the same one. So the walk
   * need never remove the others, whose lanes this returns.
   */
  private long twins() {
    long used = 0;
    long shared = 0;
    for (int k = 0; k < prefix.size; k++) {
      long support =
          Lanes.negative(prefix.hi[k], prefix.lo[k]) | Lanes.positive(prefix.hi[k], prefix.lo[k]);
      shared |= used & support;
      used |= support;
    }
    return prefix.ties[prefix.size] | ~shared;
  }

  /** The special facets contain the face whose cone holds ν, so ridges with ν = 0 connect them. */
  private Verdict walkSpecialFacets(long lanes) {
    return walk.walk(
        lanes & ~prefix.reserved() & ~Lanes.positive(prefix.sumHi(), prefix.sumLo()), true);
  }

  private boolean isSmoothFano(long lanes) {
    Verdict verdict = walk.walk(lanes, false);
    if (verdict == Verdict.OVERFLOW) {
      meter.count(Counter.WIDE_WALKS, 1);
      return isSmoothFanoInWideIntegers();
    }
    return verdict == Verdict.PASSED;
  }

  private boolean isSmoothFanoInWideIntegers() {
    try {
      SmoothFano.of(prefix.toPolytope());
      return true;
    } catch (Defect notSmoothFano) {
      return false;
    }
  }
}
