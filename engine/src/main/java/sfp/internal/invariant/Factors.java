package sfp.internal.invariant;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import sfp.Polytope;
import sfp.internal.lattice.Blocks;
import sfp.internal.lattice.Order;
import sfp.internal.lattice.SmoothFano;

/** The decomposition of a variety as a product, which the basis of any one facet shows. */
public final class Factors {
  /** Whether there is more than one factor. */
  public static final Invariant<Boolean> PRODUCT =
      new Invariant<>(variety -> blocks(variety.standard()).length > 1);

  /**
   * The indecomposable factors of a product, in normal form and in the order of the lists; and none
   * for a variety that is no product.
   */
  public static final Invariant<List<Variety>> PROPER = new Invariant<>(Factors::proper);

  private Factors() {}

  private static List<Variety> proper(Variety variety) {
    int[] blocks = blocks(variety.standard());
    return blocks.length == 1
        ? List.of()
        : Arrays.stream(blocks)
            .mapToObj(block -> SmoothFano.of(factor(variety.standard(), block)).normalForm())
            .sorted(Comparator.comparingInt(Polytope::dimension).thenComparing(Order.POLYTOPES))
            .map(Variety::ofNormalForm)
            .toList();
  }

  private static int[] blocks(Polytope standard) {
    return Blocks.of(standard.dimension(), supports(standard));
  }

  /** Returns, for each vertex after the basis, the set of axes on which it is not 0. */
  static int[] supports(Polytope standard) {
    int[] supports = new int[standard.vertexCount() - standard.dimension()];
    Arrays.setAll(supports, row -> support(standard, standard.dimension() + row));
    return supports;
  }

  /** Returns the factor on one of the {@link #blocks}; it too starts with the standard basis. */
  private static Polytope factor(Polytope polytope, int block) {
    int[] coordinates = new int[polytope.vertexCount() * Integer.bitCount(block)];
    int size = 0;
    for (int v = 0; v < polytope.vertexCount(); v++) {
      if ((support(polytope, v) & block) != 0) {
        for (int rest = block; rest != 0; rest &= rest - 1) {
          coordinates[size++] = polytope.coordinate(v, Integer.numberOfTrailingZeros(rest));
        }
      }
    }
    return Polytope.ofCoordinates(
        Integer.bitCount(block), size / Integer.bitCount(block), coordinates);
  }

  private static int support(Polytope polytope, int vertex) {
    int support = 0;
    for (int axis = 0; axis < polytope.dimension(); axis++) {
      support |= polytope.coordinate(vertex, axis) != 0 ? 1 << axis : 0;
    }
    return support;
  }
}
