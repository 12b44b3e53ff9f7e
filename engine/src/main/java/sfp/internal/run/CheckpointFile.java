package sfp.internal.run;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import sfp.SfpException;
import sfp.internal.Interrupts;
import sfp.internal.output.AtomicFile;

/**
 * The one kind of file in a run directory, as docs/stored-formats.md specifies it: a magic word, a
 * version, frames of polytopes, and a last frame with the state.
 *
 * <p>Each checksum covers the whole file so far, so frames cannot change places. A frame's header
 * has a checksum of its own, which is what tells a damaged length from a file that was cut short.
 */
final class CheckpointFile {
  static final int VERSION = 4;

  private static final byte[] MAGIC = "SFPRUN\r\n".getBytes(StandardCharsets.US_ASCII);

  private CheckpointFile() {}

  /** An intact file: its state, and how many polytopes it holds. */
  record Summary(Checkpoint state, long polytopes) {}

  /** Checks a file and hands over its blocks. Returns nothing if its end is torn. */
  static Optional<Summary> read(Path file, Consumer<Frame> blocks) throws IOException {
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      Reader reader = new Reader(file, in);
      int version = reader.header();
      long polytopes = 0;
      Frame frame = reader.frame();
      for (; !frame.isState(); frame = reader.frame()) {
        Interrupts.check();
        polytopes += frame.polytopes;
        blocks.accept(frame);
      }
      return in.read() < 0
          ? Optional.of(new Summary(reader.state(frame, version), polytopes))
          : Optional.empty();
    } catch (EOFException torn) {
      return Optional.empty();
    }
  }

  static SfpException damaged(Path file, String how) {
    return new SfpException(
        file
            + " is damaged: "
            + how
            + ". Restore it, or delete it and the later checkpoints to recompute from there");
  }

  private record Reader(Path file, InputStream in, CRC32 crc) {
    Reader(Path file, InputStream in) {
      this(file, in, new CRC32());
    }

    /** Returns the format version. */
    int header() throws IOException {
      byte[] magic = in.readNBytes(MAGIC.length);
      if (!Arrays.equals(magic, Arrays.copyOf(MAGIC, magic.length))) {
        throw damaged(file, "it does not begin like a checkpoint");
      }
      crc.update(magic);
      int version = ByteBuffer.wrap(covered(Integer.BYTES)).getInt();
      if (version > VERSION) {
        throw new SfpException(
            file + " has format version " + version + ", and needs a newer sfp than this one");
      }
      return version;
    }

    Frame frame() throws IOException {
      ByteBuffer header = ByteBuffer.wrap(covered(2 * Integer.BYTES));
      check();
      Frame frame = new Frame(header.getInt(), covered(header.getInt()));
      check();
      return frame;
    }

    Checkpoint state(Frame frame, int version) {
      try {
        return StateCodec.read(
            new DataInputStream(new ByteArrayInputStream(frame.content())), version);
      } catch (IOException
          | IllegalArgumentException
          | IndexOutOfBoundsException
          | NegativeArraySizeException e) {
        throw damaged(file, "its state cannot be read");
      }
    }

    private void check() throws IOException {
      if (ByteBuffer.wrap(bytes(Integer.BYTES)).getInt() != (int) crc.getValue()) {
        throw damaged(file, "a checksum does not match");
      }
    }

    private byte[] covered(int length) throws IOException {
      byte[] bytes = bytes(length);
      crc.update(bytes);
      return bytes;
    }

    private byte[] bytes(int length) throws IOException {
      byte[] bytes = in.readNBytes(length);
      if (bytes.length < length) {
        throw new EOFException();
      }
      return bytes;
    }
  }

  /** Writes one file, which appears under its name only on {@link #commit}. */
  static final class Writer implements Closeable {
    private final AtomicFile file;
    private final OutputStream out;
    private final CRC32 crc = new CRC32();
    private long polytopes;

    Writer(Path path) throws IOException {
      file = new AtomicFile(path);
      out = new BufferedOutputStream(file.stream());
      covered(MAGIC);
      covered(ByteBuffer.allocate(Integer.BYTES).putInt(VERSION).array());
    }

    long polytopes() {
      return polytopes;
    }

    void write(Frame frame) throws IOException {
      ByteBuffer header = ByteBuffer.allocate(2 * Integer.BYTES);
      covered(header.putInt(frame.polytopes).putInt(frame.compressed.length).array());
      checksum();
      covered(frame.compressed);
      checksum();
      polytopes += frame.polytopes;
    }

    void commit(Checkpoint state) throws IOException {
      ByteArrayOutputStream content = new ByteArrayOutputStream();
      StateCodec.write(state, new DataOutputStream(content));
      write(Frame.compress(0, content.toByteArray()));
      out.flush();
      file.commit();
    }

    @Override
    public void close() throws IOException {
      file.close();
    }

    private void covered(byte[] bytes) throws IOException {
      crc.update(bytes);
      out.write(bytes);
    }

    private void checksum() throws IOException {
      out.write(ByteBuffer.allocate(Integer.BYTES).putInt((int) crc.getValue()).array());
    }
  }
}
