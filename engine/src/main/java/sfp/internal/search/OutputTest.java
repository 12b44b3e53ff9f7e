package sfp.internal.search;

import sfp.internal.lattice.Defect;
import sfp.internal.lattice.SmoothFano;
import sfp.internal.search.FacetWalk.Verdict;

/** Decides whether a complete, minimal V is a smooth Fano polytope P with V = ord(P). */
final class OutputTest {
  private final Prefix prefix;
  private final Tableaux tableaux;
  private final FacetWalk walk;
  private final Bundles bundles;
  private final Effort effort;

  OutputTest(Prefix prefix, Tableaux tableaux, Minimality minimality, Effort effort) {
    this.prefix = prefix;
    this.tableaux = tableaux;
    this.effort = effort;
    walk = new FacetWalk(prefix, tableaux, minimality, effort);
    bundles = new Bundles(prefix, tableaux, walk);
  }

  boolean passes() {
    effort.work += Effort.OUTPUT_TEST;
    effort.count(Rule.OUTPUT_TESTS, 1);
    Verdict verdict = walkSpecialFacets();
    if (verdict == Verdict.SMALLER_EMBEDDING) {
      effort.count(Rule.SMALLER_EMBEDDING, 1);
      return false;
    }
    // Coordinates at a special facet lie within ±d, so an overflow there refutes V too.
    boolean passes = verdict == Verdict.PASSED && isSmoothFano();
    effort.count(Rule.NOT_SMOOTH_FANO, passes ? 0 : 1);
    return passes;
  }

  /** The special facets contain the face whose cone holds ν, so ridges with ν = 0 connect them. */
  private Verdict walkSpecialFacets() {
    tableaux.start();
    return walk.walk(prefix.axes & ~Lanes.positive(prefix.sumHi(), prefix.sumLo()), true);
  }

  private boolean isSmoothFano() {
    if (bundles.proveSmoothFano()) {
      return true;
    }
    effort.count(Rule.FULL_WALKS, 1);
    tableaux.start();
    Verdict verdict = walk.walk(prefix.axes, false);
    if (verdict == Verdict.OVERFLOW) {
      effort.count(Rule.WIDE_WALKS, 1);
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
