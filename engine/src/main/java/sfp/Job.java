package sfp;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import sfp.internal.job.JobSpec;
import sfp.internal.job.Runner;
import sfp.internal.pipeline.Pipeline;
import sfp.internal.run.RunSpec;
import sfp.internal.sink.Totals;

/**
 * A long search in shards: a query, its boundaries, and a directory of run directories. A {@link
 * Ledger} is its exported record, from which it can also go on, or be repeated.
 *
 * <pre>{@code
 * Job.Result result =
 *     Job.ofCounts(Query.of(Classification.of(10)))
 *         .withShards(1024)
 *         .withDirectory(Path.of("d10"))
 *         .withLedger(Path.of("d10.csv"))
 *         .run(Duration.ofMinutes(1));
 * }</pre>
 *
 * <p>An instance is an immutable description. Running it again resumes it, and several processes
 * may run it at once. Threads and listener are the query's. No thread outlives a call, and an
 * interrupt costs what a kill would.
 */
public final class Job {
  private final JobSpec spec;

  private Job(JobSpec spec) {
    this.spec = spec;
  }

  /**
   * Returns the job that counts a list, by number of vertices and by these columns.
   *
   * @throws IllegalArgumentException unless the query is of a {@link Classification} that is no
   *     shard
   */
  public static Job ofCounts(Query query, String... columns) {
    return ofSurvey(query, List.of(), columns);
  }

  /** The same for the job of a {@link Query#survey}. */
  public static Job ofSurvey(Query query, List<Question> questions, String... columns) {
    RunSpec asked = query.spec(false, questions, columns);
    if (!asked.search().shard().isWhole()) {
      throw new IllegalArgumentException("a job takes a whole list, and makes its own shards");
    }
    Pipeline pipeline = query.pipeline();
    return new Job(
        new JobSpec(
            asked,
            pipeline.selection(),
            pipeline.control(),
            query.searched().search().statistics()));
  }

  private Job with(Consumer<JobSpec> change) {
    return new Job(spec.with(change));
  }

  /**
   * Returns this job in so many shards. A ledger that has begun knows the number.
   *
   * @throws IllegalArgumentException unless it is from 1 to {@link Shard#MAX_COUNT}
   */
  public Job withShards(int count) {
    return with(job -> job.shards = new Shard(0, count).count());
  }

  /** Returns this job with its shards in {@code shard-0}, {@code shard-1}, ... of a directory. */
  public Job withDirectory(Path directory) {
    return with(job -> job.directory = Objects.requireNonNull(directory));
  }

  /** Returns this job with its polytopes stored in its directory, and not only counted. */
  public Job storingList() {
    return with(job -> job.keepsLists = true);
  }

  /** The same, and a shard whose list is gone is searched again, though the ledger has it. */
  public Job storingWholeList() {
    return storingList().with(job -> job.needsAllLists = true);
  }

  /** Returns this job with a ledger, which records each shard and spares those that it has. */
  public Job withLedger(Path file) {
    return with(job -> job.ledger = Objects.requireNonNull(file));
  }

  /** Returns this job on the finished shards of a ledger, each of which is compared with it. */
  public Job repeating(Path ledger) {
    return with(job -> job.original = Objects.requireNonNull(ledger));
  }

  /**
   * Returns this job on the shards with these numbers, and any sample. It does not wait for those
   * that another process holds.
   *
   * @throws IllegalArgumentException if there is no number, or a negative one
   */
  public Job only(List<Integer> shards) {
    if (shards.isEmpty() || shards.stream().anyMatch(shard -> shard < 0)) {
      throw new IllegalArgumentException(
          "shards are numbered from 0, so " + shards + " names none");
    }
    return with(job -> job.only = List.copyOf(shards));
  }

  /**
   * Returns this repeat on a seeded share of the shards, and on the first and the last.
   *
   * @throws IllegalArgumentException unless the share is above 0 and at most 1
   */
  public Job withSample(double share, int seed) {
    if (!(share > 0 && share <= 1)) {
      throw new IllegalArgumentException("the share must be above 0 and at most 1, not " + share);
    }
    return with(job -> job.share = share).with(job -> job.seed = seed);
  }

