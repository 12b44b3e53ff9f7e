package sfp;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import sfp.internal.pipeline.Pipeline;
import sfp.internal.run.Checkpoint;
import sfp.internal.run.RunSpec;
import sfp.internal.run.RunWriter;
import sfp.internal.run.ShardSet;
import sfp.internal.search.Position;

/**
 * A search that keeps its progress and results in a run directory, so that it survives kills and
 * reboots. Opening the same directory for the same query resumes it.
 *
 * <pre>{@code
 * try (Run run = Run.ofList(Query.of(Classification.of(9)), Path.of("d9"))) {
 *   run.advance(Duration.ofMinutes(1));
 * }
 * }</pre>
 *
 * <p>An instance holds the directory's lock until it is closed. One thread may use it, except for
 * {@link #stop}. Threads and listener are the query's. An interrupt costs what a kill would.
 */
public final class Run implements Closeable {
  private final RunWriter writer;
  private volatile boolean stopped;

  private Run(
      Query query, Path directory, boolean storesList, List<Question> questions, String... columns)
      throws IOException {
    Classification list = query.searched();
    Pipeline pipeline = query.pipeline();
    RunSpec spec = query.spec(storesList, questions, columns);
    writer =
        new RunWriter(
            directory,
            Checkpoint.start(spec, list.spec().scope(), null),
            pipeline.selection(),
            pipeline.control(),
            list.search().statistics());
  }

  /**
   * Opens a run that stores its polytopes, and creates the directory if need be.
   *
   * @throws IllegalArgumentException unless the query is of a {@link Classification}
   * @throws SfpException if the directory is damaged, in use or holds anything else; it is left as
   *     it is
   */
  public static Run ofList(Query query, Path directory) throws IOException {
    return new Run(query, directory, true, List.of());
  }

  /** The same for a run that stores only the {@link Query#counts} by these columns. */
  public static Run ofCounts(Query query, Path directory, String... columns) throws IOException {
    return ofSurvey(query, directory, List.of(), columns);
  }

  /** The same for a run that stores only a {@link Query#survey}; {@link StoredRun} reads it. */
  public static Run ofSurvey(
      Query query, Path directory, List<Question> questions, String... columns) throws IOException {
    return new Run(query, directory, false, questions, columns);
  }

  /** Returns how many threads search: those of the query, but at most four for each core. */
  public int threads() {
    return writer.threads();
  }

  /** Returns false if the file system has no locks, so that a second process is not kept out. */
  public boolean isGuarded() {
    return writer.isGuarded();
  }

  /** Returns a last checkpoint that was found cut short, and whose part is computed again. */
  public Optional<Path> tornCheckpoint() {
    return Optional.ofNullable(writer.directory().torn());
  }

  /** Returns the state of the last checkpoint. */
  public ShardStatus status() {
    return ShardStatus.of(new ShardSet.Member(writer.directory(), writer.state()));
  }

  /**
   * Searches until the run is finished or stopped, and writes a checkpoint then.
   *
   * @param interval the time between checkpoints, which is the most that a kill costs
   * @return whether the run is finished
   */
  public boolean advance(Duration interval) throws IOException {
    return advance(interval, ChronoUnit.FOREVER.getDuration());
  }

  /**
   * The same with a time limit. That waits for some progress, so that repeated calls always end.
   */
  public boolean advance(Duration interval, Duration limit) throws IOException {
    long started = System.nanoTime();
    Position first = writer.state().reached();
    writer.advance(
        interval,
        progress -> {
          boolean late = Duration.ofNanos(System.nanoTime() - started).compareTo(limit) >= 0;
          return !stopped && (!late || progress.reached().equals(first));
        },
        saved -> {});
    return writer.state().isFinished();
  }

  /**
   * Makes {@link #advance} write a checkpoint and return, now and from now on. Any thread may call
   * this.
   */
  public void stop() {
    stopped = true;
  }

  @Override
  public void close() throws IOException {
    writer.close();
  }
}
