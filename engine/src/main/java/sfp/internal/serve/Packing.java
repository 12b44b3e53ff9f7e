package sfp.internal.serve;

import java.nio.ByteBuffer;
import java.util.Base64;
import sfp.Polytope;

/**
 * Vertices as numpy reads them fastest, in Base64: a byte for the dimension, one for the width of a
 * coordinate, and the coordinates. The width is 1 if they all fit, and else 4, big-endian.
 */
final class Packing {
  private static final int HEADER = 2;

  private Packing() {}

  static byte[] pack(int dimension, int[] coordinates, int count) {
    byte[] narrow = new byte[HEADER + count];
    narrow[0] = (byte) dimension;
    narrow[1] = 1;
    int lost = 0;
    for (int i = 0; i < count; i++) {
      narrow[HEADER + i] = (byte) coordinates[i];
      lost |= coordinates[i] ^ narrow[HEADER + i];
    }
    if (lost == 0) {
      return Base64.getEncoder().encode(narrow);
    }
    ByteBuffer wide = ByteBuffer.allocate(HEADER + Integer.BYTES * count);
    wide.put((byte) dimension).put((byte) Integer.BYTES).asIntBuffer().put(coordinates, 0, count);
    return Base64.getEncoder().encode(wide.array());
  }

  static Polytope unpack(String text) {
    ByteBuffer bytes = ByteBuffer.wrap(Base64.getDecoder().decode(text));
    int dimension = bytes.get();
    int width = bytes.get();
    int[] coordinates = new int[bytes.remaining() / width];
    for (int i = 0; i < coordinates.length; i++) {
      coordinates[i] = width == 1 ? bytes.get() : bytes.getInt();
    }
    return Polytope.ofCoordinates(dimension, coordinates.length / dimension, coordinates);
  }
}
