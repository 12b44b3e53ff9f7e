package sfp.internal.reference;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import sfp.internal.Interrupts;

/**
 * The functions SFP, AddPoint and CheckSubset of the paper's section 5.3, with its step numbers.
 * The one addition is that the search does not go on from a set of {@code maxVertices} points.
 */
final class PaperAlgorithm {
  private final int dimension;
  private final int maxVertices;
  private final Consumer<PointSet> output;

  PaperAlgorithm(int dimension, int maxVertices, Consumer<PointSet> output) {
    this.dimension = dimension;
    this.maxVertices = maxVertices;
    this.output = output;
  }

  /** SFP(d). */
  void sfp() {
    // 1. V = {e_1, …, e_d} and I = conv V.
    PointSet basis = PointSet.basis(dimension);
    Simplex initial = new Simplex(basis);
    // 2.
    addPoint(basis, Set.of(initial));
  }

  /** AddPoint(V, 𝓕). */
  void addPoint(PointSet set, Set<Simplex> facets) {
    // 1. Output P = conv V if it is smooth Fano and V = ord(P).
    Optional<List<Simplex>> hull = Embeddings.smoothFanoFacets(set);
    if (hull.isPresent() && set.equals(Embeddings.ord(set, hull.get()))) {
      output.accept(set);
    }
    if (set.size() >= maxVertices) {
      return;
    }
    // 2. Every v in W_d after max V, in increasing order.
    Candidates.forEach(
        dimension,
        v -> {
          Interrupts.check();
          if (set.max().compareTo(v) < 0) {
            PointSet larger = set.with(v);
            // (a)
            Optional<Set<Simplex>> deduced = checkSubset(larger, facets);
            // (b)
            if (deduced.isPresent() && Embeddings.isLeastInOrbit(larger)) {
              // (c)
              addPoint(larger, deduced.get());
            }
          }
        });
  }

  /** CheckSubset(V, 𝓕): the deduced facets 𝓕′, or nothing for the paper's "false". */
  static Optional<Set<Simplex>> checkSubset(PointSet set, Set<Simplex> facets) {
    // 1.
    Point nu = set.sum();
    int d = nu.dimension();
    // 2.
    if (nu.height() < 0) {
      return Optional.empty();
    }
    // 3.
    for (int i = 0; i < d; i++) {
      if (nu.get(i) > 1 + nu.height()) {
        return Optional.empty();
      }
    }
    // 4.
    Set<Simplex> known = new LinkedHashSet<>(facets);
    // 5. The first point with a negative coordinate i spans the facet next to I, opposite e_i.
    for (int i = 0; i < d; i++) {
      if (negativeAt(i, set).equals(List.of(set.max()))) {
        known.add(new Simplex(PointSet.basis(d).without(Point.unit(d, i)).with(set.max())));
      }
    }
    // Steps 6 to 9 ask about one simplex at a time, so going back to 6 concerns only new ones.
    List<Simplex> queue = new ArrayList<>(known);
    for (int next = 0; next < queue.size(); next++) {
      Simplex facet = queue.get(next);
      // 6.
      if (!facet.isLatticeBasis()) {
        return Optional.empty();
      }
      for (Point v : set.points()) {
        Point local = facet.coordinatesOf(v);
        // 7.
        if (local.height() > 1) {
          return Optional.empty();
        }
        for (int w = 0; w < d; w++) {
          // 8.
          if (local.get(w) < Candidates.lowerBound(local.height())) {
            return Optional.empty();
          }
          // 9.
          if (local.height() == 0 && local.get(w) == -1) {
            Simplex neighbour = new Simplex(facet.exchange(w, v));
            if (known.add(neighbour)) {
              queue.add(neighbour);
            }
          }
        }
      }
    }
    // 10.
    return Optional.of(known);
  }

  private static List<Point> negativeAt(int i, PointSet set) {
    return set.points().stream().filter(v -> v.get(i) < 0).toList();
  }
}
