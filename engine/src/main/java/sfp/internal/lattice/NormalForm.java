package sfp.internal.lattice;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import sfp.Polytope;

/**
 * Finds ord(P): the least vertex list over all special facets and all orders of their vertices.
 *
 * <p>For one facet the list is built row by row. The columns form an ordered partition into cells
 * that the rows so far do not tell apart. A row is least when it ascends within each cell, and it
 * then splits the cells. Only rows that tie for the least image need a branch each.
 *
 * <p>Ties come mostly from symmetry, which would cost up to d! branches. Two branches that end in
 * the same list differ by an automorphism, so when a list comes up again, the search goes back to
 * where the two branches parted: all below that choice mirrors what it has seen. A branch that is
 * already worse than the best list is still followed to one end, to find such repeats.
 */
final class NormalForm {
  private final int dimension;
  private final int count;
  private final int width;

  /** The list being built. A row is its depth (minus its height), then its coordinates. */
  private final int[] image;

  private final int[] best;

  /** The facet's number, then the row chosen at each level. */
  private final int[] path;

  private final Map<IntArrayList, int[]> pathsByImage = new HashMap<>();

  /** The columns at each level, cell by cell. */
  private final int[][] columns;

  private final int[] candidate;
  private final int[] candidateColumns;
  private int[][] rows = new int[0][];

  NormalForm(int dimension, int vertexCount) {
    this.dimension = dimension;
    count = vertexCount - dimension;
    width = dimension + 1;
    image = new int[count * width];
    best = new int[count * width];
    Arrays.fill(best, Integer.MAX_VALUE);
    path = new int[count + 1];
    columns = new int[count + 1][dimension];
    Arrays.setAll(columns[0], i -> i);
    candidate = new int[width];
    candidateColumns = new int[dimension];
  }

  /**
   * Returns the normal form of a product from those of its factors. Two lists of equal length
   * compare as the least point that is in only one of them. So putting a factor's own least list in
   * the place of another of its lists never makes the whole greater, and only the order of the axes
   * remains to be found.
   */
  static Polytope ofProduct(List<Polytope> factors) {
    if (factors.size() == 1) {
      return factors.get(0);
    }
    int dimension = factors.stream().mapToInt(Polytope::dimension).sum();
    List<int[]> rows = new ArrayList<>();
    int offset = 0;
    for (Polytope factor : factors) {
      for (int v = factor.dimension(); v < factor.vertexCount(); v++) {
        int[] row = new int[dimension + 1];
        System.arraycopy(factor.vertex(v), 0, row, offset, factor.dimension());
        row[dimension] = Math.toIntExact(Order.height(row));
        rows.add(row);
      }
      offset += factor.dimension();
    }
    NormalForm product = new NormalForm(dimension, dimension + rows.size());
    product.visit(rows.toArray(int[][]::new));
    return product.result();
  }

  /** Takes one facet into account. */
  void visit(Tableau facet) {
    if (facet.isSpecial()) {
      visit(facet.rows());
    }
  }

  /** Takes one embedding into account; a row is a point's coordinates and then its height. */
  void visit(int[][] embedding) {
    rows = embedding;
    path[0]++;
    extend(0, 0, 1, false);
  }

  /** Returns the normal form, once every facet has been visited. */
  Polytope result() {
    int[] coordinates = new int[(dimension + count) * dimension];
    for (int i = 0; i < dimension; i++) {
      coordinates[i * dimension + i] = 1;
    }
    for (int row = 0; row < count; row++) {
      System.arraycopy(
          best, row * width + 1, coordinates, (dimension + row) * dimension, dimension);
    }
    return Polytope.ofCoordinates(dimension, dimension + count, coordinates);
  }

  /**
   * Chooses the row at one level.
   *
   * @param used the rows chosen so far, as a bit set
   * @param cells the places at which a cell starts, as a bit set
   * @param tied whether an earlier level had a choice
   * @return the level at which the search goes on, which is -1 for the next facet
   */
  private int extend(int level, long used, int cells, boolean tied) {
    if (level == count) {
      return finish();
    }
    long least = leastRows(level, used, cells);
    int end = (level + 1) * width;
    boolean worse = Arrays.compare(image, 0, end, best, 0, end) > 0;
    if (worse && !tied) {
      return level - 1;
    }
    int refined = cells;
    for (int i = 1; i < dimension; i++) {
      if (image[level * width + i] != image[level * width + i + 1]) {
        refined |= 1 << i;
      }
    }
    boolean branches = tied || Long.bitCount(least) > 1;
    for (long rest = worse ? Long.lowestOneBit(least) : least; rest != 0; rest &= rest - 1) {
      int row = Long.numberOfTrailingZeros(rest);
      path[level + 1] = row;
      arrange(rows[row], columns[level], cells, columns[level + 1]);
      int resume = extend(level + 1, used | (1L << row), refined, branches);
      if (resume < level) {
        return resume;
      }
    }
    return level - 1;
  }

  private int finish() {
    int[] earlier = pathsByImage.putIfAbsent(new IntArrayList(image), path.clone());
    if (earlier != null) {
      return Arrays.mismatch(earlier, path) - 1;
    }
    if (Arrays.compare(image, best) < 0) {
      System.arraycopy(image, 0, best, 0, image.length);
    }
    return count - 1;
  }

  /** Writes the least image of an unused row to this level, and returns the rows that have it. */
  private long leastRows(int level, long used, int cells) {
    int start = level * width;
    long least = 0;
    for (int row = 0; row < count; row++) {
      if ((used & (1L << row)) != 0 || (least != 0 && -rows[row][dimension] > image[start])) {
        continue;
      }
      arrange(rows[row], columns[level], cells, candidateColumns);
      int order =
          least == 0 ? -1 : Arrays.compare(candidate, 0, width, image, start, start + width);
      if (order < 0) {
        System.arraycopy(candidate, 0, image, start, width);
        least = 0;
      }
      if (order <= 0) {
        least |= 1L << row;
      }
    }
    return least;
  }

  /** Sorts a row within each cell, into {@link #candidate}, and the columns along with it. */
  private void arrange(int[] row, int[] from, int cells, int[] to) {
    candidate[0] = -row[dimension];
    for (int i = 0; i < dimension; i++) {
      int value = row[from[i]];
      int place = i;
      while ((cells & (1 << place)) == 0 && candidate[place] > value) {
        candidate[place + 1] = candidate[place];
        to[place] = to[place - 1];
        place--;
      }
      candidate[place + 1] = value;
      to[place] = from[i];
    }
  }
}
