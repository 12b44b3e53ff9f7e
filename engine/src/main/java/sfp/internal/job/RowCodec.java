package sfp.internal.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import sfp.Pruning;
import sfp.Shard;
import sfp.internal.run.Check;
import sfp.internal.run.Checkpoint;
import sfp.internal.run.Evidence;
import sfp.internal.run.RunSpec;
import sfp.internal.search.Position;
import sfp.internal.search.Scope;
import sfp.internal.sink.Fingerprint;
import sfp.internal.sink.Totals;

/**
 * The line of a {@link Row} in each format version, as docs/stored-formats.md specifies it. A line
 * that is not sound gives an {@link IllegalArgumentException}, whose message says why.
 */
final class RowCodec {
  static final int VERSION = 2;

  private static final String FIRST_HEADER =
      "version,row,rows,start,end,polytopes,by_vertices,products,bott,fingerprint,sha256,steps,"
          + "cpu_seconds,pruning,commit";
  private static final long NANOS_PER_MILLI = 1_000_000;

  private final Map<String, String> cells = new HashMap<>();

  private RowCodec(String line, int version) {
    List<String> names = List.of(header(version).split(",", -1));
    List<String> values = split(line);
    if (values.size() != names.size()) {
      throw new IllegalArgumentException(
          "it has " + values.size() + " cells in place of " + names.size());
    }
    int last = values.size() - 1;
    require(
        version == 1
            || values.get(last).equals(checksum(String.join(",", values.subList(0, last)))),
        "its checksum does not match");
    require(values.get(0).equals("" + version), "its version is not that of the header");
    for (int i = 0; i <= last; i++) {
      cells.put(names.get(i), values.get(i));
    }
  }

  static String header(int version) {
    return FIRST_HEADER + (version == 1 ? "" : ",query,checks,resume,answers,marks,checksum");
  }

  static List<String> split(String line) {
    try (CSVParser parser = CSVParser.parse(line, CSVFormat.DEFAULT)) {
      return parser.stream().flatMap(CSVRecord::stream).toList();
    } catch (IOException | UncheckedIOException e) {
      throw new IllegalArgumentException("its quotes do not match", e);
    }
  }

  /** Returns the CRC-32 of a text, as eight hexadecimal digits. */
  static String checksum(String text) {
    CRC32 crc = new CRC32();
    crc.update(text.getBytes(UTF_8));
    return HexFormat.of().toHexDigits((int) crc.getValue());
  }

  static String write(Row row) {
    Checkpoint state = row.state();
    Evidence evidence = row.evidence();
    Totals totals = state.totals();
    String resume =
        "%s %s %s %s"
            .formatted(state.reached(), state.searched(), state.pruned(), evidence.digest());
    List<String> cells = new ArrayList<>();
    Stream.of(
            VERSION,
            row.index(),
            state.spec().search().shard().count(),
            state.scope().from(),
            state.scope().to(),
            totals.count(),
            totals.byVertices().entrySet().stream()
                .map(entry -> entry.getKey() + ":" + entry.getValue())
                .collect(Collectors.joining(" ")),
            evidence.products(),
            evidence.bottManifolds(),
            totals.fingerprint(),
            state.isFinished() ? evidence.digest() : "",
            state.effort().steps(),
            BigDecimal.valueOf(evidence.cpuNanos() / NANOS_PER_MILLI, 3)
                .stripTrailingZeros()
                .toPlainString(),
            state.spec().search().pruning().name().toLowerCase(Locale.ROOT),
            evidence.builds(),
            QueryText.of(state.spec()),
            Check.words(evidence.checks()),
            state.isFinished() ? "" : resume,
            row.answers(),
            evidence.marks())
        .forEach(cell -> cells.add(cell.toString()));
    cells.add(checksum(String.join(",", cells)));
    return CSVFormat.DEFAULT.format(cells.toArray());
  }

  /** Returns the dimension that a line of version 1 shows, or 0 if it shows none. */
  static int dimensionOf(String line) {
    RowCodec codec = new RowCodec(line, 1);
    for (String name : List.of("start", "end")) {
      int[][] points = position(codec.text(name)).points();
      if (points.length > 0) {
        return points[0].length;
      }
    }
    // A shard from start to end holds the simplex.
    SortedMap<Integer, Long> counts = codec.byVertices();
    return counts.isEmpty() ? 0 : counts.firstKey() - 1;
  }

