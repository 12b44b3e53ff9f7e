package sfp.internal.run;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import sfp.SfpException;

/** The right to write to a run directory. The system frees it however the process ends. */
final class RunLock implements Closeable {
  static final String NAME = "lock";

  /** A process that asks {@link #isHeld} takes the lock for a moment. */
  private static final int ATTEMPTS = 10;

  private static final long PAUSE = TimeUnit.MILLISECONDS.toNanos(30);

  private final FileChannel channel;

  RunLock(Path directory) throws IOException {
    channel =
        FileChannel.open(
            directory.resolve(NAME), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    try {
      for (int attempt = 1; !tryLock(channel, false); attempt++) {
        if (attempt == ATTEMPTS) {
          throw new SfpException(directory + " is in use by another sfp process");
        }
        LockSupport.parkNanos(PAUSE);
      }
    } catch (IOException | SfpException e) {
      channel.close();
      throw e;
    }
  }

  static boolean isHeld(Path directory) {
    try (FileChannel probe = FileChannel.open(directory.resolve(NAME))) {
      return !tryLock(probe, true);
    } catch (IOException noLockFile) {
      return false;
    }
  }

  private static boolean tryLock(FileChannel channel, boolean shared) throws IOException {
    try {
      return channel.tryLock(0, Long.MAX_VALUE, shared) != null;
    } catch (OverlappingFileLockException heldInThisJvm) {
      return false;
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
