package sfp.benchmarks;

/** The kernels as the engine has them: a point is two longs. */
final class SwarKernels implements LaneKernels {
  private static final long ONES = 0x0101010101010101L;
  private static final long BIAS = 0x8080808080808080L;

  /** Lane i of a word counts 256^i times. */
  private final long[] first;

  private final long[] second;
  private final long[] firstOut;
  private final long[] secondOut;

  SwarKernels(byte[] points) {
    int size = points.length / LANES;
    first = new long[size];
    second = new long[size];
    firstOut = new long[size];
    secondOut = new long[size];
    for (int i = 0; i < points.length; i++) {
      (i % LANES < 8 ? first : second)[i / LANES] += (long) points[i] << (8 * (i % 8));
    }
  }

  private static int lane(long word, int lane) {
    return ((int) ((word + BIAS) >>> (8 * lane)) & 0xff) - 128;
  }

  @Override
  public int scan(int radius) {
    long room = BIAS + radius * ONES;
    long centre = first[0];
    long otherCentre = second[0];
    int kept = 0;
    for (int i = 0; i < first.length; i++) {
      long one = first[i] - centre;
      long other = second[i] - otherCentre;
      firstOut[kept] = first[i];
      secondOut[kept] = second[i];
      long inside = (room + one) & (room - one) & (room + other) & (room - other);
      kept += Long.bitCount(inside & BIAS) >>> 3;
    }
    return kept;
  }

  @Override
  public boolean pivot(int lane) {
    long[] factors = lane < 8 ? first : second;
    long beneath = BIAS;
    int depths = 0;
    for (int i = 0; i < first.length; i++) {
      int factor = lane(factors[i], lane & 7);
      long one = first[i] + factor * first[0];
      long other = second[i] + factor * second[0];
      firstOut[i] = one;
      secondOut[i] = other;
      int depth = lane(one, 0);
      long lift = (depth - ((depth - 1) >> 31)) * ONES + BIAS;
      depths |= depth;
      beneath &= (one + lift) & (other + lift);
    }
    return beneath == BIAS && depths >= 0;
  }

  @Override
  public int climb() {
    long one = first[0];
    long other = second[0];
    int step = 1;
    for (; step < first.length; step++) {
      long negative = ~(one + BIAS) & (BIAS << 8);
      long word = negative != 0 ? one : other;
      negative = negative != 0 ? negative : ~(other + BIAS) & BIAS;
      long large = ((one + 8 * ONES) | (other + 8 * ONES)) & 0xf0f0f0f0f0f0f0f0L;
      if (negative == 0 || large != 0) {
        break;
      }
      int factor = lane(word, Long.numberOfTrailingZeros(negative) >>> 3);
      one += factor * first[step];
      other += factor * second[step];
    }
    return step - 1;
  }
}
