package sfp.internal.invariant;

import java.math.BigInteger;
import sfp.Stability;
import sfp.internal.Interrupts;

/**
 * The slope stability of the tangent bundle for -K, by the criterion of Hering, Nill and Süß. With
 * a(v) the degree of a vertex's divisor, let the <em>excess</em> of a set of vertices be d times
 * the sum of their a(v), less the degree times their rank. The bundle is unstable if a proper set
 * has an excess above 0, and stable if every one but the empty set stays below.
 *
 * <p>In a set that lacks one of its twins, a vertex is in no relation and adds just its own excess.
 * So it is enough to try single vertices and unions of classes. Modulo all twins a class of n
 * vertices is one vector, its leader, and the excess of a union is the sum of the weights n d a(v)
 * - (n-1) degree, less the degree times the rank of those vectors. All classes together have an
 * excess of 0, so without one of them the excess is at least minus its weight, and a negative
 * weight decides. Otherwise the greatest excess belongs to a set that is closed under span, and
 * those are listed.
 */
public final class TangentBundle {
  /** Whether it is stable, only semistable, or unstable. */
  public static final Invariant<Stability> STABILITY = new Invariant<>(TangentBundle::of);

  private final BigInteger degree;
  private final BigInteger[] weights;
  private final int rank;

  /**
   * At [k], the leaders modulo the first k that were chosen, by Bareiss's elimination. An entry is
   * a minor of the vertices, hence the volume of a simplex in the polytope, and so at most the
   * number of facets, which is an int.
   */
  private final long[][] reduced;

  private boolean tie;

  private TangentBundle(BigInteger degree, BigInteger[] weights, int rank) {
    this.degree = degree;
    this.weights = weights;
    this.rank = rank;
    reduced = new long[rank][weights.length * rank];
  }

  private static Stability of(Variety variety) {
    Integrals integrals = Integrals.of(variety.standard());
    Quotient quotient = integrals.quotient();
    int d = variety.dimension();
    int[] axes = quotient.freeAxes();
    BigInteger degree = integrals.degree();
    BigInteger[] weights = new BigInteger[axes.length + quotient.picardRank()];
    if (weights.length == 1) {
      // Projective space: a single vertex has 1/(d+1) of the degree.
      return Stability.STABLE;
    }
    boolean tie = false;
    for (int i = weights.length - 1; i >= 0; i--) {
      int leader = i < axes.length ? axes[i] : d + i - axes.length;
      BigInteger own = divisorDegree(integrals, leader).multiply(BigInteger.valueOf(d));
      BigInteger size = BigInteger.valueOf(quotient.size(leader));
      BigInteger excess = own.subtract(degree);
      weights[i] = excess.multiply(size).add(degree);
      if (excess.signum() > 0 || weights[i].signum() < 0) {
        return Stability.UNSTABLE;
      }
      tie |= excess.signum() == 0 || weights[i].signum() == 0;
    }
    TangentBundle search = new TangentBundle(degree, weights, axes.length);
    if (axes.length > 0 && search.start(quotient, axes)) {
      return Stability.UNSTABLE;
    }
    return tie || search.tie ? Stability.SEMISTABLE : Stability.STABLE;
  }

  /** The facets of the dual that miss its first vertex are bases of pyramids, and give the rest. */
  private static BigInteger divisorDegree(Integrals integrals, int vertex) {
    Pyramids pyramids = integrals.pyramids();
    BigInteger sum = BigInteger.ZERO;
    for (int j = 0; j < integrals.quotient().picardRank(); j++) {
      int times = -integrals.quotient().relation(j, vertex);
      if (times != 0) {
        BigInteger volume = integrals.volume(pyramids.base(pyramids.whole(), j));
        sum = sum.add(volume.multiply(BigInteger.valueOf(times)));
      }
    }
    return sum;
  }

  /** A leader that is 0 modulo the twins belongs to a factor P^n, and its weight is 0. */
  private boolean start(Quotient quotient, int[] axes) {
    long outside = 0;
    for (int i = 0; i < weights.length; i++) {
      for (int a = 0; a < rank; a++) {
        long entry = i >= rank ? quotient.coordinate(i - rank, axes[a]) : i == a ? 1 : 0;
        reduced[0][i * rank + a] = entry;
        outside |= entry == 0 ? 0 : 1L << i;
      }
    }
    return findsExcess(0, 1, outside, outside, BigInteger.ZERO);
  }

  /**
   * Returns whether a closed set with an excess above 0 arises from the present one, of rank {@code
   * level}, by adding leaders from {@code allowed}. Each closed set is reached once.
   */
  private boolean findsExcess(
      int level, long divisor, long outside, long allowed, BigInteger excess) {
    Interrupts.check();
    for (long rest = level + 1 < rank ? allowed : 0; rest != 0; ) {
      int chosen = Long.numberOfTrailingZeros(rest);
      int pivot = 0;
      while (reduced[level][chosen * rank + pivot] == 0) {
        pivot++;
      }
      long joined = eliminate(level, divisor, outside, chosen, pivot);
      if ((joined & ~rest) == 0) {
        BigInteger grown = excess.subtract(degree);
        for (long member = joined; member != 0; member &= member - 1) {
          grown = grown.add(weights[Long.numberOfTrailingZeros(member)]);
        }
        tie |= grown.signum() == 0;
        long entry = reduced[level][chosen * rank + pivot];
        if (grown.signum() > 0
            || findsExcess(level + 1, entry, outside & ~joined, rest & ~joined, grown)) {
          return true;
        }
      }
      rest &= ~joined;
    }
    return false;
  }

  /** Reduces the leaders outside the set by one more, and returns those that become 0. */
  private long eliminate(int level, long divisor, long outside, int chosen, int pivot) {
    long[] from = reduced[level];
    long[] to = reduced[level + 1];
    long entry = from[chosen * rank + pivot];
    boolean unit = Math.abs(divisor) == 1;
    long joined = 0;
    for (long rest = outside; rest != 0; rest &= rest - 1) {
      int row = Long.numberOfTrailingZeros(rest) * rank;
      long factor = from[row + pivot];
      long any = 0;
      for (int a = 0; a < rank; a++) {
        long cross = from[row + a] * entry - factor * from[chosen * rank + a];
        to[row + a] = unit ? cross * divisor : cross / divisor;
        any |= cross;
      }
      joined |= any == 0 ? Long.lowestOneBit(rest) : 0;
    }
    return joined;
  }
}
