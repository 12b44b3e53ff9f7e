package sfp.internal.audit;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The known facets of one node that the audit has proved. The search only names them, by their
 * vertex sets; all coordinates are found again by elimination.
 */
final class ProvedFacets {
  private final Node node;
  private final LongSet names = new LongOpenHashSet();
  private final List<Facet> facets = new ArrayList<>();

  /** Those facets, of this node and its ancestors, that also serve its descendants. */
  private final Set<Facet> handedDown;

  private boolean contradiction;

  /** Starts with the first facet and those across the ridges that the newest point closed. */
  ProvedFacets(Node node, Set<Facet> ofAncestors) {
    this.node = node;
    handedDown = new LinkedHashSet<>(ofAncestors);
    names.add(node.firstFacet());
    for (int axis = 0; axis < node.dimension; axis++) {
      if (node.closer[axis] == node.vertices.length - 1) {
        cross(node.firstFacet(), node.facetAcross(axis));
      }
    }
  }

  /** Proves that one simplex lies across a known ridge of a proved facet, or throws. */
  void cross(long from, long to) {
    if (names.contains(to)) {
      return;
    }
    node.require(names.contains(from), "a facet");
    node.require(Long.bitCount(from & ~to) == 1 && Long.bitCount(to & ~from) == 1, "a ridge");
    int entering = Long.numberOfTrailingZeros(to & ~from);
    int ridge = Long.bitCount(from & ((from & ~to) - 1));
    long[] across = node.simplex(from).coordinates(node.vertices[entering]);
    boolean closes = from == node.firstFacet() && node.closer[ridge] == entering;
    node.require(across[ridge] == -1 && (closes || Facet.depth(across) == 0), "a known ridge");
    Facet facet = node.simplex(to);
    names.add(to);
    facets.add(facet);
    contradiction |=
        IntStream.range(0, node.vertices.length)
            .anyMatch(v -> (to >>> v & 1) == 0 && !facet.admits(node.vertices[v]));
  }

  void handDown(long facet) {
    node.require(names.contains(facet), "a facet");
    handedDown.add(node.simplex(facet));
  }

  Set<Facet> handedDown() {
    return handedDown;
  }

  /** Returns whether a vertex of V violates one of the facets. */
  boolean contradictNode() {
    return contradiction;
  }

  /** Returns whether a point is beneath all the facets as a vertex must be. */
  boolean admit(int[] point) {
    for (int i = 0; i < facets.size(); i++) {
      if (!facets.get(i).admits(point)) {
        // The next point is likely to fail at the same facet.
        Collections.swap(facets, i, i / 2);
        return false;
      }
    }
    return true;
  }

  List<Inequality> inequalities() {
    return Stream.concat(facets.stream(), handedDown.stream())
        .distinct()
        .flatMap(facet -> facet.inequalities().stream())
        .toList();
  }
}
