package sfp.internal.cli;

/** Runs an action if a signal such as Ctrl-C or SIGTERM ends the JVM before this is closed. */
final class ShutdownHook implements AutoCloseable {
  private final Thread thread;

  /** Registers the action; the JVM exits when it returns. If that is under way, runs it now. */
  ShutdownHook(Runnable action) {
    thread = new Thread(action, "sfp-shutdown");
    try {
      Runtime.getRuntime().addShutdownHook(thread);
    } catch (IllegalStateException exiting) {
      thread.start();
    }
  }

  /** Returns whether a signal has begun to end the JVM. */
  static boolean isExiting() {
    try {
      Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
      return false;
    } catch (IllegalStateException exiting) {
      return true;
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
