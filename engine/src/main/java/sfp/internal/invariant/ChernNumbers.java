package sfp.internal.invariant;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** The Chern numbers. Two are volumes of faces of the dual, which is quicker than finding all. */
public final class ChernNumbers {
  /** (-K)^d. */
  public static final Invariant<BigInteger> DEGREE =
      new Invariant<>(variety -> Integrals.of(variety.standard()).degree());

  /** c2.(-K)^(d-2), for d from 2. */
  public static final Invariant<Optional<BigInteger>> C2_DEGREE =
      new Invariant<>(
          variety -> variety.dimension() < 2 ? Optional.empty() : Optional.of(c2Degree(variety)));

  /** One for each partition of d, with falling parts and in lexicographic order. */
  public static final Invariant<List<BigInteger>> ALL = new Invariant<>(ChernNumbers::all);

  private ChernNumbers() {}

  /**
   * A Chern number is a sum of at most n^d products of d of the n invariant divisors. The
   * coefficients of a primitive relation are from -d to 1, so for H = -K and each such divisor D,
   * both H - D and dH + D are nef. Expanding D = H - (H - D) bounds a product by (d+2)^d H^d.
   */
  private static List<BigInteger> all(Variety variety) {
    int d = variety.dimension();
    BigInteger factor = BigInteger.valueOf(variety.polytope().vertexCount() * (d + 2L)).pow(d);
    int bits = factor.multiply(variety.get(DEGREE)).bitLength();
    return Localisation.chernNumbers(Orbits.of(variety.standard()), bits);
  }

  /**
   * Twice c2 is K^2 less the sum of the squares of the invariant divisors. The divisors of the
   * vertices off any one facet are a basis of the Picard group. Writing one factor of a square in
   * that of the first corner, and the other in that of the next apex, leaves only bases of
   * pyramids.
   */
  private static BigInteger c2Degree(Variety variety) {
    Integrals integrals = Integrals.of(variety.standard());
    Quotient quotient = integrals.quotient();
    Pyramids pyramids = integrals.pyramids();
    BigInteger twice = integrals.degree();
    for (int j = 0; j < quotient.picardRank(); j++) {
      int facet = pyramids.base(pyramids.whole(), j);
      for (int k = 0; k < quotient.picardRank(); k++) {
        int ridge = pyramids.base(facet, k);
        long times = ridge == 0 ? 0 : coefficient(quotient, j, pyramids.apex(facet), k);
        if (times != 0) {
          twice = twice.subtract(integrals.volume(ridge).multiply(BigInteger.valueOf(times)));
        }
      }
    }
    return twice.shiftRight(1);
  }

  /**
   * Sums over all divisors their j-th coefficient at the first corner times their k-th at another.
   * A divisor on the facet has minus the outer vertex's coordinate. Each term is at most 2^30.
   */
  private static long coefficient(Quotient quotient, int j, int corner, int k) {
    FacetTableaux corners = quotient.corners();
    int d = quotient.dimension();
    long sum = -quotient.relation(j, quotient.outer(corner, k));
    for (int axis = 0; axis < d; axis++) {
      long first = quotient.relation(j, corners.vertex(corner, axis));
      sum += first * corners.coordinate(corner, d + k, axis);
    }
    return sum;
  }
}
