package sfp.internal.run;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import sfp.SfpException;

/**
 * The right to write to a run directory or a ledger. The system frees it however the process ends.
 */
public final class RunLock implements Closeable {
  static final String NAME = "lock";

  /** A process that asks {@link #isHeld} takes the lock for a moment. */
  private static final int ATTEMPTS = 10;

  private static final long PAUSE = TimeUnit.MILLISECONDS.toNanos(30);

  /** Closing any channel of a file frees the process's lock on it, so these must not be opened. */
  private static final Set<Path> HELD_HERE = new HashSet<>();

  private final Path file;
  private final FileChannel channel;
  private boolean effective = true;

  /** Another process, or another thread of this one, holds the lock. */
  public static final class InUse extends SfpException {
    private static final long serialVersionUID = 1L;

    private InUse(Path guarded, Path lock) {
      super(
          guarded
              + " is in use by another sfp process. If that was on a node that is lost for good, delete "
              + lock);
    }
  }

  static RunLock of(Path directory) throws IOException {
    return new RunLock(directory, directory.resolve(NAME));
  }

  /** Locks a file, which is created if need be, for the sake of another. */
  public RunLock(Path guarded, Path lock) throws IOException {
    file = lock.resolveSibling(".").toRealPath().resolve(lock.getFileName());
    synchronized (HELD_HERE) {
      if (HELD_HERE.contains(file)) {
        throw new InUse(guarded, lock);
      }
      channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      try {
        for (int attempt = 1; !acquire(); attempt++) {
          if (attempt == ATTEMPTS) {
            throw new InUse(guarded, lock);
          }
          LockSupport.parkNanos(PAUSE);
        }
      } catch (IOException | SfpException e) {
        channel.close();
        throw e;
      }
      HELD_HERE.add(file);
    }
  }

  /**
   * Lustre without {@code flock} and NFS without its lock daemon have no locks. The run goes on:
   * two writers could leave checkpoints that do not add up, which are refused, but no wrong list.
   */
  private boolean acquire() throws IOException {
    try {
      return channel.tryLock() != null;
    } catch (ClosedChannelException e) {
      throw e;
    } catch (IOException noLocks) {
      effective = false;
      return true;
    }
  }

  /** Returns whether other processes are really kept out. */
  public boolean isEffective() {
    return effective;
  }

  /** Returns whether a process is at work in a run directory. */
  public static boolean isHeld(Path directory) {
    synchronized (HELD_HERE) {
      try {
        Path file = directory.toRealPath().resolve(NAME);
        if (HELD_HERE.contains(file)) {
          return true;
        }
        try (FileChannel probe = FileChannel.open(file)) {
          return probe.tryLock(0, Long.MAX_VALUE, true) == null;
        }
      } catch (IOException noLockFile) {
        return false;
      }
    }
  }

  @Override
  public void close() throws IOException {
    synchronized (HELD_HERE) {
      if (channel.isOpen()) {
        HELD_HERE.remove(file);
        channel.close();
      }
    }
  }
}
