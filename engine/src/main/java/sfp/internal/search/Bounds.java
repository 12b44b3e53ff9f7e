package sfp.internal.search;

import static sfp.internal.search.Lanes.BIAS;
import static sfp.internal.search.Lanes.DEPTH_UNIT;

/**
 * Three boxes with one high corner, for the points of one depth. Testing whether a point lies in
 * any of them costs a few additions and no branch.
 */
final class Bounds {
  /** The low corners have the indices before this one. */
  static final int HIGH = 3;

  static final int CORNERS = HIGH + 1;

  /** How many points one scan takes at most. */
  private static final int STRETCH = 128;

  final long[] hi = new long[CORNERS];
  final long[] lo = new long[CORNERS];

  /** Returns {@code hi} of a corner below all three boxes. */
  long leastHi() {
    return Lanes.min(hi[0], Lanes.min(hi[1], hi[2]));
  }

  long leastLo() {
    return Lanes.min(lo[0], Lanes.min(lo[1], lo[2]));
  }

  /**
   * Returns the first index, from {@code at} on, that is worth scanning in a list that is in order.
   * If the point there is outside all boxes by an early coordinate, so are those that start like
   * it.
   */
  int skip(Candidates source, int at, Meter meter) {
    long point = source.hi[at];
    long least = leastHi();
    long tooLow = ~(point + BIAS - least) & BIAS;
    long tooHigh = ~(hi[HIGH] + BIAS - point) & BIAS;
    long topBit = Long.highestOneBit(tooLow | tooHigh);
    if (topBit == 0) {
      return at;
    }
    meter.work += Meter.LOOK_UP;
    // In biased words, these mask the first lane that fails with all after it, and that lane alone.
    long rest = 2 * topBit - 1;
    long lane = rest & ~(rest >>> 8);
    long ending = (tooLow & topBit) != 0 ? (least + BIAS) & lane : rest;
    return source.firstFrom(at, (((point + BIAS) & ~rest) | ending) - BIAS, Long.MIN_VALUE / 2);
  }

  /**
   * Copies those of the next points that have this depth and lie in a box. It may stop early.
   *
   * @return the index at which it stopped
   */
  int scan(Candidates source, int from, int depth, Candidates target, Meter meter) {
    target.reserve(target.size + STRETCH);
    int to = Math.min(source.size, from + STRETCH);
    long[] sourceHi = source.hi;
    long[] sourceLo = source.lo;
    long[] targetHi = target.hi;
    long[] targetLo = target.lo;
    long nextDepth = depth * DEPTH_UNIT + DEPTH_UNIT / 2;
    long over0Hi = BIAS - hi[0];
    long over0Lo = BIAS - lo[0];
    long over1Hi = BIAS - hi[1];
    long over1Lo = BIAS - lo[1];
    long over2Hi = BIAS - hi[2];
    long over2Lo = BIAS - lo[2];
    long underHi = BIAS + hi[HIGH];
    long underLo = BIAS + lo[HIGH];
    int kept = target.size;
    int at = from;
    for (; at < to && sourceHi[at] < nextDepth; at++) {
      long pointHi = sourceHi[at];
      long pointLo = sourceLo[at];
      // Each lane keeps its top bit where it is within a bound, so a box that holds gives 8 bits.
      long under = (underHi - pointHi) & (underLo - pointLo) & BIAS;
      int bits =
          Long.bitCount((pointHi + over0Hi) & (pointLo + over0Lo) & under)
              | Long.bitCount((pointHi + over1Hi) & (pointLo + over1Lo) & under)
              | Long.bitCount((pointHi + over2Hi) & (pointLo + over2Lo) & under);
      targetHi[kept] = pointHi;
      targetLo[kept] = pointLo;
      kept += bits >>> 3;
    }
    meter.work += (long) Meter.SCANNED * (at - from + kept - target.size);
    target.size = kept;
    return at;
  }
}
