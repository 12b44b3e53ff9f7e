package sfp.internal.lattice;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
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

  /** The points as the user gave them, for witnesses. */
  private final Points given;

  private final boolean reflexive;

  private DualHull(Points points, Points given, boolean reflexive) {
    this.points = points;
    this.given = given;
    this.reflexive = reflexive;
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
    DualHull dual = new DualHull(points, points, true);
    if (points.size() > SmoothFano.MANY_POINTS) {
      dual.addFacet();
    }
    dual.hull.requireInteriorOrigin();
    Diagnosis.requireDistinctAndNonZero(points);
    dual.addFacet();
    for (int p = 0; p < points.size(); p++) {
      if (!dual.completeVertex(p)) {
        Diagnosis.requireVertex(points, p);
        throw new IllegalStateException("a vertex lies on fewer than d facets");
      }
    }
    dual.requireAllEdges();
    return dual.normals();
  }

  /**
   * Returns the hull of a smooth polytope in any position and of any size.
   *
   * @param redundant whether some of the points may be no vertices
   * @throws Defect if it is no such polytope
   */
  static DualHull ofAny(Points given, boolean redundant) {
    Size.require(given);
    DualHull dual;
    try {
      dual = new DualHull(given.centred(), given, false);
    } catch (Defect flat) {
      throw new Defect("the points lie in a hyperplane");
    }
    if (!redundant) {
      Diagnosis.requireDistinctAndNonZero(dual.points);
    }
    dual.addFacet();
    for (int p = 0; p < given.size(); p++) {
      if (!dual.completeVertex(p) && !redundant) {
        throw new Defect(Defect.name(given, p) + " is no vertex");
      }
    }
    dual.requireAllEdges();
    return dual;
  }

  Points normals() {
    return Points.of(normals);
  }

  /** Returns the facets at each vertex as bit sets, in increasing order. */
  long[] cones() {
    return Arrays.stream(incidence).filter(at -> Long.bitCount(at) == dimension).sorted().toArray();
  }

  /**
   * Finds the facets through a point, and checks that they are d and form a lattice basis.
   *
   * @return false if it is no vertex
   */
  private boolean completeVertex(int point) {
    Basis cone = cone(point);
    while (cone.emptySlot() != Basis.EMPTY) {
      BigInteger[] along = cone.form(cone.emptySlot());
      if (!findFacet(point, along) && !findFacet(point, Vectors.negate(along))) {
        return false;
      }
      cone = cone(point);
    }
    if (Long.bitCount(incidence[point]) > dimension || !cone.determinant().equals(BigInteger.ONE)) {
      requireSimple(point);
      throw new Defect(
          "the facet normals "
              + Defect.show(normalsAt(point))
              + " at "
              + Defect.name(given, point)
              + " have determinant "
              + Defect.show(cone.determinant()));
    }
    return true;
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
          Defect.name(given, point)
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
      for (int facet : edgesAt(p)) {
        ends.addTo(incidence[p] ^ (1L << facet), 1);
      }
    }
    for (int p = 0; p < incidence.length; p++) {
      for (int facet : edgesAt(p)) {
        if (ends.get(incidence[p] ^ (1L << facet)) < 2) {
          requireSimple(p);
          throw new Defect(
              Defect.name(given, p) + " lies on more facets than a smooth polytope allows");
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
    if (reflexive && !distance.equals(BigInteger.ONE)) {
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

  /** Returns the facet that each edge at a point leaves; none if it is no vertex. */
  private int[] edgesAt(int point) {
    return Long.bitCount(incidence[point]) < dimension ? new int[0] : facetsAt(point);
  }

  private List<BigInteger[]> normalsAt(int point) {
    return IntStream.of(facetsAt(point)).mapToObj(normals::get).toList();
  }
}
