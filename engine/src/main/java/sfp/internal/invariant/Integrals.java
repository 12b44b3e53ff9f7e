package sfp.internal.invariant;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import sfp.Polytope;

/**
 * The normalised volumes of the faces in the dual's {@link Pyramids}, and the first two moments of
 * the slacks. An instance serves one thread and is valid until that thread asks about another
 * polytope.
 *
 * <p>A simplex has the product of the heights on its path as its volume. The mean of a linear
 * function on it is the sum of the values z at its vertices, over d+1. The mean of a product of two
 * is the sum of z(p) z'(q) + z'(p) z(q), over the vertices p and all q from p on, divided by
 * (d+1)(d+2). So all sums are of integers that are not negative, and no part exceeds the whole.
 * Volumes are checked for overflow, moments are bounded beforehand, and what does not fit a long is
 * left to {@link WideIntegrals}.
 */
final class Integrals {
  private static final ThreadLocal<Integrals> SCRATCH = ThreadLocal.withInitial(Integrals::new);

  private final Pyramids pyramids = new Pyramids();
  private final Quotient quotient;
  private @Nullable Polytope known;
  private @Nullable WideIntegrals wide;
  private BigInteger @Nullable [] moments;

  private long[] volumes = new long[0];

  /** For each node, the sum over the paths that lead to it of the products of their heights. */
  private long[] above = new long[0];

  private long[] byNode = new long[0];
  private long[] byCorner = new long[0];

  private Integrals() {
    quotient = Quotient.ofThread();
  }

  /** Returns this thread's integrals for the polytope, which is free if it was the last one. */
  @SuppressWarnings("ReferenceEquality")
  static Integrals of(Polytope polytope) {
    Quotient quotient = Quotient.of(polytope);
    Integrals integrals = SCRATCH.get();
    if (integrals.known != polytope) {
      integrals.known = null;
      integrals.moments = null;
      integrals.wide = null;
      integrals.pyramids.cut(quotient);
      try {
        integrals.findVolumes();
      } catch (ArithmeticException overflow) {
        integrals.wide = new WideIntegrals(quotient, integrals.pyramids);
      }
      integrals.known = polytope;
    }
    return integrals;
  }

  Quotient quotient() {
    return quotient;
  }

  Pyramids pyramids() {
    return pyramids;
  }

  private void findVolumes() {
    volumes = LongArrays.grow(volumes, pyramids.count(), 0);
    int picardRank = quotient.picardRank();
    for (int node = pyramids.count() - 1; node >= Pyramids.WHOLE; node--) {
      int apex = pyramids.apex(node);
      long sum = 0;
      for (int j = 0; j < picardRank; j++) {
        long base = volumes[pyramids.base(node, j)];
        sum = Math.addExact(sum, Math.multiplyExact(base, (long) pyramids.height(apex, j)));
      }
      // Only a point has no base.
      volumes[node] = Math.max(1, sum);
    }
  }

  /** Returns a node's volume, which is the anticanonical degree of its subvariety. */
  BigInteger volume(int node) {
    return wide == null ? BigInteger.valueOf(volumes[node]) : wide.volume(node);
  }

  BigInteger degree() {
    return volume(Pyramids.WHOLE);
  }

  /** Returns the mean slack of a leader's class, times (d+1) times the degree. */
  BigInteger moment(int leader) {
    if (moments == null) {
      moments = fits(1) ? moments() : widened().moments();
    }
    return moments[leader];
  }

  /**
   * Returns the means of the products of the slacks of two of these leaders, times (d+1)(d+2) times
   * the degree.
   */
  BigInteger[][] secondMoments(int[] leaders) {
    if (!fits(2)) {
      return widened().secondMoments(leaders);
    }
    // The first moments leave the sums above each node.
    moment(0);
    long[][] ordered = new long[leaders.length][];
    Arrays.setAll(ordered, a -> pairsEndingIn(leaders[a]));
    BigInteger[][] second = new BigInteger[leaders.length][leaders.length];
    for (int a = 0; a < leaders.length; a++) {
      for (int b = 0; b <= a; b++) {
        second[a][b] = BigInteger.valueOf(ordered[a][leaders[b]] + ordered[b][leaders[a]]);
        second[b][a] = second[a][b];
      }
    }
    return second;
  }

  /** A scaled moment is at most the degree times (d+2) times the greatest slack, to its order. */
  private boolean fits(int order) {
    long factor = (quotient.dimension() + 2L) * pyramids.greatestHeight();
    return wide == null
        && volumes[Pyramids.WHOLE] <= Long.MAX_VALUE / (order == 1 ? factor : factor * factor);
  }

  private WideIntegrals widened() {
    if (wide == null) {
      wide = new WideIntegrals(quotient, pyramids);
    }
    return wide;
  }

  private BigInteger[] moments() {
    int picardRank = quotient.picardRank();
    above = zeros(above, pyramids.count());
    byCorner = zeros(byCorner, quotient.cornerCount());
    above[Pyramids.WHOLE] = 1;
    for (int node = Pyramids.WHOLE; node < pyramids.count(); node++) {
      int apex = pyramids.apex(node);
      long paths = above[node];
      byCorner[apex] += paths * volumes[node];
      for (int j = 0; j < picardRank; j++) {
        // The empty node's sum may wrap around, and is never read.
        above[pyramids.base(node, j)] += paths * pyramids.height(apex, j);
      }
    }
    long[] sums = weighSlacks();
    BigInteger[] result = new BigInteger[sums.length];
    Arrays.setAll(result, v -> BigInteger.valueOf(sums[v]));
    return result;
  }

  /** Returns for every class the sum of its slack at p times this one's at q, for q from p on. */
  private long[] pairsEndingIn(int leader) {
    int picardRank = quotient.picardRank();
    byNode = LongArrays.grow(byNode, pyramids.count(), 0);
    byCorner = zeros(byCorner, quotient.cornerCount());
    int[] slacks = quotient.slacks(leader);
    for (int node = pyramids.count() - 1; node >= Pyramids.WHOLE; node--) {
      int apex = pyramids.apex(node);
      long sum = volumes[node] * slacks[apex];
      for (int j = 0; j < picardRank; j++) {
        sum += byNode[pyramids.base(node, j)] * pyramids.height(apex, j);
      }
      byNode[node] = sum;
      byCorner[apex] += above[node] * sum;
    }
    return weighSlacks();
  }

  /** Returns for every leader the sum over the corners of its slack times {@link #byCorner}. */
  private long[] weighSlacks() {
    long[] sums = new long[quotient.vertexCount()];
    for (int corner = 0; corner < quotient.cornerCount(); corner++) {
      for (int j = 0; j < quotient.picardRank(); j++) {
        sums[quotient.outer(corner, j)] += byCorner[corner] * pyramids.height(corner, j);
      }
    }
    return sums;
  }

  private static long[] zeros(long[] old, int length) {
    long[] array = LongArrays.grow(old, length, 0);
    Arrays.fill(array, 0, length, 0);
    return array;
  }
}
