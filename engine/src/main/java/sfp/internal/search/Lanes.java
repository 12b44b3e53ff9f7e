package sfp.internal.search;

/**
 * Arithmetic on points packed into two longs, {@code hi} and {@code lo}, one byte-wide lane a
 * number.
 *
 * <p>A word is the integer Σ lane·256^position with signed lanes, so adding words and multiplying
 * them by an integer acts on every lane at once. From the top of {@code hi} to the bottom of {@code
 * lo} the lanes hold the depth (minus the coordinate sum) and then the coordinates. Comparing
 * ({@code hi}, {@code lo}) as signed numbers is therefore the paper's order on points. The last
 * lane is spare; a tableau keeps a vertex number there.
 *
 * <p>A set of lanes is a mask with one bit a lane, and a single lane is the index of its bit.
 *
 * <p>Reading a word needs every lane within −128..127. In the first facet's basis every vertex and
 * every sum of vertices lies within ±(d+1), so sums of a few of them are safe. Other bases are
 * reached only by pivots, which check their range with {@link #reach} and {@link #isTame}.
 */
final class Lanes {
  /** 1 in every lane of a word. */
  static final long ONES = 0x0101010101010101L;

  /** 128 in every lane: added to a word, it leaves a lane's top bit set if the lane is ≥ 0. */
  static final long BIAS = 0x8080808080808080L;

  /** Depth 1, in {@code hi}. */
  static final long DEPTH_UNIT = 1L << 56;

  /** The most that a pivot may add to a tame lane, or take from it. */
  private static final int MAX_CHANGE = 64;

  /** The {@link #reach} of a step whose lanes lie within −8..7. */
  static final int USUAL_REACH = 8;

  private static final long GATHER = 0x8040201008040201L;

  private Lanes() {}

  /** Returns the lane of a coordinate. */
  static int ofAxis(int axis) {
    return axis < 7 ? 55 - 8 * axis : 115 - 8 * axis;
  }

  /** Returns the lanes of the first {@code dimension} coordinates. */
  static long ofAxes(int dimension) {
    long lanes = 0;
    for (int axis = 0; axis < dimension; axis++) {
      lanes |= 1L << ofAxis(axis);
    }
    return lanes;
  }

  /** Returns the same lanes as a mask in which bit i stands for coordinate i. */
  static int toAxes(long lanes) {
    // The product gathers the low bit of each byte in the top byte, in reverse order.
    return (int) ((onesHi(lanes) * GATHER) >>> 57 | ((onesLo(lanes) * GATHER) >>> 56) << 7);
  }

  /** Returns the first lane of a non-empty set. */
  static int first(long lanes) {
    return Long.numberOfTrailingZeros(lanes);
  }

  /** Returns the lanes that follow these. */
  static long next(long lanes) {
    return (lanes >>> 8) | ((lanes & 0x80) << 52);
  }

  /** Returns a number below 16 that is different for each lane. */
  static int index(int lane) {
    return lane >>> 2;
  }

  /** Returns 0 for a lane of {@code hi} and 1 for a lane of {@code lo}. */
  static int word(int lane) {
    return (~lane >>> 2) & 1;
  }

  /** Returns {@code hi} of the point with 1 in these lanes, its depth left at 0. */
  static long onesHi(long lanes) {
    return (lanes >>> 7) & ONES;
  }

  /** Returns {@code lo} of the point with 1 in these lanes. */
  static long onesLo(long lanes) {
    return (lanes >>> 3) & ONES;
  }

  static int depth(long hi) {
    return (int) ((hi + (BIAS >>> 8)) >> 56);
  }

  /** Returns one lane of the word that holds it. */
  static int get(long word, int lane) {
    return ((int) ((word + BIAS) >>> (lane & 56)) & 0xff) - 128;
  }

  static int get(long hi, long lo, int lane) {
    // Picks lo if the lane's word is 1, and hi if it is 0.
    return get(hi ^ ((hi ^ lo) & -word(lane)), lane);
  }

  /** Returns the lanes that are below 0. */
  static long negative(long hi, long lo) {
    return (~(hi + BIAS) & BIAS) | ((~(lo + BIAS) & BIAS) >>> 4);
  }

  /** Returns the lanes that are below {@code bound}. */
  static long below(long hi, long lo, int bound) {
    return negative(hi - bound * ONES, lo - bound * ONES);
  }

