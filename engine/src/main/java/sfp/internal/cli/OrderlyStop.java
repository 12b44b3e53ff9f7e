package sfp.internal.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Until it is closed, a signal asks a search to stop, and waits for its checkpoint. */
final class OrderlyStop implements AutoCloseable {
  /** A signal waits this many seconds for the checkpoint; Slurm kills after 30. */
  private static final int GRACE = 25;

  private final CountDownLatch saved = new CountDownLatch(1);
  private final ShutdownHook hook;
  private volatile boolean signalled;

  OrderlyStop(Streams streams, Runnable stop) {
    streams.onSignal("");
    WarningSignal.exitInOrder();
    hook = new ShutdownHook(() -> stopAndWait(streams, stop));
  }

  boolean isSignalled() {
    return signalled;
  }

  private void stopAndWait(Streams streams, Runnable stop) {
    signalled = true;
    stop.run();
    try {
      if (!saved.await(GRACE, TimeUnit.SECONDS)) {
        streams.err().println("sfp: stopped before a new checkpoint; the last one stands");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    hook.close();
    saved.countDown();
  }
}
