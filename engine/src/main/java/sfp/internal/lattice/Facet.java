package sfp.internal.lattice;

import java.util.Arrays;

/** One facet of a smooth Fano polytope. Vertices are named by their index in the polytope. */
public final class Facet {
  private final Tableau tableau;
  private final int[] neighbours;
  private final int[] dualVertex;

  Facet(Tableau tableau, int[] neighbours, int[] dualVertex) {
    this.tableau = tableau;
    this.neighbours = neighbours;
    this.dualVertex = dualVertex;
  }

  /** Returns the facet's d vertices, in the order of the basis that they form. */
  public int[] vertices() {
    return tableau.inside().clone();
  }

  /** Returns the facet's vertices as a bit set. */
  public long mask() {
    return tableau.mask();
  }

  /** Returns the vertex of the dual: the linear form that is -1 on this facet. */
  public int[] dualVertex() {
    return dualVertex.clone();
  }

  /** Returns the coordinates of any vertex of the polytope in this facet's basis. */
  public int[] coordinates(int vertex) {
    int[] outside = tableau.outside();
    for (int row = 0; row < outside.length; row++) {
      if (outside[row] == vertex) {
        return Arrays.copyOf(tableau.rows()[row], tableau.dimension());
      }
    }
    return Arrays.stream(tableau.inside()).map(member -> member == vertex ? 1 : 0).toArray();
  }

  /** Returns the sum of a vertex's coordinates: 1 on the facet, and at most 0 elsewhere. */
  public int height(int vertex) {
    return Arrays.stream(coordinates(vertex)).sum();
  }

  /** Returns the index of the facet across the ridge that omits {@code vertices()[slot]}. */
  public int neighbour(int slot) {
    return neighbours[slot];
  }

  /** Returns the vertex that replaces {@code vertices()[slot]} in that neighbour. */
  public int opposite(int slot) {
    return tableau.outside()[tableau.rowAcross(slot)];
  }
}
