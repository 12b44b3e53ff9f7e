package sfp.internal.invariant;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * Integers that are sums of one fraction a facet, by Brion's formula (localisation at the torus's
 * fixed points).
 *
 * <p>Write c for a facet's weights and S for their sum. Every term is a polynomial in c divided by
 * the product of c. The sums are taken modulo as many primes as a proven bound on the result needs,
 * with one inversion a prime for all facets together.
 */
final class Localisation {
  private final Weights facets;
  private final Modulus mod;
  private final int dimension;

  /** The weights of the facet in hand. */
  private final long[] weights;

  /** One over the product of the weights, for each facet. */
  private final long[] shares;

  private Localisation(Weights facets, Modulus mod) {
    this.facets = facets;
    this.mod = mod;
    dimension = facets.dimension();
    weights = new long[dimension];
    shares = new long[facets.facetCount()];
    long[] products = new long[shares.length];
    long running = mod.of(1);
    for (int facet = 0; facet < shares.length; facet++) {
      load(facet);
      long product = weights[0];
      for (int axis = 1; axis < dimension; axis++) {
        product = mod.times(product, weights[axis]);
      }
      products[facet] = product;
      shares[facet] = running;
      running = mod.times(running, product);
    }
    // No weight is 0 or as large as the prime, so their product is a unit.
    running = mod.inverse(running);
    for (int facet = shares.length - 1; facet >= 0; facet--) {
      shares[facet] = mod.times(shares[facet], running);
      running = mod.times(running, products[facet]);
    }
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

  /** Recovers integers no larger in size than {@code bound} by the Chinese remainder theorem. */
  private static List<BigInteger> solve(
      Weights facets, BigInteger bound, Function<Localisation, long[]> sums) {
    Modulus first = Modulus.number(0);
    long[] residues = sums.apply(new Localisation(facets, first));
    BigInteger[] values = new BigInteger[residues.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = first.lift(residues[i]);
    }
    BigInteger product = first.value();
    for (int index = 1; index * Modulus.BITS <= bound.bitLength(); index++) {
      Modulus next = Modulus.number(index);
      residues = sums.apply(new Localisation(facets, next));
      BigInteger inverse = product.modInverse(next.value());
      for (int i = 0; i < values.length; i++) {
        BigInteger step = next.lift(residues[i]).subtract(values[i]).multiply(inverse);
        values[i] = values[i].add(product.multiply(step.mod(next.value())));
      }
      product = product.multiply(next.value());
    }
    for (int i = 0; i < values.length; i++) {
      if (values[i].compareTo(bound) > 0) {
        values[i] = values[i].subtract(product);
      }
    }
    return List.of(values);
  }

  /** Takes a facet in hand and returns S. */
  private long load(int facet) {
    long sum = 0;
    for (int axis = 0; axis < dimension; axis++) {
      weights[axis] = mod.of(facets.weight(facet, axis));
      sum = mod.plus(sum, weights[axis]);
    }
    return sum;
  }

  /** By Riemann-Roch, -kK has as many sections as {@link #euler} gives for x = (2k+1)S. */
  private long[] hStarResidues() {
    ToddSeries todd = new ToddSeries(mod, dimension);
    long[] sums = new long[dimension / 2 + 1];
    for (int facet = 0; facet < shares.length; facet++) {
      long sum = load(facet);
      addTerms(sums, todd.evenPart(weights), shares[facet], sum);
    }
    long[] values = new long[dimension + 1];
    Arrays.setAll(values, k -> euler(sums, mod.of(2L * k + 1)));
    // Multiplying the Ehrhart series by (1 - t)^(d+1) leaves h*.
    for (int pass = 0; pass <= dimension; pass++) {
      for (int k = dimension; k > 0; k--) {
        values[k] = mod.minus(values[k], values[k - 1]);
      }
    }
    return values;
  }

  /**
   * The tangent bundle of a toric Fano manifold has no higher cohomology, and its sections are the
   * Lie algebra of the automorphism group: d for the torus and one for each root. Its Chern roots
   * are the weights.
   */
  private long[] rootsResidue() {
    ToddSeries todd = new ToddSeries(mod, dimension);
    long[] sums = new long[dimension / 2 + 1];
    for (int facet = 0; facet < shares.length; facet++) {
      long sum = load(facet);
      long[] series = todd.evenPart(weights);
      for (long weight : weights) {
        addTerms(sums, series, shares[facet], mod.plus(sum, mod.plus(weight, weight)));
      }
    }
    return new long[] {mod.minus(euler(sums, mod.of(1)), mod.of(dimension))};
  }

  /** Adds share * series[j] * x^(d-2j) to sums[j]. */
  private void addTerms(long[] sums, long[] series, long share, long x) {
    long square = mod.times(x, x);
    long power = dimension % 2 == 0 ? share : mod.times(share, x);
    for (int j = sums.length - 1; j >= 0; j--) {
      sums[j] = mod.plus(sums[j], mod.times(power, series[j]));
      power = mod.times(power, square);
    }
  }

  /**
   * Returns 2^-d times the coefficient of t^d in exp(scale x t) times the even part of the Todd
   * series, summed over the terms that were added.
   */
  private long euler(long[] sums, long scale) {
    long total = 0;
    for (int j = 0; j < sums.length; j++) {
      int order = dimension - 2 * j;
      long factor = mod.times(mod.power(scale, order), mod.inverseFactorial(order));
      total = mod.plus(total, mod.times(sums[j], factor));
    }
    return mod.times(total, mod.power(mod.reciprocal(2), dimension));
  }
}
