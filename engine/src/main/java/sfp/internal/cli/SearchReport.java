package sfp.internal.cli;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import sfp.Query;
import sfp.Run;
import sfp.ShardStatus;

/** What {@code classify} and {@code count} say on stderr: the bar, notes and the closing line. */
final class SearchReport implements AutoCloseable {
  /** A signal waits this many seconds for the checkpoint; Slurm kills after 30. */
  private static final int GRACE = 25;

  private final Streams streams;
  private final SearchOptions options;
  private final boolean showsBar;
  private final long started = System.nanoTime();
  private final List<String> statistics = new ArrayList<>();
  private @Nullable ProgressBar bar;
  private boolean resumed;
  private volatile boolean signalled;

  /** Creates a report. It shows no bar if {@code streamsToStdout} would mix data with it. */
  SearchReport(Streams streams, SearchOptions options, boolean streamsToStdout) {
    options.check();
    this.streams = streams;
    this.options = options;
    this.showsBar =
        streams.terminalWidth() > 0
            && !options.quiet.isSet()
            && !(streamsToStdout && streams.outIsTerminal());
  }

  /** Returns the query that the options ask for, with this report listening. */
  Query query(int dimension, WhereOption where) {
    eraseBar();
    Query query = where.apply(options.query(dimension, statistics::add));
    if (!showsBar) {
      return query;
    }
    ProgressBar shown =
        new ProgressBar(streams.err(), streams.terminalWidth(), "d=" + dimension, this::seconds);
    bar = shown;
    return query.withProgress(
        progress -> shown.update(progress.share().orElse(0), progress.selected()));
  }

  /**
   * Searches on until the run is finished, which it returns, or a signal or the time limit stops
   * it. The caller then exits with the code for the time limit; after a signal the JVM ends with
   * its own.
   */
  boolean advance(Run run) throws IOException {
    run.tornCheckpoint().ifPresent(file -> say(file + " is torn; its part is computed again"));
    if (run.threads() < options.threads.count()) {
      say(
          "using "
              + run.threads()
              + " threads; more on these cores would hold the checkpoints back");
    }
    resumed = !run.status().time().isZero();
    CountDownLatch saved = new CountDownLatch(1);
    ShutdownHook hook = new ShutdownHook(() -> stopAndWait(run, saved));
    try (hook) {
      Duration limit = options.timeLimit().minusNanos(System.nanoTime() - started);
      boolean finished = run.advance(options.interval(), limit);
      eraseBar();
      if (!finished) {
        ShardStatus status = run.status();
        end(
            "%s at %s with %s; the same command resumes from %s"
                .formatted(
                    signalled ? "stopped" : "time limit reached",
                    Words.percent(status.share(), false),
                    Words.count(status.counts().total(), "polytope"),
                    status.directory()));
      }
      return finished;
    } finally {
      saved.countDown();
    }
  }

  private void stopAndWait(Run run, CountDownLatch saved) {
    signalled = true;
    run.stop();
    try {
      if (!saved.await(GRACE, TimeUnit.SECONDS)) {
        streams.err().println("sfp: stopped before a new checkpoint; the last one stands");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Prints the closing line of a finished run. */
  void finished(Run run, int dimension, String remark) {
    ShardStatus status = run.status();
    String earlier = resumed ? " (" + Words.time(status.time()) + " with earlier runs)" : "";
    end(
        summary(status.counts().total(), "" + dimension, run.threads())
            + earlier
            + "; fingerprint "
            + status.fingerprint()
            + remark);
  }

  /** Prints the closing line of a search without a run directory. */
  void finished(long polytopes, String dimensions) {
    end(summary(polytopes, dimensions, options.followsPaper() ? 1 : options.threads.count()));
  }

  private String summary(long polytopes, String dimensions, int threads) {
    return Words.count(polytopes, "polytope")
        + " of dimension "
        + dimensions
        + (options.shard.isWhole() ? "" : " in shard " + options.shard + ",")
        + " in "
        + Words.time(seconds())
        + " on "
        + Words.count(threads, "thread");
  }

  private void end(String line) {
    eraseBar();
    statistics.forEach(text -> streams.err().println(text.stripTrailing()));
    say(line);
  }

  private void say(String line) {
    options.quiet.say(streams, line);
  }

  private double seconds() {
    return (System.nanoTime() - started) / 1e9;
  }

  /** Makes room on the terminal for a table or a message. */
  void eraseBar() {
    if (bar != null) {
      bar.close();
    }
  }

  @Override
  public void close() {
    eraseBar();
  }
}
