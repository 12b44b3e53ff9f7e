package sfp.internal.run;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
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
import sfp.internal.search.Rule;
import sfp.internal.search.Scope;
import sfp.internal.sink.Tally;
import sfp.internal.sink.Tee;
import sfp.internal.source.SearchSource;

/** A run directory opened by the one process that may go on with it. One thread may use it. */
public final class RunWriter implements Closeable {
  private final @Nullable Consumer<String> statistics;
  private final Selection selection;
  private Control control;
  private @Nullable RunLock lock;
  private RunDirectory directory;
  private Checkpoint state;
  private boolean written;

  /**
   * Opens the directory of a run, and creates it if need be. A directory that is damaged, in use,
   * or holds anything else is refused and left as it is. A finished one need not be writable.
   *
   * @param start the state of the run if it is new
   * @param statistics if not null, gets the counters of each search as text
   */
  public RunWriter(
      Path path,
      Checkpoint start,
      Selection selection,
      Control control,
      @Nullable Consumer<String> statistics)
      throws IOException {
    RunSpec spec = start.spec();
    this.statistics = statistics;
    this.selection = selection;
    // A checkpoint holds only what precedes the earliest unfinished task, which must not starve.
    this.control = control.withThreads(OrderedPool.useful(control.threads()));
    directory = RunDirectory.readOwn(path, spec);
    if (!directory.isFinished()) {
      try {
        Files.createDirectories(path);
        lock = RunLock.of(path);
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
    state = Objects.requireNonNullElse(directory.last(), start);
  }

  /** Returns false if this needs a lock and the file system has none. */
  public boolean isGuarded() {
    return lock == null || lock.isEffective();
  }

  public int threads() {
    return control.threads();
  }

  /** Sets the threads of the next {@link #advance}. */
  public void setThreads(int count) {
    control = control.withThreads(OrderedPool.useful(count));
  }

  /**
   * Lets a run that only counts go on from a state that was kept elsewhere, and not from its own.
   */
  public void adopt(Checkpoint later) throws IOException {
    written = true;
    try (Journal journal = new Journal(directory, 1)) {
      journal.checkpoint(later);
    } catch (UncheckedIOException e) {
      throw cannotWrite(e);
    }
    state = later;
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
   *
   * @param listener gets each checkpoint once it is on the disk
   */
  public void advance(Duration interval, Monitor monitor, Consumer<Checkpoint> listener)
      throws IOException {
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
      new Session(journal, interval, monitor, listener).run();
    } catch (UncheckedIOException e) {
      throw cannotWrite(e);
    }
  }

  private IOException cannotWrite(UncheckedIOException failure) {
    Interrupts.check();
    IOException cause = Objects.requireNonNull(failure.getCause());
    return new IOException(
        "cannot write to %s: %s. The same command resumes from the last checkpoint"
            .formatted(directory.path(), Reasons.of(cause)),
        cause);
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
    private final Tally tally = spec.newTally();
    private final @Nullable Witness witness =
        resumed.evidence() == null ? null : new Witness(resumed);
    private final Journal journal;
    private final Duration interval;
    private final Monitor monitor;
    private final Consumer<Checkpoint> listener;
    private final long started = System.nanoTime();
    private long saved = started;
    private boolean prunes;

    Session(Journal journal, Duration interval, Monitor monitor, Consumer<Checkpoint> listener) {
      this.listener = listener;
      this.journal = journal;
      this.interval = interval;
      this.monitor = monitor;
    }

    void run() {
      Scope shard = resumed.scope().withRules(Rule.of(spec.search().pruning()));
      Sink sink = spec.storesList() ? Tee.of(tally, journal.sink()) : tally;
      sink = witness == null ? sink : Tee.of(sink, witness);
      Ranks.Plan plan = new Ranks(selection, sink.needs()).plan(shard);
      // The counts of shards with ranks and of shards without would not add up.
      if (tally.needs() == Needs.RANKS && plan.origin().isEmpty()) {
        throw Ranks.unknown(shard.dimension());
      }
      prunes = !plan.scope().equals(shard);
      if (directory.last() == null && !resumed.isFinished()) {
        journal.checkpoint(resumed);
      }
      SearchProgress start = new SearchProgress(resumed.reached(), resumed.searched(), 0, false);
      SearchSource search = SearchSource.of(shard, statistics).resumed(start, this);
      new Pipeline(witness == null ? search : search.timed(witness::spend), selection, control)
          .resume(sink, resumed.searched(), resumed.totals().count());
    }

    @Override
    public boolean proceed(SearchProgress progress) {
      if (witness != null) {
        witness.pass(progress);
      }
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
              resumed.totals().plus(tally.totals()),
              witness == null ? null : witness.evidence(progress.reached()));
      journal.checkpoint(next);
      state = next;
      listener.accept(next);
      saved = System.nanoTime();
    }
  }
}
