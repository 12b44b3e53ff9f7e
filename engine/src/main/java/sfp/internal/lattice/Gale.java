package sfp.internal.lattice;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import sfp.SfpException;

/** Gale duality: the points of a lattice that have given linear relations, and no others. */
public final class Gale {
  private static final int MAX_POINTS = 3 * SmoothFano.MAX_DIMENSION;
  private static final int MAX_RELATIONS = 10_000;

  /** The relations of a smooth Fano polytope, in any sensible basis, stay far below this. */
  private static final int MAX_BITS = 256;

  private Gale() {}

  /**
   * Returns one point for each column of the weights. Their coordinates are a basis of the integer
   * vectors on which each row vanishes.
   *
   * @throws SfpException if there is no such vector, or the weights are past a limit
   */
  public static Points rays(List<BigInteger[]> weights) {
    int count = weights.get(0).length;
    if (count > MAX_POINTS || weights.size() > MAX_RELATIONS) {
      throw new SfpException(
          "the weights are past the limit of "
              + MAX_POINTS
              + " columns and "
              + MAX_RELATIONS
              + " rows");
    }
    List<BigInteger[]> kernel = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      kernel.add(Vectors.zero(count));
      kernel.get(i)[i] = BigInteger.ONE;
    }
    weights.forEach(row -> restrict(kernel, row));
    if (kernel.isEmpty()) {
      throw new SfpException("these relations hold only if every vertex is 0");
    }
    BigInteger[][] points = new BigInteger[count][];
    Arrays.setAll(points, p -> kernel.stream().map(vector -> vector[p]).toArray(BigInteger[]::new));
    return Points.of(Arrays.asList(points));
  }

  /** Euclid's algorithm on a form's values leaves one vector where it is not 0, which goes. */
  private static void restrict(List<BigInteger[]> basis, BigInteger[] form) {
    requireSmall(form);
    while (true) {
      // The last of the least, so that the first points tend to be the standard basis.
      List<BigInteger[]> moving = new ArrayList<>();
      basis.stream().filter(v -> Vectors.dot(form, v).signum() != 0).forEach(v -> moving.add(0, v));
      if (moving.size() <= 1) {
        basis.removeAll(moving);
        return;
      }
      moving.sort(Comparator.comparing(v -> Vectors.dot(form, v).abs()));
      BigInteger[] least = moving.get(0);
      BigInteger divisor = Vectors.dot(form, least);
      for (BigInteger[] vector : moving.subList(1, moving.size())) {
        BigInteger quotient = Vectors.dot(form, vector).divide(divisor);
        Arrays.setAll(vector, i -> vector[i].subtract(quotient.multiply(least[i])));
        requireSmall(vector);
      }
    }
  }

  private static void requireSmall(BigInteger[] vector) {
    if (Arrays.stream(vector).anyMatch(number -> number.bitLength() > MAX_BITS)) {
      throw new SfpException("the weights lead to numbers past the limit of " + MAX_BITS + " bits");
    }
  }
}
