package sfp.internal.invariant;

import org.jspecify.annotations.Nullable;
import sfp.Polytope;

/**
 * The weights of a polytope whose variety is a fibre bundle, as most are. Its facets are the pairs
 * of a facet of the fibre and one of the base, so two short walks replace one long one. An instance
 * serves one thread and is valid until that thread asks about another polytope.
 *
 * <p>The fibre's axes are guessed from the first facet, and then the guess is proven. One walk
 * crosses only ridges on those axes, and must meet only vertices in their span. The other crosses
 * only the remaining ridges. A pair of facets, one from each walk, has a linear form that is 1 on
 * the vertices that they bring, and it is checked to be at most 0 on all others. So every pair is a
 * facet; and as the pairs hold each other's neighbours, there is no other.
 *
 * <p>Both walks have entries of at most 2^7 and a generic point of at most 2^29, so the base's
 * weights are below 2^40 and a pair's weights and their sum below 2^52.
 */
final class Bundle extends Weights {
  private static final ThreadLocal<Bundle> SCRATCH = ThreadLocal.withInitial(Bundle::new);
  private static final int MAX = Variety.MAX_DIMENSION;
  private static final int KEPT_WEIGHTS = 1 << 17;

  private final FacetTableaux fibre = new FacetTableaux();
  private final FacetTableaux base = new FacetTableaux();
  private final int[] supports = new int[3 * MAX];
  private final int[] reach = new int[MAX];
  private final int[] tiltedAxes = new int[MAX];
  private final int[] tilts = new int[MAX];

  private @Nullable Polytope known;
  private boolean proven;
  private int vertexCount;

  /** Returns the weights of a polytope that starts with a facet, by the quickest way. */
  @SuppressWarnings("ReferenceEquality")
  static Weights weightsOf(Polytope polytope) {
    Bundle bundle = SCRATCH.get();
    if (bundle.known != polytope) {
      bundle.known = null;
      bundle.proven = bundle.split(polytope);
      bundle.known = polytope;
    }
    return bundle.proven ? bundle : FacetTableaux.of(polytope);
  }

  private boolean split(Polytope polytope) {
    dimension = polytope.dimension();
    vertexCount = polytope.vertexCount();
    findReach(polytope);
    int axes = guessFibre();
    if (axes == 0 || !fibre.part(polytope, axes)) {
      return false;
    }
    long outsideSpan = outsideSpan(axes);
    for (int facet = 1; facet < fibre.facetCount(); facet++) {
      if ((fibre.members(facet) & outsideSpan) != 0) {
        return false;
      }
    }
    return base.part(polytope, ((1 << dimension) - 1) & ~axes) && pair(axes, outsideSpan);
  }

  /** Guesses that a fibre with an axis spans every vertex that is negative on that axis. */
  private void findReach(Polytope polytope) {
    for (int axis = 0; axis < dimension; axis++) {
      reach[axis] = 0;
    }
    for (int v = dimension; v < vertexCount; v++) {
      int support = 0;
      int negative = 0;
      for (int axis = 0; axis < dimension; axis++) {
        int coordinate = polytope.coordinate(v, axis);
        support |= ((coordinate | -coordinate) >>> 31) << axis;
        negative |= (coordinate >>> 31) << axis;
      }
      supports[v] = support;
      for (; negative != 0; negative &= negative - 1) {
        reach[Integer.numberOfTrailingZeros(negative)] |= support;
      }
    }
    for (int via = 0; via < dimension; via++) {
      for (int axis = 0; axis < dimension; axis++) {
        reach[axis] |= reach[via] & -((reach[axis] >>> via) & 1);
      }
    }
  }

  /** Grows the fibre by the smallest steps, and keeps the one nearest to half of the vertices. */
  private int guessFibre() {
    int best = 0;
    int leastImbalance = vertexCount;
    int all = (1 << dimension) - 1;
    for (int axes = 0; ; ) {
      int grown = all;
      for (int rest = all & ~axes; rest != 0; rest &= rest - 1) {
        int candidate = axes | reach[Integer.numberOfTrailingZeros(rest)];
        grown = Integer.bitCount(candidate) < Integer.bitCount(grown) ? candidate : grown;
      }
      int inFibre = Integer.bitCount(grown) + vertexCount - dimension;
      int imbalance = Math.abs(2 * (inFibre - Long.bitCount(outsideSpan(grown))) - vertexCount);
      if (grown == all || imbalance >= leastImbalance) {
        return best;
      }
      axes = grown;
      best = grown;
      leastImbalance = imbalance;
    }
  }

  /** Returns the bit set of the later vertices that the axes do not span. */
  private long outsideSpan(int axes) {
    long outside = 0;
    for (int v = dimension; v < vertexCount; v++) {
      outside |= (long) (-(supports[v] & ~axes) >>> 31) << v;
    }
    return outside;
  }

  /**
   * Writes the weights of all pairs, by facet of the fibre and then of the base, and returns
   * whether they are facets and no weight is 0.
   */
  private boolean pair(int axes, long outsideSpan) {
    int run = base.facetCount();
    facetCount = Math.multiplyExact(fibre.facetCount(), run);
    int size = Math.multiplyExact(facetCount, dimension);
    if (weights.length < size || weights.length > Math.max(KEPT_WEIGHTS, 2 * size)) {
      weights = new long[Math.max(size, Math.min(KEPT_WEIGHTS, 2 * size))];
    }
    base.copyWeights(weights);
    for (int facet = 1; facet < fibre.facetCount(); facet++) {
      if (!repeatCrossing(facet, axes, run * dimension) || !staysConvex(facet, outsideSpan)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Makes the crossing that led to a facet of the fibre over every facet of the base, where it
   * changes the weights in the same way. Returns whether none became 0.
   */
  private boolean repeatCrossing(int facet, int axes, int length) {
    long[] table = weights;
    int step = dimension;
    int from = fibre.parent(facet) * length;
    int to = facet * length;
    int crossed = fibre.crossedAxis(facet);
    System.arraycopy(table, from, table, to, length);
    long nonZero = -1;
    for (int rest = axes; rest != 0; rest &= rest - 1) {
      int axis = Integer.numberOfTrailingZeros(rest);
      long factor = axis == crossed ? -2 : fibre.coordinate(facet, fibre.crossedSlot(facet), axis);
      for (int at = factor == 0 ? length : 0; at < length; at += step) {
        long weight = table[to + at + axis] + factor * table[from + at + crossed];
        table[to + at + axis] = weight;
        nonZero &= weight | -weight;
      }
    }
    return nonZero < 0;
  }

  /** The form of a pair is the base facet's, tilted along each basis vector that the fibre lost. */
  private boolean staysConvex(int facet, long outsideSpan) {
    int count = 0;
    int totalTilt = 0;
    for (int slot = dimension; slot < vertexCount; slot++) {
      int lost = fibre.vertex(facet, slot);
      if (lost < dimension) {
        tiltedAxes[count] = lost;
        tilts[count] = fibre.height(facet, slot) - 1;
        totalTilt -= tilts[count++];
      }
    }
    return totalTilt < 2 * FacetTableaux.NARROW_BOUND - 1
        && base.staysBelow(outsideSpan, tiltedAxes, tilts, count);
  }
}
