package sfp.internal.lattice;

import sfp.Polytope;

/**
 * A normal form in one byte a coordinate: its dimension, then the vertices after the basis. In a
 * normal form no coordinate exceeds the dimension in absolute value.
 *
 * <p>Run directories store and hash these bytes, so they must not change.
 */
public final class Packed {
  private Packed() {}

  /** Returns bytes that are equal exactly for equal normal forms. */
  public static byte[] pack(Polytope normalForm) {
    int dimension = normalForm.dimension();
    byte[] bytes = new byte[1 + (normalForm.vertexCount() - dimension) * dimension];
    int next = 0;
    bytes[next++] = (byte) dimension;
    for (int v = dimension; v < normalForm.vertexCount(); v++) {
      for (int i = 0; i < dimension; i++) {
        int coordinate = normalForm.coordinate(v, i);
        if (coordinate != (byte) coordinate) {
          throw new IllegalArgumentException("not in normal form: " + normalForm);
        }
        bytes[next++] = (byte) coordinate;
      }
    }
    return bytes;
  }

  /** Returns the normal form that was packed. */
  public static Polytope unpack(byte[] bytes) {
    return unpack(bytes, 0, bytes.length);
  }

  /** Returns the normal form that stands from {@code start} up to {@code end}. */
  public static Polytope unpack(byte[] bytes, int start, int end) {
    int dimension = bytes[start];
    int[] coordinates = new int[dimension * dimension + end - start - 1];
    for (int i = 0; i < dimension; i++) {
      coordinates[i * dimension + i] = 1;
    }
    for (int i = start + 1, next = dimension * dimension; i < end; i++) {
      coordinates[next++] = bytes[i];
    }
    return Polytope.ofCoordinates(dimension, coordinates.length / dimension, coordinates);
  }

  /** Compares two packed normal forms of one dimension in the order of the list. */
  public static int compare(byte[] bytes, int start, int end, byte[] other) {
    int dimension = other[0];
    int shared = Math.min(end - start, other.length);
    for (int vertex = 1; vertex < shared; vertex += dimension) {
      int higher = 0;
      int lexicographic = 0;
      for (int i = vertex; i < vertex + dimension; i++) {
        int difference = bytes[start + i] - other[i];
        higher += difference;
        lexicographic = lexicographic == 0 ? difference : lexicographic;
      }
      if (lexicographic != 0) {
        return higher != 0 ? -higher : lexicographic;
      }
    }
    return end - start - other.length;
  }
}
