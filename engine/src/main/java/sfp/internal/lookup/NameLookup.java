package sfp.internal.lookup;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import sfp.Polytope;
import sfp.PolytopeId;
import sfp.SfpException;
import sfp.internal.build.Call;
import sfp.internal.index.Landmarks;
import sfp.internal.lattice.Order;
import sfp.internal.lattice.SmoothFano;
import sfp.internal.names.Names;
import sfp.internal.names.Names.Named;
import sfp.internal.names.Series;

/**
 * Finds what a name stands for. A product, a blow-up or a bundle is built from the normal forms of
 * its parts, and then identified. Each method throws an {@link SfpException} with the nearest known
 * names if a part is unknown.
 */
public final class NameLookup {
  private NameLookup() {}

  /**
   * Returns the dimension and rank of a name.
   *
   * @throws SfpException if it is past the index, or is built and not Fano
   */
  public static Named find(String name) {
    int dimension = dimension(name);
    long size = Landmarks.ranked(dimension).size();
    List<String> factors = Names.factors(name);
    if (factors.size() == 1 && !Names.isConstruction(factors.get(0))) {
      long rank = named(factors.get(0), name).rank();
      if (rank > 0 || rank == Names.LAST) {
        return new Named(name, dimension, rank > 0 ? rank : size);
      }
    }
    return new Named(name, dimension, Segment.rankOf(product(name, name)));
  }

  /**
   * Returns the normal form of a name, which may be past the index.
   *
   * @throws SfpException if it is past the limit on the dimension, or is built and not Fano
   */
  public static Polytope polytope(String name) {
    int dimension = dimension(name);
    if (dimension > SmoothFano.MAX_DIMENSION) {
      throw new SfpException(
          "%s has dimension %s, which is past the limit of %s"
              .formatted(name, dimension, SmoothFano.MAX_DIMENSION));
    }
    return product(name, name);
  }

  /** Returns the dimension of a name, and builds nothing. */
  public static int dimension(String name) {
    return dimension(name, name);
  }

  /** Equal factors are read once, so that powers within powers stay quick. */
  private static int dimension(String part, String whole) {
    long sum = 0;
    for (Map.Entry<String, Long> power :
        Names.factors(part).stream()
            .collect(Collectors.groupingBy(factor -> factor, Collectors.counting()))
            .entrySet()) {
      String factor = power.getKey();
      if (Names.isConstruction(factor)) {
        Call call = Call.of(factor);
        sum += power.getValue() * (dimension(call.base(), whole) + (long) call.addedDimension());
      } else {
        sum += power.getValue() * named(factor, whole).dimension();
      }
    }
    return (int) Math.min(sum, Integer.MAX_VALUE);
  }

  private static Polytope product(String part, String whole) {
    return Order.leastProduct(Names.factors(part).stream().map(f -> factor(f, whole)).toList());
  }

  private static Polytope factor(String factor, String whole) {
    if (Names.isConstruction(factor)) {
      Call call = Call.of(factor);
      Polytope base = product(call.base(), whole);
      try {
        return SmoothFano.of(call.on(base)).normalForm();
      } catch (SfpException refusal) {
        // An inner step is named as it was read.
        boolean alone = Names.factors(whole).equals(List.of(factor));
        throw new SfpException((alone ? whole.strip() : factor) + ": " + refusal.getMessage());
      }
    }
    Named named = named(factor, whole);
    if (named.rank() > 0) {
      return Segment.polytopeAt(named.dimension(), named.rank());
    }
    return named.rank() == Names.LAST
        ? Series.projectiveSpace(named.dimension())
        : SmoothFano.of(Series.delPezzo(named.dimension(), named.rank() == Names.PSEUDO_DEL_PEZZO))
            .normalForm();
  }

  private static Named named(String factor, String whole) {
    if (Names.isNumber(factor)) {
      PolytopeId id = PolytopeId.parse(factor);
      return new Named(factor, id.dimension(), id.rank());
    }
    return Names.find(factor)
        .orElseThrow(
            () ->
                new SfpException(
                    "'%s' is no GRDB ID (8636), rank (7:1), range (6..23) or name; the nearest names are %s%s"
                        .formatted(
                            whole,
                            String.join(", ", Names.nearest(factor)),
                            Names.remark(factor))));
  }
}
