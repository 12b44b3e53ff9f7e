package sfp.internal.invariant;

/** Towers of projective bundles over a point, and Bott manifolds, whose fibres are all P¹. */
public final class Bott {
  /** Whether the polytope has 2d vertices and the facets of a cross-polytope. */
  public static final Invariant<Boolean> HOLDS = new Invariant<>(Bott::holds);

  /** Whether no two primitive collections meet. */
  public static final Invariant<Boolean> TOWER = new Invariant<>(Bott::isTower);

  private Bott() {}

  /** Every vertex is in a primitive collection, so none is in two if their sizes add up. */
  private static boolean isTower(Variety variety) {
    return variety.get(ToricData.COLLECTION_SIZES).stream().mapToInt(Integer::intValue).sum()
        == variety.polytope().vertexCount();
  }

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
