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
  private final String verb;
  private final DoubleSupplier clock;
  private double due;
  private double firstTime = Double.NaN;
  private double firstFraction;
  private double lastFraction;
  private int shown;
  private boolean paused;
  private boolean closed;

  /** Creates a bar for a terminal of this width; {@code clock} tells the time in seconds. */
  ProgressBar(PrintWriter err, int width, String label, String verb, DoubleSupplier clock) {
    this.err = err;
    this.width = width;
    this.label = label;
    this.verb = verb;
    this.clock = clock;
    this.due = clock.getAsDouble() + DELAY;
  }

  /** Redraws if it is time to. If {@code done} is NaN, only the count is shown. */
  synchronized void update(double done, long count) {
    double now = clock.getAsDouble();
    if (closed || paused || now < due) {
      return;
    }
    due = now + PERIOD;
    if (Double.isNaN(done)) {
      draw(label + "  " + count + " " + verb);
      return;
    } else if (Double.isNaN(firstTime) || done < lastFraction / 2) {
      // The share starts again with each dimension of a range.
      firstTime = now;
      firstFraction = done;
    }
    lastFraction = done;
    String text = " " + Words.percent(done, false) + "  " + count + " " + verb;
    if (now - firstTime >= LEAST_SAMPLE && done > firstFraction) {
      double left = (now - firstTime) * (1 - done) / (done - firstFraction);
      text += "  about " + Words.time(Math.max(1, left)) + " left";
    }
    int filled = (int) (done * CELLS);
    String bar = " [" + "#".repeat(filled) + ".".repeat(CELLS - filled) + "]";
    draw(label + (label.length() + bar.length() + text.length() < width ? bar : "") + text);
  }

  /** Erases the bar until the next update. */
  synchronized void hide() {
    if (shown > 0) {
      draw("");
    }
  }

  /** Says whether updates are passed over. */
  synchronized void setPaused(boolean value) {
    paused = value;
  }

  @Override
  public synchronized void close() {
    hide();
    closed = true;
  }

  private void draw(String text) {
    String line = text.substring(0, Math.min(text.length(), width - 1));
    err.print("\r" + line + "\033[K");
    err.flush();
    shown = line.length();
  }
}