  /** Returns this repeat on the shards that hold a polytope and took less processor time. */
  public Job lighterThan(Duration time) {
    return with(job -> job.heaviest = Objects.requireNonNull(time));
  }

  /** Returns this job with each polytope proved smooth Fano and its own normal form, or an end. */
  public Job verifying() {
    return with(job -> job.verifies = true);
  }

  /**
   * Returns this repeat with its answers added up in one small file, and left out of its ledger.
   * That file has no counts by columns, so the {@link Result#survey} has none either.
   */
  public Job withAnswers(Path file) {
    return with(job -> job.answers = Objects.requireNonNull(file));
  }

  /**
   * Returns this job with an end to each call after so many shards.
   *
   * @throws IllegalArgumentException if the number is not positive
   */
  public Job withLimit(int shards) {
    if (shards < 1) {
      throw new IllegalArgumentException("the limit must be positive, not " + shards);
    }
    return with(job -> job.limit = shards);
  }

  /** Returns this job with a listener for what a user should know, such as a torn checkpoint. */
  public Job withNotes(Consumer<String> listener) {
    return with(job -> job.notes = Objects.requireNonNull(listener));
  }

  /**
   * A shard that is not done.
   *
   * @param running whether a process is at work on it
   * @param steps those of its last checkpoint
   */
  public record Pending(int shard, boolean running, long steps) {}

  /**
   * Returns the shards that {@link #run} would work on, in its order. This writes nothing, and
   * refuses the files that a run would.
   */
  public List<Pending> pending() {
    return new Runner(spec)
        .pending().stream()
            .map(shard -> new Pending(shard.shard(), shard.running(), shard.steps()))
            .toList();
  }

  /**
   * Works until the job is finished.
   *
   * @param interval the time between checkpoints, which is the most that a kill costs
   * @throws SfpException if a file is damaged or belongs to another job; it is left as it is
   * @throws IllegalStateException if the settings do not go together
   */
  public Result run(Duration interval) throws IOException {
    return run(interval, ChronoUnit.FOREVER.getDuration(), () -> false);
  }

  /**
   * The same until a time limit, or until {@code stop} returns true; the calling thread asks it ten
   * times a second. Either way every shard under way gets a checkpoint.
   */
  public Result run(Duration interval, Duration limit, BooleanSupplier stop) throws IOException {
    Runner runner = new Runner(spec);
    runner.run(interval, limit, stop);
    return new Result(spec.asked, runner);
  }

  /** How far a job has come, and what its finished shards hold. */
  public static final class Result {
    private final RunSpec asked;
    private final Runner runner;
    private final Totals totals;

    private Result(RunSpec asked, Runner runner) {
      this.asked = asked;
      this.runner = runner;
      totals = runner.totals();
    }

    /** Returns whether all chosen shards are done. They may still have {@link #differences}. */
    public boolean isFinished() {
      return done() == chosen();
    }

    /** Returns how many shards the whole list has. */
    public int shards() {
      return runner.shardCount();
    }

    /** Returns how many of them this job takes. */
    public int chosen() {
      return runner.chosenCount();
    }

    /** Returns how many of those are done. */
    public int done() {
      return runner.doneCount();
    }

    /** Returns how many of those this call searched, at least in part. */
    public int searched() {
      return runner.searchedCount();
    }

    /** Returns the estimated part of the chosen shards' work that is done. */
    public double share() {
      return runner.share();
    }

    /** Returns how many threads searched: those of the query, but at most four for each core. */
    public int threads() {
      return runner.threads();
    }

    /** Returns, in words, each shard that differs from the ledger that is repeated. */
    public List<String> differences() {
      return runner.differences();
    }

    /** Returns whether that ledger has the same questions, so that answers were compared too. */
    public boolean comparedAnswers() {
      return runner.comparesAnswers();
    }

    /** Returns the counts and answers of the shards that are done. */
    public Survey survey() {
      return Survey.of(asked.by(), asked.questions(), totals);
    }

    /** Returns the hash of their polytopes, which does not depend on the split into shards. */
    public String fingerprint() {
      return totals.fingerprint().toString();
    }

    /** Returns the run directories of the chosen shards, for {@link StoredRun#read}. */
    public List<Path> directories() {
      return runner.directories();
    }
  }
}
