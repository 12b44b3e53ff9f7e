package sfp.internal.run;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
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

  boolean isState() {
    return polytopes == 0;
  }

  byte[] content() throws IOException {
    try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(compressed))) {
      return in.readAllBytes();
    }
  }
}
