package sfp.internal.closure;

/**
 * A point as four words of four 16-bit fields: up to 15 coordinates, and their sum, the height.
 *
 * <p>A word is the integer Σ field·65536^k with signed fields, so words add and scale as points do.
 * A <i>slot</i> names a field: its low two bits are the word, and the rest is the shift. A set of
 * slots is a mask with the slots as its bits.
 */
final class Shorts {
  static final int WORDS = 4;
  static final int MAX_DIMENSION = 15;

  /** The slot of the height. */
  static final int HEIGHT = slot(MAX_DIMENSION);

  /** Fields are kept within −128..127, so that one pivot cannot leave 16 bits. */
  static final int SMALL = 128;

  private static final long ONES = 0x0001_0001_0001_0001L;
  private static final long SIGNS = ONES << 15;

  private Shorts() {}

  static int slot(int axis) {
    return (axis >> 2) * 16 + (axis & 3);
  }

  static int axis(int slot) {
    return (slot >> 4) * 4 + (slot & 3);
  }

  /** Returns the slots of the first {@code dimension} axes. */
  static long slots(int dimension) {
    long slots = 0;
    for (int axis = 0; axis < dimension; axis++) {
      slots |= 1L << slot(axis);
    }
    return slots;
  }

  static int get(long[] words, int point, int slot) {
    return ((int) ((words[point + (slot & 3)] + SIGNS) >>> (slot & 48)) & 0xffff) - 0x8000;
  }

  static void add(long[] words, int point, int slot, long amount) {
    words[point + (slot & 3)] += amount << (slot & 48);
  }

  /** Returns the slots whose field is below a bound. */
  static long below(long[] words, int point, int bound) {
    // After this lift a field has its top bit set unless it is below the bound.
    long lift = SIGNS - bound * ONES;
    return (~(words[point] + lift) & SIGNS) >>> 15
        | (~(words[point + 1] + lift) & SIGNS) >>> 14
        | (~(words[point + 2] + lift) & SIGNS) >>> 13
        | (~(words[point + 3] + lift) & SIGNS) >>> 12;
  }

  /** Returns 0 exactly if every field of a word is within −128..127. */
  static long excess(long word) {
    return (word + SMALL * ONES) & ~(0xff * ONES);
  }
}
