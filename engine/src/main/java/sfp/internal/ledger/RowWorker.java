package sfp.internal.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import sfp.Answer;
import sfp.Format;
import sfp.Polytope;
import sfp.Pruning;
import sfp.SfpException;
import sfp.Shard;
import sfp.internal.index.Landmarks;
import sfp.internal.parallel.Monitor;
import sfp.internal.parallel.ParallelSearch;
import sfp.internal.pipeline.Control;
import sfp.internal.pipeline.Needs;
import sfp.internal.pipeline.Pipeline;
import sfp.internal.pipeline.Selection;
import sfp.internal.pipeline.VertexRange;
import sfp.internal.query.Column;
import sfp.internal.query.Inquiry;
import sfp.internal.run.Checkpoint;
import sfp.internal.run.RunSource;
import sfp.internal.run.RunSpec;
import sfp.internal.run.RunWriter;
import sfp.internal.run.ShardSet;
import sfp.internal.search.Position;
import sfp.internal.search.Scope;
import sfp.internal.sink.Fingerprint;
import sfp.internal.sink.Tally;
import sfp.internal.sink.Tee;
import sfp.internal.sink.Template;
import sfp.internal.sink.TextWriter;
import sfp.internal.source.SearchSource;
import sfp.internal.source.SearchSpec;

/**
 * Computes rows of a ledger, many in one process, so that the search is compiled only once.
 *
 * <p>The arguments are the dimension, the number of rows, the pruning, the threads, the columns
 * that group the answers, and any questions, such as {@code max degree}. It first prints this
 * build's boundaries on one line. Each line of input then asks for a row: its number, its two
 * positions and a run directory, which is only read if it is finished. The reply is lines of {@code
 * mark}, steps, polytopes and a position, for the index; lines of {@code answer}, question, value,
 * count, cases and group; and a line of {@code row} and the row's figures. Tabs separate the
 * fields.
 */
public final class RowWorker {
  private static final int QUANTA_PER_MARK = 32;
  private static final Duration CHECKPOINT_INTERVAL = Duration.ofMinutes(1);

  private final int dimension;
  private final int rows;
  private final Pruning pruning;
  private final Control control;
  private final List<Column> by;
  private final List<Inquiry> inquiries;

  private RowWorker(String[] args) {
    dimension = Integer.parseInt(args[0]);
    rows = Integer.parseInt(args[1]);
    pruning = Pruning.valueOf(args[2].toUpperCase(Locale.ROOT));
    control = Control.standard().withThreads(Integer.parseInt(args[3]));
    by = args[4].isEmpty() ? List.of() : Column.named(List.of(args[4].split(",", -1)));
    inquiries = Inquiry.of(Stream.of(args).skip(5).map(Inquiry::parse).toList());
    if (new Tally(by, inquiries, false).needs() == Needs.RANKS) {
      throw new SfpException("a row does not know its ranks; ask 'sfp merge' instead");
    }
  }

  /** Serves requests until the input ends. */
  public static void main(String[] args) {
    try {
      new RowWorker(args).serve(new BufferedReader(new InputStreamReader(System.in, UTF_8)));
    } catch (IOException | SfpException | OutOfMemoryError e) {
      System.err.println("sfp: " + e.getMessage());
      System.exit(1);
    }
  }

  private void serve(BufferedReader requests) throws IOException {
    Position[] boundaries = new Position[rows + 1];
    for (int row = 0; row <= rows; row++) {
      boundaries[row] = Landmarks.of(dimension).boundary(row, rows);
    }
    print((Object[]) boundaries);
    for (String line = requests.readLine(); line != null; line = requests.readLine()) {
      String[] fields = line.split("\t", 4);
      compute(
          new Shard(Integer.parseInt(fields[0]), rows),
          Scope.of(dimension).between(Position.parse(fields[1]), Position.parse(fields[2])),
          Path.of(fields[3]));
    }
  }

  private void compute(Shard shard, Scope scope, Path directory) throws IOException {
    RunSpec spec =
        new RunSpec(
            true,
            new SearchSpec(dimension, VertexRange.ALL, shard, pruning),
            "",
            List.of(),
            List.of());
    SearchSource search = SearchSource.of(scope, null);
    Duration before = cpuTime();
    Checkpoint state;
    try (RunWriter run = new RunWriter(directory, spec, search, Selection.ALL, control)) {
      run.advance(CHECKPOINT_INTERVAL, marks());
      state = run.state();
    }
    Duration spent = cpuTime().minus(before);
    MessageDigest digest = Fingerprint.newDigest();
    RowCheck check = new RowCheck(scope);
    Tally tally = new Tally(by, inquiries, false);
    OutputStream hashed = new DigestOutputStream(OutputStream.nullOutputStream(), digest);
    new Pipeline(new RunSource(ShardSet.read(List.of(directory)).members()), control)
        .write(
            Tee.of(
                check.sink(), tally, new TextWriter(Template.list(Format.LINES, false), hashed)));
    check.checkEnd();
    for (Answer answer : tally.totals().answers()) {
      print(
          "answer",
          answer.question(),
          answer.value(),
          answer.count(),
          answer.cases().stream().map(Polytope::toString).collect(joining(" ")),
          String.join(" ", answer.group()));
    }
    print(
        "row",
        state.totals().count(),
        state.totals().byVertices().entrySet().stream()
            .map(entry -> entry.getKey() + ":" + entry.getValue())
            .collect(joining(" ")),
        check.products,
        check.bottManifolds,
        state.totals().fingerprint(),
        HexFormat.of().formatHex(digest.digest()),
        state.effort().steps(),
        spent.toMillis() / 1e3);
  }

  private Monitor marks() {
    long interval = QUANTA_PER_MARK * ParallelSearch.quantum(dimension);
    long[] due = {interval};
    return progress -> {
      if (!progress.complete() && progress.work() >= due[0]) {
        print("mark", progress.work(), progress.found(), progress.reached());
        due[0] = progress.work() + interval;
      }
      return true;
    };
  }

  private static Duration cpuTime() {
    return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO);
  }

  private static void print(Object... fields) {
    System.out.println(List.of(fields).stream().map(String::valueOf).collect(joining("\t")));
  }
}
