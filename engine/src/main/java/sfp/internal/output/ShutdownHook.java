package sfp.internal.output;

import java.io.Closeable;
import java.io.IOException;

/** Runs an action if a signal such as Ctrl-C or SIGTERM ends the JVM before this is closed. */
public final class ShutdownHook implements AutoCloseable {
  private final Thread thread;

  /** Registers the action; the JVM exits when it returns. If that is under way, runs it now. */
  public ShutdownHook(Closeable action) {
    thread = new Thread(() -> run(action), "sfp-shutdown");
    try {
      Runtime.getRuntime().addShutdownHook(thread);
    } catch (IllegalStateException exiting) {
      thread.start();
    }
  }

  /** Returns whether a signal has begun to end the JVM. */
  public static boolean isExiting() {
    try {
      Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
      return false;
    } catch (IllegalStateException exiting) {
      return true;
    }
  }

  private static void run(Closeable action) {
    try {
      action.close();
    } catch (IOException ignored) {
      // The process is ending, with a status that already says it did not succeed.
    }
  }

  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(thread);
    } catch (IllegalStateException ignored) {
      // The action is already running.
    }
  }
}
