package sfp.internal.search;

import it.unimi.dsi.fastutil.longs.LongArrays;

/**
 * Walks from the first facet across chosen ridges, taking V as all the vertices there are.
 *
 * <p>Across a ridge lies the highest vertex that is negative on it. If that vertex is always −1
 * there, and every simplex so reached has all other vertices beneath it, the simplices are facets,
 * and a walk across all ridges proves the polytope smooth Fano. The walk goes depth first, because
 * the facets near the first one were checked on the way down and faults lie further out.
 */
final class RidgeWalk {
  /** How a walk ended. */
  enum Verdict {
    PASSED,
    NOT_SMOOTH_FANO,
    SMALLER_EMBEDDING,
    OVERFLOW
  }

  /** A frame holds a facet, its ridges yet to cross, and the column across each lane's ridge. */
  private static final int FRAME = 4;

  private final Tableaux tableaux;
  private final Minimality minimality;
  private final Meter meter;
  private final long[] negative;
  private final int[] depths;

  /** For each tame depth, lanes in which a vertex is negative; all 0 between facets. */
  private final long[] byDepth = new long[64];

  /** For each tame depth, the lanes in which a higher vertex is negative. */
  private final long[] beaten = new long[64];

  private long[] frames = new long[FRAME * 256];
  private int top;

  RidgeWalk(Prefix prefix, Tableaux tableaux, Minimality minimality, Meter meter) {
    this.tableaux = tableaux;
    this.minimality = minimality;
    this.meter = meter;
    negative = new long[Prefix.capacity(prefix.dimension)];
    depths = new int[negative.length];
  }

  /**
   * Walks across the ridges in {@code lanes}.
   *
   * @param compare whether to compare each facet's embedding with V
   */
  Verdict walk(long lanes, boolean compare) {
    tableaux.start();
    top = 0;
    Verdict verdict = enter(0, lanes) ? explore(lanes, compare) : Verdict.NOT_SMOOTH_FANO;
    meter.count(compare ? Counter.SPECIAL_FACETS : Counter.WALKED_FACETS, tableaux.count());
    return verdict;
  }

  private Verdict explore(long lanes, boolean compare) {
    while (top > 0) {
      int frame = top - FRAME;
      int facet = (int) frames[frame];
      long ridges = frames[frame + 1];
      int lane = Lanes.first(ridges);
      frames[frame + 1] = ridges & (ridges - 1);
      // Pops the frame if this is its last ridge.
      top -= FRAME & ((Long.bitCount(ridges) - 2) >> 31);
      // The lane's byte in the frame's last two words.
      int column = (int) (frames[frame + 2 + Lanes.word(lane)] >>> (lane & 56)) & 0xff;
      if (tableaux.find(tableaux.verticesAfter(facet, column, lane)) != Tableaux.ABSENT) {
        continue;
      }
      if (Lanes.get(tableaux.hi(facet, column), tableaux.lo(facet, column), lane) != -1) {
        return Verdict.NOT_SMOOTH_FANO;
      }
      int next = tableaux.pivot(facet, column, lane);
      if (next < 0) {
        return next == Tableaux.OVERFLOW ? Verdict.OVERFLOW : Verdict.NOT_SMOOTH_FANO;
      }
      if (!enter(next, lanes & ~(1L << lane))) {
        return Verdict.NOT_SMOOTH_FANO;
      }
      if (compare && minimality.hasSmallerImage(tableaux, next)) {
        return Verdict.SMALLER_EMBEDDING;
      }
    }
    return Verdict.PASSED;
  }

  /** Finds the vertex across each ridge; returns false unless there is exactly one. */
  private boolean enter(int facet, long lanes) {
    if (lanes == 0) {
      return true;
    }
    meter.work += Meter.FACET;
    int columns = tableaux.columns();
    long[] words = tableaux.words();
    int first = tableaux.firstColumn(facet);
    long present = 0;
    for (int column = 0; column < columns; column++) {
      long hi = words[first + 2 * column];
      int depth = Lanes.depth(hi) & 63;
      long below = Lanes.negative(hi, words[first + 2 * column + 1]) & lanes;
      depths[column] = depth;
      negative[column] = below;
      byDepth[depth] |= below;
      present |= 1L << depth;
    }
    long closed = 0;
    for (; present != 0; present &= present - 1) {
      int depth = Long.numberOfTrailingZeros(present);
      beaten[depth] = closed;
      closed |= byDepth[depth];
      byDepth[depth] = 0;
    }
    long faults = lanes & ~closed;
    long taken = 0;
    long acrossHi = 0;
    long acrossLo = 0;
    for (int column = 0; column < columns; column++) {
      long ridges = negative[column] & ~beaten[depths[column]];
      // A fault: another vertex as high has taken the ridge.
      faults |= ridges & taken;
      taken |= ridges;
      acrossHi += column * Lanes.onesHi(ridges);
      acrossLo += column * Lanes.onesLo(ridges);
    }
    if (top == frames.length) {
      frames = LongArrays.forceCapacity(frames, 2 * top, top);
    }
    frames[top] = facet;
    frames[top + 1] = lanes;
    frames[top + 2] = acrossHi;
    frames[top + 3] = acrossLo;
    top += FRAME;
    return faults == 0;
  }
}
