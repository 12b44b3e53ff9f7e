package sfp.internal.closure;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import sfp.Polytope;

/**
 * Finds the least list of rows over an atlas's special charts and all orders of their axes.
 *
 * <p>The list is built row by row. The rows so far split the axes into cells, and a row is least
 * when it ascends within each cell. Rows that tie get a branch each. When a branch ends in the best
 * list once more, it mirrors the one that found it, and is left at the place where the two parted.
 */
final class LeastImage {
  /** A row is compared as one number, with this many bits for each coordinate. */
  private static final int BITS = 5;

  static final int MAX_DIMENSION = 60 / BITS;

  private static final int VALUES = 1 << BITS;
  private static final int LEAST_VALUE = -VALUES / 2;

  /** 1 in each of the twelve digits. */
  private static final long ONES = ((1L << (BITS * MAX_DIMENSION)) - 1) / (VALUES - 1);

  private static final int MOST_ROWS = 2 * MAX_DIMENSION;
  private static final int MOST_BRANCHES = 20_000;
  private static final int NEXT_CHART = -1;

  private final Atlas atlas;

  /** For each row of the current chart, its different digits in order, and the slots of each. */
  private final int[][] digits = new int[MOST_ROWS][MAX_DIMENSION];

  private final long[][] slots = new long[MOST_ROWS][MAX_DIMENSION];

  /** How many digits each row has; 0 until it is needed. */
  private final int[] digitCounts = new int[MOST_ROWS];

  /** At each level, the cells in order, and then 0. */
  private final long[][] cells = new long[MOST_ROWS + 1][MAX_DIMENSION + 1];

  private final int[] bestDepths = new int[MOST_ROWS];
  private final long[] bestRows = new long[MOST_ROWS];

  /** The chart, and then the row chosen at each level. */
  private final int[] path = new int[MOST_ROWS + 1];

  private final int[] bestPath = new int[MOST_ROWS + 1];

  /** How many levels of the best list are known. */
  private int known;

  private boolean improved;
  private int branchesLeft;

  LeastImage(Atlas atlas) {
    this.atlas = atlas;
  }

  /** Looks at the charts from {@code first} on; gives null if it would take long or overflow. */
  @Nullable Polytope find(int first) {
    known = 0;
    branchesLeft = MOST_BRANCHES;
    cells[0][0] = atlas.axes();
    for (int chart = first; chart < atlas.charts(); chart++) {
      if (atlas.sumBelow(chart, 0) == 0) {
        path[0] = chart;
        Arrays.fill(digitCounts, 0);
        extend(0, (1 << atlas.rows()) - 1);
      }
    }
    return branchesLeft > 0 && known == atlas.rows() ? result() : null;
  }

  /** Chooses the row at one level, and returns the level at which the search goes on. */
  private int extend(int level, int unused) {
    if (--branchesLeft <= 0) {
      return NEXT_CHART;
    }
    if (unused == 0) {
      return finish(level);
    }
    for (int tied = leastRows(level, unused); tied != 0; tied &= tied - 1) {
      int row = Integer.numberOfTrailingZeros(tied);
      path[level + 1] = row;
      refine(level, row);
      int resume = extend(level + 1, unused ^ 1 << row);
      if (resume < level) {
        return resume;
      }
    }
    return level - 1;
  }

  private int finish(int level) {
    if (!improved) {
      return Arrays.mismatch(path, 0, level + 1, bestPath, 0, level + 1) - 1;
    }
    improved = false;
    System.arraycopy(path, 0, bestPath, 0, level + 1);
    return level - 1;
  }

  /** Returns the rows that give the best list at this level, which they may have improved. */
  private int leastRows(int level, int unused) {
    int tied = 0;
    for (int rest = unused; rest != 0; rest &= rest - 1) {
      int row = Integer.numberOfTrailingZeros(rest);
      int depth = -atlas.height(path[0], row);
      if (level < known && depth > bestDepths[level]) {
        continue;
      }
      long image = image(level, row);
      if (level == known || depth < bestDepths[level] || image < bestRows[level]) {
        bestDepths[level] = depth;
        bestRows[level] = image;
        known = level + 1;
        improved = true;
        tied = 0;
      }
      tied |= image == bestRows[level] ? 1 << row : 0;
    }
    return tied;
  }

  private long image(int level, int row) {
    if (digitCounts[row] == 0) {
      describe(row);
    }
    long image = 0;
    for (int cell = 0; cells[level][cell] != 0; cell++) {
      for (int i = 0; i < digitCounts[row]; i++) {
        // Appends the digit once for each of its slots in the cell.
        int shift = BITS * Long.bitCount(cells[level][cell] & slots[row][i]);
        image = image << shift | digits[row][i] * (ONES & ~(-1L << shift));
      }
    }
    return image;
  }

  private void refine(int level, int row) {
    int count = 0;
    for (int cell = 0; cells[level][cell] != 0; cell++) {
      for (int i = 0; i < digitCounts[row]; i++) {
        cells[level + 1][count] = cells[level][cell] & slots[row][i];
        count += cells[level + 1][count] == 0 ? 0 : 1;
      }
    }
    cells[level + 1][count] = 0;
  }

  private void describe(int row) {
    int at = atlas.row(path[0], row);
    int value = Math.max(LEAST_VALUE, Math.min(-1, atlas.height(path[0], row)));
    long done = Shorts.below(atlas.words(), at, value) & atlas.axes();
    boolean fits = done == 0;
    for (; done != atlas.axes() && value < LEAST_VALUE + VALUES; value++) {
      long atMost = Shorts.below(atlas.words(), at, value + 1) & atlas.axes();
      digits[row][digitCounts[row]] = value - LEAST_VALUE;
      slots[row][digitCounts[row]] = atMost & ~done;
      digitCounts[row] += atMost == done ? 0 : 1;
      done = atMost;
    }
    if (!fits || done != atlas.axes()) {
      branchesLeft = 0;
    }
  }

  private Polytope result() {
    int dimension = atlas.dimension();
    int[] coordinates = new int[(dimension + atlas.rows()) * dimension];
    for (int axis = 0; axis < dimension; axis++) {
      coordinates[axis * dimension + axis] = 1;
      for (int row = 0; row < atlas.rows(); row++) {
        int digit = (int) (bestRows[row] >>> (BITS * (dimension - 1 - axis))) & (VALUES - 1);
        coordinates[(dimension + row) * dimension + axis] = digit + LEAST_VALUE;
      }
    }
    return Polytope.ofCoordinates(dimension, dimension + atlas.rows(), coordinates);
  }
}
