package sfp.internal.invariant;

import java.util.Arrays;

/**
 * A set of facets, each a bit set of at most 40 vertices. Unlike a library's hash set it is emptied
 * in constant time, which happens once a polytope: an entry counts only if it bears the current
 * stamp. For one thread.
 */
final class FacetSet {
  private static final long STAMP_UNIT = 1L << 40;

  private long[] table = new long[0];
  private int shift;
  private long stamp;

  /** Empties the set and makes room for {@code capacity} facets, a power of two. */
  void clear(int capacity) {
    if (table.length != 4 * capacity) {
      table = new long[4 * capacity];
      shift = Long.numberOfLeadingZeros(table.length - 1L);
    }
    stamp += STAMP_UNIT;
    if (stamp < 0) {
      Arrays.fill(table, 0);
      stamp = STAMP_UNIT;
    }
  }

  /** Adds a facet and returns whether it is new. */
  boolean add(long members) {
    long entry = stamp | members;
    int at = (int) ((members * 0x9E3779B97F4A7C15L) >>> shift);
    while (table[at] != entry) {
      if (table[at] < stamp) {
        table[at] = entry;
        return true;
      }
      at = (at + 1) & (table.length - 1);
    }
    return false;
  }
}
