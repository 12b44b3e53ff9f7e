package sfp.internal.lattice;

import java.math.BigInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import sfp.SfpException;

/**
 * The limits within which the geometry takes seconds. Its cost follows the determinants of the
 * points, which may have d times the digits of a coordinate. Those of a smooth Fano polytope are
 * small in any basis, so it may have longer coordinates than other points.
 */
final class Size {
  /** The most digits of a coordinate, times the cube of the dimension. */
  private static final int COORDINATE_BUDGET = 1_000_000;

  /** The most digits of a determinant, times the square of the dimension. */
  private static final int DETERMINANT_BUDGET = 150_000;

  private Size() {}

  /** Throws an {@link SfpException} if some points are past a limit. */
  static void require(Points points) {
    int dimension = points.dimension();
    if (dimension > SmoothFano.MAX_DIMENSION) {
      throw new SfpException(
          "dimension " + dimension + " is past the limit of " + SmoothFano.MAX_DIMENSION);
    }
    double digits = digits(points.longBits());
    int coordinateLimit = COORDINATE_BUDGET / (dimension * dimension * dimension);
    int determinantLimit = DETERMINANT_BUDGET / (dimension * dimension);
    if (digits > coordinateLimit) {
      throw pastLimit("a coordinate", coordinateLimit, dimension);
    } else if (digits * dimension > determinantLimit
        && digits(determinantBits(points)) > determinantLimit) {
      throw pastLimit(
          "these points are not smooth Fano: a determinant", determinantLimit, dimension);
    }
  }

  /** Returns the size of the largest determinant that is one exchange away from some basis. */
  private static int determinantBits(Points points) {
    Basis basis = new Basis(points);
    for (int p = 0; p < points.size() && basis.emptySlot() != Basis.EMPTY; p++) {
      basis.extend(p);
    }
    int bits = 0;
    for (int slot = 0; slot < points.dimension(); slot++) {
      IntFunction<BigInteger> values = points.values(basis.form(slot));
      IntStream sizes = IntStream.range(0, points.size()).map(p -> values.apply(p).bitLength());
      bits = Math.max(bits, sizes.max().orElse(0));
    }
    return bits;
  }

  private static double digits(int bits) {
    return (bits - 1) * Math.log10(2);
  }

  private static SfpException pastLimit(String what, int digits, int dimension) {
    return new SfpException(
        what + " is past the limit of " + digits + " digits in dimension " + dimension);
  }
}
