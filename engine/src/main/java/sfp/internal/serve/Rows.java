package sfp.internal.serve;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;

/**
 * Takes JSON Lines whose first column is {@code vertices}, and sends them on in batches with that
 * column in {@link Packing}. Python would take longer to parse the numbers than sfp to find them.
 */
final class Rows extends OutputStream {
  private static final int BATCH_BYTES = 1 << 18;
  private static final int KEY_BYTES = "{\"vertices\":".length();

  private final Replies replies;
  private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
  private final ByteArrayOutputStream batch = new ByteArrayOutputStream();
  private final IntArrayList coordinates = new IntArrayList();

  Rows(Replies replies) {
    this.replies = replies;
  }

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    pending.write(bytes, offset, length);
    byte[] text = pending.toByteArray();
    int whole = text.length;
    while (whole > 0 && text[whole - 1] != '\n') {
      whole--;
    }
    pending.reset();
    pending.write(text, whole, text.length - whole);
    for (int start = 0; start < whole; ) {
      start = addLine(text, start);
      if (batch.size() >= BATCH_BYTES) {
        flush();
      }
    }
  }

  /** Returns where the next line starts. */
  private int addLine(byte[] text, int start) {
    coordinates.clear();
    int dimension = 0;
    int at = start + KEY_BYTES + "[[".length();
    while (true) {
      boolean negative = text[at] == '-';
      int number = 0;
      for (at += negative ? 1 : 0; text[at] != ',' && text[at] != ']'; at++) {
        number = 10 * number + text[at] - '0';
      }
      coordinates.add(negative ? -number : number);
      if (text[at++] == ']') {
        dimension = dimension == 0 ? coordinates.size() : dimension;
        if (text[at] == ']') {
          break;
        }
        at += ",[".length();
      }
    }
    int rest = at + 1;
    int end = rest;
    while (text[end] != '\n') {
      end++;
    }
    byte[] packed = Packing.pack(dimension, coordinates.elements(), coordinates.size());
    batch.write(batch.size() == 0 ? '[' : ',');
    batch.write(text, start, KEY_BYTES);
    batch.write('"');
    batch.writeBytes(packed);
    batch.write('"');
    batch.write(text, rest, end - rest);
    return end + 1;
  }

  @Override
  public void flush() {
    if (batch.size() > 0) {
      batch.write(']');
      replies.rows(batch.toByteArray());
      batch.reset();
    }
  }
}
