package sfp.internal.invariant;

import java.math.BigInteger;

/** The Demazure roots. */
public final class Roots {
  /** Their number. */
  public static final Invariant<BigInteger> COUNT =
      new Invariant<>(
          variety ->
              Localisation.roots(Orbits.of(variety.standard()), variety.get(ChernNumbers.DEGREE)));

  /** Whether they are closed under negation. */
  public static final Invariant<Boolean> REDUCTIVE = new Invariant<>(Roots::reductive);

  private Roots() {}

  /** There is one root whose negative is a root too for each ordered pair of twins. */
  private static boolean reductive(Variety variety) {
    Quotient quotient = Quotient.of(variety.standard());
    long semisimple = 0;
    for (int v = 0; v < quotient.vertexCount(); v++) {
      semisimple += quotient.size(v) * (quotient.size(v) - 1L);
    }
    return variety.get(COUNT).equals(BigInteger.valueOf(semisimple));
  }
}
