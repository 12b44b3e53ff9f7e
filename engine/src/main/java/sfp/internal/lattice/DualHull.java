package sfp.internal.lattice;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Recovers a smooth Fano polytope from the vertices of its dual, which are many while its facets
 * are at most 3d. So each facet is found by one linear program, aimed at a point that does not yet
 * lie on d known facets. When each point does, and each of its d edges ends in another point, no
 * facet is missing.
 */
final class DualHull {
  private final Points points;
  private final int dimension;
  private final Hull hull;

  /** The primitive inner normals of the facets found. */
  private final List<BigInteger[]> normals = new ArrayList<>();

  /** For each point, the known facets that hold it, as a bit set. */
  private final long[] incidence;

  private DualHull(Points points) {
    this.points = points;
    dimension = points.dimension();
    hull = Hull.of(points);
    incidence = new long[points.size()];
  }

  /**
   * Returns the inner facet normals of the smooth reflexive polytope with exactly these vertices.
   *
   * @throws Defect if it is no such polytope
   */
  static Points innerNormals(Points points) {
    DualHull dual = new DualHull(points);
    if (points.size() > SmoothFano.MANY_POINTS) {
      dual.addFacet();
    }
    dual.hull.requireInteriorOrigin();
    Diagnosis.requireDistinctAndNonZero(points);
    dual.addFacet();
    for (int p = 0; p < points.size(); p++) {
      dual.completeVertex(p);
    }
    dual.requireAllEdges();
    return Points.of(dual.normals);
  }

  /** Finds the facets through a point, and checks that they are d and form a lattice basis. */
  private void completeVertex(int point) {
    Basis cone = cone(point);
    while (cone.emptySlot() != Basis.EMPTY) {
      BigInteger[] along = cone.form(cone.emptySlot());
      if (!findFacet(point, along) && !findFacet(point, Vectors.negate(along))) {
        Diagnosis.requireVertex(points, point);
        throw new IllegalStateException("a vertex lies on fewer than d facets");
      }
      cone = cone(point);
    }
    if (Long.bitCount(incidence[point]) > dimension || !cone.determinant().equals(BigInteger.ONE)) {
      requireSimple(point);
      throw new Defect(
          "the facet normals "
              + Defect.show(normalsAt(point))
              + " at "
              + Defect.name(points, point)
              + " have determinant "
              + Defect.show(cone.determinant()));
    }
  }

  /** Returns a basis with as many of the known normals at a point as are independent. */
  private Basis cone(int point) {
    Basis cone = new Basis(Points.of(normals));
    for (int facet : facetsAt(point)) {
      cone.extend(facet);
    }
    return cone;
  }

  /** Throws if more than d facets meet at a vertex that lies on d independent known ones. */
  private void requireSimple(int point) {
    Basis cone = cone(point);
    for (int slot = 0; slot < dimension && Long.bitCount(incidence[point]) == dimension; slot++) {
      findFacet(point, cone.form(slot));
    }
    if (Long.bitCount(incidence[point]) > dimension) {
      throw new Defect(
          Defect.name(points, point)
              + " lies on more than "
              + dimension
              + " facets, among them those with the normals "
              + Defect.show(normalsAt(point)));
    }
  }

  private void requireAllEdges() {
    Long2IntOpenHashMap ends = new Long2IntOpenHashMap();
    for (int p = 0; p < incidence.length; p++) {
      if (Long.bitCount(incidence[p]) > dimension) {
        requireSimple(p);
      }
      for (int facet : facetsAt(p)) {
        ends.addTo(incidence[p] ^ (1L << facet), 1);
      }
    }
    for (int p = 0; p < incidence.length; p++) {
      for (int facet : facetsAt(p)) {
        if (ends.get(incidence[p] ^ (1L << facet)) < 2) {
          requireSimple(p);
          throw new IllegalStateException("an edge has one end");
        }
      }
    }
  }

  /** Looks for a facet that stops a point from moving in a direction; returns whether it is new. */
  private boolean findFacet(int point, BigInteger[] direction) {
    long known = incidence[point];
    hull.aim(points.get(point), direction);
    BigInteger[] outer = hull.basis().heightForm();
    if (Vectors.dot(outer, direction).signum() > 0) {
      addFacet();
    }
    return incidence[point] != known;
  }

  /** Adds the facet on which the cursor stands, unless it is known. */
  private void addFacet() {
    BigInteger[] normal = Vectors.primitive(Vectors.negate(hull.basis().heightForm()));
    if (normals.stream().anyMatch(known -> List.of(known).equals(List.of(normal)))) {
      return;
    }
    int[] onFacet = hull.pointsOnFacet();
    BigInteger distance = Vectors.dot(normal, points.get(onFacet[0])).negate();
    if (!distance.equals(BigInteger.ONE)) {
      throw new Defect(
          "it is not reflexive: the facet "
              + Defect.show(normal)
              + ".x = -"
              + Defect.show(distance)
              + " is not at distance 1 from the origin");
    }
    if (normals.size() == Long.SIZE) {
      throw new Defect(
          "it has more than 64 facets; the dual of a smooth Fano polytope has at most "
              + 3 * dimension);
    }
    for (int point : onFacet) {
      incidence[point] |= 1L << normals.size();
    }
    normals.add(normal);
  }

  private int[] facetsAt(int point) {
    return IntStream.range(0, normals.size())
        .filter(f -> (incidence[point] >> f & 1) != 0)
        .toArray();
  }

  private List<BigInteger[]> normalsAt(int point) {
    return IntStream.of(facetsAt(point)).mapToObj(normals::get).toList();
  }
}