  /** Reads a line. Version 1 does not state its query, which is to count a whole dimension. */
  static Row read(String line, int version, int dimension) {
    RowCodec codec = new RowCodec(line, version);
    codec.cells.putIfAbsent("query", "count " + dimension);
    return codec.row();
  }

  private Row row() {
    RunSpec query = QueryText.parse(text("query"));
    require(text("pruning").matches("full|plain"), "its pruning is unknown");
    Pruning pruning = Pruning.valueOf(text("pruning").toUpperCase(Locale.ROOT));
    Shard shard = new Shard(small("row"), small("rows"));
    RunSpec spec = query.with(query.search().withShard(shard).withPruning(pruning));
    Scope scope =
        Scope.of(spec.search().dimension()).between(position(text("start")), position(text("end")));
    boolean finished = text("resume").isEmpty();
    String[] resume =
        (finished ? text("end") + " 0 false " + text("sha256") : text("resume")).split(" ", -1);
    require(
        resume.length == 4 && resume[3].matches(finished ? "[0-9a-f]{64}" : "[0-9a-f]{80,}"),
        "its SHA-256 cannot be read");
    Position reached = position(resume[0]);
    require(
        scope.from().compareTo(reached) <= 0 && reached.compareTo(scope.to()) <= 0,
        "its positions are out of order");
    long millis = millis();
    Evidence evidence =
        new Evidence(
            number(text("products")),
            number(text("bott")),
            millis * NANOS_PER_MILLI,
            resume[3],
            text("marks"),
            Check.parse(text("checks")),
            text("commit"));
    Totals counts =
        new Totals(byVertices(), Fingerprint.parse(text("fingerprint")), Map.of(), List.of());
    Checkpoint.Effort effort = new Checkpoint.Effort(number(text("steps")), millis, millis, 1);
    boolean pruned = Boolean.parseBoolean(resume[2]);
    return checked(
        new Row(
            new Checkpoint(
                spec, scope, reached, number(resume[1]), pruned, effort, counts, evidence),
            text("answers")));
  }

  private Row checked(Row row) {
    Totals totals = row.totals();
    long count = totals.count();
    int dimension = row.state().scope().dimension();
    require(count == number(text("polytopes")), "its counts by vertices do not add up");
    require(
        totals.byVertices().keySet().stream().allMatch(n -> n > dimension && n <= 3 * dimension)
            && row.evidence().products() <= count
            && row.evidence().bottManifolds()
                <= totals.byVertices().getOrDefault(2 * dimension, 0L),
        "a count is out of range");
    totals.requireAddsUp(row.state().spec().questions());
    return row;
  }

  private SortedMap<Integer, Long> byVertices() {
    SortedMap<Integer, Long> counts = new TreeMap<>();
    for (String pair : text("by_vertices").split(" ", -1)) {
      if (!pair.isEmpty()) {
        require(pair.matches("[0-9]{1,2}:[0-9]+"), "its counts by vertices cannot be read");
        String[] parts = pair.split(":", -1);
        require(
            counts.put(Integer.parseInt(parts[0]), number(parts[1])) == null,
            "it counts a number of vertices twice");
      }
    }
    return counts;
  }

  private long millis() {
    require(text("cpu_seconds").matches("[0-9]{1,9}(\\.[0-9]+)?"), "its time cannot be read");
    return new BigDecimal(text("cpu_seconds"))
        .movePointRight(3)
        .setScale(0, RoundingMode.HALF_UP)
        .longValue();
  }

  private String text(String name) {
    return cells.getOrDefault(name, "");
  }

  private int small(String name) {
    return (int) Math.min(Integer.MAX_VALUE, number(text(name)));
  }

  private static long number(String text) {
    require(text.matches("[0-9]{1,18}"), "a number cannot be read");
    return Long.parseLong(text);
  }

  private static Position position(String text) {
    try {
      return Position.parse(text);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("a position cannot be read", e);
    }
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
