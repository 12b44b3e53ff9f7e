package sfp.internal.search;

import static sfp.internal.search.Lanes.BIAS;
import static sfp.internal.search.Lanes.ONES;

import it.unimi.dsi.fastutil.longs.LongArrays;

/**
 * One worker's scratch store of facets, numbered from 0 as they are made.
 *
 * <p>A facet is a tableau: a column for each vertex outside it, packed in the facet's basis, with
 * the vertex's number in the spare lane. The basis vectors are vertices 0 to d−1, and the k-th
 * point of the prefix is vertex d+k. Every stored column is tame.
 */
final class Tableaux {
  /** From {@link #pivot}: the new simplex cannot be a facet of a smooth Fano polytope. */
  static final int CONTRADICTION = -1;

  /** From {@link #pivot}: the new tableau does not fit the lanes, so nothing is known of it. */
  static final int OVERFLOW = -2;

  /** From {@link #find}: no facet has these vertices. */
  static final int ABSENT = -3;

  /** A facet starts with the set of its vertices and two words with the vertex of each lane. */
  private static final int HEADER = 3;

  private static final int KEPT_WORDS = 1 << 15;

  private final Prefix prefix;
  private final Meter meter;
  private final long[] firstHeader = new long[HEADER];
  private final FacetNames names = new FacetNames();
  private long[] words = new long[KEPT_WORDS / 8];
  private int stride;
  private int columns;
  private int count;

  Tableaux(Prefix prefix, Meter meter) {
    this.prefix = prefix;
    this.meter = meter;
    for (int axis = 0; axis < prefix.dimension; axis++) {
      int lane = Lanes.ofAxis(axis);
      firstHeader[0] |= 1L << axis;
      firstHeader[1 + Lanes.word(lane)] |= (long) axis << (lane & 56);
    }
  }

  /** Forgets all facets and makes facet 0 the first facet, with every point of the prefix. */
  void start() {
    columns = prefix.size;
    stride = HEADER + 2 * columns;
    count = 1;
    long[] w = words;
    w[0] = firstHeader[0];
    w[1] = firstHeader[1];
    w[2] = firstHeader[2];
    names.clear();
    names.put(w[0], 0);
    for (int k = 0; k < columns; k++) {
      w[HEADER + 2 * k] = prefix.hi[k];
      w[HEADER + 2 * k + 1] = prefix.lo[k] + prefix.dimension + k;
    }
  }

  int count() {
    return count;
  }

  int columns() {
    return columns;
  }

  long hi(int facet, int column) {
    return words[facet * stride + HEADER + 2 * column];
  }

  /** Returns the low word of a column, without the vertex number. */
  long lo(int facet, int column) {
    return words[facet * stride + HEADER + 2 * column + 1] & ~0xffL;
  }

  /** Returns the array in which {@link #firstColumn} points, until the next pivot. */
  long[] words() {
    return words;
  }

  /** Returns where a facet's columns start: each is {@code hi}, then {@code lo} plus its vertex. */
  int firstColumn(int facet) {
    return facet * stride + HEADER;
  }

  int vertexOfColumn(int facet, int column) {
    return (int) words[facet * stride + HEADER + 2 * column + 1] & 0xff;
  }

  int vertexOfLane(int facet, int lane) {
    return (int) (words[facet * stride + 1 + Lanes.word(lane)] >>> (lane & 56)) & 0xff;
  }

  /** Returns the set of a facet's vertices, which names it. */
  long vertices(int facet) {
    return words[facet * stride];
  }

  /** Returns the name of the simplex that {@link #pivot} would make. */
  long verticesAfter(int facet, int column, int lane) {
    return vertices(facet)
        ^ (1L << vertexOfLane(facet, lane))
        ^ (1L << vertexOfColumn(facet, column));
  }

  /** Returns the facet with these vertices, or {@link #ABSENT}. */
  int find(long vertices) {
    return names.get(vertices);
  }

