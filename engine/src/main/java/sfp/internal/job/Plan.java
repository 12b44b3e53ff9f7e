package sfp.internal.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sfp.Pruning;
import sfp.SfpException;
import sfp.Shard;
import sfp.internal.Interrupts;
import sfp.internal.Reasons;
import sfp.internal.output.AtomicFile;
import sfp.internal.run.Check;
import sfp.internal.run.Checkpoint;
import sfp.internal.run.Evidence;
import sfp.internal.run.RunDirectory;
import sfp.internal.run.RunSpec;

/**
 * A job with its files read and found to belong to it: which shards it takes, where they begin, and
 * what counts as their result. Making one writes nothing.
 */
final class Plan {
  final JobSpec job;
  final int count;

  /** The shards to do, in the order of work. */
  final List<Integer> chosen;

  final @Nullable LedgerFile original;
  final @Nullable LedgerFile ledger;
  final @Nullable JobDirectory directory;
  private final Set<Check> checks = EnumSet.noneOf(Check.class);
  private final Boundaries boundaries;
  private final Map<Integer, Optional<Row>> stored = new HashMap<>();

  Plan(JobSpec job) {
    job.check();
    this.job = job;
    requireApart(
        Stream.of(job.original, job.ledger, job.answers).filter(Objects::nonNull).toList());
    original = job.original == null ? null : LedgerFile.read(job.original);
    ledger = job.ledger == null ? null : new LedgerFile(job.ledger);
    if (original != null) {
      checks.add(Check.REPEAT);
      requireQuery(original, original.spec().bare(false), job.asked.bare(false));
    }
    if (job.verifies) {
      checks.add(Check.VERIFIED);
    }
    if (Check.isCheckedMode()) {
      checks.add(Check.CHECKED);
    }
    if (ledger != null) {
      ledger.refresh();
    }
    count = countShards();
    boundaries = new Boundaries(job.asked.search().dimension(), count);
    if (original != null) {
      fixBoundaries(original);
    }
    checkLedger();
    Set<Integer> wanted = choose();
    chosen = ShardOrder.ofWork(count).stream().filter(wanted::contains).toList();
    directory = job.directory == null ? null : new JobDirectory(job.directory);
    if (directory != null) {
      readDirectories(directory);
    }
  }

  private static void requireApart(List<Path> files) {
    try {
      for (int i = 0; i < files.size(); i++) {
        for (Path other : files.subList(0, i)) {
          Path file = files.get(i);
          if ((Files.exists(file) && Files.exists(other))
              ? Files.isSameFile(file, other)
              : target(file).equals(target(other))) {
            throw new SfpException(file + " is given twice; the record needs a file of its own");
          }
        }
      }
    } catch (IOException e) {
      throw new SfpException(Reasons.withFile(e), e);
    }
  }

  private static Path target(Path file) throws IOException {
    return AtomicFile.followLinks(file.toAbsolutePath()).normalize();
  }

  private static void requireQuery(LedgerFile file, RunSpec found, RunSpec wanted) {
    if (!QueryText.of(found).equals(QueryText.of(wanted))) {
      throw new SfpException(
          "%s is the ledger of \"%s\", not of \"%s\""
              .formatted(file.path(), file.query(), QueryText.of(wanted)));
    }
  }

  private int countShards() {
    int shards = job.shards;
    if (shards == 0 && original != null) {
      shards = original.count();
    } else if (shards == 0 && ledger != null && !ledger.rows().isEmpty()) {
      shards = ledger.count();
    } else if (shards == 0) {
      throw new SfpException("a new job needs its number of shards, as in --shards 1024");
    }
    return shards;
  }

  private void fixBoundaries(LedgerFile file) {
    if (file.count() != count) {
      throw new SfpException(file.path() + " has " + file.count() + " shards, not " + count);
    }
    file.rows().forEach((shard, row) -> boundaries.fix(shard, row.state().scope(), file.path()));
  }

  /** Refuses the ledger, as it was last read, unless it is this job's. */
  void checkLedger() {
    if (ledger == null || ledger.rows().isEmpty()) {
      return;
    }
    requireQuery(ledger, ledger.spec(), job.recorded());
    fixBoundaries(ledger);
    for (Row row : ledger.rows().values()) {
      if ((original != null || job.verifies) && !accepts(asRecorded(row).state())) {
        throw new SfpException(
            "%s has shard %s by %s, and this job is by %s; give it a ledger of its own"
                .formatted(
                    ledger.path(),
                    row.index(),
                    method(row.state().spec(), row.evidence().checks()),
                    method(job.asked, checks)));
      }
    }
  }

