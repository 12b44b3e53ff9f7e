package sfp.internal.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import sfp.Job;
import sfp.Shard;

/** The options that make {@code classify} or {@code count} a job in shards. */
final class JobOptions {
  @Option(
      names = "--shards",
      paramLabel = "N",
      description = "Work through N shards in DIR/shard-I. Several processes may share DIR.")
  private @Nullable Integer shards;

  @Option(
      names = "--ledger",
      paramLabel = "FILE",
      description = "Record each shard in FILE, and skip those that it has.")
  private @Nullable Path ledger;

  @Option(
      names = "--repeat",
      paramLabel = "LEDGER",
      description = "Search the shards of LEDGER again and compare; exit with 1 if one differs.")
  private @Nullable Path original;

  @Option(
      names = "--row",
      paramLabel = "I",
      split = ",",
      description = "Take only these shards of the job; I counts from 0.")
  private List<Integer> rows = new ArrayList<>();

  @Option(
      names = "--sample",
      paramLabel = "SHARE",
      description = "With --repeat: take this share of the shards, and the first and the last.")
  private @Nullable Double sample;

  @Option(names = "--seed", paramLabel = "S", description = "The seed of the sample (default: 1).")
  private @Nullable Integer seed;

  @Option(
      names = "--lighter-than",
      paramLabel = "DURATION",
      converter = Converters.ToDuration.class,
      description = "With --repeat: take only shards that took less processor time.")
  private @Nullable Duration heaviest;

  @Option(
      names = "--verify",
      description = "In a job: prove each polytope smooth Fano and its own normal form.")
  private boolean verifies;

  @Option(names = "--limit", paramLabel = "N", description = "In a job: stop after N shards.")
  private @Nullable Integer limit;

  @Option(
      names = "--dry-run",
      description = "In a job: print the shards that are left, as CSV, and do nothing.")
  boolean dryRun;

  /** Returns whether the options ask for a job. */
  boolean isSet() {
    return shards != null || ledger != null || original != null;
  }

  boolean repeats() {
    return original != null;
  }

  boolean records() {
    return ledger != null;
  }

  boolean verifies() {
    return verifies;
  }

  /** Returns whether they pick some of the shards. */
  boolean picks() {
    return !rows.isEmpty() || sample != null || heaviest != null;
  }

  /** Returns the ledgers, which no output may replace. */
  List<Path> files() {
    return Stream.of(ledger, original).filter(Objects::nonNull).toList();
  }

  /** Refuses options that do not go together. */
  void check(@Nullable Path directory, Shard shard) {
    require(
        isSet() || (rows.isEmpty() && !verifies && limit == null && !dryRun),
        "--row, --verify, --limit and --dry-run need a job: add --shards, --ledger or --repeat");
    require(
        repeats() || (sample == null && heaviest == null),
        "--sample and --lighter-than need --repeat");
    require(seed == null || sample != null, "--seed needs --sample");
    require(
        sample == null || (sample > 0 && sample <= 1),
        "--sample takes a share above 0 and at most 1, such as 0.1");
    require(
        shards == null || (shards >= 1 && shards <= Shard.MAX_COUNT),
        "--shards takes a number from 1 to " + Shard.MAX_COUNT);
    require(limit == null || limit > 0, "--limit takes a positive number");
    require(rows.stream().allMatch(row -> row >= 0), "--row counts from 0");
    require(!isSet() || shard.isWhole(), "a job takes no --shard; --row I picks one of its shards");
    require(
        shards == null || directory != null || !files().isEmpty(),
        "--shards needs --run-dir or --ledger, where the progress is kept");
    require(
        files().stream().noneMatch(file -> file.toString().matches("-?")),
        "--ledger and --repeat need the name of a file");
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new UsageException(otherwise);
    }
  }

  /** Returns a job with these options. */
  Job apply(Job plain, @Nullable Path directory) {
    Job job = directory == null ? plain : plain.withDirectory(directory);
    job = shards == null ? job : job.withShards(shards);
    job = ledger == null ? job : job.withLedger(ledger);
    job = original == null ? job : job.repeating(original);
    job = rows.isEmpty() ? job : job.only(rows);
    job = sample == null ? job : job.withSample(sample, Objects.requireNonNullElse(seed, 1));
    job = heaviest == null ? job : job.lighterThan(heaviest);
    job = limit == null ? job : job.withLimit(limit);
    return verifies ? job.verifying() : job;
  }
}
