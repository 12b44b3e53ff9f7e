package sfp.internal.audit;

import java.util.Arrays;

/** The lattice points of one depth between two corners that ascend along some tied axes. */
final class Region {
  final int depth;
  final int[] low;
  final int[] high;

  /** Whether each coordinate must be at least the one before. */
  final boolean[] tied;

  Region(int depth, int[] low, int[] high, boolean[] tied) {
    this.depth = depth;
    this.low = low;
    this.high = high;
    this.tied = tied;
  }

  /** Returns how far the coordinates of each point rise above the low corner in all. */
  int mass() {
    return -depth - Arrays.stream(low).sum();
  }

  /** Returns whether a point's coordinate on an axis suits the corners and the one before it. */
  boolean fits(int[] point, int axis) {
    return point[axis] >= low[axis]
        && point[axis] <= high[axis]
        && !(tied[axis] && point[axis] < point[axis - 1]);
  }

  boolean contains(int[] point) {
    for (int axis = 0; axis < point.length; axis++) {
      if (!fits(point, axis)) {
        return false;
      }
    }
    return Node.depth(point) == depth;
  }
}
