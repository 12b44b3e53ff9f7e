package sfp.internal.lookup;

import java.util.List;
import java.util.Optional;
import sfp.Polytope;
import sfp.SfpException;
import sfp.internal.index.Landmarks;
import sfp.internal.lattice.Order;
import sfp.internal.lattice.SmoothFano;
import sfp.internal.names.DelPezzo;
import sfp.internal.names.Names;
import sfp.internal.names.Names.Named;

/** Finds the rank that a name stands for. A product is built from its factors and identified. */
public final class NameLookup {
  private NameLookup() {}

  /**
   * Returns the dimension and rank of a name.
   *
   * @throws SfpException with the nearest known names if it is unknown, or if it is past the index
   */
  public static Named find(String name) {
    List<Named> factors = Names.factors(name).stream().map(f -> factor(f, name)).toList();
    if (factors.size() == 1) {
      return factors.get(0);
    }
    int dimension = factors.stream().mapToInt(Named::dimension).sum();
    // This refuses a product that is past the index before it is built.
    Landmarks.ranked(dimension);
    Polytope product =
        Order.leastProduct(
            factors.stream().map(f -> Segment.polytopeAt(f.dimension(), f.rank())).toList());
    return new Named(name, dimension, Segment.rankOf(product));
  }

  /** Returns whether a text is a known name in a dimension that has no ranks. */
  public static boolean isPastIndex(String text) {
    List<Optional<Named>> factors = Names.factors(text).stream().map(Names::find).toList();
    return factors.stream().allMatch(Optional::isPresent)
        && !Landmarks.hasRanks(
            factors.stream().mapToInt(factor -> factor.orElseThrow().dimension()).sum());
  }

  private static Named factor(String factor, String whole) {
    Named named =
        Names.find(factor)
            .orElseThrow(
                () ->
                    new SfpException(
                        "'%s' is no GRDB ID (8636), rank (7:1), range (6..23) or name; the nearest names are %s%s"
                            .formatted(
                                whole,
                                String.join(", ", Names.nearest(factor)),
                                Names.remark(factor))));
    if (named.rank() == Names.DEL_PEZZO || named.rank() == Names.PSEUDO_DEL_PEZZO) {
      Landmarks.ranked(named.dimension());
      Polytope vertices = DelPezzo.of(named.dimension(), named.rank() == Names.PSEUDO_DEL_PEZZO);
      return new Named(
          named.name(), named.dimension(), Segment.rankOf(SmoothFano.of(vertices).normalForm()));
    }
    return named.rank() == Names.LAST
        ? new Named(named.name(), named.dimension(), Landmarks.ranked(named.dimension()).size())
        : named;
  }
}
