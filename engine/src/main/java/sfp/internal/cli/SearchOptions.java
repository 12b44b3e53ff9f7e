package sfp.internal.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;
import sfp.Pruning;
import sfp.internal.run.RunSpec;
import sfp.internal.run.Shard;
import sfp.internal.run.VertexRange;
import sfp.internal.search.Rule;
import sfp.internal.search.Scope;

/** The options that {@code classify} and {@code count} share. */
final class SearchOptions {
  private static final Duration DEFAULT_INTERVAL = Duration.ofSeconds(60);
  private static final int THREADS_PER_CORE = 4;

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
          "Keep polytopes with A to B vertices; also N, A.. or ..B. The upper end prunes the"
              + " search.")
  VertexRange vertices = VertexRange.ALL;

  @Mixin final ThreadsOption threads = new ThreadsOption();
  @Mixin final QuietOption quiet = new QuietOption();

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
  @Nullable Duration timeLimit;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      converter = Converters.ToShard.class,
      description = "Search only part I of N parts of equal work; I counts from 0.")
  Shard shard = Shard.WHOLE;

  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      converter = ToAlgorithm.class,
      description = "engine (default), or paper: the plain reference, bearable up to D = 5.")
  Algorithm algorithm = Algorithm.ENGINE;

  @Option(
      names = "--pruning",
      paramLabel = "RULES",
      converter = ToPruning.class,
      description = "full (default), or plain: the same list by fewer rules, more slowly.")
  private Pruning pruning = Pruning.FULL;

  @Option(names = "--stats", description = "Print nodes, pruning and worker times on stderr.")
  boolean stats;

  /** Refuses options that do not go together. */
  void check() {
    if (runDirectory == null && (interval != null || timeLimit != null)) {
      throw new UsageException(
          (timeLimit != null ? "--time-limit" : "--checkpoint-every")
              + " needs --run-dir, where the progress is kept");
    }
    if (runDirectory != null && runDirectory.toString().isEmpty()) {
      throw new UsageException("--run-dir needs the name of a directory");
    }
    if (algorithm == Algorithm.PAPER && (runDirectory != null || !shard.isWhole() || stats)) {
      throw new UsageException("--algorithm paper takes no --run-dir, --shard or --stats");
    }
  }

  /**
   * Returns how many threads search. A checkpoint holds only what precedes the earliest unfinished
   * task. With many threads to a core that task starves, and a stop would lose the others' work.
   */
  int workers() {
    int most = THREADS_PER_CORE * Runtime.getRuntime().availableProcessors();
    return runDirectory == null ? threads.count() : Math.min(threads.count(), most);
  }

  Duration interval() {
    return Objects.requireNonNullElse(interval, DEFAULT_INTERVAL);
  }

  RunSpec spec(boolean storesList, int dimension, WhereOption where, List<String> by) {
    String expression = Objects.requireNonNullElse(where.expression(), "");
    return new RunSpec(
        storesList, dimension, vertices.in(dimension), expression, by, shard, pruning);
  }

  /** Returns the shard to search, with the rules to use. */
  Scope scope(int dimension) {
    return shard.scope(dimension).withRules(Rule.of(pruning));
  }

  static final class ToPruning implements ITypeConverter<Pruning> {
    @Override
    public Pruning convert(String text) {
      return switch (text) {
        case "full" -> Pruning.FULL;
        case "plain" -> Pruning.PLAIN;
        default -> throw new TypeConversionException("'" + text + "' is neither full nor plain");
      };
    }
  }

  static final class ToAlgorithm implements ITypeConverter<Algorithm> {
    @Override
    public Algorithm convert(String text) {
      return switch (text) {
        case "engine" -> Algorithm.ENGINE;
        case "paper" -> Algorithm.PAPER;
        default -> throw new TypeConversionException("'" + text + "' is neither engine nor paper");
      };
    }
  }
}
