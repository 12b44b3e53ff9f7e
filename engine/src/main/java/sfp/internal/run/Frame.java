package sfp.internal.run;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/** A compressed piece of a checkpoint file: a block of polytopes, or the state that ends it. */
final class Frame {
  /** The number of polytopes in the frame; 0 marks the state. */
  final int polytopes;

  final byte[] compressed;

  Frame(int polytopes, byte[] compressed) {
    this.polytopes = polytopes;
    this.compressed = compressed;
  }

  static Frame compress(int polytopes, byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DeflaterOutputStream out = new DeflaterOutputStream(bytes)) {
      out.write(content);
    }
    return new Frame(polytopes, bytes.toByteArray());
  }

  /** Returns bytes as text for a cell of a ledger: zlib, then Base64. */
  static String pack(byte[] content) {
    try {
      return Base64.getEncoder().encodeToString(compress(0, content).compressed);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static byte[] unpack(String text) throws IOException {
    return new Frame(0, Base64.getDecoder().decode(text)).content();
  }

  boolean isState() {
    return polytopes == 0;
  }

  byte[] content() throws IOException {
    try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(compressed))) {
      return in.readAllBytes();
    }
  }
}
