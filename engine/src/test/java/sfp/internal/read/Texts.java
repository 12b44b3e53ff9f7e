package sfp.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import sfp.Format;
import sfp.InputFormat;
import sfp.Polytope;
import sfp.PolytopeFiles;

/** Reads and writes lists in memory. */
final class Texts {
  private Texts() {}

  static Input source(byte[] bytes) {
    return Input.of("in.txt", new ByteArrayInputStream(bytes));
  }

  static Input source(String text) {
    return source(text.getBytes(UTF_8));
  }

  static List<Verdict> check(Input input) {
    Notes notes = new Notes();
    List<Verdict> records = new ArrayList<>();
    input.read(notes, bytes -> bytes, entry -> records.add(entry.check(input.options(), notes)));
    notes.tell(input.listener());
    return records;
  }

  /** Returns each record's vertices as they were understood, or its problem. */
  static List<String> read(Input input) {
    return check(input).stream()
        .map(v -> v.polytope() == null ? v.problem() : v.polytope().points().toString())
        .toList();
  }

  static Input source(String text, InputFormat format) {
    return source(text).with(options -> options.as(format));
  }

  static String write(List<Polytope> polytopes, Format format, boolean dual) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    PolytopeFiles.write(polytopes, format, dual, out);
    return out.toString(UTF_8);
  }

  static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }
}
