package sfp.internal.lattice;

import java.util.Arrays;

/**
 * Splits a product. In the basis of any facet, each other vertex lies in the span of one factor's
 * axes, so the factors are the connected parts of the vertices' supports.
 */
public final class Blocks {
  private Blocks() {}

  /**
   * Returns the finest partition of the axes that has each support inside one part. Supports and
   * parts are bit sets, and the parts come in the order of their first axes.
   */
  public static int[] of(int dimension, int[] supports) {
    int[] parts = new int[dimension];
    int count = 0;
    for (int rest = (1 << dimension) - 1; rest != 0; ) {
      int part = Integer.lowestOneBit(rest);
      for (int before = 0; before != part; ) {
        before = part;
        for (int support : supports) {
          part |= (support & part) == 0 ? 0 : support;
        }
      }
      parts[count++] = part;
      rest &= ~part;
    }
    return Arrays.copyOf(parts, count);
  }
}
