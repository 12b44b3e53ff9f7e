package sfp.internal.lattice;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import sfp.SfpException;

/** Smooth Fano polytopes that are given by a moment polytope which need not be centred. */
public final class NormalFan {
  /** Enough for dimension 10. Off the centre, the hull works with far larger numbers. */
  private static final int MAX_POINTS = 8000;

  private NormalFan() {}

  /**
   * Returns the smooth Fano polytope whose fan is the normal fan of the hull of any points.
   *
   * @throws Defect if there is none
   */
  public static SmoothFano of(Points points) {
    if (points.size() > MAX_POINTS) {
      throw new SfpException("a normal fan is past the limit of " + MAX_POINTS + " points");
    }
    List<List<BigInteger>> distinct =
        IntStream.range(0, points.size()).mapToObj(p -> List.of(points.get(p))).distinct().toList();
    Points given = Points.of(distinct.stream().map(p -> p.toArray(BigInteger[]::new)).toList());
    DualHull hull = DualHull.ofAny(given, given.size() <= SmoothFano.MANY_POINTS);
    SmoothFano polytope = SmoothFano.of(hull.normals());
    long[] facets = polytope.facetMasks();
    Arrays.sort(facets);
    if (!Arrays.equals(facets, hull.cones())) {
      throw new Defect(
          "the cones are not those over the facets of the rays' hull, so it is not Fano");
    }
    return polytope;
  }

  /**
   * Returns the smooth Fano polytope whose dual, translated, is the hull of these points.
   *
   * @param redundant whether some of the points may be no vertices
   */
  public static Optional<SmoothFano> ofTranslatedDual(Points points, boolean redundant) {
    if (points.size() > MAX_POINTS) {
      return Optional.empty();
    }
    try {
      Points normals =
          DualHull.ofAny(points, redundant && points.size() <= SmoothFano.MANY_POINTS).normals();
      BigInteger[] constants = new BigInteger[normals.size()];
      Arrays.setAll(
          constants,
          f ->
              IntStream.range(0, points.size())
                  .mapToObj(points.values(Vectors.negate(normals.get(f))))
                  .reduce(BigInteger::max)
                  .orElseThrow());
      return hasCentre(normals, constants) ? Optional.of(SmoothFano.of(normals)) : Optional.empty();
    } catch (Defect defect) {
      return Optional.empty();
    }
  }

  /**
   * Returns the primitive normals of rows {@code b a} for b + a.x >= 0, if some point lies at
   * distance 1 from all their hyperplanes.
   */
  public static Optional<List<BigInteger[]>> ofInequalities(List<BigInteger[]> rows) {
    List<BigInteger[]> normals = new ArrayList<>();
    List<BigInteger> constants = new ArrayList<>();
    for (BigInteger[] row : rows) {
      BigInteger[] normal = Arrays.copyOfRange(row, 1, row.length);
      BigInteger content = Vectors.content(normal);
      if (content.signum() != 0 ? row[0].remainder(content).signum() != 0 : row[0].signum() < 0) {
        return Optional.empty();
      } else if (content.signum() != 0) {
        normals.add(Vectors.primitive(normal));
        constants.add(row[0].divide(content));
      }
    }
    boolean centred =
        !normals.isEmpty() && hasCentre(Points.of(normals), constants.toArray(BigInteger[]::new));
    return centred ? Optional.of(normals) : Optional.empty();
  }

  /** Such a point exists exactly if b - 1 is a linear function of the normal. */
  private static boolean hasCentre(Points normals, BigInteger[] constants) {
    Size.require(normals);
    Basis basis = new Basis(normals);
    IntStream.range(0, normals.size()).forEach(basis::extend);
    if (basis.emptySlot() != Basis.EMPTY) {
      return false;
    }
    for (int f = 0; f < normals.size(); f++) {
      BigInteger value = BigInteger.ZERO;
      for (int slot = 0; slot < normals.dimension(); slot++) {
        BigInteger excess = constants[basis.member(slot)].subtract(BigInteger.ONE);
        value = value.add(excess.multiply(Vectors.dot(basis.form(slot), normals.get(f))));
      }
      if (!value.equals(constants[f].subtract(BigInteger.ONE).multiply(basis.determinant()))) {
        return false;
      }
    }
    return true;
  }
}
