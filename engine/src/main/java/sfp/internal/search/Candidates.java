package sfp.internal.search;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;

/**
 * A growing list of packed points. One worker owns it, unless it is a {@link #copyFrom copy}, which
 * nobody changes and any thread may read.
 */
final class Candidates {
  private static final int INITIAL_CAPACITY = 512;

  /** Longer arrays are given back between tasks, so that an idle worker holds little. */
  private static final int KEPT_CAPACITY = 1 << 17;

  /** From this length on, a radix sort repays the tables that it allocates. */
  private static final int RADIX_SORTED = 1 << 12;

  long[] hi;
  long[] lo;
  int size;

  Candidates() {
    this(new long[INITIAL_CAPACITY], new long[INITIAL_CAPACITY], 0);
  }

  private Candidates(long[] hi, long[] lo, int size) {
    this.hi = hi;
    this.lo = lo;
    this.size = size;
  }

  void add(long pointHi, long pointLo) {
    reserve(size + 1);
    hi[size] = pointHi;
    lo[size++] = pointLo;
  }

  void reserve(int capacity) {
    if (capacity > hi.length) {
      hi = LongArrays.grow(hi, capacity, size);
      lo = LongArrays.grow(lo, capacity, size);
    }
  }

  /** Drops those points from an index on that do not come after the given one. */
  void dropUpTo(int from, long pointHi, long pointLo) {
    int kept = from;
    for (int i = from; i < size; i++) {
      hi[kept] = hi[i];
      lo[kept] = lo[i];
      kept += Lanes.compare(hi[i], lo[i], pointHi, pointLo) > 0 ? 1 : 0;
    }
    size = kept;
  }

  /** Puts the points from an index on into the paper's order, and drops repeats among them. */
  void sort(int from) {
    if (size - from < RADIX_SORTED) {
      LongArrays.quickSort(hi, lo, from, size);
    } else {
      LongArrays.radixSort(hi, lo, from, size);
    }
    int kept = Math.min(size, from + 1);
    for (int i = kept; i < size; i++) {
      if (hi[i] != hi[kept - 1] || lo[i] != lo[kept - 1]) {
        hi[kept] = hi[i];
        lo[kept++] = lo[i];
      }
    }
    size = kept;
  }

  /** Returns the first index from {@code start} on whose point is not before the given one. */
  int firstFrom(int start, long pointHi, long pointLo) {
    int from = start;
    for (int length = size - start; length > 0; length >>>= 1) {
      int middle = from + (length >>> 1);
      // Packed points are far smaller than a long, so their differences do not overflow.
      long before = hi[middle] - pointHi + ((lo[middle] - pointLo) >> 63);
      from += (length - (length >>> 1)) & (int) (before >> 63);
    }
    return from;
  }

  /** Returns the first index from {@code start} on whose point is deeper than this. */
  int firstDeeper(int start, int depth) {
    return firstFrom(start, depth * Lanes.DEPTH_UNIT + Lanes.DEPTH_UNIT / 2, 0);
  }

  boolean hasDepthAt(int at, int depth) {
    return at < size && Lanes.depth(hi[at]) == depth;
  }

  Candidates copyFrom(int from) {
    return new Candidates(
        Arrays.copyOfRange(hi, from, size), Arrays.copyOfRange(lo, from, size), size - from);
  }

  /** Empties the list and lets go of long arrays. */
  void release() {
    size = 0;
    if (hi.length > KEPT_CAPACITY) {
      hi = new long[KEPT_CAPACITY];
      lo = new long[KEPT_CAPACITY];
    }
  }
}
