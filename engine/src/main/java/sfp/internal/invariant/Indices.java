package sfp.internal.invariant;

import java.math.BigInteger;
import java.util.Arrays;
import sfp.Polytope;

/** The index and the pseudo-index, from the degrees of curves. */
public final class Indices {
  /** The largest integer that divides -K. */
  public static final Invariant<Integer> FANO = new Invariant<>(Indices::fano);

  /** The least degree of an invariant curve. */
  public static final Invariant<Integer> PSEUDO = new Invariant<>(Indices::pseudo);

  private Indices() {}

  /**
   * The index is the greatest number that divides the degree of every curve. Writing each later
   * vertex in the basis gives a basis of the relations, which are the classes of curves.
   */
  private static int fano(Variety variety) {
    Polytope polytope = variety.standard();
    BigInteger index = BigInteger.ZERO;
    for (int v = polytope.dimension(); v < polytope.vertexCount(); v++) {
      index =
          index.gcd(BigInteger.valueOf(1 - Arrays.stream(polytope.vertex(v)).asLongStream().sum()));
    }
    return index.intValueExact();
  }

  /**
   * It is the least lattice distance of a vertex from a facet that it is not on: the degree of a
   * ridge's curve is the distance of the vertex beyond it, and a vertex's distance never has to
   * grow on the way to a facet that holds it.
   */
  private static int pseudo(Variety variety) {
    Quotient quotient = Quotient.of(variety.standard());
    int least = Integer.MAX_VALUE;
    for (int corner = 0; corner < quotient.cornerCount() && least > 1; corner++) {
      for (int j = 0; j < quotient.picardRank(); j++) {
        least = Math.min(least, quotient.slack(corner, j));
      }
    }
    return least;
  }
}
