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

  private final Quotient quotient = Quotient.ofThread();
  private final Pyramids pyramids = new Pyramids(quotient);
  private @Nullable Polytope known;
  private @Nullable WideIntegrals wide;
  private BigInteger @Nullable [] moments;

  private long[] volumes = new long[0];
  private long[] paths = new long[0];
  private long[] scratch = new long[0];

  /** Returns this thread's integrals for the polytope, which is free if it was the last one. */
  @SuppressWarnings("ReferenceEquality")
  static Integrals of(Polytope polytope) {
    Quotient.of(polytope);
    Integrals integrals = SCRATCH.get();
    if (integrals.known != polytope) {
      integrals.known = null;
      integrals.findVolumes();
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
    moments = null;
    pyramids.cut();
    if (volumes.length < pyramids.size()) {
      volumes = LongArrays.grow(volumes, pyramids.size(), 0);
      paths = new long[volumes.length];
      scratch = new long[volumes.length];
    }
    pyramids.markPoints(volumes);
    long bits = pyramids.sumUp(volumes);
    // If no volume is above this limit, there was no first sum to overflow.
    long limit = Long.MAX_VALUE / quotient.picardRank() / quotient.greatestSlack();
    wide = bits >= 0 && bits <= limit ? null : new WideIntegrals(quotient, pyramids);
  }

  /** Returns a node's volume, which is the anticanonical degree of its subvariety. */
  BigInteger volume(int node) {
    return wide == null ? BigInteger.valueOf(volumes[node]) : wide.volume(node);
  }

  BigInteger degree() {
    return volume(pyramids.whole());
  }

  /** Returns the mean slack of a leader's class, times (d+1) times the degree. */
  BigInteger moment(int leader) {
    if (moments == null) {
      moments = fits(1) ? moments() : widened().moments();
    }
    return moments[leader];
  }

  private BigInteger[] moments() {
    pyramids.sumDown(paths);
    long[] sums = pyramids.weighSlacks(paths, volumes);
    BigInteger[] result = new BigInteger[sums.length];
    Arrays.setAll(result, v -> BigInteger.valueOf(sums[v]));
    return result;
  }

  /**
   * Returns the means of the products of the slacks of two of these leaders, times (d+1)(d+2) times
   * the degree.
   */
  BigInteger[][] secondMoments(int[] leaders) {
    if (!fits(2)) {
      return widened().secondMoments(leaders);
    }
    // The first moments leave the paths.
    moment(0);
    long[][] ordered = new long[leaders.length][];
    BigInteger[][] second = new BigInteger[leaders.length][leaders.length];
    for (int a = 0; a < leaders.length; a++) {
      pyramids.scale(volumes, quotient.slacks(leaders[a]), scratch);
      pyramids.sumUp(scratch);
      ordered[a] = pyramids.weighSlacks(paths, scratch);
      for (int b = 0; b <= a; b++) {
        second[a][b] = BigInteger.valueOf(ordered[a][leaders[b]] + ordered[b][leaders[a]]);
        second[b][a] = second[a][b];
      }
    }
    return second;
  }

  /** A scaled moment is at most the degree times a power of (d+2) times the greatest slack. */
  private boolean fits(int order) {
    long factor = (quotient.dimension() + 2L) * quotient.greatestSlack();
    return wide == null
        && volumes[pyramids.whole()] <= Long.MAX_VALUE / (order == 1 ? factor : factor * factor);
  }

  private WideIntegrals widened() {
    if (wide == null) {
      wide = new WideIntegrals(quotient, pyramids);
    }
    return wide;
  }
}
