package sfp.internal.run;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import sfp.Polytope;
import sfp.internal.lattice.Packed;

/**
 * Packed polytopes in order, each with its place in the search.
 *
 * <p>Neighbours in the list begin with the same vertices, so the stored form of a polytope is the
 * step from the previous place, the numbers of shared and of new vertices, and the new ones.
 */
final class Block {
  private static final int OVERHEAD = 32;

  private final List<byte[]> polytopes = new ArrayList<>();
  private final LongArrayList places = new LongArrayList();
  private long bytes;

  long bytes() {
    return bytes;
  }

  int size() {
    return polytopes.size();
  }

  Polytope polytope(int index) {
    return Packed.unpack(polytopes.get(index));
  }

  long place(int index) {
    return places.getLong(index);
  }

  void append(byte[] packed, long place) {
    polytopes.add(packed);
    places.add(place);
    bytes += packed.length + OVERHEAD;
  }

  Frame encode() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    byte[] previous = {polytopes.get(0)[0]};
    for (int i = 0; i < size(); i++) {
      byte[] packed = polytopes.get(i);
      int d = packed[0];
      long step = place(i) - (i == 0 ? 0 : place(i - 1));
      for (; step >= 0x80; step >>>= 7) {
        out.write((byte) (step | 0x80));
      }
      out.write((byte) step);
      int shared = (Arrays.mismatch(previous, packed) - 1) / d;
      int start = 1 + shared * d;
      out.write((byte) shared);
      out.write((byte) ((packed.length - start) / d));
      out.write(packed, start, packed.length - start);
      previous = packed;
    }
    return Frame.compress(size(), out.toByteArray());
  }

  static Block decode(Frame frame, int dimension) throws IOException {
    ByteBuffer in = ByteBuffer.wrap(frame.content());
    Block block = new Block();
    byte[] packed = {(byte) dimension};
    long place = 0;
    for (int i = 0; i < frame.polytopes; i++) {
      byte digit = -1;
      for (int shift = 0; digit < 0; shift += 7) {
        digit = in.get();
        place += (digit & 0x7fL) << shift;
      }
      int start = 1 + in.get() * dimension;
      int length = in.get() * dimension;
      packed = Arrays.copyOf(packed, start + length);
      in.get(packed, start, length);
      block.append(packed, place);
    }
    return block;
  }
}
