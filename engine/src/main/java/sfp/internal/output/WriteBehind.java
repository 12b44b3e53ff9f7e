package sfp.internal.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import sfp.internal.OrderedPool;

/**
 * An unbuffered stream into a file, which another thread syncs as it grows. The last sync then has
 * little left to wait for. One thread may use an instance.
 */
final class WriteBehind extends OutputStream {
  private static final long STRIDE = 8 << 20;

  private final FileChannel channel;
  private final AtomicBoolean syncing = new AtomicBoolean();
  private @Nullable OrderedPool<Boolean, IOException> syncs;
  private volatile @Nullable IOException failure;
  private long unsynced;

  WriteBehind(FileChannel channel) {
    this.channel = channel;
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    ByteBuffer rest = ByteBuffer.wrap(bytes, offset, length);
    while (rest.hasRemaining()) {
      unsynced += channel.write(rest);
    }
    if (unsynced >= STRIDE && syncing.compareAndSet(false, true)) {
      unsynced = 0;
      if (syncs == null) {
        syncs = new OrderedPool<>(1, synced -> requireNoFailure());
      }
      syncs.submit(this::syncData, 0);
    }
  }

  /** Returns once all that was written is on the disk. */
  void sync() throws IOException {
    if (syncs != null) {
      syncs.drain();
    }
    channel.force(true);
  }

  /** Closes the file and leaves no thread behind. */
  @Override
  public void close() throws IOException {
    try (channel) {
      if (syncs != null) {
        syncs.close();
      }
    }
  }

  private boolean syncData() {
    try {
      channel.force(false);
      return true;
    } catch (IOException e) {
      // The system reports lost data to one sync only, so a later one that succeeds proves nothing.
      failure = e;
      return false;
    } finally {
      syncing.set(false);
    }
  }

  private void requireNoFailure() throws IOException {
    IOException cause = failure;
    if (cause != null) {
      throw cause;
    }
  }
}
