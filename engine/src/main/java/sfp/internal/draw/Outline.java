package sfp.internal.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import sfp.Polytope;
import sfp.internal.lattice.SmoothFano;

/** A reflexive polytope to draw, with its dual, whose vertices are the normals of its facets. */
record Outline(Polytope polytope, Polytope normals) {
  /** An edge, and the facets that hold it. */
  record Edge(int from, int to, List<Integer> facets) {}

  static Outline of(Polytope smoothFano, boolean dual) {
    Polytope other = SmoothFano.of(smoothFano).dual();
    return dual ? new Outline(other, smoothFano) : new Outline(smoothFano, other);
  }

  /** Returns the indices of a facet's vertices. */
  List<Integer> facet(int facet) {
    return IntStream.range(0, polytope.vertexCount())
        .filter(v -> pairing(facet, polytope.vertex(v)) == -1)
        .boxed()
        .toList();
  }

  /** Up to dimension 3, two vertices span an edge exactly when they share d-1 facets. */
  List<Edge> edges() {
    List<Edge> edges = new ArrayList<>();
    for (int to = 0; to < polytope.vertexCount(); to++) {
      for (int from = 0; from < to; from++) {
        List<Integer> ends = List.of(from, to);
        List<Integer> shared =
            IntStream.range(0, normals.vertexCount())
                .filter(facet -> facet(facet).containsAll(ends))
                .boxed()
                .toList();
        if (shared.size() == polytope.dimension() - 1) {
          edges.add(new Edge(from, to, shared));
        }
      }
    }
    return edges;
  }

  boolean contains(int... point) {
    return IntStream.range(0, normals.vertexCount()).allMatch(facet -> pairing(facet, point) >= -1);
  }

  /** Returns the largest size of a coordinate. */
  int reach() {
    return Arrays.stream(polytope.vertices())
        .flatMapToInt(Arrays::stream)
        .map(Math::abs)
        .max()
        .orElse(1);
  }

  private int pairing(int facet, int[] point) {
    return IntStream.range(0, point.length).map(i -> normals.coordinate(facet, i) * point[i]).sum();
  }
}
