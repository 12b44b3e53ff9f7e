package sfp.internal.lattice;

import java.math.BigInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A cursor on the facets of the convex hull of any points and the origin: the exact simplex method
 * on the polar polyhedron. It stands on d independent points of one facet.
 */
final class Hull {
  private final Points points;
  private final Basis basis;

  /** How far each point lies beneath the facet, up to one positive factor. */
  private final BigInteger[] slack;

  private Hull(Points points, Basis basis) {
    this.points = points;
    this.basis = basis;
    slack = new BigInteger[points.size()];
    measure();
  }

  /**
   * Returns a cursor on some facet.
   *
   * @throws Defect if it turns out that the origin is not interior
   */
  static Hull of(Points points) {
    Hull hull = new Hull(points, new Basis(points));
    for (int slot = 0; slot < points.dimension(); slot++) {
      hull.cross(slot);
    }
    return hull;
  }

  /** Returns a cursor on the facet that holds these d independent points. */
  static Hull at(Points points, int[] members) {
    return new Hull(points, Basis.of(points, members));
  }

  Basis basis() {
    return basis;
  }

  /** Returns the indices of the points on the facet. */
  int[] pointsOnFacet() {
    return IntStream.range(0, slack.length).filter(p -> slack[p].signum() == 0).toArray();
  }

  /**
   * Turns the hyperplane about all members but one, away from that one, until it meets a point.
   *
   * @throws Defect if it meets none, so that the origin is not interior
   */
  void cross(int slot) {
    IntFunction<BigInteger> coordinates = points.values(basis.form(slot));
    // The least index wins a tie, which is half of Bland's rule against cycling.
    for (int p = 0; p < slack.length; p++) {
      if (slack[p].signum() == 0 && coordinates.apply(p).signum() < 0) {
        basis.exchange(slot, p); // the same facet, so the slacks keep their ratios
        return;
      }
    }
    int first = Basis.EMPTY;
    BigInteger firstSpeed = BigInteger.ZERO;
    for (int p = 0; p < slack.length; p++) {
      BigInteger speed = coordinates.apply(p).negate();
      if (speed.signum() > 0
          && (first == Basis.EMPTY
              || slack[p].multiply(firstSpeed).compareTo(slack[first].multiply(speed)) < 0)) {
        first = p;
        firstSpeed = speed;
      }
    }
    if (first == Basis.EMPTY) {
      throw Defect.originNotInterior(points, basis.form(slot));
    }
    basis.exchange(slot, first);
    measure();
  }

  /**
   * Moves to a facet that the ray through {@code direction} meets, when it is tilted ever so
   * slightly towards {@code tilt}.
   *
   * @throws Defect if the ray meets none, so that the origin is not interior
   */
  void aim(BigInteger[] direction, BigInteger[] tilt) {
    while (true) {
      int leaving = Basis.EMPTY;
      for (int slot = 0; slot < direction.length; slot++) {
        int sign = Vectors.dot(basis.form(slot), direction).signum();
        if (sign == 0) {
          sign = Vectors.dot(basis.form(slot), tilt).signum();
        }
        if (sign < 0 && (leaving == Basis.EMPTY || basis.member(slot) < basis.member(leaving))) {
          leaving = slot;
        }
      }
      if (leaving == Basis.EMPTY) {
        return;
      }
      cross(leaving);
    }
  }

  /**
   * Checks that the origin is interior: the points span the space, as this cursor shows, and minus
   * their sum lies in their cone. The cursor moves.
   *
   * @throws Defect if it is not
   */
  void requireInteriorOrigin() {
    BigInteger[] sum = Vectors.zero(points.dimension());
    for (int p = 0; p < points.size(); p++) {
      sum = Vectors.add(sum, points.get(p));
    }
    aim(Vectors.negate(sum), Vectors.zero(sum.length));
  }

  private void measure() {
    IntFunction<BigInteger> heights = points.values(basis.heightForm());
    for (int p = 0; p < slack.length; p++) {
      slack[p] = basis.determinant().subtract(heights.apply(p));
    }
  }
}
