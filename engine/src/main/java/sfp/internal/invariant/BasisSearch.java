package sfp.internal.invariant;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import sfp.internal.Interrupts;

/**
 * Decides whether some lattice points hold a basis, by trying every choice. A primitive point
 * belongs to a basis exactly if the others hold one modulo that point. Points that do not even
 * generate the lattice are given up at once.
 */
final class BasisSearch {
  private BasisSearch() {}

  static boolean holdsBasis(int dimension, List<int[]> points) {
    return search(
        dimension,
        points.stream()
            .map(point -> Arrays.stream(point).mapToObj(BigInteger::valueOf).toList())
            .toList());
  }

  private static boolean search(int dimension, List<List<BigInteger>> points) {
    List<List<BigInteger>> choices =
        points.stream()
            .filter(BasisSearch::isPrimitive)
            .map(BasisSearch::upToSign)
            .distinct()
            .sorted(Comparator.comparing(BasisSearch::length))
            .toList();
    for (int i = 0; i < choices.size(); i++) {
      Interrupts.check();
      List<List<BigInteger>> rest = choices.subList(i, choices.size());
      if (!generate(dimension, rest)) {
        return false;
      } else if (search(dimension - 1, moduloFirst(rest))) {
        return true;
      }
    }
    return dimension == 0;
  }

  private static boolean isPrimitive(List<BigInteger> point) {
    return point.stream().reduce(BigInteger.ZERO, BigInteger::gcd).equals(BigInteger.ONE);
  }

  private static List<BigInteger> upToSign(List<BigInteger> point) {
    int sign =
        point.stream().mapToInt(BigInteger::signum).filter(s -> s != 0).findFirst().orElse(0);
    return sign >= 0 ? point : point.stream().map(BigInteger::negate).toList();
  }

  private static BigInteger length(List<BigInteger> point) {
    return point.stream().map(BigInteger::abs).reduce(BigInteger.ZERO, BigInteger::add);
  }

  /** Returns the later points in the lattice modulo the first, which is primitive. */
  private static List<List<BigInteger>> moduloFirst(List<List<BigInteger>> points) {
    List<BigInteger[]> axes = new ArrayList<>();
    for (int axis = 0; axis < points.get(0).size(); axis++) {
      int at = axis;
      axes.add(points.stream().map(point -> point.get(at)).toArray(BigInteger[]::new));
    }
    removePivot(axes, 0);
    List<List<BigInteger>> images = new ArrayList<>();
    for (int i = 1; i < points.size(); i++) {
      int at = i;
      images.add(axes.stream().map(axis -> axis[at]).toList());
    }
    return images;
  }

  private static boolean generate(int dimension, List<List<BigInteger>> points) {
    List<BigInteger[]> rows = new ArrayList<>();
    points.forEach(point -> rows.add(point.toArray(BigInteger[]::new)));
    for (int axis = 0; axis < dimension; axis++) {
      if (!removePivot(rows, axis).equals(BigInteger.ONE)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Runs Euclid's algorithm on the rows until at most one is not 0 in a column. Removes that row,
   * and returns the size of its entry, or else 0.
   */
  private static BigInteger removePivot(List<BigInteger[]> rows, int column) {
    while (true) {
      List<BigInteger[]> live = rows.stream().filter(row -> row[column].signum() != 0).toList();
      if (live.isEmpty()) {
        return BigInteger.ZERO;
      }
      BigInteger[] pivot =
          live.stream().min(Comparator.comparing(row -> row[column].abs())).orElseThrow();
      rows.remove(pivot);
      if (live.size() == 1) {
        return pivot[column].abs();
      }
      for (BigInteger[] row : rows) {
        BigInteger times = row[column].divide(pivot[column]);
        if (times.signum() != 0) {
          Arrays.setAll(row, i -> row[i].subtract(times.multiply(pivot[i])));
        }
      }
      rows.add(pivot);
    }
  }
}
