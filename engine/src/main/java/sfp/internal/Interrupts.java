package sfp.internal;

import java.util.concurrent.CancellationException;

/** The one way in which a long call ends when its thread is interrupted. */
public final class Interrupts {
  private Interrupts() {}

  /**
   * Belongs in every loop that may run for more than a moment. The thread stays interrupted.
   *
   * @throws CancellationException if this thread is interrupted
   */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
  }
}
