package sfp.internal.names;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import sfp.Polytope;

/** Names projective spaces, surfaces and their products, which their numbers of vertices tell. */
public final class CommonName {
  /** The surfaces that are no product, by Picard rank from 1. */
  private static final List<String> SURFACES = List.of("P2", "F1", "dP7", "dP6");

  private CommonName() {}

  /** Returns a name such as {@code P1xdP6}, given the factors that are no products themselves. */
  public static Optional<String> of(List<Polytope> factors) {
    if (!factors.stream().allMatch(factor -> picardRank(factor) == 1 || factor.dimension() == 2)) {
      return Optional.empty();
    }
    return Optional.of(
        factors.stream()
            .sorted(
                Comparator.comparingInt(Polytope::dimension)
                    .thenComparingInt(Polytope::vertexCount))
            .map(f -> f.dimension() == 2 ? SURFACES.get(picardRank(f) - 1) : "P" + f.dimension())
            .collect(Collectors.joining("x")));
  }

  private static int picardRank(Polytope polytope) {
    return polytope.vertexCount() - polytope.dimension();
  }
}
