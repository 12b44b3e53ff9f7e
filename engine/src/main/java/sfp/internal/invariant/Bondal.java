package sfp.internal.invariant;

/**
 * Bondal's criterion. The curve of a ridge meets the divisors of the ridge's vertices by minus the
 * coordinates of the vertex beyond it, and no other divisor negatively. Up to a swap of twins every
 * ridge is one of a corner.
 */
public final class Bondal {
  /** Whether no invariant curve meets two invariant divisors negatively, or one below -1 times. */
  public static final Invariant<Boolean> HOLDS = new Invariant<>(Bondal::holds);

  private Bondal() {}

  private static boolean holds(Variety variety) {
    FacetTableaux corners = Quotient.of(variety.standard()).corners();
    int d = variety.dimension();
    for (int corner = 0; corner < corners.facetCount(); corner++) {
      for (int ridge = 0; ridge < d; ridge++) {
        int beyond = corners.opposite(corner, ridge);
        int positive = 0;
        for (int axis = 0; axis < d; axis++) {
          positive += Math.max(0, corners.coordinate(corner, beyond, axis));
        }
        if (positive > 1) {
          return false;
        }
      }
    }
    return true;
  }
}
