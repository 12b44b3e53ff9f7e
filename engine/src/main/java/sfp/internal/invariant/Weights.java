package sfp.internal.invariant;

/**
 * For each facet of a smooth Fano polytope, the coordinates of one generic lattice point in the
 * basis of that facet's vertices. No weight is 0, and weights and each facet's sum of them are
 * below 2^52 in size.
 */
interface Weights {
  int dimension();

  int facetCount();

  long weight(int facet, int axis);
}
