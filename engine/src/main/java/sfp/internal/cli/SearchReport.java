package sfp.internal.cli;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import sfp.Progress;
import sfp.Query;
import sfp.Run;
import sfp.ShardStatus;
import sfp.internal.cli.Converters.Range;

/** What {@code classify} and {@code count} say on stderr: the bar, notes and the closing line. */
final class SearchReport {
  static final String NOT_RESUMABLE = ". With --run-dir a search keeps its progress";

  private final Streams streams;
  private final SearchOptions options;
  private final boolean showsBar;
  private final long started = System.nanoTime();
  private final List<String> statistics = new ArrayList<>();
  private boolean resumed;

  /** Creates a report. It shows no bar if {@code streamsToStdout} would mix data with it. */
  SearchReport(Streams streams, SearchOptions options, boolean streamsToStdout) {
    options.check();
    this.streams = streams;
    this.options = options;
    this.showsBar =
        streams.terminal().width() > 0 && !(streamsToStdout && streams.terminal().out());
  }

  /** Returns the query that the options ask for, with this report listening. */
  Query query(int dimension, WhereOption where) {
    return shown(where.apply(options.query(dimension, statistics::add)), "d=" + dimension);
  }

  /** The same for the lists of one or more dimensions, one after another. */
  Query query(Range dimensions, WhereOption where) {
    if (dimensions.first() == dimensions.last()) {
      return query(dimensions.first(), where);
    }
    List<Query> parts =
        IntStream.rangeClosed(dimensions.first(), dimensions.last())
            .mapToObj(dimension -> query(dimension, where))
            .toList();
    return shown(Query.concat(parts), "d=" + dimensions.first() + ".." + dimensions.last());
  }

  private Query shown(Query query, String label) {
    return showsBar
        ? query.withProgress(streams.progress(label, Progress::selected, "found"))
        : query;
  }

  /**
   * Searches on until the run is finished, which it returns, or a signal or the time limit stops
   * it. The caller then exits with the code for the time limit; after a signal the JVM ends with
   * its own.
   */
  boolean advance(Run run) throws IOException {
    run.tornCheckpoint()
        .ifPresent(file -> streams.say(file + " is torn; its part is computed again"));
    if (run.threads() < options.threads.count()) {
      streams.say(
          "using "
              + run.threads()
              + " threads; more on these cores would hold the checkpoints back");
    }
    if (!run.isGuarded()) {
      streams
          .err()
          .println(
              "sfp: the file system of "
                  + run.status().directory()
                  + " has no locks; see that only one process works on it");
    }
    resumed = !run.status().time().isZero();
    try (OrderlyStop stop = new OrderlyStop(streams, run::stop)) {
      boolean finished = run.advance(options.interval(), timeLeft());
      if (!finished) {
        ShardStatus status = run.status();
        end(
            "%s at %s with %s; the same command resumes from %s"
                .formatted(
                    stop.isSignalled() ? "stopped" : "time limit reached",
                    Words.percent(status.share(), false),
                    Words.count(status.counts().total(), "polytope"),
                    status.directory()));
      }
      return finished;
    }
  }

  /** Returns what is left of the time limit. */
  Duration timeLeft() {
    return options.timeLimit().minusNanos(System.nanoTime() - started);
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
  void finished(long polytopes, Range range) {
    String dimensions = range.first() + (range.first() < range.last() ? " to " + range.last() : "");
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

  /** Prints the counters, if there are any, and a closing line. */
  void end(String line) {
    statistics.forEach(text -> streams.err().println(text.stripTrailing()));
    streams.say(line);
  }

  double seconds() {
    return (System.nanoTime() - started) / 1e9;
  }
}
