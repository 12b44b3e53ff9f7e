package sfp.internal.invariant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import sfp.internal.Interrupts;

/**
 * The projective bundles that a variety is, and the Fano ones over it.
 *
 * <p>X is a P^k-bundle once for each primitive relation v0 + ... + vk = 0 whose collection meets no
 * other (Batyrev). The other relations of P(O + L1 + ... + Lk) are those of its base. With a0 = 0
 * and ai = Li.r, the right side of r gains the vertex vi with the coefficient ai - min a. So the
 * bundle is Fano exactly if those add up to less than the degree of r, for each r.
 *
 * <p>That sum only grows with a further line bundle. So each of them has |L.r| below the degree,
 * which leaves few, and a tuple is extended only by those that could extend its start.
 */
public final class Bundles {
  /** At index k-1, for k up to d, in how many ways X is a P^k-bundle. */
  static final Invariant<int[]> BY_FIBRE = new Invariant<>(Bundles::byFibre);

  /** The same as a list. */
  public static final Invariant<List<Integer>> FIBRE_COUNTS =
      new Invariant<>(variety -> Arrays.stream(variety.get(BY_FIBRE)).boxed().toList());

  /** The k, ascending, of each way in which X is a P^k-bundle. */
  public static final Invariant<List<Integer>> FIBRES = new Invariant<>(Bundles::fibres);

  /** At index k-1, how many ordered k-tuples of line bundles give a Fano variety. */
  static final Invariant<long[]> TUPLES = new Invariant<>(variety -> new Bundles(variety).tuples());

  /** The same as a list. It goes as far as d + k is at most {@link Variety#MAX_DIMENSION}. */
  public static final Invariant<List<Long>> OVER =
      new Invariant<>(variety -> Arrays.stream(variety.get(TUPLES)).boxed().toList());

  private final Relations relations;
  private final long[] counts;

  /** A basis of the Picard group, each member as its values on the relations. */
  private final int[][] basis;

  /** For each member, a relation on which it is positive and all later ones are 0. */
  private final int[] pivots;

  /** The line bundles with |L.r| below the degree of each r. */
  private final List<int[]> small = new ArrayList<>();

  private Bundles(Variety variety) {
    relations = variety.get(Relations.TABLE);
    counts = new long[Variety.MAX_DIMENSION - variety.dimension()];
    basis = new int[variety.picardRank()][relations.count()];
    pivots = new int[basis.length];
    for (int j = 0; j < basis.length; j++) {
      for (int r = 0; r < relations.count(); r++) {
        basis[j][r] = relations.coefficient(r, variety.dimension() + j);
      }
    }
  }

  private static int[] byFibre(Variety variety) {
    Relations relations = variety.get(Relations.TABLE);
    long once = 0;
    long twice = 0;
    for (int r = 0; r < relations.count(); r++) {
      twice |= once & relations.collection(r);
      once |= relations.collection(r);
    }
    int[] counts = new int[variety.dimension()];
    for (int r = 0; r < relations.count(); r++) {
      long collection = relations.collection(r);
      if ((collection & twice) == 0 && relations.degree(r) == Long.bitCount(collection)) {
        counts[relations.degree(r) - 2]++;
      }
    }
    return counts;
  }

  private static List<Integer> fibres(Variety variety) {
    int[] counts = variety.get(BY_FIBRE);
    List<Integer> fibres = new ArrayList<>();
    for (int k = 1; k <= counts.length; k++) {
      for (int way = 0; way < counts[k - 1]; way++) {
        fibres.add(k);
      }
    }
    return List.copyOf(fibres);
  }

  private long[] tuples() {
    if (counts.length > 0) {
      triangulate();
      int[] zero = new int[relations.count()];
      findSmall(0, zero);
      extend(0, 1, 0, zero, zero, small);
    }
    return counts;
  }

  /** Takes the pivots from the lowest degrees, which bound the line bundles most tightly. */
  private void triangulate() {
    // The relations span the dual of the Picard group, so every member gets a pivot.
    for (int degree = 1, done = 0; done < basis.length; degree++) {
      for (int r = 0; r < relations.count() && done < basis.length; r++) {
        if (relations.degree(r) == degree && eliminate(done, r)) {
          pivots[done++] = r;
        }
      }
    }
  }

  /** Makes all members after one 0 on a relation, by Euclid. Returns false if that one is 0 too. */
  private boolean eliminate(int first, int r) {
    for (int other = first + 1; other < basis.length; other++) {
      while (basis[other][r] != 0) {
        int[] rest = plus(basis[first], -(basis[first][r] / basis[other][r]), basis[other]);
        basis[first] = basis[other];
        basis[other] = rest;
      }
    }
    basis[first] = basis[first][r] < 0 ? plus(basis[first], -2, basis[first]) : basis[first];
    return basis[first][r] != 0;
  }

  /** Returns a + factor b, which may be a itself. */
  private static int[] plus(int[] a, int factor, int[] b) {
    if (factor == 0) {
      return a;
    }
    int[] sum = new int[a.length];
    for (int r = 0; r < sum.length; r++) {
      sum[r] = Math.toIntExact(a[r] + (long) factor * b[r]);
    }
    return sum;
  }

  private void findSmall(int member, int[] values) {
    if (member == basis.length) {
      for (int r = 0; r < values.length; r++) {
        if (Math.abs(values[r]) >= relations.degree(r)) {
          return;
        }
      }
      small.add(values);
      return;
    }
    int r = pivots[member];
    int room = relations.degree(r) - 1;
    int last = Math.floorDiv(room - values[r], basis[member][r]);
    for (int x = -Math.floorDiv(room + values[r], basis[member][r]); x <= last; x++) {
      findSmall(member + 1, plus(values, x, basis[member]));
    }
  }

  /**
   * Counts the sorted tuples that extend one of k line bundles, each as often as it can be ordered.
   *
   * @param orders in how many ways the tuple can be ordered
   * @param run how often it holds the first of the options
   * @param sum on each relation, the sum of its values
   * @param least likewise the least of them and 0
   * @param options what may come next
   */
  private void extend(int k, long orders, int run, int[] sum, int[] least, List<int[]> options) {
    Interrupts.check();
    List<int[]> fitting = new ArrayList<>();
    for (int[] next : options) {
      boolean fits = true;
      for (int r = 0; fits && r < sum.length; r++) {
        fits = sum[r] + next[r] - (k + 2) * Math.min(least[r], next[r]) < relations.degree(r);
      }
      if (fits) {
        fitting.add(next);
      }
    }
    for (int i = 0; i < fitting.size(); i++) {
      int[] next = fitting.get(i);
      int times = next == options.get(0) ? run + 1 : 1;
      long more = orders * (k + 1) / times;
      counts[k] = Math.addExact(counts[k], more);
      if (k + 1 < counts.length) {
        int[] lower = new int[least.length];
        Arrays.setAll(lower, r -> Math.min(least[r], next[r]));
        extend(k + 1, more, times, plus(sum, 1, next), lower, fitting.subList(i, fitting.size()));
      }
    }
  }
}
