package sfp;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable list of lattice points, the vertices of a polytope.
 *
 * <p>A polytope from the classification is in normal form: the standard basis comes first, then the
 * other vertices in Øbro's order. The factories check only the shape of their arguments. Two
 * instances are equal when they list the same points in the same order.
 */
public final class Polytope {
  private final int dimension;
  private final int[] coordinates;

  private Polytope(int dimension, int[] coordinates) {
    this.dimension = dimension;
    this.coordinates = coordinates;
  }

  /**
   * Returns the polytope with a copy of these vertices.
   *
   * @throws IllegalArgumentException if there is no coordinate, or the vertices differ in length
   */
  public static Polytope of(int[]... vertices) {
    if (vertices.length == 0 || vertices[0].length == 0) {
      throw new IllegalArgumentException("a polytope needs a vertex with a coordinate");
    }
    int dimension = vertices[0].length;
    int[] coordinates = new int[Math.multiplyExact(vertices.length, dimension)];
    for (int v = 0; v < vertices.length; v++) {
      if (vertices[v].length != dimension) {
        throw new IllegalArgumentException(
            "vertex " + (v + 1) + " has " + vertices[v].length + " coordinates, not " + dimension);
      }
      System.arraycopy(vertices[v], 0, coordinates, v * dimension, dimension);
    }
    return new Polytope(dimension, coordinates);
  }

  /**
   * Returns the polytope whose vertices stand one after another at the start of {@code
   * coordinates}, which is copied.
   *
   * @throws IllegalArgumentException if a count is not positive, or the array is too short
   */
  public static Polytope ofCoordinates(int dimension, int vertexCount, int[] coordinates) {
    if (dimension < 1 || vertexCount < 1 || (long) dimension * vertexCount > coordinates.length) {
      throw new IllegalArgumentException(
          coordinates.length + " numbers are not " + vertexCount + " vertices of " + dimension);
    }
    return new Polytope(dimension, Arrays.copyOf(coordinates, dimension * vertexCount));
  }

  /** Returns the number of coordinates of each vertex. */
  public int dimension() {
    return dimension;
  }

  /** Returns the number of vertices. */
  public int vertexCount() {
    return coordinates.length / dimension;
  }

  /** Returns one coordinate of one vertex; both indices start at 0. */
  public int coordinate(int vertex, int axis) {
    return coordinates[Math.multiplyExact(vertex, dimension) + Objects.checkIndex(axis, dimension)];
  }

  /** Returns a copy of the vertex at {@code index}, from 0. */
  public int[] vertex(int index) {
    int start = Objects.checkIndex(index, vertexCount()) * dimension;
    return Arrays.copyOfRange(coordinates, start, start + dimension);
  }

  /** Returns a copy of the vertices, one a row. */
  public int[][] vertices() {
    int[][] rows = new int[vertexCount()][];
    Arrays.setAll(rows, this::vertex);
    return rows;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Polytope that
        && dimension == that.dimension
        && Arrays.equals(coordinates, that.coordinates);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(coordinates) + dimension;
  }

  /** Returns the polytope in the {@code lines} format, such as {@code [[1],[-1]]}. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder("[[");
    for (int i = 0; i < coordinates.length; i++) {
      if (i > 0) {
        text.append(i % dimension == 0 ? "],[" : ",");
      }
      text.append(coordinates[i]);
    }
    return text.append("]]").toString();
  }
}
