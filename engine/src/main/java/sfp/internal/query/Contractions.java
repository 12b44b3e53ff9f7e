package sfp.internal.query;

import java.util.List;
import sfp.Polytope;
import sfp.PolytopeId;
import sfp.PrimitiveRelation;
import sfp.internal.invariant.BlowDowns;
import sfp.internal.invariant.MoriCone;
import sfp.internal.invariant.Neighbours;
import sfp.internal.invariant.Variety;
import sfp.internal.lookup.CatalogueEntry;
import sfp.internal.names.Scheme;

/**
 * The extremal contractions in words. By Reid, that of a relation with k vertices on the left and l
 * on the right contracts a locus of codimension l, and its fibres there are P^(k-1).
 */
final class Contractions {
  private static final List<String> BY_DIMENSION =
      List.of("a point", "a curve", "a surface", "a threefold", "a fourfold");

  private Contractions() {}

  /** Returns a line for each extremal ray: its relation, its type and what it does. */
  static List<String> of(Variety variety) {
    List<PrimitiveRelation> rays = variety.get(MoriCone.EXTREMAL);
    int width = rays.stream().mapToInt(ray -> RelationText.spaced(ray).length()).max().orElse(1);
    return rays.stream()
        .map(
            ray ->
                ("%-" + width + "s   %s").formatted(RelationText.spaced(ray), words(variety, ray)))
        .toList();
  }

  private static String words(Variety variety, PrimitiveRelation ray) {
    int fibre = ray.collection().size() - 1;
    int locus = variety.dimension() - ray.sum().size();
    String image = subvariety(locus - fibre);
    if (ray.sum().isEmpty()) {
      String base = locus == fibre ? image : name(Neighbours.base(variety, ray));
      return "fibre type: P" + fibre + "-bundle over " + base;
    } else if (ray.sum().size() > 1) {
      return "small: contracts " + subvariety(locus) + " to " + image;
    } else if (ray.degree() < fibre) {
      return "divisorial: contracts a divisor to " + image + " of a singular variety";
    }
    boolean fano = variety.get(BlowDowns.RELATIONS).contains(ray);
    return "divisorial: blow-up of "
        + (fano ? name(Neighbours.blowDown(variety, ray)) : "a smooth non-Fano variety")
        + (locus == fibre ? " at " : " along ")
        + image;
  }

  private static String subvariety(int dimension) {
    return dimension < BY_DIMENSION.size()
        ? BY_DIMENSION.get(dimension)
        : "a subvariety of dimension " + dimension;
  }

  /** Returns the most telling of the words that any command takes for the variety. */
  private static String name(Polytope normalForm) {
    CatalogueEntry entry = new CatalogueEntry(normalForm);
    return entry
        .commonName()
        .or(() -> entry.nameIn(Scheme.MORI_MUKAI))
        .or(() -> entry.nameIn(Scheme.BATYREV))
        .or(() -> entry.id().map(PolytopeId::toString))
        .orElse(normalForm.toString());
  }
}
