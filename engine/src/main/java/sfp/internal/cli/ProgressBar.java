package sfp.internal.cli;

import java.io.PrintWriter;
import java.util.function.DoubleSupplier;

/**
 * One line on a terminal with the share of the work done, the count and the time left.
 *
 * <p>The time left comes from the pace since the bar first showed, which leaves out the slow start
 * of the JVM and whatever an earlier process did. The feeding thread draws; any may close.
 */
final class ProgressBar implements AutoCloseable {
  private static final double DELAY = 0.5;
  private static final double PERIOD = 0.2;
  private static final double LEAST_SAMPLE = 1;
  private static final int CELLS = 24;

  private final PrintWriter err;
  private final int width;
  private final String label;
  private final DoubleSupplier clock;
  private final ShutdownHook eraser;
  private double due;
  private double firstTime = Double.NaN;
  private double firstFraction;
  private int shown;
  private boolean closed;

  /** Creates a bar for a terminal of this width; {@code clock} tells the time in seconds. */
  ProgressBar(PrintWriter err, int width, String label, DoubleSupplier clock) {
    this.err = err;
    this.width = width;
    this.label = label;
    this.clock = clock;
    this.due = clock.getAsDouble() + DELAY;
    eraser = new ShutdownHook(this::erase);
  }

  /** Redraws if it is time to. */
  synchronized void update(double done, long count) {
    double now = clock.getAsDouble();
    if (closed || now < due) {
      return;
    }
    due = now + PERIOD;
    if (Double.isNaN(firstTime)) {
      firstTime = now;
      firstFraction = done;
    }
    String text = " " + Words.percent(done, false) + "  " + count + " found";
    if (now - firstTime >= LEAST_SAMPLE && done > firstFraction) {
      double left = (now - firstTime) * (1 - done) / (done - firstFraction);
      text += "  about " + Words.time(Math.max(1, left)) + " left";
    }
    int filled = (int) (done * CELLS);
    String bar = " [" + "#".repeat(filled) + ".".repeat(CELLS - filled) + "]";
    String line = label + (label.length() + bar.length() + text.length() < width ? bar : "") + text;
    draw(line.substring(0, Math.min(line.length(), width - 1)));
  }

  @Override
  public void close() {
    erase();
    eraser.close();
  }

  /** Erases the bar for good. */
  private synchronized void erase() {
    if (!closed && shown > 0) {
      draw("");
    }
    closed = true;
  }

  private void draw(String line) {
    err.print("\r" + line + "\033[K");
    err.flush();
    shown = line.length();
  }
}
