package sfp.internal.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import sfp.Classification;
import sfp.Pruning;
import sfp.Query;
import sfp.Shard;

/** The options that {@code classify} and {@code count} share. */
final class SearchOptions {
  private static final Duration DEFAULT_INTERVAL = Duration.ofSeconds(60);

  /** The implementations of the search. */
  enum Algorithm {
    ENGINE,
    PAPER
  }

  @Option(
      names = "--vertices",
      paramLabel = "A..B",
      converter = Converters.ToVertexRange.class,
      description =
          "Keep polytopes with A to B vertices; also N, A.. or ..B. Both ends prune the search.")
  private Converters.Range vertices = new Converters.Range(0, Integer.MAX_VALUE);

  @Mixin final ThreadsOption threads = new ThreadsOption();

  @Option(
      names = "--run-dir",
      paramLabel = "DIR",
      description = "Keep progress and results in DIR; the same command resumes.")
  @Nullable Path runDirectory;

  @Option(
      names = "--checkpoint-every",
      paramLabel = "SECONDS",
      converter = Converters.ToDuration.class,
      description = "With --run-dir: the most work that a kill may cost (default: 60).")
  private @Nullable Duration interval;

  @Option(
      names = "--time-limit",
      paramLabel = "DURATION",
      converter = Converters.ToDuration.class,
      description = "With --run-dir: stop with exit code 3 after a time such as 90s, 45m or 2h.")
  private @Nullable Duration timeLimit;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      converter = Converters.ToShard.class,
      description = "Search only part I of N parts of equal work; I counts from 0.")
  Shard shard = Shard.WHOLE;

  @Mixin final JobOptions job = new JobOptions();

  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      description = "engine (default), or paper: the plain reference, bearable up to D = 5.")
  private Algorithm algorithm = Algorithm.ENGINE;

  @Option(
      names = "--pruning",
      paramLabel = "RULES",
      description = "full (default), or plain: the same list by fewer rules, more slowly.")
  private Pruning pruning = Pruning.FULL;

  @Option(names = "--stats", description = "Print nodes, pruning and worker times on stderr.")
  private boolean stats;

  /** Refuses options that do not go together. */
  void check() {
    job.check(runDirectory, shard);
    if (runDirectory == null && !job.isSet() && (interval != null || timeLimit != null)) {
      throw new UsageException(
          (timeLimit != null ? "--time-limit" : "--checkpoint-every")
              + " needs --run-dir, where the progress is kept");
    }
    if (runDirectory != null && runDirectory.toString().isEmpty()) {
      throw new UsageException("--run-dir needs the name of a directory");
    }
    if (followsPaper() && (runDirectory != null || !shard.isWhole() || stats)) {
      throw new UsageException("--algorithm paper takes no --run-dir, --shard or --stats");
    }
    if (followsPaper() && job.isSet()) {
      throw new UsageException("--algorithm paper takes no --shards, --ledger or --repeat");
    }
  }

  /** Refuses several dimensions, if an option needs one. */
  void checkDimensions(Converters.Range dimensions) {
    if (dimensions.first() == dimensions.last()) {
      return;
    } else if (runDirectory != null || !shard.isWhole()) {
      throw new UsageException("--run-dir and --shard take one dimension, not a range");
    } else if (job.isSet()) {
      throw new UsageException("a job takes one dimension, not a range");
    }
  }

  boolean followsPaper() {
    return algorithm == Algorithm.PAPER;
  }

  Duration interval() {
    return Objects.requireNonNullElse(interval, DEFAULT_INTERVAL);
  }

  Duration timeLimit() {
    return Objects.requireNonNullElse(timeLimit, ChronoUnit.FOREVER.getDuration());
  }

  /**
   * Returns the list that the options ask for; {@code statistics} gets those of {@code --stats}.
   */
  Query query(int dimension, Consumer<String> statistics) {
    Classification list =
        Classification.of(dimension)
            .withVertices(vertices.first(), vertices.last())
            .withShard(shard)
            .withPruning(pruning)
            .withThreads(threads.count());
    return followsPaper()
        ? Query.ofReference(list)
        : Query.of(stats ? list.withStatistics(statistics) : list);
  }
}
