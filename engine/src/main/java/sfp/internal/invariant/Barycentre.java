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

  /**
   * Returns whether, in the basis of some corner, just one vertex is negative on an axis and two or
   * more are positive. That coordinate is then a Demazure root whose negative is none, so Aut(X) is
   * not reductive, and by Matsushima there is no Kähler–Einstein metric.
   */
  private static boolean hasLoneRoot(Quotient quotient) {
    int d = quotient.dimension();
    for (int corner = 0; corner < quotient.cornerCount(); corner++) {
      for (int axis = 0; axis < d; axis++) {
        int negative = 0;
        int positive = 1;
        for (int slot = d; slot < quotient.vertexCount(); slot++) {
          int coordinate = quotient.corners().coordinate(corner, slot, axis);
          negative += coordinate >>> 31;
          positive += -coordinate >>> 31;
        }
        if (negative == 1 && positive > 1) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isZero(Variety variety) {
    if (hasLoneRoot(Quotient.of(variety.standard()))) {
      return false;
    }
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
