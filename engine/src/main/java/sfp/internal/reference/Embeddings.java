package sfp.internal.reference;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The definitions that the pseudo-code takes for granted: facets, the action of S_d, ord(P). */
final class Embeddings {
  private Embeddings() {}

  /**
   * Returns the facets of conv V if that is a smooth Fano polytope with the vertices V, which must
   * include the standard basis as a facet. It walks from that facet across every ridge.
   */
  static Optional<List<Simplex>> smoothFanoFacets(PointSet vertices) {
    PointSet basis = PointSet.basis(vertices.max().dimension());
    List<Simplex> facets = new ArrayList<>(List.of(new Simplex(basis)));
    Set<PointSet> seen = new HashSet<>(Set.of(basis));
    for (int next = 0; next < facets.size(); next++) {
      Simplex facet = facets.get(next);
      List<Point> local = vertices.points().stream().map(facet::coordinatesOf).toList();
      // Only the d vertices of a facet may reach height 1.
      if (local.stream().filter(v -> v.height() >= 1).count() != basis.size()) {
        return Optional.empty();
      }
      for (int k = 0; k < basis.size(); k++) {
        int w = k;
        // The next facet is a basis beyond the ridge, so its new vertex has coordinate −1 at w.
        // Of those points it is the highest, or another would lie above it.
        Optional<Point> across =
            local.stream().filter(v -> v.get(w) == -1).max(Comparator.comparingInt(Point::height));
        if (across.isEmpty()) {
          return Optional.empty();
        }
        PointSet neighbour = facet.exchange(w, vertices.points().get(local.indexOf(across.get())));
        if (seen.add(neighbour)) {
          facets.add(new Simplex(neighbour));
        }
      }
    }
    return Optional.of(facets);
  }

  /** Returns ord(P), the least vertex set of a special embedding of P. */
  static PointSet ord(PointSet vertices, List<Simplex> facets) {
    return facets.stream()
        .filter(facet -> isSpecial(facet, vertices))
        .flatMap(facet -> orbit(vertices.map(facet::coordinatesOf)))
        .min(Comparator.naturalOrder())
        .orElseThrow();
  }

  /** Returns whether V = min {σ.V | σ in S_d}. */
  static boolean isLeastInOrbit(PointSet set) {
    return orbit(set).allMatch(image -> set.compareTo(image) <= 0);
  }

  private static boolean isSpecial(Simplex facet, PointSet vertices) {
    return IntStream.of(facet.coordinatesOf(vertices.sum()).toArray()).allMatch(a -> a >= 0);
  }

  private static Stream<PointSet> orbit(PointSet set) {
    int d = set.max().dimension();
    int factorial = IntStream.rangeClosed(1, d).reduce(1, Math::multiplyExact);
    return IntStream.range(0, factorial)
        .mapToObj(index -> permutation(d, index))
        .map(sigma -> set.map(point -> point.permuted(sigma)));
  }

  /** Numbers S_d from 0 to d! − 1: the digits of the index are the choices of a shuffle. */
  static int[] permutation(int d, int index) {
    int[] sigma = new int[d];
    int digits = index;
    for (int i = 0; i < d; i++) {
      int j = i - digits % (i + 1);
      digits /= i + 1;
      sigma[i] = sigma[j];
      sigma[j] = i;
    }
    return sigma;
  }
}
