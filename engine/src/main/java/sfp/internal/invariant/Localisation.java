package sfp.internal.invariant;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;

/**
 * Euler characteristics and Chern numbers, as sums of one fraction a facet, by Riemann-Roch and
 * Brion's formula (localisation at the torus's fixed points). An instance serves one modulus and
 * one thread.
 *
 * <p>Write c for a facet's weights and S for their sum. Every term is a polynomial in c divided by
 * the product of c, both of degree d. The sums are taken modulo as many primes as a proven bound on
 * the result needs, with one inversion a prime for all facets together.
 */
final class Localisation {
  private static final ThreadLocal<List<Localisation>> SCRATCH =
      ThreadLocal.withInitial(ArrayList::new);

  private final Modulus mod;
  private final ToddSeries todd;

  /** For each facet S, the product of the weights, and one over that. */
  private long[] totals = new long[0];

  private long[] products = new long[0];
  private long[] shares = new long[0];
  private long[] powers = new long[0];
  private long[] squares = new long[0];

  private Localisation(Modulus mod) {
    this.mod = mod;
    todd = new ToddSeries(mod);
  }

  /** Returns the dual's h*-vector. Its entries are not negative and add up to the degree. */
  static List<BigInteger> hStar(Weights facets, BigInteger degree) {
    return solve(facets, degree, Localisation::hStarResidues);
  }

  /**
   * Returns the number of Demazure roots. They are lattice points of the dual, which has at most d
   * more of those than its degree.
   */
  static BigInteger roots(Weights facets, BigInteger degree) {
    BigInteger bound = degree.add(BigInteger.valueOf(facets.dimension()));
    return solve(facets, bound, Localisation::rootsResidue).get(0);
  }

  /** Returns the Chern numbers, which must be below 2^bits in size. */
  static List<BigInteger> chernNumbers(Weights facets, int bits) {
    BigInteger offset = BigInteger.ONE.shiftLeft(bits);
    return solve(facets, offset.shiftLeft(1), (sums, same) -> sums.chernResidues(same, bits))
        .stream()
        .map(number -> number.subtract(offset))
        .toList();
  }

  /** Recovers integers from 0 to {@code bound} by the Chinese remainder theorem. */
  private static List<BigInteger> solve(
      Weights facets, BigInteger bound, BiFunction<Localisation, Weights, long[]> sums) {
    Localisation first = prepared(0, facets);
    long[] residues = sums.apply(first, facets);
    BigInteger[] values = new BigInteger[residues.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = BigInteger.valueOf(first.mod.lift(residues[i]));
    }
    BigInteger product = first.mod.value();
    for (int index = 1; index * Modulus.BITS < bound.bitLength(); index++) {
      Localisation next = prepared(index, facets);
      BigInteger prime = next.mod.value();
      residues = sums.apply(next, facets);
      BigInteger inverse = product.modInverse(prime);
      for (int i = 0; i < values.length; i++) {
        BigInteger gap = BigInteger.valueOf(next.mod.lift(residues[i])).subtract(values[i]);
        values[i] = values[i].add(product.multiply(gap.multiply(inverse).mod(prime)));
      }
      product = product.multiply(prime);
    }
    return List.of(values);
  }

  private static Localisation prepared(int index, Weights facets) {
    List<Localisation> all = SCRATCH.get();
    if (index == all.size()) {
      all.add(new Localisation(Modulus.number(index)));
    }
    all.get(index).findShares(facets);
    return all.get(index);
  }

  private void findShares(Weights facets) {
    int count = facets.facetCount();
    if (shares.length < count) {
      shares = new long[2 * count];
      products = new long[2 * count];
      totals = new long[2 * count];
      powers = new long[2 * count];
      squares = new long[2 * count];
    }
    long running = mod.of(1);
    for (int facet = 0; facet < count; facet++) {
      int axis = facets.dimension() - 1;
      long product = facets.weight(facet, axis);
      long total = product;
      // In pairs, so that the processor need not wait for each product in turn.
      for (; axis > 1; axis -= 2) {
        long first = facets.weight(facet, axis - 1);
        long second = facets.weight(facet, axis - 2);
        product = mod.times(product, mod.times(first, second));
        total += first + second;
      }
      if (axis == 1) {
        product = mod.times(product, facets.weight(facet, 0));
        total += facets.weight(facet, 0);
      }
      totals[facet] = total;
      products[facet] = product;
      shares[facet] = running;
      running = mod.times(running, product);
    }
    // No weight is 0 or as large as the prime, so their product is a unit.
    running = mod.inverse(running);
    for (int facet = count - 1; facet >= 0; facet--) {
      shares[facet] = mod.times(shares[facet], running);
      running = mod.times(running, products[facet]);
    }
  }

