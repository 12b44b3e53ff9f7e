package sfp.internal.closure;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;
import sfp.SfpException;
import sfp.internal.Interrupts;
import sfp.internal.Reasons;

/**
 * A sequence of short byte strings, of which only the start is kept on the heap. The rest goes to a
 * temporary file, which is mapped. Any thread may read while none appends.
 *
 * <p>A string is stored as two lengths and what it does not share with the one before, which in a
 * sorted list is little. Every 16th is stored whole.
 */
final class FormLog implements AutoCloseable {
  /** A packed normal form of dimension 16 has at most 1 + 32 · 16 bytes. */
  private static final int LONGEST = 513;

  private static final int BLOCK = 16;
  private static final int HEADER = 2 * Short.BYTES;
  private static final int CHUNKS_ON_HEAP = 4;

  private final Path directory;
  private final int chunkBytes;
  private final List<ByteBuffer> chunks = new ArrayList<>();

  /** For each block, its chunk times 2^32 plus its offset. */
  private final LongArrayList blocks = new LongArrayList();

  private @Nullable FileChannel file;
  private byte[] previous = {};
  private int longest;
  private long size;

  FormLog(Path directory, int chunkBytes) {
    this.directory = directory;
    this.chunkBytes = chunkBytes;
    chunks.add(ByteBuffer.allocate(chunkBytes));
  }

  long size() {
    return size;
  }

  void append(byte[] form) {
    int shared = 0;
    if (size % BLOCK == 0) {
      if (last().remaining() < BLOCK * (HEADER + LONGEST)) {
        startChunk();
      }
      blocks.add((chunks.size() - 1L) << 32 | last().position());
    } else {
      shared = Math.max(0, Arrays.mismatch(previous, form));
    }
    last().putShort((short) shared).putShort((short) form.length);
    last().put(form, shared, form.length - shared);
    previous = form;
    longest = Math.max(longest, form.length);
    size++;
  }

  byte[] get(long index) {
    Cursor cursor = new Cursor(index / BLOCK);
    for (int i = 0; i <= index % BLOCK; i++) {
      cursor.advance();
    }
    return cursor.form();
  }

  /** Passes on every string with its index. */
  void forEach(ObjLongConsumer<byte[]> action) {
    for (long first = 0; first < size; first += BLOCK) {
      Interrupts.check();
      Cursor cursor = new Cursor(first / BLOCK);
      for (long index = first; index < Math.min(size, first + BLOCK); index++) {
        cursor.advance();
        action.accept(cursor.form(), index);
      }
    }
  }

  /** Reads through one block. */
  private final class Cursor {
    private final ByteBuffer chunk;
    private final byte[] bytes = new byte[longest];
    private int at;
    private int length;

    Cursor(long block) {
      long start = blocks.getLong((int) block);
      chunk = chunks.get((int) (start >>> 32));
      at = (int) start;
    }

    void advance() {
      int shared = chunk.getShort(at);
      length = chunk.getShort(at + Short.BYTES);
      chunk.get(at + HEADER, bytes, shared, length - shared);
      at += HEADER + length - shared;
    }

    byte[] form() {
      return Arrays.copyOf(bytes, length);
    }
  }

  private ByteBuffer last() {
    return chunks.get(chunks.size() - 1);
  }

  private void startChunk() {
    if (chunks.size() <= CHUNKS_ON_HEAP) {
      chunks.add(ByteBuffer.allocate(chunkBytes));
      return;
    }
    try {
      moveLastToFile();
    } catch (IOException e) {
      Interrupts.check();
      throw new SfpException(
          "cannot keep a temporary file in "
              + directory
              + " ("
              + Reasons.of(e)
              + "); TMPDIR chooses another directory",
          e);
    }
  }

  private void moveLastToFile() throws IOException {
    FileChannel channel = file;
    if (channel == null) {
      Path path = Files.createTempFile(directory, "sfp-verify-", null);
      channel = FileChannel.open(path, READ, WRITE, DELETE_ON_CLOSE);
      file = channel;
    }
    // Written and then mapped, so that a full disk is an exception and not a signal.
    ByteBuffer full = last().flip();
    long start = channel.position();
    while (full.hasRemaining()) {
      channel.write(full);
    }
    chunks.set(chunks.size() - 1, channel.map(FileChannel.MapMode.READ_ONLY, start, full.limit()));
    chunks.add(full.clear());
  }

  @Override
  public void close() {
    try {
      if (file != null) {
        file.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
