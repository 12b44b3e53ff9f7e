package sfp.internal.output;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.GZIPOutputStream;
import sfp.internal.OrderedPool;

/**
 * Compresses blocks of a fixed size on a pool of threads and writes each as one gzip member, so the
 * writing thread only copies bytes. The blocks do not depend on how the data arrives, which makes
 * the compressed file the same at any thread count. One thread may use an instance.
 */
public final class ParallelGzip extends OutputStream {
  private static final int BLOCK = 1 << 19;

  /** On lists of polytopes, higher levels take twice the time or more. */
  private static final int LEVEL = 4;

  private final OrderedPool<byte[], IOException> pool;
  private byte[] block = new byte[BLOCK];
  private int size;

  public ParallelGzip(OutputStream target, int threads) {
    this.pool = new OrderedPool<>(threads, target::write);
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    for (int done = 0; done < length; ) {
      if (size == BLOCK) {
        submit();
      }
      int part = Math.min(length - done, BLOCK - size);
      System.arraycopy(bytes, offset + done, block, size, part);
      size += part;
      done += part;
    }
  }

  /** Writes all that is left; an empty stream gets one empty member. */
  public void finish() throws IOException {
    submit();
    pool.drain();
  }

  /** Ends the threads. It neither finishes the data nor closes the target. */
  @Override
  public void close() {
    pool.close();
  }

  private void submit() throws IOException {
    byte[] full = block;
    int length = size;
    pool.submit(() -> compress(full, length), BLOCK / 16);
    block = new byte[BLOCK];
    size = 0;
  }

  private static byte[] compress(byte[] data, int length) throws IOException {
    ByteArrayOutputStream member = new ByteArrayOutputStream(length / 8);
    try (Member gzip = new Member(member)) {
      gzip.write(data, 0, length);
    }
    return member.toByteArray();
  }

  private static final class Member extends GZIPOutputStream {
    Member(OutputStream target) throws IOException {
      super(target, 1 << 14);
      def.setLevel(LEVEL);
    }
  }
}
