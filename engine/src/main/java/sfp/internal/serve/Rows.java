package sfp.internal.serve;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.OptionalLong;
import sfp.Invariants;
import sfp.Polytope;
import sfp.PolytopeId;

/**
 * Takes JSON Lines whose first column is {@code vertices}, and sends them on in batches with that
 * column in {@link Packing}. Python would take longer to parse the numbers than sfp to find them.
 */
final class Rows extends OutputStream {
  /** The columns of a plain loop over a list. */
  static final List<String> IDS = List.of("vertices", "id", "rank", "grdb_id");

  private static final int BATCH_BYTES = 1 << 18;
  private static final byte[] KEY = "{\"vertices\":".getBytes(StandardCharsets.US_ASCII);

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
    }
  }

  /** Returns where the next line starts. */
  private int addLine(byte[] text, int start) {
    coordinates.clear();
    int dimension = 0;
    int at = start + KEY.length + "[[".length();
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
    add(dimension, text, rest, end);
    return end + 1;
  }

  /** Does for the columns {@link #IDS} what their JSON would, at a fraction of the cost. */
  void addWithIds(Invariants entry) {
    Polytope polytope = entry.polytope();
    int dimension = polytope.dimension();
    int count = polytope.vertexCount();
    coordinates.size(count * dimension);
    int[] flat = coordinates.elements();
    for (int vertex = 0; vertex < count; vertex++) {
      for (int axis = 0; axis < dimension; axis++) {
        flat[vertex * dimension + axis] = polytope.coordinate(vertex, axis);
      }
    }
    PolytopeId id = entry.id().orElse(null);
    String ids;
    if (id == null) {
      String rank = entry.column("rank");
      ids = ",\"id\":null,\"rank\":" + (rank.isEmpty() ? "null" : rank) + ",\"grdb_id\":null}";
    } else {
      OptionalLong grdbId = id.grdbId();
      String last = grdbId.isPresent() ? Long.toString(grdbId.getAsLong()) : "null";
      ids = ",\"id\":\"" + id + "\",\"rank\":" + id.rank() + ",\"grdb_id\":" + last + "}";
    }
    add(dimension, ids.getBytes(StandardCharsets.US_ASCII), 0, ids.length());
  }

  /** Adds a row of the coordinates and the rest of a JSON object. */
  private void add(int dimension, byte[] rest, int from, int to) {
    batch.write(batch.size() == 0 ? '[' : ',');
    batch.writeBytes(KEY);
    batch.write('"');
    batch.writeBytes(Packing.pack(dimension, coordinates.elements(), coordinates.size()));
    batch.write('"');
    batch.write(rest, from, to - from);
    if (batch.size() >= BATCH_BYTES) {
      flush();
    }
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
