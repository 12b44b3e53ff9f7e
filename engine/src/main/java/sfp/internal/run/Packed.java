package sfp.internal.run;

import sfp.Polytope;

/**
 * A polytope in normal form as signed bytes: the dimension, then the coordinates of the vertices
 * that follow the basis. They fit, as no coordinate in W_d exceeds d in size.
 */
final class Packed {
  private Packed() {}

  static byte[] pack(Polytope polytope) {
    int d = polytope.dimension();
    int vertices = polytope.vertexCount();
    byte[] packed = new byte[1 + (vertices - d) * d];
    packed[0] = (byte) d;
    int next = 1;
    for (int v = d; v < vertices; v++) {
      for (int axis = 0; axis < d; axis++) {
        packed[next++] = (byte) polytope.coordinate(v, axis);
      }
    }
    return packed;
  }

  static Polytope unpack(byte[] packed) {
    int d = packed[0];
    int[] coordinates = new int[d * d + packed.length - 1];
    for (int i = 0; i < d; i++) {
      coordinates[i * d + i] = 1;
    }
    for (int i = 1; i < packed.length; i++) {
      coordinates[d * d + i - 1] = packed[i];
    }
    return Polytope.ofCoordinates(d, coordinates.length / d, coordinates);
  }
}
