package sfp.internal.search;

/**
 * Keeps the inequalities that the {@link Remainder} has seen fail, at this node and its ancestors.
 * They hold below the node too, and testing all of them is cheaper than one climb.
 *
 * <p>A cut says that a·μ + b ≥ 0, where μ is the final ν less the present one. Four cuts share a
 * word, in signed fields of 16 bits. A coefficient is the sum of two tame lanes, and the lanes of ν
 * lie within ±14, so |a·μ| stays below 128 · (12 · 14 + 12), which fits.
 */
final class Cuts {
  /** From {@link #helpfulAxes}: no cut fails. */
  static final long SATISFIED = -1;

  private static final int WORDS = 8;
  private static final int CAPACITY = 4 * WORDS;
  private static final int LANES = 16;

  /** Added to a word, this leaves a field's top bit set if the field is not negative. */
  private static final long BIAS = 0x8000800080008000L;

  private final Prefix prefix;
  private final Meter meter;

  /** The coefficients by lane and word, and once more by cut and lane. */
  private final long[] columns = new long[LANES * WORDS];

  private final int[] rows = new int[CAPACITY * LANES];
  private final long[] constants = new long[WORDS];

  /** For each cut, the axes with a positive coefficient, and the greatest coefficient. */
  private final long[] helpful = new long[CAPACITY];

  private final int[] greatest = new int[CAPACITY];

  /** For each word, b − a·ν with the bias. */
  private final long[] atZero = new long[WORDS];

  /** The non-zero lanes of one point: where their columns start, and their values. */
  private final int[] starts = new int[LANES];

  private final int[] values = new int[LANES];
  private int terms;

  Cuts(Prefix prefix, Meter meter) {
    this.prefix = prefix;
    this.meter = meter;
  }

  /** Takes the present ν, which must be done whenever the node or its reserve has changed. */
  void prepare() {
    prepare(0);
  }

  private void prepare(int firstWord) {
    gather(prefix.sumHi(), prefix.sumLo(), prefix.axes);
    for (int word = firstWord; 4 * word < prefix.cuts(); word++) {
      atZero[word] = BIAS + constants[word] - product(word);
      meter.work += Meter.SLACK;
    }
  }

  private void gather(long hi, long lo, long lanes) {
    terms = 0;
    for (long rest = lanes; rest != 0; rest &= rest - 1) {
      int lane = Lanes.first(rest);
      starts[terms] = Lanes.index(lane) * WORDS;
      values[terms++] = Lanes.get(hi, lo, lane);
    }
  }

  private long product(int word) {
    long sum = 0;
    for (int i = 0; i < terms; i++) {
      sum += values[i] * columns[starts[i] + word];
    }
    return sum;
  }

  /**
   * Tests a final ν, whose depth is left at 0.
   *
   * @param raises by how much its coordinates may still rise in all
   * @return the fewest free axes of which one must rise, or {@link #SATISFIED}
   */
  long helpfulAxes(long hi, long lo, long freeAxes, int raises) {
    int count = prefix.cuts();
    meter.work += Meter.CLIMB + count / 2;
    gather(hi, lo, Lanes.positive(hi, lo));
    long fewest = SATISFIED;
    for (int word = 0; 4 * word < count; word++) {
      long slack = atZero[word] + product(word);
      for (long fails = ~slack & BIAS; fails != 0; fails &= fails - 1) {
        int field = Long.numberOfTrailingZeros(fails) >>> 4;
        int cut = 4 * word + field;
        if (cut >= count) {
          break;
        }
        int lack = 0x8000 - (int) ((slack >>> (16 * field)) & 0xffff);
        long axes = helpful[cut] & freeAxes;
        if (axes == 0 || lack > raises * greatest[cut]) {
          return 0;
        }
        fewest = Long.bitCount(axes) < Long.bitCount(fewest) ? axes : fewest;
      }
    }
    return fewest;
  }

  /**
   * Keeps a cut, if there is room.
   *
   * @param row a, by {@link Lanes#index}
   * @param constant b, which is 0 or 1
   * @param positive the axes on which a is positive
   */
  void add(int[] row, int constant, long positive) {
    int cut = prefix.cuts();
    if (cut == CAPACITY) {
      return;
    }
    meter.work += Meter.BOX;
    prefix.addCut();
    int word = cut >>> 2;
    int shift = 16 * (cut & 3);
    greatest[cut] = 0;
    for (int i = 0; i < LANES; i++) {
      // The field still holds the cut of a node that the search has left.
      columns[i * WORDS + word] += (long) (row[i] - rows[cut * LANES + i]) << shift;
      rows[cut * LANES + i] = row[i];
      greatest[cut] = Math.max(greatest[cut], row[i]);
    }
    constants[word] = (constants[word] & ~(1L << shift)) | (long) constant << shift;
    helpful[cut] = positive;
    prepare(word);
  }
}