  /** Returns whether {@link #pivot} would put every vertex in the lane that it has in another. */
  boolean keepsLanes(int facet, int column, int lane, int other) {
    long change = vertexOfLane(facet, lane) ^ vertexOfColumn(facet, column);
    int changed = 1 + Lanes.word(lane);
    int same = 2 - Lanes.word(lane);
    return (words[facet * stride + changed] ^ words[other * stride + changed])
            == change << (lane & 56)
        && words[facet * stride + same] == words[other * stride + same];
  }

  /** Returns {@code hi} of what a pivot adds to a point for each unit it has in the pivot lane. */
  long stepHi(int facet, int column, int lane) {
    return hi(facet, column) + Lanes.DEPTH_UNIT - Lanes.onesHi(1L << lane);
  }

  long stepLo(int facet, int column, int lane) {
    return lo(facet, column) - Lanes.onesLo(1L << lane);
  }

  /**
   * Adds the simplex that has a column's vertex, which must be −1 in the lane, in place of the
   * lane's vertex. The vertex that leaves has the very coordinates that the entering one had.
   *
   * @return its number, {@link #CONTRADICTION} or {@link #OVERFLOW}
   */
  int pivot(int facet, int column, int lane) {
    meter.work += Meter.PIVOT + Meter.COLUMN * columns;
    int from = facet * stride;
    int to = count * stride;
    if (to + stride > words.length) {
      words = LongArrays.grow(words, to + stride, to);
    }
    long[] w = words;
    long stepHi = stepHi(facet, column, lane);
    long stepLo = stepLo(facet, column, lane);
    int word = Lanes.word(lane);
    int entering = HEADER + 2 * column;
    // The entering column stays as it is, which it does if it seems to be 0 in the lane.
    long unit = 1L << (lane & 56);
    w[from + entering + word] += unit;
    int factors = 0;
    long wild = 0;
    long beneath = BIAS;
    for (int at = HEADER; at < stride; at += 2) {
      int factor = Lanes.get(w[from + at + word], lane);
      long hi = w[from + at] + factor * stepHi;
      long lo = w[from + at + 1] + factor * stepLo;
      w[to + at] = hi;
      w[to + at + 1] = lo;
      // Lanes.isBeneath and isTame for all columns at once. The lift is max(1, depth) in each lane,
      // and too little for the depth's own lane if that is negative.
      int depth = Lanes.depth(hi);
      long lift = (depth - ((depth - 1) >> 31)) * ONES + BIAS;
      factors |= factor + Lanes.USUAL_REACH;
      wild |= (hi + (BIAS >>> 1)) | (lo + (BIAS >>> 1));
      beneath &= (hi + lift) & (lo + lift);
    }
    w[from + entering + word] -= unit;
    w[to + entering + word] -= unit;
    // Whether every factor, and every lane of the step, lies within −8..7.
    boolean usual = factors >>> 4 == 0 && Lanes.reach(stepHi, stepLo) >= Lanes.USUAL_REACH;
    if ((wild & BIAS) != 0
        || (!usual && !isWithinReach(facet, lane, Lanes.exactReach(stepHi, stepLo)))) {
      return OVERFLOW;
    }
    if (beneath != BIAS) {
      return CONTRADICTION;
    }
    long change = vertexOfLane(facet, lane) ^ vertexOfColumn(facet, column);
    w[to] = verticesAfter(facet, column, lane);
    w[to + 1] = w[from + 1];
    w[to + 2] = w[from + 2];
    w[to + 1 + word] ^= change << (lane & 56);
    w[to + entering + 1] ^= change;
    if (count == names.capacity()) {
      growNames();
    }
    names.put(w[to], count);
    return count++;
  }

  private void growNames() {
    names.clearAndGrow();
    for (int facet = 0; facet < count; facet++) {
      names.put(vertices(facet), facet);
    }
  }

  private boolean isWithinReach(int facet, int lane, int reach) {
    for (int column = 0; column < columns; column++) {
      if (Math.abs(Lanes.get(hi(facet, column), lo(facet, column), lane)) > reach) {
        return false;
      }
    }
    return true;
  }

  /** Lets go of the room that an unusually large polytope took. */
  void release() {
    if (words.length > KEPT_WORDS) {
      words = new long[KEPT_WORDS];
    }
  }
}
