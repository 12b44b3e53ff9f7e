package sfp;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sfp.internal.job.Forecast;
import sfp.internal.job.LedgerFile;
import sfp.internal.job.MarksFile;
import sfp.internal.job.Row;
import sfp.internal.run.Check;
import sfp.internal.run.Checkpoint;
import sfp.internal.run.RunSpec;
import sfp.internal.sink.Totals;

/**
 * The record of a {@link Job}, as it was when it was read: what {@code sfp status} shows of it. All
 * totals are those of the finished shards. Immutable.
 */
public final class Ledger {
  private static final double NANOS_PER_HOUR = 3.6e12;

  private final LedgerFile file;
  private final List<Row> finished;
  private final Totals totals;

  /**
   * What the whole job will give and take, judged from a random sample of its shards.
   *
   * @param shards the size of that sample
   */
  public record Outlook(Estimate.Interval polytopes, Estimate.Interval coreHours, int shards) {}

  private Ledger(LedgerFile file) {
    this.file = file;
    finished = file.finished();
    totals = finished.stream().map(Row::totals).reduce(Totals.EMPTY, Totals::plus);
  }

  /**
   * Reads a ledger. Each checksum must match, each tally add up, and the shards tile the order as
   * far as they go.
   *
   * @throws SfpException if they do not, or the file is no ledger or has no shard
   */
  public static Ledger read(Path file) {
    return new Ledger(LedgerFile.read(file));
  }

  /** Returns false for format version 1, in which a changed digest cannot be noticed. */
  public boolean hasChecksums() {
    return file.version() > 1;
  }

  /** Returns the arguments of {@code sfp} that count the ledger's list, such as {@code count 9}. */
  public String command() {
    return file.query();
  }

  /** Returns the dimension of the polytopes. */
  public int dimension() {
    return file.spec().search().dimension();
  }

  RunSpec spec() {
    return file.spec();
  }

  /** Returns how many shards the job has. */
  public int shardCount() {
    return file.count();
  }

  /** Returns how many of them are finished. */
  public int finishedCount() {
    return finished.size();
  }

  /**
   * Returns the recorded shards. The directory of each is the ledger, and its time processor time.
   */
  public List<ShardStatus> shards() {
    return file.rows().values().stream()
        .map(Row::state)
        .map(state -> ShardStatus.of(file.path(), state, ShardStatus.State.STOPPED))
        .toList();
  }

  /** Returns the estimated part of the work that is done, with each shard counted alike. */
  public double share() {
    return file.rows().values().stream().map(Row::state).mapToDouble(Checkpoint::share).sum()
        / shardCount();
  }

  /** Returns the counts, with the answers to the job's questions. */
  public Survey survey() {
    return Survey.of(file.spec().by(), file.spec().questions(), totals);
  }

  /** Returns the hash of the polytopes, which does not depend on the split into shards. */
  public String fingerprint() {
    return totals.fingerprint().toString();
  }

  /** Returns how many of the polytopes are products. */
  public long products() {
    return sum(row -> row.evidence().products());
  }

  /** Returns how many are Bott manifolds. */
  public long bottManifolds() {
    return sum(row -> row.evidence().bottManifolds());
  }

  /** Returns the steps of the search. Those of different builds cannot be compared. */
  public long steps() {
    return sum(row -> row.state().effort().steps());
  }

  /** Returns the processor time of the search. */
  public Duration processorTime() {
    return Duration.ofNanos(sum(row -> row.evidence().cpuNanos()));
  }

  private long sum(ToLongFunction<Row> figure) {
    return finished.stream().mapToLong(figure).sum();
  }

  /** Returns the commits, or else the versions, that computed the shards. */
  public List<String> builds() {
    return finished.stream()
        .flatMap(row -> Stream.of(row.evidence().builds().split(" ", -1)))
        .distinct()
        .sorted()
        .toList();
  }

  /**
   * Returns how many finished shards were computed by each method: the pruning, and then any of
   * {@code repeat}, {@code checked} and {@code verified}.
   */
  public Map<String, Long> methods() {
    return finished.stream()
        .collect(Collectors.groupingBy(Ledger::method, TreeMap::new, Collectors.counting()));
  }

  private static String method(Row row) {
    String pruning = row.state().spec().search().pruning().name().toLowerCase(Locale.ROOT);
    return (pruning + " " + Check.words(row.evidence().checks())).strip();
  }

  /**
   * Predicts the whole from shards that precede the first unfinished one in the job's random order.
   * It is empty while they are too few, and for a repeat, whose shards were picked.
   */
  public Optional<Outlook> outlook() {
    Map<Integer, Row> rows = file.rows();
    if (finished.stream().anyMatch(row -> row.evidence().checks().contains(Check.REPEAT))) {
      return Optional.empty();
    }
    return Forecast.of(
            shardCount(), shard -> rows.containsKey(shard) && row(shard).state().isFinished())
        .map(
            forecast ->
                new Outlook(
                    total(forecast, row -> (double) row.state().totals().count()),
                    total(forecast, row -> (double) row.evidence().cpuNanos() / NANOS_PER_HOUR),
                    forecast.sample().size()));
  }

  private Estimate.Interval total(Forecast forecast, ToDoubleFunction<Row> figure) {
    return forecast.total(
        shard -> figure.applyAsDouble(row(shard)), finished.stream().mapToDouble(figure).sum());
  }

  private Row row(int shard) {
    return Objects.requireNonNull(file.rows().get(shard));
  }

  /**
   * Writes the marks for an index as text. Marks that the file already has are kept for the shards
   * that have none in the ledger.
   */
  public void writeMarks(Path marks) throws IOException {
    MarksFile.update(file, marks);
  }
}