  /** Returns the lanes that are above 0, the depth and the spare lane included. */
  static long positive(long hi, long lo) {
    return negative(-hi, -lo);
  }

  /** Returns the lanes that are smaller than the lane before them. */
  static long descents(long hi, long lo) {
    return negative(hi + BIAS - previousHi(hi), lo + BIAS - previousLo(hi, lo));
  }

  /** Returns the lanes that are larger than the lane before them. */
  static long ascents(long hi, long lo) {
    return positive(hi + BIAS - previousHi(hi), lo + BIAS - previousLo(hi, lo));
  }

  /** Returns {@code hi}, biased, with the lane before it in each lane; 0 precedes the depth. */
  private static long previousHi(long hi) {
    return ((hi + BIAS) >>> 8) | Long.MIN_VALUE;
  }

  private static long previousLo(long hi, long lo) {
    return ((lo + BIAS) >>> 8) | ((hi + BIAS) << 56);
  }

  /** Returns the lane-wise maximum of a word and 0. */
  static long atLeastZero(long word) {
    long biased = word + BIAS;
    long kept = biased & BIAS;
    // A top bit less its own low bit is 0x7f: the mask of each lane that was not negative.
    return biased & (kept - (kept >>> 7));
  }

  /** Returns the lane-wise maximum of two words. */
  static long max(long word, long other) {
    return word + atLeastZero(other - word);
  }

  /** Returns the lane-wise minimum of two words. */
  static long min(long word, long other) {
    return word - atLeastZero(word - other);
  }

  /** Returns the sum of lanes that are not negative; it must be below 256. */
  static int total(long hi, long lo) {
    return (int) (((hi + lo) * ONES) >>> 56);
  }

  /** Returns whether every lane lies within −64..63, which leaves room for one more pivot. */
  static boolean isTame(long hi, long lo) {
    return (((hi + (BIAS >>> 1)) | (lo + (BIAS >>> 1))) & BIAS) == 0;
  }

  /** Returns a bound on |c| under which a tame point plus c times this step cannot overflow. */
  static int reach(long hi, long lo) {
    // Whether every lane lies within −8..7.
    boolean small = (((hi + 8 * ONES) | (lo + 8 * ONES)) & 0xf0f0f0f0f0f0f0f0L) == 0;
    return small ? USUAL_REACH : exactReach(hi, lo);
  }

  /** Returns the largest bound that {@link #reach} could give. */
  static int exactReach(long hi, long lo) {
    int largest = 1;
    for (int lane = 3; lane < 64; lane += 4) {
      largest = Math.max(largest, Math.abs(get(hi, lo, lane)));
    }
    return MAX_CHANGE / largest;
  }

  /**
   * Returns whether a vertex outside a facet may have these tame coordinates in the facet's basis:
   * its depth is not negative, and no coordinate is below −max(1, depth).
   */
  static boolean isBeneath(long hi, long lo) {
    int depth = depth(hi);
    long lift = Math.max(depth, 1) * ONES + BIAS;
    return depth >= 0 && ((hi + lift) & (lo + lift) & BIAS) == BIAS;
  }

  /** Compares two points in the paper's order. */
  static int compare(long hi, long lo, long otherHi, long otherLo) {
    return hi != otherHi ? Long.compare(hi, otherHi) : Long.compare(lo, otherLo);
  }

  /**
   * Packs a point as {@code {hi, lo}}. Lanes are cut off at ±60, far outside W_d, which keeps the
   * point's place among the points of W_d.
   */
  static long[] pack(int[] point) {
    long[] words = new long[2];
    long height = 0;
    for (int axis = 0; axis < point.length; axis++) {
      int lane = ofAxis(axis);
      words[word(lane)] += cutOff(point[axis]) << (lane & 56);
      height += point[axis];
    }
    words[0] += cutOff(-height) * DEPTH_UNIT;
    return words;
  }

  private static long cutOff(long value) {
    return Math.max(-60, Math.min(60, value));
  }

  /** Writes the coordinates of a point into {@code target}, from {@code offset} on. */
  static void unpack(long hi, long lo, int dimension, int[] target, int offset) {
    for (int axis = 0; axis < dimension; axis++) {
      target[offset + axis] = get(axis < 7 ? hi : lo, ofAxis(axis));
    }
  }
}
