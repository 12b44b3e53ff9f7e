package sfp.internal.invariant;

/**
 * Whether ch2 is positive on every invariant surface. Twice ch2 is the sum of the squares of the
 * invariant divisors. A surface belongs to a facet less two of its vertices, and up to a swap of
 * twins that facet is a corner. The first surface where ch2 is not positive ends the search.
 */
public final class TwoFano {
  /** Whether X is 2-Fano; a curve is not. */
  public static final Invariant<Boolean> HOLDS = new Invariant<>(TwoFano::holds);

  private final FacetTableaux corners;
  private final int dimension;

  /**
   * The vertices off the surface's cone: their slots, and their places over one facet around it.
   */
  private final int[] slots;

  private final int[] first;
  private final int[] second;
  private final int[] distance;

  /** The slots of the surface's invariant curves in their cyclic order, and their squares. */
  private final int[] curves;

  private final int[] squares;

  private TwoFano(FacetTableaux corners) {
    this.corners = corners;
    dimension = corners.dimension();
    slots = new int[corners.vertexCount() - dimension + 2];
    first = new int[slots.length];
    second = new int[slots.length];
    distance = new int[slots.length];
    curves = new int[slots.length];
    squares = new int[slots.length];
  }

  private static boolean holds(Variety variety) {
    TwoFano surfaces = new TwoFano(Quotient.of(variety.standard()).corners());
    for (int corner = 0; corner < surfaces.corners.facetCount(); corner++) {
      for (int i = 0; i < variety.dimension(); i++) {
        for (int j = variety.dimension() - 1; j > i; j--) {
          if (surfaces.twiceCh2(corner, i, j) <= 0) {
            return false;
          }
        }
      }
    }
    return variety.dimension() > 1;
  }

  /** Returns twice ch2 on the surface of a facet less the vertices on two axes. */
  static long twiceCh2(FacetTableaux facets, int facet, int i, int j) {
    return new TwoFano(facets).twiceCh2(facet, i, j);
  }

  /**
   * The divisor of a vertex of the cone is minus the sum of the curves times their vertices'
   * coordinates on it. All factors are coordinates in a facet's basis, so a term is below 2^46.
   */
  private long twiceCh2(int corner, int i, int j) {
    int count = goAround(corner, i, j);
    long sum = 0;
    for (int k = 0; k < count; k++) {
      sum += squares[k];
      for (int axis = 0; axis < dimension; axis++) {
        if (axis != i && axis != j) {
          long own = corners.coordinate(corner, curves[k], axis);
          long next = corners.coordinate(corner, curves[(k + 1) % count], axis);
          sum += own * (own * squares[k] + 2 * next);
        }
      }
    }
    return sum;
  }

  /** Crosses the ridges around the cone, on only its two axes, and returns their number. */
  private int goAround(int corner, int i, int j) {
    for (int k = 0; k < slots.length; k++) {
      slots[k] = k == 0 ? j : k == 1 ? i : dimension + k - 2;
      first[k] = corners.coordinate(corner, slots[k], i);
      second[k] = corners.coordinate(corner, slots[k], j);
      distance[k] = 1 - corners.height(corner, slots[k]);
    }
    int count = 0;
    int current = 0;
    do {
      int next = -1;
      for (int k = 0; k < slots.length; k++) {
        if (first[k] < 0 && (next < 0 || distance[k] < distance[next])) {
          next = k;
        }
      }
      int twist = second[next];
      int length = distance[next];
      curves[count] = slots[current];
      squares[count++] = -twist;
      for (int k = 0; k < slots.length; k++) {
        int dropped = first[k];
        first[k] = second[k] + dropped * twist;
        second[k] = -dropped;
        distance[k] += dropped * length;
      }
      current = next;
    } while (current != 0);
    return count;
  }
}
