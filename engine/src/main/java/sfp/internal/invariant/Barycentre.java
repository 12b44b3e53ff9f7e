package sfp.internal.invariant;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The dual's centre of mass b. */
public final class Barycentre {
  /** Its coordinates in the basis dual to that of the given vertices. */
  public static final Invariant<List<BigFraction>> POINT = new Invariant<>(Barycentre::of);

  /** Whether it is 0, which by Wang and Zhu is when there is a Kähler–Einstein metric. */
  public static final Invariant<Boolean> IS_ZERO = new Invariant<>(Barycentre::isZero);

  private Barycentre() {}

  /** Returns (d+1) times the degree, whose product with b is a lattice point. */
  static BigInteger scale(Integrals integrals) {
    return integrals.degree().multiply(BigInteger.valueOf(integrals.quotient().dimension() + 1L));
  }

  /** Returns 1 + b.v times the {@link #scale}. By symmetry twins have equal shares of the slack. */
  static BigInteger scaledSlack(Integrals integrals, int vertex) {
    int leader = integrals.quotient().leader(vertex);
    int size = integrals.quotient().size(leader);
    BigInteger moment = integrals.moment(leader);
    return size == 1 ? moment : moment.divide(BigInteger.valueOf(size));
  }

  private static List<BigFraction> of(Variety variety) {
    Integrals integrals = Integrals.of(variety.standard());
    BigInteger scale = scale(integrals);
    List<BigInteger> scaled =
        IntStream.range(0, variety.dimension())
            .mapToObj(axis -> scaledSlack(integrals, axis).subtract(scale))
            .toList();
    return variety.restore(scaled).stream().map(x -> BigFraction.of(x, scale)).toList();
  }

  private static boolean isZero(Variety variety) {
    Integrals integrals = Integrals.of(variety.standard());
    BigInteger scale = scale(integrals);
    for (int axis = 0; axis < variety.dimension(); axis++) {
      if (!scaledSlack(integrals, axis).equals(scale)) {
        return false;
      }
    }
    return true;
  }
}
