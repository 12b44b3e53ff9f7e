package sfp.internal.invariant;

import sfp.Polytope;

/**
 * A quick search for lattice bases in the set E of {@link Ewald}, which may miss them.
 *
 * <p>It starts from the dual basis of the first facet, and only ever adds one vector to another or
 * takes it away. So the vectors are a basis at all times, and success is a proof. A vector of E is
 * kept as two bit sets, of the vertices where it is 1 and where it is -1.
 */
final class EwaldBasis {
  /** Nearly all searches end in the first round. All the rounds cost less than an exact search. */
  private static final int ROUNDS = 10_000;

  private final Polytope polytope;
  private final int dimension;
  private final long[] plus;
  private final long[] minus;
  private final long[] foundPlus;
  private final long[] foundMinus;
  private long random = 1;

  /** Takes a polytope that starts with the standard basis. */
  EwaldBasis(Polytope polytope) {
    this.polytope = polytope;
    dimension = polytope.dimension();
    plus = new long[dimension];
    minus = new long[dimension];
    foundPlus = new long[dimension];
    foundMinus = new long[dimension];
  }

  /** Returns whether it found a basis in E. */
  boolean find() {
    int n = polytope.vertexCount();
    long[] values = new long[dimension * n];
    int all = (1 << dimension) - 1;
    int inside = 0;
    for (int i = 0; i < dimension; i++) {
      values[i * n + i] = 1;
      for (int v = dimension; v < n; v++) {
        values[i * n + v] = polytope.coordinate(v, i);
      }
    }
    for (int round = 0; inside != all && round < ROUNDS; round++) {
      int before = inside;
      for (int rest = all & ~inside; rest != 0; rest &= rest - 1) {
        int i = Integer.numberOfTrailingZeros(rest);
        inside |= shrink(i, values, inside) ? 1 << i : 0;
      }
      if (inside == before) {
        stir(inside);
      }
    }
    System.arraycopy(plus, 0, foundPlus, 0, dimension);
    System.arraycopy(minus, 0, foundMinus, 0, dimension);
    return inside == all;
  }

  /**
   * Adds vectors of E to vector i while that brings its values nearer to the range from -1 to 1,
   * and returns whether it has arrived.
   */
  private boolean shrink(int i, long[] values, int inside) {
    int n = polytope.vertexCount();
    while (true) {
      long positive = 0;
      long negative = 0;
      long above = 0;
      long below = 0;
      for (int v = 0; v < n; v++) {
        long value = values[i * n + v];
        positive |= (-value >>> 63) << v;
        negative |= (value >>> 63) << v;
        above |= ((1 - value) >>> 63) << v;
        below |= ((value + 1) >>> 63) << v;
      }
      if ((above | below) == 0) {
        plus[i] = positive;
        minus[i] = negative;
        return true;
      }
      int bestGain = 0;
      long up = 0;
      long down = 0;
      for (int choice = 0; choice < 2 * dimension; choice++) {
        int k = choice >>> 1;
        long raised = (choice & 1) == 0 ? plus[k] : minus[k];
        long lowered = raised ^ plus[k] ^ minus[k];
        int gain =
            Long.bitCount((raised & below) | (lowered & above))
                - Long.bitCount((raised & positive) | (lowered & negative));
        if (gain > bestGain && ((inside >>> k) & 1) != 0) {
          bestGain = gain;
          up = raised;
          down = lowered;
        }
      }
      if (bestGain == 0) {
        return false;
      }
      for (int v = 0; v < n; v++) {
        values[i * n + v] += ((up >>> v) & 1) - ((down >>> v) & 1);
      }
    }
  }

  /**
   * After {@link #find} has succeeded, returns whether it found a basis in E of which no vector is
   * 0 at this vertex. Changing signs then makes them all -1 there.
   */
  boolean findOnFacet(int vertex) {
    System.arraycopy(foundPlus, 0, plus, 0, dimension);
    System.arraycopy(foundMinus, 0, minus, 0, dimension);
    int all = (1 << dimension) - 1;
    for (int round = 0; round < ROUNDS; round++) {
      int done = 0;
      for (int i = 0; i < dimension; i++) {
        done |= (int) (((plus[i] | minus[i]) >>> vertex) & 1) << i;
      }
      int before = done;
      for (int rest = all & ~done; rest != 0; rest &= rest - 1) {
        int i = Integer.numberOfTrailingZeros(rest);
        int others = done;
        while (others != 0 && !combine(i, Integer.numberOfTrailingZeros(others))) {
          others &= others - 1;
        }
        done |= others == 0 ? 0 : 1 << i;
      }
      if (done == all) {
        return true;
      } else if (done == before) {
        stir(all);
      }
    }
    return false;
  }

  /** Leaves a dead end: offers each vector of a set another one from it, by chance. */
  private void stir(int vectors) {
    for (int rest = vectors; rest != 0; rest &= rest - 1) {
      random = random * 6364136223846793005L + 1442695040888963407L;
      int i = Integer.numberOfTrailingZeros(rest);
      int k = (int) (((random >>> 32) * dimension) >>> 32);
      if (k != i && ((vectors >>> k) & 1) != 0) {
        combine(i, k);
      }
    }
  }

  /** Adds vector k to vector i or else takes it away, if the result is in E. Returns whether so. */
  private boolean combine(int i, int k) {
    long up = plus[k];
    long down = minus[k];
    if (((plus[i] & up) | (minus[i] & down)) != 0) {
      up = minus[k];
      down = plus[k];
      if (((plus[i] & up) | (minus[i] & down)) != 0) {
        return false;
      }
    }
    up |= plus[i];
    down |= minus[i];
    plus[i] = up & ~down;
    minus[i] = down & ~up;
    return true;
  }
}
