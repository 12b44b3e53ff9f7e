package sfp.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import sfp.Format;
import sfp.Polytope;
import sfp.PolytopeFiles;

/** Reads and writes lists in memory. */
final class Texts {
  private Texts() {}

  static Source source(byte[] bytes) {
    return Source.of("in.txt", new ByteArrayInputStream(bytes));
  }

  static Source source(String text) {
    return source(text.getBytes(UTF_8));
  }

  /** Returns each record's vertices as they were understood, or its problem. */
  static List<String> read(Source source) {
    List<String> records = new ArrayList<>();
    source.read(
        entry -> {
          Verdict verdict = source.check(entry);
          records.add(
              verdict.polytope() == null
                  ? verdict.problem()
                  : verdict.polytope().points().toString());
        });
    return records;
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
