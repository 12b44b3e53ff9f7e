package sfp.internal.invariant;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import sfp.Polytope;
import sfp.internal.lattice.Facet;
import sfp.internal.lattice.SmoothFano;

/** The structure of a variety straight from the definitions, over all facets and ridges. */
final class PlainFan {
  private final int[][] vertices;
  private final int d;
  private final List<Facet> facets;

  PlainFan(Polytope polytope) {
    vertices = polytope.vertices();
    d = polytope.dimension();
    facets = SmoothFano.of(polytope).facets();
  }

  private boolean isFace(long set) {
    return facets.stream().anyMatch(facet -> (set & ~facet.mask()) == 0);
  }

  private IntStream all() {
    return IntStream.range(0, vertices.length);
  }

  /** Returns how often each invariant curve meets each invariant divisor. */
  List<List<Integer>> curves() {
    List<List<Integer>> curves = new ArrayList<>();
    for (Facet facet : facets) {
      for (int slot = 0; slot < d; slot++) {
        int[] curve = new int[vertices.length];
        int[] beyond = facet.coordinates(facet.opposite(slot));
        IntStream.range(0, d).forEach(axis -> curve[facet.vertices()[axis]] = -beyond[axis]);
        curve[facet.opposite(slot)] = 1;
        curves.add(Arrays.stream(curve).boxed().toList());
      }
    }
    return curves.stream().distinct().toList();
  }

  /**
   * Returns the invariant curves that are no positive combination of independent others. By
   * Carathéodory's theorem those span the extremal rays; each such class has a coefficient 1.
   */
  List<List<Integer>> extremalCurves() {
    List<List<Integer>> left = new ArrayList<>(curves());
    for (List<Integer> curve : curves()) {
      left.remove(curve);
      if (!isCombination(curve, left, new ArrayList<>(), 0)) {
        left.add(curve);
      }
    }
    return left;
  }

  /** Tries every basis among the others, by Cramer's rule on the vertices off one facet. */
  private boolean isCombination(
      List<Integer> curve, List<List<Integer>> others, List<List<Integer>> chosen, int from) {
    if (chosen.size() == vertices.length - d) {
      long whole = determinant(chosen);
      return whole != 0
          && IntStream.range(0, chosen.size())
              .allMatch(
                  i -> {
                    List<List<Integer>> replaced = new ArrayList<>(chosen);
                    replaced.set(i, curve);
                    return determinant(replaced) * whole >= 0;
                  });
    }
    for (int next = from; next < others.size(); next++) {
      List<List<Integer>> more = new ArrayList<>(chosen);
      more.add(others.get(next));
      if (isCombination(curve, others, more, next + 1)) {
        return true;
      }
    }
    return false;
  }

  private long determinant(List<List<Integer>> rows) {
    return expand(rows, 0, ~facets.get(0).mask() & ((1L << vertices.length) - 1));
  }

  private static long expand(List<List<Integer>> rows, int row, long columns) {
    long total = row == rows.size() ? 1 : 0;
    long sign = 1;
    for (long rest = columns; rest != 0; rest &= rest - 1, sign = -sign) {
      int entry = rows.get(row).get(Long.numberOfTrailingZeros(rest));
      if (entry != 0) {
        total += sign * entry * expand(rows, row + 1, columns ^ Long.lowestOneBit(rest));
      }
    }
    return total;
  }

  boolean tower() {
    long covered = 0;
    for (long set = 1; set < 1L << vertices.length; set++) {
      long whole = set;
      if (!isFace(set) && all().allMatch(v -> (whole >> v & 1) == 0 || isFace(whole ^ 1L << v))) {
        if ((covered & set) != 0) {
          return false;
        }
        covered |= set;
      }
    }
    return true;
  }

  int lefschetzDefect() {
    return all()
        .map(u -> (int) all().filter(v -> !isFace(1L << u | 1L << v)).count())
        .max()
        .getAsInt();
  }

  boolean bondal() {
    return curves().stream()
        .allMatch(
            curve ->
                curve.stream().allMatch(times -> times >= -1)
                    && curve.stream().filter(times -> times == -1).count() <= 1);
  }

