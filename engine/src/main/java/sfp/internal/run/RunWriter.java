package sfp.internal.run;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import sfp.internal.Interrupts;
import sfp.internal.OrderedPool;
import sfp.internal.Reasons;
import sfp.internal.parallel.Monitor;
import sfp.internal.parallel.SearchProgress;
import sfp.internal.pipeline.Control;
import sfp.internal.pipeline.Needs;
import sfp.internal.pipeline.Pipeline;
import sfp.internal.pipeline.Ranks;
import sfp.internal.pipeline.Selection;
import sfp.internal.pipeline.Sink;
import sfp.internal.query.Column;
import sfp.internal.query.Inquiry;
import sfp.internal.search.Rule;
import sfp.internal.search.Scope;
import sfp.internal.sink.Tally;
import sfp.internal.sink.Tee;
import sfp.internal.source.SearchSource;

/** A run directory opened by the one process that may go on with it. One thread may use it. */
public final class RunWriter implements Closeable {
  private final SearchSource search;
  private final Selection selection;
  private final Control control;
  private @Nullable RunLock lock;
  private RunDirectory directory;
  private Checkpoint state;
  private boolean written;

  /**
   * Opens the directory of a run, and creates it if need be. A directory that is damaged, in use,
   * or holds anything else is refused and left as it is. A finished one need not be writable.
   *
   * @param search has the boundaries that the shard gets if it is new
   */
  public RunWriter(
      Path path, RunSpec spec, SearchSource search, Selection selection, Control control)
      throws IOException {
    this.search = search;
    this.selection = selection;
    // A checkpoint holds only what precedes the earliest unfinished task, which must not starve.
    this.control = control.withThreads(OrderedPool.useful(control.threads()));
    directory = RunDirectory.readOwn(path, spec);
    if (!directory.isFinished()) {
      try {
        Files.createDirectories(path);
        lock = new RunLock(path);
        // Another process may have written between the first look and the lock.
        directory = RunDirectory.readOwn(path, spec);
        RunDirectory.removeUnfinished(path);
      } catch (IOException e) {
        close();
        throw new IOException("cannot write to " + path + ": " + Reasons.of(e), e);
      } catch (RuntimeException e) {
        close();
        throw e;
      }
    }
    state = Objects.requireNonNullElse(directory.last(), Checkpoint.start(spec, search.part()));
  }

  /** Returns false if this needs a lock and the file system has none. */
  public boolean isGuarded() {
    return lock == null || lock.isEffective();
  }

  public int threads() {
    return control.threads();
  }

  /** Returns the directory as the last {@link #advance} found it. */
  public RunDirectory directory() {
    return directory;
  }

  /** Returns the last checkpoint. */
  public Checkpoint state() {
    return state;
  }

  /**
   * Searches on until the shard is finished or the monitor says to stop, and writes a checkpoint.
   */
  public void advance(Duration interval, Monitor monitor) throws IOException {
    if (written) {
      directory = RunDirectory.read(directory.path());
      state = Objects.requireNonNullElse(directory.last(), state);
    }
    // A shard with no work in it is finished at once, but must still leave a checkpoint.
    if (directory.isFinished()) {
      return;
    }
    written = true;
    try (Journal journal = new Journal(directory, threads())) {
      new Session(journal, interval, monitor).run();
    } catch (UncheckedIOException e) {
      Interrupts.check();
      IOException cause = Objects.requireNonNull(e.getCause());
      throw new IOException(
          "cannot write to %s: %s. The same command resumes from the last checkpoint"
              .formatted(directory.path(), Reasons.of(cause)),
          cause);
    }
  }

  @Override
  public void close() throws IOException {
    if (lock != null) {
      lock.close();
    }
  }

  /** One call of {@link #advance}: it turns the progress of the search into checkpoints. */
  private final class Session implements Monitor {
    private final Checkpoint resumed = state;
    private final RunSpec spec = resumed.spec();
    private final Tally tally =
        new Tally(
            spec.by().stream().map(Column::named).toList(), Inquiry.of(spec.questions()), true);
    private final Journal journal;
    private final Duration interval;
    private final Monitor monitor;
    private final long started = System.nanoTime();
    private long saved = started;
    private boolean prunes;

    Session(Journal journal, Duration interval, Monitor monitor) {
      this.journal = journal;
      this.interval = interval;
      this.monitor = monitor;
    }

    void run() {
      Scope shard = resumed.scope().withRules(Rule.of(spec.search().pruning()));
      Sink sink = spec.storesList() ? Tee.of(tally, journal.sink()) : tally;
      Ranks.Plan plan = new Ranks(selection, sink.needs()).plan(shard);
      // The counts of shards with ranks and of shards without would not add up.
      if (tally.needs() == Needs.RANKS && plan.origin().isEmpty()) {
        throw Ranks.unknown(shard.dimension());
      }
      prunes = !plan.scope().equals(shard);
      if (directory.last() == null) {
        journal.checkpoint(resumed);
      }
      SearchProgress start = new SearchProgress(resumed.reached(), resumed.searched(), 0, false);
      new Pipeline(new SearchSource(shard, start, this, search.statistics()), selection, control)
          .resume(sink, resumed.searched(), resumed.totals().count());
    }

    @Override
    public boolean proceed(SearchProgress progress) {
      boolean goesOn = monitor.proceed(progress) && !progress.complete();
      if (!goesOn || Duration.ofNanos(System.nanoTime() - saved).compareTo(interval) >= 0) {
        save(progress);
      }
      return goesOn;
    }

    private void save(SearchProgress progress) {
      long millis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - started);
      int cores = Math.min(threads(), Runtime.getRuntime().availableProcessors());
      Checkpoint next =
          new Checkpoint(
              spec,
              resumed.scope(),
              progress.reached(),
              progress.found(),
              resumed.pruned() || prunes,
              resumed.effort().plus(progress.work(), millis, cores),
              resumed.totals().plus(tally.totals()));
      journal.checkpoint(next);
      state = next;
      saved = System.nanoTime();
    }
  }
}
