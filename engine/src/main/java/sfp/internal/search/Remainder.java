package sfp.internal.search;

import static sfp.internal.search.Cuts.SATISFIED;
import static sfp.internal.search.Lanes.DEPTH_UNIT;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reasons about μ, the sum of all later vertices, which is the final ν less the present one.
 *
 * <p>In the basis of any known facet, μ has a depth δ ≥ 0 and no coordinate below −δ − 1. These are
 * linear inequalities on the final ν. The search for solutions starts from the least final ν and
 * only ever raises it. Where an inequality fails, one of the few axes that help it must rise. Each
 * branch raises one of them and freezes those before it, so every solution lies in just one branch.
 *
 * <p>Swaps of tied axes permute the solutions, so only those that ascend along folded axes count.
 */
final class Remainder {
  private final Prefix prefix;
  private final Tableaux tableaux;
  private final KnownFacets facets;
  private final Completion completion;
  private final Meter meter;
  private final Cuts cuts;
  private final boolean keepsCuts;

  /** The coefficients of the inequality that failed last, by {@link Lanes#index}. */
  private final int[] row = new int[16];

  /** Branches that spend no more than this are given up. */
  private int floor;

  /** The least depth of a later vertex. */
  private int depth;

  /** Where the last vertices go; null while only the greatest spend is wanted. */
  private @Nullable Candidates lastVertices;

  Remainder(Prefix prefix, Tableaux tableaux, KnownFacets facets, Meter meter, Set<Rule> rules) {
    this.prefix = prefix;
    this.tableaux = tableaux;
    this.facets = facets;
    completion = new Completion(prefix, meter);
    this.meter = meter;
    cuts = new Cuts(prefix, meter);
    keepsCuts = rules.contains(Rule.CUTS);
  }

  /**
   * Returns a bound on what later vertices can spend, if there are any and none has less than this
   * depth. A result below that depth says that there are none.
   */
  int greatestSpend(int leastDepth) {
    depth = leastDepth;
    floor = leastDepth - 1;
    lastVertices = null;
    cuts.prepare();
    branch(0, 0, prefix.axes);
    return floor;
  }

  /** Adds those points of {@link Completion#listLastVertices} that pass, in no order. */
  void listLastVertices(Candidates out) {
    long open = prefix.openRidges();
    if ((open & ~Lanes.positive(prefix.sumHi(), prefix.sumLo())) == 0) {
      floor = prefix.leastSolved() - 1;
      lastVertices = out;
      cuts.prepare();
      branch(0, 0, prefix.axes);
    }
  }

  /** Searches the final ν that are at least the given one, and equal to it off the free axes. */
  private void branch(long leastHi, long leastLo, long freeAxes) {
    Candidates out = lastVertices;
    boolean isLast = out != null;
    long hi = leastHi;
    long lo = leastLo;
    int spend = prefix.budget() - Lanes.total(hi, lo);
    // The less is spent, the more of ν stays, which in turn leaves less to spend.
    while (true) {
      int most = Math.min(spend, prefix.allowance());
      if (most <= floor) {
        return;
      }
      completion.bound(most, isLast ? 1 : Completion.openDrop(most, depth));
      long riseHi = Lanes.atLeastZero(completion.leftHi - hi);
      long riseLo = Lanes.atLeastZero(completion.leftLo - lo);
      if ((riseHi | riseLo) == 0) {
        break;
      }
      if ((Lanes.positive(riseHi, riseLo) & ~freeAxes) != 0) {
        return;
      }
      hi += riseHi;
      lo += riseLo;
      spend -= Lanes.total(riseHi, riseLo);
    }
    long sumHi = hi - prefix.sumHi() + (spend - prefix.budget()) * DEPTH_UNIT;
    long sumLo = lo - prefix.sumLo();
    long free = isLast ? freeAxes & ~prefix.openRidges() : freeAxes;
    long helpful = cuts.helpfulAxes(hi, lo, free, spend - 1 - floor);
    if (helpful == SATISFIED) {
      helpful = helpfulAxes(sumHi, sumLo);
    }
    if (helpful == SATISFIED && !isLast) {
      floor = Math.min(spend, prefix.allowance());
      return;
    }
    if (helpful == SATISFIED && out != null && spend <= prefix.allowance()) {
      out.add(sumHi, sumLo);
    }
    // To keep ν ascending, an axis takes with it the folded ones after it that are no higher.
    long level = prefix.folded() & ~Lanes.ascents(hi, lo);
    for (long rest = helpful & free; rest != 0 && spend - 1 > floor; rest &= rest - 1) {
      long axis = Long.lowestOneBit(rest);
      long raised = axis;
      for (long next = Lanes.next(axis); (next & level) != 0; next = Lanes.next(next)) {
        raised |= next;
      }
      if ((raised & ~free) == 0) {
        branch(hi + Lanes.onesHi(raised), lo + Lanes.onesLo(raised), free);
      }
      free ^= axis;
    }
  }