  boolean additive() {
    return facets.stream()
        .anyMatch(
            facet ->
                all()
                    .filter(v -> (facet.mask() >> v & 1) == 0)
                    .allMatch(v -> Arrays.stream(facet.coordinates(v)).allMatch(x -> x <= 0)));
  }

  /** Multiplies the Laurent polynomial out to its fifth power, and pairs opposite monomials. */
  List<Long> quantumPeriod() {
    List<Map<List<Integer>, Long>> powers = new ArrayList<>();
    powers.add(Map.of(IntStream.range(0, d).mapToObj(i -> 0).toList(), 1L));
    for (int k = 0; k < 5; k++) {
      Map<List<Integer>, Long> next = new HashMap<>();
      for (int[] v : vertices) {
        powers
            .get(k)
            .forEach(
                (m, c) ->
                    next.merge(
                        IntStream.range(0, d).mapToObj(i -> m.get(i) + v[i]).toList(),
                        c,
                        Long::sum));
      }
      powers.add(next);
    }
    List<Long> terms = new ArrayList<>();
    for (int k = 0; k <= 10; k++) {
      long term = 0;
      for (Map.Entry<List<Integer>, Long> one : powers.get(k / 2).entrySet()) {
        List<Integer> opposite = one.getKey().stream().map(x -> -x).toList();
        term += one.getValue() * powers.get(k - k / 2).getOrDefault(opposite, 0L);
      }
      terms.add(term);
    }
    return terms;
  }

  /** Returns the partitions of a number with falling parts, in lexicographic order. */
  static List<List<Integer>> partitions(int number) {
    List<List<Integer>> partitions = new ArrayList<>();
    for (int cuts = 0; cuts < 1 << (number - 1); cuts++) {
      List<Integer> parts = new ArrayList<>(List.of(1));
      for (int i = 0; i < number - 1; i++) {
        parts.add((cuts >> i & 1) == 0 ? parts.remove(parts.size() - 1) + 1 : 1);
      }
      parts.sort((a, b) -> b - a);
      partitions.add(parts);
    }
    return partitions.stream()
        .distinct()
        .sorted((a, b) -> Arrays.compare(a.toArray(Integer[]::new), b.toArray(Integer[]::new)))
        .toList();
  }

  /** Multiplies out c(X), the product of 1 + D over the divisors, in the cohomology ring. */
  List<BigInteger> chernNumbers() {
    List<BigInteger> numbers = new ArrayList<>();
    for (List<Integer> partition : partitions(d)) {
      Map<Long, Long> cycle = Map.of(0L, 1L);
      for (int part : partition) {
        cycle = timesChernClass(cycle, part, 0);
      }
      numbers.add(BigInteger.valueOf(cycle.values().stream().mapToLong(x -> x).sum()));
    }
    return numbers;
  }

  private Map<Long, Long> timesChernClass(Map<Long, Long> cycle, int k, int from) {
    Map<Long, Long> total = new HashMap<>(k == 0 ? cycle : Map.of());
    for (int v = from; k > 0 && !cycle.isEmpty() && v < vertices.length; v++) {
      timesChernClass(timesDivisor(cycle, v), k - 1, v + 1)
          .forEach((face, times) -> total.merge(face, times, Long::sum));
    }
    return total;
  }

  /** A divisor that holds the subvariety of a face is first moved off a facet around the face. */
  private Map<Long, Long> timesDivisor(Map<Long, Long> cycle, int v) {
    Map<Long, Long> product = new HashMap<>();
    cycle.forEach(
        (face, times) -> {
          Facet facet = facets.stream().filter(f -> (face & ~f.mask()) == 0).findFirst().get();
          int slot = Arrays.stream(facet.vertices()).boxed().toList().indexOf(v);
          for (int u = 0; u < vertices.length; u++) {
            long share = (face >> v & 1) == 0 ? (u == v ? 1 : 0) : -facet.coordinates(u)[slot];
            if (share != 0 && (face >> u & 1) == 0 && isFace(face | 1L << u)) {
              product.merge(face | 1L << u, share * times, Long::sum);
            }
          }
        });
    return product;
  }
}
