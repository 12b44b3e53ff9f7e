package sfp.internal.run;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import sfp.SfpException;
import sfp.internal.output.Reasons;
import sfp.internal.parallel.Monitor;
import sfp.internal.parallel.ParallelSearch;
import sfp.internal.parallel.Progress;
import sfp.internal.pipeline.Sink;
import sfp.internal.query.Distribution;
import sfp.internal.search.Rule;
import sfp.internal.search.Scope;

/** A run directory opened by the one process that may go on with it. */
public final class Run implements Closeable {
  private final RunDirectory directory;
  private final Checkpoint resumed;
  private final @Nullable RunLock lock;
  private final Tally tally = new Tally(true);
  private final long resumedCount;

  /**
   * How to search.
   *
   * @param engine makes the search of a scope, with {@code threads} threads
   * @param where puts the run's filter expression before a sink
   * @param interval the time between checkpoints
   */
  public record Settings(
      int threads,
      Function<Scope, ParallelSearch> engine,
      UnaryOperator<Sink<?>> where,
      Duration interval) {}

  private Run(RunDirectory directory, Checkpoint resumed, @Nullable RunLock lock) {
    this.directory = directory;
    this.resumed = resumed;
    this.lock = lock;
    this.resumedCount = resumed.totals().count();
  }

  /**
   * Opens the directory of a run, and creates it if need be. A directory that is damaged, in use,
   * or holds anything else is refused and left as it is. A finished one need not be writable.
   */
  public static Run open(Path path, RunSpec spec) throws IOException {
    return open(path, spec, spec.shard().scope(spec.dimension()));
  }

  /** The same, with the boundaries that the shard gets if it is new. */
  public static Run open(Path path, RunSpec spec, Scope scope) throws IOException {
    if (Files.isDirectory(path)) {
      RunDirectory seen = readOwn(path, spec);
      Checkpoint last = seen.last();
      if (last != null && last.isFinished()) {
        return new Run(seen, last, null);
      }
    } else if (Files.exists(path)) {
      throw new SfpException(path + " is not a directory");
    }
    RunLock lock;
    try {
      Files.createDirectories(path);
      lock = new RunLock(path);
    } catch (IOException e) {
      throw new IOException("cannot write to " + path + ": " + Reasons.of(e), e);
    }
    try {
      RunDirectory directory = readOwn(path, spec);
      for (Path file : RunDirectory.list(path)) {
        if (RunDirectory.isUnfinishedCheckpoint(file)) {
          Files.delete(file);
        }
      }
      Checkpoint last = directory.last();
      return new Run(directory, last == null ? Checkpoint.start(spec, scope) : last, lock);
    } catch (IOException | RuntimeException e) {
      lock.close();
      throw e;
    }
  }

  private static RunDirectory readOwn(Path path, RunSpec spec) throws IOException {
    boolean empty = RunDirectory.list(path).stream().allMatch(file -> file.endsWith("lost+found"));
    if (!empty && !RunDirectory.isRun(path)) {
      throw new SfpException(path + " is neither empty nor a run directory; choose another");
    }
    RunDirectory directory = RunDirectory.read(path);
    Checkpoint last = directory.last();
    if (last != null && !last.spec().equals(spec)) {
      throw new SfpException(
          "%s holds another run: \"%s\", not \"%s\""
              .formatted(path, last.spec().command(), spec.command()));
    }
    return directory;
  }

  /** Returns the directory as it was found. */
  public RunDirectory directory() {
    return directory;
  }

  /** Returns the state that this process began with. */
  public Checkpoint resumed() {
    return resumed;
  }

  /** Returns how many polytopes have passed the filters since the start of the shard. */
  public long count() {
    return resumedCount + tally.count();
  }

  /**
   * Searches on, once, until the shard is finished or the monitor says to stop, and returns the
   * checkpoint that it wrote last.
   */
  public Checkpoint advance(Settings settings, Monitor monitor) throws IOException {
    // A shard with no work in it is finished at once, but must still leave a checkpoint.
    if (resumed.isFinished() && directory.last() != null) {
      return resumed;
    }
    RunSpec spec = resumed.spec();
    Distribution groups = spec.by().isEmpty() ? null : new Distribution(spec.by());
    Sink<?> counters = groups == null ? tally : new Tee<>(tally, groups);
    long origin =
        settings.where.apply(counters).needsRanks()
            ? Ranks.before(spec.dimension(), resumed.scope().from())
                .orElseThrow(() -> noRanks(spec.dimension()))
            : 0;
    try (Journal journal = new Journal(directory, origin, settings.threads)) {
      if (directory.last() == null) {
        journal.checkpoint(resumed);
      }
      Sink<?> sink =
          settings.where.apply(spec.storesList() ? new Tee<>(counters, journal) : counters);
      Selection<?> selection =
          new Selection<>(sink, spec.vertices(), OptionalLong.of(origin + resumed.searched()));
      Session session = new Session(settings, journal, groups, selection.prunes());
      Scope rest =
          resumed
              .scope()
              .between(resumed.reached(), resumed.scope().to())
              .withRules(Rule.of(spec.pruning()));
      return session.save(
          settings
              .engine
              .apply(selection.narrow(rest))
              .run(
                  selection, progress -> monitor.proceed(progress) && session.saveIfDue(progress)));
    } catch (IOException e) {
      throw new IOException(
          "cannot write to %s: %s. The same command resumes from the last checkpoint"
              .formatted(directory.path(), Reasons.of(e)),
          e);
    }
  }

  /**
   * Returns the refusal of a filter or grouping by rank where only a part of a list is searched.
   */
  public static SfpException noRanks(int dimension) {
    return new SfpException(
        "ranks in dimension "
            + dimension
            + " are known only from a whole list; apply --where to a merge of all shards, run"
            + " without an upper end in --vertices");
  }

  @Override
  public void close() throws IOException {
    if (lock != null) {
      lock.close();
    }
  }

  /** Turns the progress of this process into checkpoints. */
  private final class Session {
    private final Settings settings;
    private final Journal journal;
    private final @Nullable Distribution groups;
    private final boolean pruned;
    private final long started = System.nanoTime();
    private long saved = started;

    Session(Settings settings, Journal journal, @Nullable Distribution groups, boolean pruned) {
      this.settings = settings;
      this.journal = journal;
      this.groups = groups;
      this.pruned = pruned;
    }

    boolean saveIfDue(Progress progress) throws IOException {
      if (!progress.complete() && System.nanoTime() - saved >= settings.interval.toNanos()) {
        save(progress);
      }
      return true;
    }

    Checkpoint save(Progress progress) throws IOException {
      long millis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - started);
      int cores = Math.min(settings.threads, Runtime.getRuntime().availableProcessors());
      Checkpoint state =
          new Checkpoint(
              resumed.spec(),
              resumed.scope(),
              progress.reached(),
              resumed.searched() + progress.found(),
              resumed.pruned() || pruned,
              resumed.effort().plus(progress.work(), millis, cores),
              resumed.totals().plus(tally.totals(groups == null ? Map.of() : groups.counts())));
      journal.checkpoint(state);
      saved = System.nanoTime();
      return state;
    }
  }
}