  /** Climbs with μ to a failing inequality, and returns the axes whose rise would help it. */
  private long helpfulAxes(long sumHi, long sumLo) {
    meter.count(Counter.SUMS, 1);
    long starts = Lanes.negative(sumHi, sumLo) & facets.knownRidges(0);
    for (; starts != 0; starts &= starts - 1) {
      long hi = sumHi;
      long lo = sumLo;
      int facet = 0;
      for (long uphill = starts;
          uphill != 0;
          uphill = Lanes.negative(hi, lo) & facets.knownRidges(facet)) {
        meter.work += Meter.CLIMB;
        int lane = Lanes.first(uphill);
        int edge = facets.edge(facet, lane);
        int factor = Lanes.get(hi, lo, lane);
        if (edge == KnownFacets.NO_EDGE || !facets.reaches(edge, factor)) {
          break;
        }
        hi += factor * facets.stepHi(edge);
        lo += factor * facets.stepLo(edge);
        facet = facets.target(edge);
        if (!Lanes.isTame(hi, lo)) {
          break;
        }
        int depthThere = Lanes.depth(hi);
        long tooLow = depthThere < 0 ? 0 : Lanes.below(hi, lo, -depthThere - 1);
        if (depthThere < 0 || tooLow != 0) {
          return gains(facet, Long.lowestOneBit(tooLow));
        }
      }
    }
    return SATISFIED;
  }

  /**
   * Returns the axes whose basis vector has a positive depth plus coordinate on the ridge, or just
   * a positive depth if no ridge is given. For a vertex of the facet that is 0 or −1. The
   * inequality is kept as a cut.
   */
  private long gains(int facet, long ridge) {
    int onRidge = ridge == 0 ? -1 : tableaux.vertexOfLane(facet, Lanes.first(ridge));
    for (int axis = 0; axis < prefix.dimension; axis++) {
      row[Lanes.index(Lanes.ofAxis(axis))] = axis == onRidge ? 0 : -1;
    }
    long helpful = 0;
    for (int column = 0; column < tableaux.columns(); column++) {
      int vertex = tableaux.vertexOfColumn(facet, column);
      if (vertex < prefix.dimension) {
        long hi = tableaux.hi(facet, column);
        int gain = Lanes.depth(hi);
        gain += ridge == 0 ? 0 : Lanes.get(hi, tableaux.lo(facet, column), Lanes.first(ridge));
        row[Lanes.index(Lanes.ofAxis(vertex))] = gain;
        helpful |= gain > 0 ? 1L << Lanes.ofAxis(vertex) : 0;
      }
    }
    meter.work += Meter.COLUMN * (long) tableaux.columns();
    if (keepsCuts) {
      cuts.add(row, ridge == 0 ? 0 : 1, helpful);
      if (meter.witness != null) {
        meter.witness.handedDown(tableaux.vertices(facet));
      }
    }
    return helpful;
  }
}
