package sfp.internal.cli;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import sfp.internal.output.ShutdownHook;
import sfp.internal.parallel.Progress;
import sfp.internal.run.Checkpoint;
import sfp.internal.run.Run;
import sfp.internal.run.RunSpec;

/** A search with {@code --run-dir}, which a signal or the time limit stops at a checkpoint. */
final class LongRun implements Closeable {
  /** A signal waits this many seconds for the checkpoint; Slurm kills after 30. */
  private static final int GRACE = 25;

  private final Streams streams;
  private final SearchOptions options;
  private final Searcher searcher;
  private final Run run;
  private volatile boolean signalled;

  LongRun(Streams streams, SearchOptions options, Searcher searcher, Path path, RunSpec spec)
      throws IOException {
    this.streams = streams;
    this.options = options;
    this.searcher = searcher;
    this.run = Run.open(path, spec);
  }

  /**
   * Searches on, and returns the final state, or nothing if the run stopped early. The caller then
   * exits with the code for the time limit; after a signal the JVM ends with that signal's.
   */
  Optional<Checkpoint> complete(WhereOption where) throws IOException {
    Path torn = run.directory().torn();
    if (torn != null) {
      options.quiet.say(streams, torn + " is torn; its part is computed again");
    }
    if (options.workers() < options.threads.count()) {
      options.quiet.say(
          streams,
          "using "
              + options.workers()
              + " threads; more on these cores would hold the checkpoints back");
    }
    Run.Settings settings =
        new Run.Settings(options.workers(), searcher::engine, where::filter, options.interval());
    CountDownLatch saved = new CountDownLatch(1);
    ShutdownHook hook = new ShutdownHook(() -> stopAndWait(saved));
    try (hook) {
      Checkpoint state =
          searcher.watch(
              run.resumed().scope(),
              progress -> run.count(),
              bar -> run.advance(settings, progress -> goesOn(progress) && bar.proceed(progress)));
      if (state.isFinished()) {
        return Optional.of(state);
      }
      searcher.printStats();
      options.quiet.say(
          streams,
          "%s at %s with %s; the same command resumes from %s"
              .formatted(
                  signalled ? "stopped" : "time limit reached",
                  Words.percent(state.fraction(), false),
                  Words.count(state.totals().count(), "polytope"),
                  run.directory().path()));
      return Optional.empty();
    } finally {
      saved.countDown();
    }
  }

  /** Prints the closing line of a finished run. */
  void report(Checkpoint state, String remark) {
    Checkpoint resumed = run.resumed();
    String earlier =
        resumed.effort().millis() == 0
            ? ""
            : " (" + Words.time(state.effort().millis() / 1e3) + " with earlier runs)";
    searcher.report(
        state.totals().count(),
        "" + state.spec().dimension(),
        earlier + "; fingerprint " + state.totals().fingerprint() + remark);
  }

  /** The time limit waits for some progress, so that repeating a command always ends. */
  private boolean goesOn(Progress progress) {
    Duration limit = options.timeLimit;
    boolean late =
        limit != null
            && searcher.seconds() * 1e9 >= limit.toNanos()
            && !progress.reached().equals(run.resumed().reached());
    return !signalled && !late;
  }

  private void stopAndWait(CountDownLatch saved) {
    signalled = true;
    try {
      if (!saved.await(GRACE, TimeUnit.SECONDS)) {
        streams.err().println("sfp: stopped before a new checkpoint; the last one stands");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() throws IOException {
    run.close();
  }
}
