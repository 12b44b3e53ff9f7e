package sfp.internal.read;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;

/** Turns bytes into text, going by how they start: gzip, then UTF-8, UTF-16 or UTF-32. */
final class Decoding {
  private static final int HEAD = 4;
  private static final Map<String, String> OTHER_ARCHIVES =
      Map.of("fd377a58", "xz", "28b52ffd", "zstd", "425a6839", "bzip2");
  private static final List<String> WORKBOOKS = List.of("504b0304", "d0cf11e0");

  private Decoding() {}

  static Reader open(InputStream bytes) throws IOException {
    PushbackInputStream in = new PushbackInputStream(bytes, HEAD);
    if (head(in).startsWith("1f8b")) {
      in = new PushbackInputStream(new Members(new Unmeasured(in)), HEAD);
    }
    String head = head(in);
    if (WORKBOOKS.contains(head)) {
      throw new IOException(
          "it is a workbook or a zip archive; save the sheet as CSV, or unpack it first");
    } else if (OTHER_ARCHIVES.containsKey(head)) {
      throw new IOException(
          "it is compressed with " + OTHER_ARCHIVES.get(head) + "; unpack it first");
    }
    return new InputStreamReader(new Unmeasured(in), charset(head));
  }

  private static String head(PushbackInputStream in) throws IOException {
    byte[] head = in.readNBytes(HEAD);
    in.unread(head);
    return HexFormat.of().formatHex(head);
  }

  /** Without a byte-order mark, the zero bytes of the first two characters tell the encoding. */
  private static Charset charset(String head) {
    if (head.matches("fffe0000|(?!00)..000000")) {
      return Charset.forName("UTF-32LE");
    } else if (head.matches("0000feff|000000(?!00)..")) {
      return Charset.forName("UTF-32BE");
    } else if (head.matches("fffe.*|(?!00)..00.*|1222..00")) {
      return StandardCharsets.UTF_16LE;
    } else if (head.matches("feff.*|00(?!00).+|221200..")) {
      return StandardCharsets.UTF_16BE;
    }
    return StandardCharsets.UTF_8;
  }

  /**
   * Inflates the members of a gzip file, which zeros may follow. The JDK's own class takes a
   * damaged member, or a pause in a pipe, for the end of the file.
   */
  private static final class Members extends FilterInputStream {
    private final InputStream packed;

    Members(InputStream bytes) {
      super(nullInputStream());
      packed = new BufferedInputStream(bytes, 1 << 16);
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      int count = in.read(target, offset, length);
      while (count < 0) {
        packed.mark(1);
        int next = packed.read();
        if (next < 0) {
          break;
        } else if (next > 0) {
          packed.reset();
          in = new GzipCompressorInputStream(packed);
          count = in.read(target, offset, length);
        }
      }
      return count;
    }
  }

  /** Never asks how many bytes are ready, which fails on a pipe that was opened by its path. */
  private static final class Unmeasured extends FilterInputStream {
    Unmeasured(InputStream in) {
      super(in);
    }

    @Override
    public int available() {
      return 0;
    }
  }
}
