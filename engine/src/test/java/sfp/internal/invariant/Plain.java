package sfp.internal.invariant;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import sfp.Polytope;
import sfp.Stability;
import sfp.internal.lattice.Facet;
import sfp.internal.lattice.SmoothFano;

/**
 * Invariants straight from their definitions, with no twins, pyramids or witnesses. Integrals are
 * Brion's sums over all facets.
 */
final class Plain {
  static final Comparator<BigFraction> ORDER = (a, b) -> a.subtract(b).signum();

  private final int[][] vertices;
  private final int d;
  private final List<Facet> facets;

  /** For each facet, the coordinates of the first d vertices. */
  private final int[][][] bases;

  /** Takes a polytope that starts with the standard basis. */
  Plain(Polytope polytope) {
    vertices = polytope.vertices();
    d = polytope.dimension();
    facets = SmoothFano.of(polytope).facets();
    bases =
        facets.stream()
            .map(f -> IntStream.range(0, d).mapToObj(f::coordinates).toArray(int[][]::new))
            .toArray(int[][][]::new);
  }

  static int dot(int[] a, int[] b) {
    int sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  static List<int[]> ewaldSet(int[][] vertices) {
    int d = vertices[0].length;
    List<int[]> points = new ArrayList<>();
    for (int number = 0; number < Math.pow(3, d); number++) {
      int[] m = new int[d];
      for (int i = 0, rest = number; i < d; i++, rest /= 3) {
        m[i] = rest % 3 - 1;
      }
      if (Arrays.stream(vertices).allMatch(v -> Math.abs(dot(m, v)) <= 1)) {
        points.add(m);
      }
    }
    return points;
  }

  /** Draws d of the points until they are a basis, and gives up after many draws. */
  static boolean drawsBasis(int d, List<int[]> points, Random random) {
    for (int draw = 0; draw < 100_000; draw++) {
      List<int[]> drawn = random.ints(d, 0, points.size()).mapToObj(points::get).toList();
      if (isBasis(drawn)) {
        return true;
      }
    }
    return false;
  }

  static boolean isBasis(List<int[]> points) {
    List<Long> pivots = pivots(points);
    return pivots.size() == points.size() && Math.abs(pivots.get(pivots.size() - 1)) == 1;
  }

  /** Bareiss's pivots: they are as many as the rank, and the last is a minor of that size. */
  private static List<Long> pivots(List<int[]> points) {
    List<long[]> rows = new ArrayList<>();
    points.forEach(point -> rows.add(Arrays.stream(point).asLongStream().toArray()));
    List<Long> pivots = new ArrayList<>();
    while (!rows.isEmpty()) {
      long[] row = rows.remove(0);
      int at = 0;
      while (at < row.length && row[at] == 0) {
        at++;
      }
      if (at < row.length) {
        long last = pivots.isEmpty() ? 1 : pivots.get(pivots.size() - 1);
        for (long[] other : rows) {
          long factor = other[at];
          for (int i = 0; i < row.length; i++) {
            other[i] = (other[i] * row[at] - factor * row[i]) / last;
          }
        }
        pivots.add(row[at]);
      }
    }
    return pivots;
  }

  /** Returns a generic point, moved by some basis vectors, in the basis of a facet. */
  private BigInteger[] weights(int facet, int... moves) {
    BigInteger[] weights = new BigInteger[d];
    Arrays.fill(weights, BigInteger.ZERO);
    for (int i = 0; i < d; i++) {
      BigInteger x = BigInteger.ONE.shiftLeft(12 * (i + 1));
      for (int move : moves) {
        x = move == i ? x.add(BigInteger.ONE) : x;
      }
      for (int slot = 0; slot < d; slot++) {
        weights[slot] = weights[slot].add(x.multiply(BigInteger.valueOf(bases[facet][i][slot])));
      }
    }
    return weights;
  }

  /** Sums a term over the product of the weights. The sum is an integer, so rounding finds it. */
  private BigInteger integrate(BiFunction<Facet, BigInteger[], BigInteger> term, int... moves) {
    BigInteger total = BigInteger.ONE.shiftLeft(63);
    for (int facet = 0; facet < facets.size(); facet++) {
      BigInteger[] c = weights(facet, moves);
      BigInteger product = Arrays.stream(c).reduce(BigInteger.ONE, BigInteger::multiply);
      total = total.add(term.apply(facets.get(facet), c).shiftLeft(64).divide(product));
    }
    return total.shiftRight(64);
  }

  private static BigInteger sum(BigInteger[] c) {
    return Arrays.stream(c).reduce(BigInteger.ZERO, BigInteger::add);
  }

  private static BigInteger sumOfSquares(BigInteger[] c) {
    return Arrays.stream(c).map(x -> x.pow(2)).reduce(BigInteger.ZERO, BigInteger::add);
  }

  private BigInteger power(int exponent, int... moves) {
    return integrate((facet, c) -> sum(c).pow(exponent), moves);
  }

  BigInteger degree() {
    return power(d);
  }

  BigInteger c2Degree() {
    return integrate(
        (facet, c) ->
            sum(c).pow(2).subtract(sumOfSquares(c)).shiftRight(1).multiply(sum(c).pow(d - 2)));
  }

  /** Returns twice ch2 on each invariant surface, by the bit set of its cone. */
  Map<Long, BigFraction> twiceCh2() {
    Map<Long, BigFraction> surfaces = new HashMap<>();
    for (int facet = 0; facet < facets.size(); facet++) {
      BigInteger[] c = weights(facet);
      int[] members = facets.get(facet).vertices();
      for (int i = 0; i < d; i++) {
        for (int j = 0; j < i; j++) {
          surfaces.merge(
              facets.get(facet).mask() ^ 1L << members[i] ^ 1L << members[j],
              BigFraction.of(sumOfSquares(c), c[i].multiply(c[j])),
              BigFraction::add);
        }
      }
    }
    return surfaces;
  }

  List<BigFraction> barycentre() {
    BigInteger still = power(d + 1);
    BigInteger scale = degree().multiply(BigInteger.valueOf(d + 1));
    return IntStream.range(0, d)
        .mapToObj(i -> BigFraction.of(still.subtract(power(d + 1, i)), scale))
        .toList();
  }

  private static BigFraction dot(List<BigFraction> a, int[] b) {
    return IntStream.range(0, b.length)
        .mapToObj(i -> a.get(i).multiply(b[i]))
        .reduce(BigFraction.ZERO, BigFraction::add);
  }

  BigFraction ricciBound() {
    List<BigFraction> b = barycentre();
    return Arrays.stream(vertices).map(v -> dot(b, v)).max(ORDER).get().add(1).reciprocal();
  }

  BigFraction mabuchi() {
    List<BigFraction> b = barycentre();
    BigInteger scale = degree().multiply(BigInteger.valueOf((d + 1) * (d + 2)));
    BigInteger still = power(d + 2);
    List<BigInteger> once = IntStream.range(0, d).mapToObj(i -> power(d + 2, i)).toList();
    BigFraction[][] rows = new BigFraction[d][d + 1];
    for (int i = 0; i < d; i++) {
      rows[i][d] = b.get(i);
      for (int j = 0; j <= i; j++) {
        BigInteger mixed = power(d + 2, i, j).add(still).subtract(once.get(i).add(once.get(j)));
        rows[i][j] = BigFraction.of(mixed, scale).subtract(b.get(i).multiply(b.get(j)));
        rows[j][i] = rows[i][j];
      }
    }
    for (int k = 0; k < d; k++) {
      for (int i = 0; i < d; i++) {
        BigFraction factor = i == k ? BigFraction.ZERO : rows[i][k].divide(rows[k][k]);
        for (int j = k; j <= d; j++) {
          rows[i][j] = rows[i][j].subtract(factor.multiply(rows[k][j]));
        }
      }
    }
    List<BigFraction> x =
        IntStream.range(0, d).mapToObj(i -> rows[i][d].divide(rows[i][i])).toList();
    BigFraction greatest = facets.stream().map(f -> dot(x, f.dualVertex())).max(ORDER).get();
    return IntStream.range(0, d)
        .mapToObj(i -> x.get(i).multiply(b.get(i)))
        .reduce(greatest, BigFraction::subtract);
  }

  private BigInteger divisorDegree(int vertex) {
    return integrate(
        (facet, c) -> {
          int slot = Arrays.stream(facet.vertices()).boxed().toList().indexOf(vertex);
          return slot < 0 ? BigInteger.ZERO : c[slot].multiply(sum(c).pow(d - 1));
        });
  }

  Stability tangentBundle() {
    List<BigInteger> degrees =
        IntStream.range(0, vertices.length).mapToObj(this::divisorDegree).toList();
    BigInteger total = degrees.stream().reduce(BigInteger.ZERO, BigInteger::add);
    List<Integer> signs = new ArrayList<>(List.of(-1));
    for (int set = 1; set < 1 << vertices.length; set++) {
      List<int[]> members = new ArrayList<>();
      BigInteger own = BigInteger.ZERO;
      for (int v = 0; v < vertices.length; v++) {
        if ((set >> v & 1) != 0) {
          members.add(vertices[v]);
          own = own.add(degrees.get(v));
        }
      }
      int rank = pivots(members).size();
      if (rank < d) {
        signs.add(
            own.multiply(BigInteger.valueOf(d))
                .compareTo(total.multiply(BigInteger.valueOf(rank))));
      }
    }
    return Stability.values()[Collections.max(signs) + 1];
  }
}
