package sfp.internal.invariant;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.OptionalLong;

/**
 * Proven intervals for the first two sums of {@link Localisation}, from one pass in floating point.
 * They settle nearly every degree and nearly every barycentre that is not 0, at a fraction of the
 * cost of the modular sums, which decide the rest.
 *
 * <p>The weights and their sum are exact as doubles, and no term leaves the normal range (it lies
 * between 2^-624 and 2^676, or is 0). A term goes through at most 2d+1 roundings and then at most
 * one for each facet, each of relative size 2^-53. With k roundings in all, a sum is therefore off
 * by less than k 2^-52 times the computed sum of the terms' sizes; the spare factor of 2 covers the
 * errors of higher order and the rounding of the bound itself.
 */
final class Enclosure {
  private final double degree;
  private final double degreeError;
  private final double moment;
  private final double momentError;

  Enclosure(Weights weights) {
    int d = weights.dimension();
    double degreeSum = 0;
    double degreeSize = 0;
    double momentSum = 0;
    double momentSize = 0;
    for (int facet = 0; facet < weights.facetCount(); facet++) {
      long sum = 0;
      double product = 1;
      for (int axis = 0; axis < d; axis++) {
        long weight = weights.weight(facet, axis);
        sum += weight;
        product *= (double) weight;
      }
      double base = (double) sum;
      double power = base;
      for (int i = 1; i < d; i++) {
        power *= base;
      }
      double term = power / product;
      degreeSum += term;
      degreeSize += Math.abs(term);
      momentSum += term * base;
      momentSize += Math.abs(term * base);
    }
    double relativeError = (2 * d + 1 + weights.facetCount()) * 0x1p-52;
    degree = degreeSum;
    degreeError = degreeSize * relativeError;
    moment = momentSum;
    momentError = momentSize * relativeError;
  }

  /** Returns the degree if its interval holds only one integer. */
  OptionalLong degree() {
    return degreeError < 0.5 ? OptionalLong.of(Math.round(degree)) : OptionalLong.empty();
  }

  /** Returns a number that the degree does not exceed. */
  BigInteger degreeBound() {
    return new BigDecimal(Math.nextUp(degree + degreeError)).toBigInteger();
  }

  /** Returns true only if the dual's barycentre is certainly not 0. */
  boolean excludesZeroBarycentre() {
    return Math.abs(moment) > momentError;
  }
}
