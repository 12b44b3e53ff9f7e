package sfp.internal.search;

import it.unimi.dsi.fastutil.longs.LongArrayList;

/**
 * Makes every known facet of a node whose points all have depth 0, for the {@link Generator}. It
 * records only which ridges are known, so the order of a facet's lanes does not matter.
 *
 * <p>The ridges of folded axes are known but not crossed: no point that ascends along those axes
 * needs to cross one.
 */
final class LevelFacets {
  private final Prefix prefix;
  private final Tableaux tableaux;
  private final Meter meter;
  private final LongArrayList known = new LongArrayList();

  LevelFacets(Prefix prefix, Tableaux tableaux, Meter meter) {
    this.prefix = prefix;
    this.tableaux = tableaux;
    this.meter = meter;
  }

  /** Returns the ridges of a facet across which lies another known facet. */
  long knownRidges(int facet) {
    return known.getLong(facet);
  }

  /** Returns false if the facets contradict V, so that no polytope lies below the node. */
  boolean learnAll() {
    tableaux.start();
    known.clear();
    for (int facet = 0; facet < tableaux.count(); facet++) {
      known.add(0);
      for (int column = 0; column < tableaux.columns(); column++) {
        if (Lanes.depth(tableaux.hi(facet, column)) == 0 && !cross(facet, column)) {
          return false;
        }
      }
    }
    for (int facet = 0; facet < tableaux.count(); facet++) {
      linkToNeighbours(facet);
    }
    return true;
  }

  /** A vertex of depth 0 is across each ridge on which it is negative. */
  private boolean cross(int facet, int column) {
    long ridges = Lanes.negative(tableaux.hi(facet, column), tableaux.lo(facet, column));
    known.elements()[facet] |= ridges & prefix.folded();
    for (ridges &= ~prefix.folded(); ridges != 0; ridges &= ridges - 1) {
      meter.work += Meter.CLIMB;
      int lane = Lanes.first(ridges);
      long name = tableaux.verticesAfter(facet, column, lane);
      int next = tableaux.find(name);
      if (next == Tableaux.ABSENT) {
        next = tableaux.pivot(facet, column, lane);
        if (meter.witness != null && next != Tableaux.OVERFLOW) {
          meter.witness.crossed(tableaux.vertices(facet), name);
        }
      }
      if (next == Tableaux.CONTRADICTION) {
        return false;
      }
      known.elements()[facet] |= next >= 0 ? 1L << lane : 0;
    }
    return true;
  }

  /** A ridge is known too if the facet across it was reached by another path. */
  private void linkToNeighbours(int facet) {
    for (int column = 0; column < tableaux.columns(); column++) {
      long ridges = Lanes.negative(tableaux.hi(facet, column), tableaux.lo(facet, column));
      for (ridges &= ~knownRidges(facet); ridges != 0; ridges &= ridges - 1) {
        meter.work += Meter.CLIMB;
        int lane = Lanes.first(ridges);
        if (tableaux.find(tableaux.verticesAfter(facet, column, lane)) != Tableaux.ABSENT) {
          known.elements()[facet] |= 1L << lane;
        }
      }
    }
  }
}
