package sfp.internal.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import sfp.Polytope;

/**
 * A growing array of ASCII bytes with gaps that are filled on writing, for one thread at a time.
 */
public final class AsciiBuffer {
  /** The longest int, and the comma after it. */
  private static final int NUMBER_BYTES = 12;

  private byte[] bytes = new byte[0];
  private int size;
  private final List<Gap> gaps = new ArrayList<>();

  private record Gap(int position, Supplier<String> text) {}

  public int capacity() {
    return bytes.length;
  }

  public int gapCount() {
    return gaps.size();
  }

  /** Writes all but the first {@code skipped} bytes, in one piece. */
  public void writeTo(OutputStream out, int skipped) throws IOException {
    if (!gaps.isEmpty()) {
      filled().writeTo(out, skipped);
    } else if (size > skipped) {
      out.write(bytes, skipped, size - skipped);
    }
  }

  private AsciiBuffer filled() {
    AsciiBuffer whole = new AsciiBuffer();
    int done = 0;
    for (Gap gap : gaps) {
      whole.append(bytes, done, gap.position).append(gap.text.get());
      done = gap.position;
    }
    return whole.append(bytes, done, size);
  }

  /** Leaves a gap for a text that is asked for by {@link #writeTo}. */
  public void appendLater(Supplier<String> text) {
    gaps.add(new Gap(size, text));
  }

  private AsciiBuffer append(byte[] source, int from, int to) {
    reserve(to - from);
    System.arraycopy(source, from, bytes, size, to - from);
    size += to - from;
    return this;
  }

  public AsciiBuffer append(String text) {
    reserve(text.length());
    for (int i = 0; i < text.length(); i++) {
      bytes[size++] = (byte) text.charAt(i);
    }
    return this;
  }

  AsciiBuffer append(int number) {
    reserve(NUMBER_BYTES);
    size = put(bytes, size, number);
    return this;
  }

  /** Appends the coordinates, with a comma within each vertex and {@code between} between two. */
  AsciiBuffer appendVertices(Polytope polytope, char comma, String between) {
    int dimension = polytope.dimension();
    int count = polytope.vertexCount();
    reserve(Math.multiplyExact(count, dimension * NUMBER_BYTES + between.length()));
    byte[] target = bytes;
    int end = size;
    for (int v = 0; v < count; v++) {
      for (int i = 0; v > 0 && i < between.length(); i++) {
        target[end++] = (byte) between.charAt(i);
      }
      for (int i = 0; i < dimension; i++) {
        end = put(target, end, polytope.coordinate(v, i));
        target[end++] = (byte) comma;
      }
      end--;
    }
    size = end;
    return this;
  }

  private static int put(byte[] target, int start, int number) {
    if (number > -10 && number < 10) {
      // No branch on the sign, which is hard to predict: the digit overwrites a needless minus.
      target[start] = '-';
      int place = start + (number >>> 31);
      target[place] = (byte) ('0' + Math.abs(number));
      return place + 1;
    }
    String digits = Integer.toString(number);
    for (int i = 0; i < digits.length(); i++) {
      target[start + i] = (byte) digits.charAt(i);
    }
    return start + digits.length();
  }

  private void reserve(int extra) {
    if (bytes.length - size < extra) {
      bytes = Arrays.copyOf(bytes, Math.max(size + extra + 512, 2 * bytes.length));
    }
  }
}
