package sfp.internal.cli;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import sfp.Progress;

/**
 * The standard streams of one invocation, and what the user is told on them. Commands use these and
 * never those of {@link System}, so that tests can run them in process. A progress bar makes way
 * for whatever else is written to its terminal.
 */
final class Streams {
  /**
   * Which streams are terminals.
   *
   * @param width the columns of the terminal that stderr writes to, or 0 if it is none
   */
  record Terminal(int width, boolean out, boolean in) {
    static final Terminal NONE = new Terminal(0, false, false);
  }

  private final InputStream in;
  private final OutputStream out;
  private final PrintWriter err;
  private final Terminal terminal;
  private final List<Path> inputs = new ArrayList<>();
  private volatile boolean quiet;
  private volatile String farewell = "";
  private volatile ProgressBar bar;
  private volatile boolean ended;
  private @Nullable Object barOwner;

  Streams(InputStream in, OutputStream out, PrintWriter err, Terminal terminal) {
    this.in = in;
    this.out = terminal.out() ? new SharedScreen(out) : out;
    this.err = err;
    this.terminal = terminal;
    bar = newBar("", "");
  }

  InputStream in() {
    return in;
  }

  /** Returns stdout, unbuffered; commands write to it through an {@link sfp.Output}. */
  OutputStream out() {
    return out;
  }

  /** Returns stderr, for a message that is written at once. */
  PrintWriter err() {
    bar.hide();
    return err;
  }

  Terminal terminal() {
    return terminal;
  }

  /** Returns the files that this invocation reads, to which {@link InputOptions} adds. */
  List<Path> inputs() {
    return inputs;
  }

  void beQuiet() {
    quiet = true;
  }

  /** Prints a line on stderr unless the user asked for quiet. */
  void say(String line) {
    if (!quiet) {
      err().println(line);
    }
  }

  /**
   * Returns a listener that shows a bar, with a count such as {@code 12 found}, if one is wanted.
   */
  Consumer<Progress> progress(String label, ToLongFunction<Progress> count, String verb) {
    Object owner = new Object();
    return progress -> {
      if (quiet || ended || terminal.width() == 0) {
        return;
      } else if (!owner.equals(barOwner)) {
        bar.close();
        bar = newBar(label, verb);
        barOwner = owner;
      }
      bar.update(progress.share().orElse(Double.NaN), count.applyAsLong(progress));
    };
  }

  private ProgressBar newBar(String label, String verb) {
    return new ProgressBar(err, terminal.width(), label, verb, () -> System.nanoTime() / 1e9);
  }

  /** Sets the line that tells what is kept if a signal comes now; the empty one says nothing. */
  void onSignal(String line) {
    farewell = line;
  }

  /** Takes leave after a signal. Any thread may call this. */
  void signalled() {
    end();
    if (!farewell.isEmpty()) {
      say(farewell);
    }
  }

  /** Erases the bar for good. */
  void end() {
    ended = true;
    bar.close();
    err.flush();
  }

  /** Stdout on the terminal of the bar, which must not be drawn over an unfinished line. */
  private final class SharedScreen extends FilterOutputStream {
    SharedScreen(OutputStream screen) {
      super(screen);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      if (length > 0) {
        bar.hide();
        this.out.write(bytes, offset, length);
        bar.setPaused(bytes[offset + length - 1] != '\n');
      }
    }
  }
}
