package sfp.internal.invariant;

/** Actions of the additive group of dimension d with an open orbit (Arzhantsev, Romaskevich). */
public final class Additive {
  /** Whether the vertices off some facet have no positive coordinate in its basis. */
  public static final Invariant<Boolean> HOLDS = new Invariant<>(Additive::holds);

  private Additive() {}

  /** Up to a swap of twins every facet is a corner. */
  private static boolean holds(Variety variety) {
    FacetTableaux corners = Quotient.of(variety.standard()).corners();
    for (int corner = 0; corner < corners.facetCount(); corner++) {
      if (hasNoPositive(corners, corner)) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasNoPositive(FacetTableaux facets, int facet) {
    for (int slot = facets.dimension(); slot < facets.vertexCount(); slot++) {
      for (int axis = 0; axis < facets.dimension(); axis++) {
        if (facets.coordinate(facet, slot, axis) > 0) {
          return false;
        }
      }
    }
    return true;
  }
}
