package sfp.internal.lattice;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds the witness that points are not a smooth Fano polytope. Slow, and exact at any size. */
final class Diagnosis {
  private Diagnosis() {}

  /**
   * Throws the first defect found; returns if the polytope is smooth Fano.
   *
   * @param suspect d independent points of the facet at which to start
   */
  static void examine(Points points, int[] suspect) {
    Hull.at(points, suspect).requireInteriorOrigin();
    requireDistinctAndNonZero(points);
    BitSet vertices = new BitSet();
    Set<BitSet> seen = new HashSet<>();
    Deque<int[]> queue = new ArrayDeque<>();
    queue.add(suspect);
    while (!queue.isEmpty()) {
      int[] facet = queue.remove();
      requireUnimodularSimplex(points, Hull.at(points, facet));
      for (int slot = 0; slot < facet.length; slot++) {
        vertices.set(facet[slot]);
        Hull neighbour = Hull.at(points, facet);
        neighbour.cross(slot);
        BitSet name = new BitSet();
        Arrays.stream(neighbour.pointsOnFacet()).forEach(name::set);
        if (seen.add(name)) {
          queue.add(neighbour.basis().members());
        }
      }
    }
    if (vertices.nextClearBit(0) < points.size()) {
      throw Defect.noVertex(points, vertices.nextClearBit(0), "it lies in the interior");
    }
  }

  /** For points whose hull has the origin in its interior. */
  static void requireDistinctAndNonZero(Points points) {
    Map<List<BigInteger>, Integer> seen = new HashMap<>();
    for (int p = 0; p < points.size(); p++) {
      BigInteger[] point = points.get(p);
      if (Arrays.stream(point).allMatch(x -> x.signum() == 0)) {
        throw Defect.noVertex(points, p, "it lies in the interior");
      }
      Integer earlier = seen.putIfAbsent(List.of(point), p);
      if (earlier != null) {
        throw new Defect(Defect.name(points, p) + " repeats point " + (earlier + 1));
      }
    }
  }

  private static void requireUnimodularSimplex(Points points, Hull facet) {
    int[] onFacet = facet.pointsOnFacet();
    int dimension = points.dimension();
    if (onFacet.length > dimension) {
      int[] witnesses = Arrays.copyOf(onFacet, dimension + 1);
      for (int point : witnesses) {
        requireVertex(points, point);
      }
      BigInteger[] normal = Vectors.primitive(facet.basis().heightForm());
      throw new Defect(
          "the facet "
              + Defect.show(normal)
              + ".x = "
              + Defect.show(Vectors.dot(normal, points.get(onFacet[0])))
              + " is no simplex: it holds the "
              + witnesses.length
              + " vertices "
              + Defect.show(points, witnesses));
    }
    if (!facet.basis().determinant().equals(BigInteger.ONE)) {
      throw new Defect(
          "the facet "
              + Defect.show(points, onFacet)
              + " has determinant "
              + Defect.show(facet.basis().determinant()));
    }
  }

  /**
   * Throws if a boundary point lies in the hull of the other points. These must be distinct, with
   * the origin in the interior of the hull of all.
   */
  static void requireVertex(Points points, int point) {
    List<BigInteger[]> others = new ArrayList<>();
    IntStream.range(0, points.size())
        .filter(p -> p != point)
        .forEach(p -> others.add(points.get(p)));
    BigInteger[] target = points.get(point);
    Hull hull;
    try {
      hull = Hull.of(Points.of(others));
      hull.aim(target, Vectors.zero(target.length));
    } catch (Defect hullHasShrunk) {
      return;
    }
    Basis basis = hull.basis();
    int side = Vectors.dot(basis.heightForm(), target).compareTo(basis.determinant());
    if (side < 0) {
      throw Defect.noVertex(points, point, "it lies in the interior");
    }
    if (side == 0) {
      int[] support =
          IntStream.range(0, target.length)
              .filter(slot -> Vectors.dot(basis.form(slot), target).signum() > 0)
              .map(slot -> basis.member(slot) + (basis.member(slot) >= point ? 1 : 0))
              .toArray();
      throw Defect.noVertex(
          points, point, "it lies in the convex hull of " + Defect.show(points, support));
    }
  }
}
