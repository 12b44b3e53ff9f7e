package sfp.internal.invariant;

import it.unimi.dsi.fastutil.longs.LongArrays;
import sfp.Polytope;

/**
 * The weights of all facets, made from those of the corners of the {@link Quotient}. An instance
 * serves one thread and is valid until its next polytope.
 *
 * <p>Swapping an outer vertex with a twin crosses a ridge and leaves the tableau as it was. So a
 * corner's tableau serves its whole orbit, and only the weights change.
 */
final class Orbits extends Weights {
  private static final ThreadLocal<Orbits> SCRATCH = ThreadLocal.withInitial(Orbits::new);

  private final long[] factors = new long[Variety.MAX_DIMENSION];

  /** Returns the weights of a polytope that starts with a facet. */
  static Weights of(Polytope polytope) {
    Orbits orbits = SCRATCH.get();
    return orbits.expand(Quotient.of(polytope)) ? orbits : FacetTableaux.of(polytope);
  }

  /** Returns whether the corners' generic point is generic for all facets. */
  private boolean expand(Quotient quotient) {
    FacetTableaux corners = quotient.corners();
    int d = quotient.dimension();
    dimension = d;
    weights = LongArrays.grow(weights, Math.multiplyExact(FaceNumbers.facetCount(quotient), d), 0);
    int end = 0;
    long nonZero = -1;
    for (int corner = 0; corner < corners.facetCount(); corner++) {
      int start = end;
      System.arraycopy(corners.weights, corner * d, weights, start, d);
      end += d;
      for (int j = 0; j < quotient.picardRank(); j++) {
        int leader = quotient.outer(corner, j);
        int length = end - start;
        for (int twin = 0, left = quotient.size(leader) - 1; left > 0; twin++) {
          if (quotient.leader(twin) == leader) {
            for (int axis = 0; axis < d; axis++) {
              factors[axis] = axis == twin ? -2 : corners.coordinate(corner, d + j, axis);
            }
            nonZero &= cross(twin, start, end, length);
            end += length;
            left--;
          }
        }
      }
    }
    facetCount = end / d;
    return nonZero < 0;
  }

  /** Crosses one ridge from a run of facets, and returns a negative number if no weight is 0. */
  private long cross(int twin, int from, int to, int length) {
    long[] table = weights;
    long nonZero = -1;
    for (int at = 0; at < length; at += dimension) {
      long crossed = table[from + at + twin];
      for (int axis = 0; axis < dimension; axis++) {
        long weight = table[from + at + axis] + factors[axis] * crossed;
        table[to + at + axis] = weight;
        nonZero &= weight | -weight;
      }
    }
    return nonZero;
  }
}
