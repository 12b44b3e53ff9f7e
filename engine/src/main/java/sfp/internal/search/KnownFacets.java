package sfp.internal.search;

import it.unimi.dsi.fastutil.longs.LongArrays;

/**
 * The graph of facets that CheckSubset deduces for the current node, made as questions need it.
 *
 * <p>A ridge is known if the facet across it is: at the first facet, every closed ridge; at any
 * facet, those on which a point of depth 0 is negative. All these are facets of every polytope
 * below the node, so any part of the graph prunes safely.
 *
 * <p>The ridges of folded axes are never crossed. The first axis of their run stands for them,
 * since a listed point is lowest there.
 *
 * <p>An edge carries a point from one facet's lanes to another's. Two paths can make one facet with
 * its vertices in different lanes, and then the second path gets no edge.
 */
final class KnownFacets {
  /** From {@link #edge}: the ridge cannot be crossed. */
  static final int NO_EDGE = -1;

  /** A facet's words: its known ridges, those with an edge, and those that reveal another point. */
  private static final int KNOWN = 0;

  private static final int LINKED = 1;
  private static final int REVEALING = 2;
  private static final int MARK = 3;

  /** Then three words a lane: the pivot's step, and the facet across with the step's reach. */
  private static final int EDGES = 4;

  private static final int STRIDE = EDGES + 3 * 16;
  private static final int KEPT_WORDS = 512 * STRIDE;

  private final Prefix prefix;
  private final Tableaux tableaux;
  private final Meter meter;
  private long[] words = new long[64 * STRIDE];
  private boolean contradiction;

  KnownFacets(Prefix prefix, Tableaux tableaux, Meter meter) {
    this.prefix = prefix;
    this.tableaux = tableaux;
    this.meter = meter;
  }

  /** Starts afresh at the current node, with the first facet alone, which is facet 0. */
  void start() {
    tableaux.start();
    contradiction = false;
    describe(0);
    words[KNOWN] = prefix.axes & ~prefix.openRidges() & ~prefix.folded();
  }

  /** Returns whether a facet met so far contradicts V, so that no polytope lies below the node. */
  boolean contradictsNode() {
    return contradiction;
  }

  long knownRidges(int facet) {
    return words[facet * STRIDE + KNOWN];
  }

  /** Returns the ridges beyond which two points lie, so that crossing one lifts the other. */
  long revealingRidges(int facet) {
    return words[facet * STRIDE + REVEALING];
  }

  /** Leaves a positive mark on a facet, and returns whether it had another. */
  boolean mark(int facet, long mark) {
    boolean changed = words[facet * STRIDE + MARK] != mark;
    words[facet * STRIDE + MARK] = mark;
    return changed;
  }

  /** Returns the edge across a known ridge, or {@link #NO_EDGE}. */
  int edge(int facet, int lane) {
    boolean linked = (words[facet * STRIDE + LINKED] & (1L << lane)) != 0 || link(facet, lane);
    return linked ? facet * STRIDE + EDGES + 3 * Lanes.index(lane) : NO_EDGE;
  }

  /** Returns {@code hi} of what an edge adds to a point for each unit it has on the ridge. */
  long stepHi(int edge) {
    return words[edge];
  }

  long stepLo(int edge) {
    return words[edge + 1];
  }

  /** Returns whether a tame point plus this many steps stays within the lanes. */
  boolean reaches(int edge, int factor) {
    return Math.abs(factor) <= (int) words[edge + 2];
  }

  int target(int edge) {
    return (int) (words[edge + 2] >>> 32);
  }

  private boolean link(int facet, int lane) {
    int column = columnAcross(facet, lane);
    int next = tableaux.find(tableaux.verticesAfter(facet, column, lane));
    if (next == Tableaux.ABSENT) {
      next = learn(facet, column, lane);
    } else if (!tableaux.keepsLanes(facet, column, lane, next)) {
      next = Tableaux.ABSENT;
    }
    int at = facet * STRIDE;
    if (next < 0) {
      words[at + KNOWN] &= ~(1L << lane);
      return false;
    }
    words[at + LINKED] |= 1L << lane;
    int edge = at + EDGES + 3 * Lanes.index(lane);
    long stepHi = tableaux.stepHi(facet, column, lane);
    long stepLo = tableaux.stepLo(facet, column, lane);
    words[edge] = stepHi;
    words[edge + 1] = stepLo;
    words[edge + 2] = ((long) next << 32) | Lanes.reach(stepHi, stepLo);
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

  private int learn(int facet, int column, int lane) {
    int next = tableaux.pivot(facet, column, lane);
    if (meter.witness != null && next != Tableaux.OVERFLOW) {
      meter.witness.crossed(tableaux.vertices(facet), tableaux.verticesAfter(facet, column, lane));
    }
    if (next >= 0) {
      if ((next + 1) * STRIDE > words.length) {
        words = LongArrays.grow(words, (next + 1) * STRIDE);
      }
      describe(next);
    }
    contradiction |= next == Tableaux.CONTRADICTION;
    return next;
  }

  /** Basis vectors are passed over: to bring one back leads to a facet that a shorter path has. */
  private void describe(int facet) {
    long known = 0;
    long once = 0;
    long twice = 0;
    long[] columns = tableaux.words();
    int first = tableaux.firstColumn(facet);
    for (int column = first; column < first + 2 * tableaux.columns(); column += 2) {
      long hi = columns[column];
      long lo = columns[column + 1];
      // Each shift gives all ones where its comparison holds: it is a point; it has depth 0.
      long isPoint = (prefix.dimension - 1L - (lo & 0xff)) >> 63;
      long negative = Lanes.negative(hi, lo) & isPoint;
      known |= negative & ((Lanes.depth(hi) - 1) >> 31);
      twice |= once & negative;
      once |= negative;
    }
    int at = facet * STRIDE;
    words[at + KNOWN] = known & ~prefix.folded();
    words[at + LINKED] = 0;
    words[at + REVEALING] = twice;
    words[at + MARK] = 0;
  }

  /** Lets go of the room that an unusually large graph took. */
  void release() {
    if (words.length > KEPT_WORDS) {
      words = new long[KEPT_WORDS];
    }
  }
}
