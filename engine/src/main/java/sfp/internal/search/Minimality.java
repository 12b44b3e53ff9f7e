package sfp.internal.search;

/**
 * Decides whether some permutation of the axes maps a set of rows to a set smaller than V.
 *
 * <p>Rows are matched to V's points one by one. The points matched so far split V's axes into runs
 * on which they agree; each run has a cell, the lanes of the rows that may still be mapped onto it.
 * The smallest image of a row sorts its values within each cell, so no permutation is ever tried.
 */
final class Minimality {
  private static final int SMALLER = -1;
  private static final int EQUAL = 0;
  private static final int LARGER = 1;
  private static final int STRIDE = 16;

  private final Prefix prefix;
  private final Meter meter;

  /** After k matches, the cell of the run that starts at axis p is at k * STRIDE + p. */
  private final long[] cells;

  /** For each node, how many of its first points every automorphism leaves in place. */
  private final int[] anchor;

  /** For each node, whether its automorphisms leave all its points in place. */
  private final boolean[] rigid;

  /**
   * For the run of V's k-th point that starts at axis p, indexed like the cells: its value in every
   * lane, its length, and all ones if a run of the earlier points starts there too.
   */
  private final long[] runValues;

  private final int[] runLengths;
  private final long[] runStartsCell;
  private final long[] rowHi;
  private final long[] rowLo;

  /** How many of the first points have their runs worked out. */
  private int described;

  /** How many of the first points are known to form a minimal set. */
  private int minimal;

  private boolean foundAutomorphism;

  Minimality(Prefix prefix, Meter meter) {
    this.prefix = prefix;
    this.meter = meter;
    int capacity = Prefix.capacity(prefix.dimension);
    cells = new long[capacity * STRIDE];
    anchor = new int[capacity];
    rigid = new boolean[capacity];
    rigid[0] = true;
    rowHi = new long[capacity];
    rowLo = new long[capacity];
    runValues = new long[cells.length];
    runLengths = new int[cells.length];
    runStartsCell = new long[cells.length];
  }

  /**
   * Returns whether V is the smallest of its images. Each point must have passed {@link
   * Prefix#isSortedOnTies}. Ancestors that were not tested yet are tested first.
   *
   * <p>Permutations keep depths, so one that lowers V maps the points of lesser depth onto
   * themselves. If those are rigid it fixes each of them, and the matching can start after them.
   */
  boolean isMinimal() {
    forgetChanged();
    while (minimal < prefix.size) {
      if (!isMinimal(minimal + 1)) {
        return false;
      }
      minimal++;
    }
    return true;
  }

  private boolean isMinimal(int size) {
    int last = size - 1;
    boolean newDepth =
        last == 0 || Lanes.depth(prefix.hi[last]) != Lanes.depth(prefix.hi[last - 1]);
    int start = newDepth && rigid[last] ? last : anchor[last];
    anchor[size] = start;
    if (start == last || prefix.ties[start] == 0) {
      rigid[size] = true;
      return true;
    }
    System.arraycopy(prefix.hi, 0, rowHi, 0, size);
    System.arraycopy(prefix.lo, 0, rowLo, 0, size);
    foundAutomorphism = false;
    makeCells(start);
    int order = match(start, (1 << size) - (1 << start), true);
    rigid[size] = !foundAutomorphism;
    return order != SMALLER;
  }

  private void forgetChanged() {
    int unchanged = prefix.takeUnchanged();
    minimal = Math.min(minimal, unchanged);
    described = Math.min(described, unchanged);
  }

  /** Returns whether V, in the basis of another facet, has an image smaller than V. */
  boolean hasSmallerImage(Tableaux tableaux, int facet) {
    forgetChanged();
    for (int column = 0; column < prefix.size; column++) {
      rowHi[column] = tableaux.hi(facet, column);
      rowLo[column] = tableaux.lo(facet, column);
    }
    cells[0] = prefix.axes;
    return match(0, (1 << prefix.size) - 1, false) == SMALLER;
  }

  private void makeCells(int k) {
    int start = 0;
    for (int axis = 0; axis < prefix.dimension; axis++) {
      long lane = 1L << Lanes.ofAxis(axis);
      if ((prefix.ties[k] & lane) == 0) {
        start = k * STRIDE + axis;
        cells[start] = 0;
      }
      cells[start] |= lane;
    }
  }

  /**
   * Matches the {@code unused} rows to V's points from the k-th on. A complete match off the
   * identity is an isomorphism, so the rest of that branch repeats one already seen and is skipped.
   */
  private int match(int k, int unused, boolean identity) {
    if (unused == 0) {
      foundAutomorphism |= !identity;
      return EQUAL;
    }
    int depth = Lanes.depth(prefix.hi[k]);
    int best = LARGER;
    for (int rest = unused; rest != 0; rest &= rest - 1) {
      int row = Integer.numberOfTrailingZeros(rest);
      int order = Lanes.depth(rowHi[row]) - depth;
      if (order == 0) {
        order = compareRow(rowHi[row], rowLo[row], k);
      }
      if (order == 0) {
        order = match(k + 1, unused & ~(1 << row), identity && row == k);
      }
      if (order < 0) {
        return SMALLER;
      }
      if (order == 0) {
        if (!identity) {
          return EQUAL;
        }
        best = EQUAL;
      }
    }
    return best;
  }

  /** Compares the smallest image of a row with V's k-th point, and refines the cells if equal. */
  private int compareRow(long hi, long lo, int k) {
    meter.work += Meter.ROW;
    while (described <= k) {
      describe(described++);
    }
    long remaining = 0;
    int at = k * STRIDE;
    for (int end = at + prefix.dimension; at < end; ) {
      long value = runValues[at];
      int length = runLengths[at];
      remaining |= cells[at] & runStartsCell[at];
      long overHi = hi - value;
      long overLo = lo - value;
      long equal = Lanes.below(overHi, overLo, 1) & remaining;
      if ((Lanes.negative(overHi, overLo) & remaining) != 0) {
        return SMALLER;
      }
      if (Long.bitCount(equal) != length) {
        return length - Long.bitCount(equal);
      }
      cells[at + STRIDE] = equal;
      remaining ^= equal;
      at += length;
    }
    return EQUAL;
  }

  private void describe(int k) {
    int oldStarts = ~Lanes.toAxes(prefix.ties[k]);
    int newStarts = ~Lanes.toAxes(prefix.ties[k + 1]);
    for (int axis = 0; axis < prefix.dimension; axis++) {
      int at = k * STRIDE + axis;
      runValues[at] = Lanes.get(prefix.hi[k], prefix.lo[k], Lanes.ofAxis(axis)) * Lanes.ONES;
      // The distance to the next start of a run; then all ones if an older run starts here.
      runLengths[at] = 1 + Integer.numberOfTrailingZeros(newStarts >> (axis + 1));
      runStartsCell[at] = -((oldStarts >> axis) & 1);
    }
  }
}
