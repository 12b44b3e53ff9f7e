package sfp.internal.invariant;

/**
 * For each facet of a smooth Fano polytope, the coordinates of one generic lattice point in the
 * basis of that facet's vertices. No weight is 0, and weights and each facet's sum of them are
 * below 2^52 in size.
 */
abstract class Weights {
  protected int dimension;
  protected int facetCount;

  /** By facet, and then by axis. */
  protected long[] weights = new long[0];

  final int dimension() {
    return dimension;
  }

  final int facetCount() {
    return facetCount;
  }

  final long weight(int facet, int axis) {
    return weights[facet * dimension + axis];
  }
}
