package sfp.internal.invariant;

import java.math.BigInteger;
import org.apache.commons.numbers.fraction.BigFraction;

/** The greatest Ricci lower bound, by Chi Li's formula. */
public final class RicciBound {
  /** One over the greatest 1 + b.v, with b the dual's barycentre and v a vertex. */
  public static final Invariant<BigFraction> VALUE = new Invariant<>(RicciBound::of);

  private RicciBound() {}

  private static BigFraction of(Variety variety) {
    Integrals integrals = Integrals.of(variety.standard());
    BigInteger greatest = BigInteger.ZERO;
    for (int v = 0; v < variety.polytope().vertexCount(); v++) {
      if (integrals.quotient().leader(v) == v) {
        greatest = greatest.max(Barycentre.scaledSlack(integrals, v));
      }
    }
    return BigFraction.of(Barycentre.scale(integrals), greatest);
  }
}
