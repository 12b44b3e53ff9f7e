package sfp.internal.invariant;

import java.util.Arrays;
import java.util.List;
import sfp.Polytope;
import sfp.internal.Interrupts;

/**
 * The regularised quantum period. Its k-th term counts the sequences of k vertices whose sum is 0.
 * We choose how often each vertex after the basis occurs, and the basis vectors must make up the
 * rest. Each one chosen adds 1 less the sum of its coordinates to k, which is at least 1. No term
 * exceeds (3d)^k, so all fit a long.
 */
public final class QuantumPeriod {
  /** The constant terms of the powers 0 to 10 of the sum of x^v over the vertices. */
  public static final Invariant<List<Long>> TERMS = new Invariant<>(QuantumPeriod::terms);

  private static final int LAST = 10;

  private final int[][] outer;
  private final long[] lengths;

  /** For each outer vertex, the axes on which it or a later one is negative. */
  private final int[] lowered;

  private final long[] factorials = new long[LAST + 1];
  private final long[] sum;
  private final long[] terms = new long[LAST + 1];

  private QuantumPeriod(Polytope polytope) {
    int d = polytope.dimension();
    outer = Arrays.copyOfRange(polytope.vertices(), d, polytope.vertexCount());
    lengths = new long[outer.length];
    lowered = new int[outer.length + 1];
    sum = new long[d];
    for (int j = outer.length - 1; j >= 0; j--) {
      lengths[j] = 1;
      lowered[j] = lowered[j + 1];
      for (int axis = 0; axis < d; axis++) {
        lengths[j] -= outer[j][axis];
        lowered[j] |= outer[j][axis] < 0 ? 1 << axis : 0;
      }
    }
    Arrays.setAll(factorials, k -> k == 0 ? 1 : k * factorials[k - 1]);
  }

  private static List<Long> terms(Variety variety) {
    QuantumPeriod period = new QuantumPeriod(variety.standard());
    period.choose(0, 0, 0, 1);
    return Arrays.stream(period.terms).boxed().toList();
  }

  /**
   * Counts all sequences that add only vertices from the j-th on.
   *
   * @param positive the axes on which the sum so far is positive
   * @param repeats the product of the factorials of how often each vertex was chosen
   */
  private void choose(int j, int length, int positive, long repeats) {
    if (positive == 0) {
      long divisor = repeats;
      for (long coordinate : sum) {
        divisor *= factorials[(int) -coordinate];
      }
      terms[length] += factorials[length] / divisor;
    }
    for (int next = j; next < outer.length && (positive & ~lowered[next]) == 0; next++) {
      if (j == 0) {
        Interrupts.check();
      }
      int times = 0;
      for (long total = length + lengths[next]; total <= LAST; total += lengths[next]) {
        times++;
        choose(next + 1, (int) total, add(next, 1), repeats * factorials[times]);
      }
      if (times > 0) {
        add(next, -times);
      }
    }
  }

  /** Adds a multiple of an outer vertex, and returns the axes on which the sum is positive. */
  private int add(int j, int times) {
    int positive = 0;
    for (int axis = 0; axis < sum.length; axis++) {
      sum[axis] += (long) times * outer[j][axis];
      positive |= (int) (-sum[axis] >>> 63) << axis;
    }
    return positive;
  }
}