  /**
   * The number of sections of -kK is what {@link #euler} gives for x = (2k+1)S. The last of its
   * sums, the dearest, is a constant or a multiple of 2k+1, and follows from there being one
   * section for k = 0. The h*-vector is a palindrome, so half of it is enough.
   */
  private long[] hStarResidues(Weights facets) {
    int d = facets.dimension();
    long[] sums = new long[d / 2];
    addTerms(sums, facets, todd.evenParts(facets, d / 2 - 1), totals);
    long last = mod.plus(mod.of(1), -euler(sums, d, 1));
    long[] values = new long[d + 1];
    for (int k = 0; k <= d / 2; k++) {
      int scale = 2 * k + 1;
      values[k] = mod.plus(euler(sums, d, scale), mod.times(last, mod.of(d % 2 == 0 ? 1 : scale)));
    }
    // Multiplying the Ehrhart series by (1 - t)^(d+1) leaves h*.
    for (int pass = 0; pass <= d; pass++) {
      for (int k = d / 2; k > 0; k--) {
        values[k] = mod.plus(values[k], -values[k - 1]);
      }
    }
    for (int k = 0; k <= d / 2; k++) {
      values[d - k] = values[k];
    }
    return values;
  }

  /**
   * The tangent bundle of a toric Fano manifold has no higher cohomology, and its sections are the
   * Lie algebra of the automorphism group: d for the torus and one for each root. Its Chern roots
   * are the weights.
   */
  private long[] rootsResidue(Weights facets) {
    int d = facets.dimension();
    long[] sums = new long[d / 2 + 1];
    long[][] series = todd.evenParts(facets, d / 2);
    long[] x = new long[facets.facetCount()];
    for (int axis = 0; axis < d; axis++) {
      for (int facet = 0; facet < x.length; facet++) {
        x[facet] = totals[facet] + 2 * facets.weight(facet, axis);
      }
      addTerms(sums, facets, series, x);
    }
    return new long[] {mod.plus(euler(sums, d, 1), -mod.of(d))};
  }

  /**
   * Returns the Chern numbers plus 2^bits. At a facet, the k-th Chern class is the k-th elementary
   * symmetric function of the weights.
   */
  private long[] chernResidues(Weights facets, int bits) {
    int d = facets.dimension();
    int count = facets.facetCount();
    long[][] classes = new long[d + 1][count];
    Arrays.fill(classes[0], mod.of(1));
    for (int axis = 0; axis < d; axis++) {
      for (int k = axis + 1; k > 0; k--) {
        for (int facet = 0; facet < count; facet++) {
          long term = mod.times(classes[k - 1][facet], facets.weight(facet, axis));
          classes[k][facet] = mod.plus(classes[k][facet], term);
        }
      }
    }
    long[][] partial = new long[d + 1][count];
    System.arraycopy(shares, 0, partial[d], 0, count);
    LongArrayList sums = new LongArrayList();
    addPartitions(classes, partial, d, d, sums);
    long offset = mod.power(mod.of(2), bits);
    return sums.longStream().map(sum -> mod.plus(sum, offset)).toArray();
  }

  /**
   * Appends a sum for each partition of {@code rest} with no part above {@code largest}. {@code
   * partial[rest]} holds each facet's share times the classes of the earlier parts.
   */
  private void addPartitions(
      long[][] classes, long[][] partial, int rest, int largest, LongArrayList sums) {
    if (rest == 0) {
      sums.add(Arrays.stream(partial[0]).reduce(0, mod::plus));
    }
    for (int part = 1; part <= Math.min(rest, largest); part++) {
      long[] next = partial[rest - part];
      for (int facet = 0; facet < next.length; facet++) {
        next[facet] = mod.times(partial[rest][facet], classes[part][facet]);
      }
      addPartitions(classes, partial, rest - part, part, sums);
    }
  }

  /** Adds share * series[j] * x^(d-2j) to sums[j], for every facet. */
  private void addTerms(long[] sums, Weights facets, long[][] series, long[] x) {
    int d = facets.dimension();
    int count = facets.facetCount();
    for (int facet = 0; facet < count; facet++) {
      powers[facet] = d % 2 == 0 ? shares[facet] : mod.times(shares[facet], x[facet]);
      squares[facet] = mod.times(x[facet], x[facet]);
    }
    for (int j = d / 2; j >= 0; j--) {
      if (j < sums.length) {
        long[] coefficients = series[j];
        long sum = sums[j];
        for (int facet = 0; facet < count; facet++) {
          sum = mod.plus(sum, mod.times(powers[facet], coefficients[facet]));
        }
        sums[j] = sum;
      }
      for (int facet = j == 0 ? count : 0; facet < count; facet++) {
        powers[facet] = mod.times(powers[facet], squares[facet]);
      }
    }
  }

  /**
   * Returns 2^-d times the coefficient of t^d in exp(scale x t) times the even part of the Todd
   * series, summed over the terms that were added.
   */
  private long euler(long[] sums, int d, int scale) {
    long total = 0;
    for (int j = 0; j < sums.length; j++) {
      int order = d - 2 * j;
      long factor = mod.times(mod.power(mod.of(scale), order), mod.inverseFactorial(order));
      total = mod.plus(total, mod.times(sums[j], factor));
    }
    return mod.times(total, mod.power(mod.inverseFactorial(2), d));
  }
}
