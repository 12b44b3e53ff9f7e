package sfp.internal.pipeline;

/** The numbers of vertices to keep, both ends included. */
public record VertexRange(int min, int max) {
  /** Keeps every polytope. */
  public static final VertexRange ALL = new VertexRange(0, Integer.MAX_VALUE);

  /**
   * Returns the same range with each end opened that excludes nothing in this dimension, so that
   * equal filters compare equal. A smooth Fano d-polytope has from d+1 to 3d vertices.
   */
  public VertexRange in(int dimension) {
    return new VertexRange(
        min <= dimension + 1 ? ALL.min : min, max >= 3 * dimension ? ALL.max : max);
  }

  boolean contains(int vertices) {
    return min <= vertices && vertices <= max;
  }

  boolean hasUpperEnd() {
    return max != ALL.max;
  }

  /** Returns the range as {@code --vertices} takes it. */
  @Override
  public String toString() {
    return min == max ? "" + min : (min == 0 ? "" : min) + ".." + (hasUpperEnd() ? max : "");
  }
}
