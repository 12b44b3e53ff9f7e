package sfp.internal.invariant;

/** Bott manifolds: towers of P¹-bundles over a point. */
public final class Bott {
  /** Whether the polytope has 2d vertices and the facets of a cross-polytope. */
  public static final Invariant<Boolean> HOLDS = new Invariant<>(Bott::holds);

  private Bott() {}

  private static boolean holds(Variety variety) {
    int d = variety.dimension();
    return variety.picardRank() == d
        && isTriangular(Factors.supports(variety.standard()))
        && variety.get(FaceNumbers.FACETS) == 1 << d
        && variety.get(PrimitiveCollections.RELATIONS).size() == d;
  }

  /** The vertices of a tower form a triangular matrix, which spares most polytopes the walk. */
  private static boolean isTriangular(int[] supports) {
    int peeled = 0;
    for (int before = -1; before != peeled; ) {
      before = peeled;
      for (int support : supports) {
        peeled |= Integer.bitCount(support & ~peeled) == 1 ? support : 0;
      }
    }
    return Integer.bitCount(peeled) == supports.length;
  }
}
