package sfp.internal.reference;

import java.util.function.Consumer;

/** The paper's finite set W_d, which holds the vertices of every special embedding. */
final class Candidates {
  private Candidates() {}

  /** Returns the least coordinate that a vertex of this height may have, in any facet's basis. */
  static int lowerBound(int height) {
    return height == 1 ? 0 : height == 0 ? -1 : height;
  }

  private static int upperBound(int dimension, int height) {
    return height == 1 ? 1 : height == 0 ? dimension - 1 : dimension + height;
  }

  /** Visits W_d in increasing order. It is generated, as it outgrows memory at about d = 9. */
  static void forEach(int dimension, Consumer<Point> visitor) {
    for (int height = 1; height >= -dimension; height--) {
      complete(new int[dimension], 0, height, height, visitor);
    }
  }

  /** Chooses the coordinates from place i on, which must add up to {@code rest}. */
  private static void complete(int[] x, int i, int rest, int height, Consumer<Point> visitor) {
    if (i == x.length) {
      if (isPrimitive(x)) {
        visitor.accept(new Point(x));
      }
      return;
    }
    int low = lowerBound(height);
    int high = upperBound(x.length, height);
    int later = x.length - 1 - i;
    int last = Math.min(high, rest - later * low);
    for (x[i] = Math.max(low, rest - later * high); x[i] <= last; x[i]++) {
      complete(x, i + 1, rest - x[i], height, visitor);
    }
  }

  /** The origin is not primitive. */
  private static boolean isPrimitive(int[] x) {
    int divisor = 0;
    for (int coordinate : x) {
      divisor = gcd(Math.abs(coordinate), divisor);
    }
    return divisor == 1;
  }

  private static int gcd(int a, int b) {
    return b == 0 ? a : gcd(b, a % b);
  }
}