  /** Version 1 does not say that it is the record of a repeat, so the user's word is taken. */
  Row asRecorded(Row row) {
    return original != null && ledger != null && ledger.version() == 1
        ? row.with(row.evidence().withChecks(Set.of(Check.REPEAT)))
        : row;
  }

  private static String method(RunSpec spec, Set<Check> checks) {
    return (spec.search().pruning() == Pruning.FULL ? "full" : "plain")
        + " pruning"
        + (checks.isEmpty() ? "" : " (" + Check.words(checks) + ")");
  }

  private Set<Integer> choose() {
    Set<Integer> wanted = new HashSet<>(job.only);
    for (int shard : job.only) {
      if (shard >= count) {
        throw new SfpException("there is no shard " + shard + "; the last is " + (count - 1));
      } else if (original != null && original.finished(shard) == null) {
        throw new SfpException(original.path() + " has not finished shard " + shard);
      }
    }
    if (original == null) {
      return wanted.isEmpty() ? new HashSet<>(ShardOrder.ofWork(count)) : wanted;
    }
    if (wanted.isEmpty() || job.share > 0 || job.heaviest != null) {
      List<Integer> fit =
          original.finished().stream().filter(this::isLight).map(Row::index).toList();
      wanted.addAll(ShardOrder.sample(fit, job.share > 0 ? job.share : 1, job.seed));
      Stream.of(0, count - 1).filter(fit::contains).forEach(wanted::add);
    }
    if (wanted.isEmpty()) {
      throw new SfpException(
          original.path()
              + " has no finished shard"
              + (job.heaviest == null ? "" : " that is so light and holds a polytope"));
    }
    return wanted;
  }

  /** The lightest shards are the empty ones, whose repeat would show little. */
  private boolean isLight(Row row) {
    Duration most = job.heaviest;
    return most == null
        || (row.state().totals().count() > 0
            && Duration.ofNanos(row.evidence().cpuNanos()).compareTo(most) < 0);
  }

  /** Reads the chosen shards and their neighbours, so that a task of a large job reads little. */
  private void readDirectories(JobDirectory shards) {
    for (int shard : chosen) {
      read(shards, shard);
      for (int side : new int[] {-1, 1}) {
        Iterable<Integer> neighbours =
            side < 0
                ? shards.present().headSet(shard, false).descendingSet()
                : shards.present().tailSet(shard, false);
        for (int neighbour : neighbours) {
          if (read(shards, neighbour)) {
            break;
          }
        }
      }
    }
  }

  /** Returns whether the shard has a checkpoint. */
  private boolean read(JobDirectory shards, int shard) {
    return shards.present().contains(shard)
        && stored.computeIfAbsent(shard, key -> readState(shards.of(shard), shard)).isPresent();
  }

  private Optional<Row> readState(Path path, int shard) {
    Interrupts.check();
    Checkpoint last;
    try {
      last = RunDirectory.read(path).last();
    } catch (IOException e) {
      throw new SfpException(Reasons.withFile(e), e);
    }
    if (last == null) {
      return Optional.empty();
    }
    RunSpec wanted = job.stored().with(new Shard(Math.min(shard, count - 1), count));
    RunSpec found = last.spec();
    // A repeat searches again what was found by another method.
    Pruning pruning = (original == null ? found : wanted).search().pruning();
    if (shard >= count || !found.with(found.search().withPruning(pruning)).equals(wanted)) {
      throw new SfpException(
          "%s holds another run: \"%s\", not \"%s\""
              .formatted(path, found.command(), wanted.command()));
    }
    boundaries.fix(shard, last.scope(), path);
    return Optional.of(Row.of(last));
  }

  /** Returns what a chosen shard's directory held. */
  Optional<Row> stored(int shard) {
    return stored.getOrDefault(shard, Optional.empty());
  }

  /** Returns the state of a shard that has not begun. */
  Checkpoint start(RunSpec spec, int shard) {
    return Checkpoint.start(
        spec.with(new Shard(shard, count)),
        boundaries.of(shard),
        needsEvidence() ? Evidence.start(Set.copyOf(checks)) : null);
  }

  private boolean needsEvidence() {
    return ledger != null || original != null || job.verifies;
  }

  /** Returns whether the job is a check, for which a list that merely exists will not do. */
  boolean isCheck() {
    return needsEvidence() && !checks.isEmpty();
  }

  boolean hasOwnPruning(Checkpoint state) {
    return state.spec().search().pruning() == job.asked.search().pruning();
  }

  /** Returns whether a state was computed as this job would, and with all that it records. */
  boolean accepts(Checkpoint state) {
    Evidence evidence = state.evidence();
    return hasOwnPruning(state)
        && (!needsEvidence() || (evidence != null && evidence.checks().containsAll(checks)));
  }
}
