package sfp.internal.job;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import sfp.SfpException;
import sfp.internal.Interrupts;
import sfp.internal.Reasons;
import sfp.internal.output.AtomicFile;
import sfp.internal.run.RunSpec;

/**
 * What a ledger held when it was last read or written, with every line checked. The file is always
 * replaced whole, so it may be read, copied or committed at any moment.
 */
public final class LedgerFile {
  private static final int LONGEST_HEADER = 400;
  private static final String BYTE_ORDER_MARK = "\357\273\277";

  private final Path path;
  private SortedMap<Integer, Row> rows = new TreeMap<>();
  private int version = RowCodec.VERSION;

  /** The lines of the present version, so that none is parsed or spelled twice. */
  private Map<String, Row> known = new HashMap<>();

  /** Returns a ledger that has not been read. */
  LedgerFile(Path path) {
    this.path = path;
  }

  /**
   * Reads a ledger.
   *
   * @throws SfpException if it is missing, empty or damaged
   */
  public static LedgerFile read(Path path) {
    LedgerFile ledger = new LedgerFile(path);
    ledger.load();
    if (ledger.rows.isEmpty()) {
      throw new SfpException(path + " records no shard");
    }
    return ledger;
  }

  public Path path() {
    return path;
  }

  public int version() {
    return version;
  }

  /** Returns the rows by number. */
  public SortedMap<Integer, Row> rows() {
    return Collections.unmodifiableSortedMap(rows);
  }

  /** Returns the rows of the finished shards, in the order of the list. */
  public List<Row> finished() {
    return rows.values().stream().filter(row -> row.state().isFinished()).toList();
  }

  /** Returns a shard's row if the shard is finished. */
  @Nullable Row finished(int index) {
    Row row = rows.get(index);
    return row != null && row.state().isFinished() ? row : null;
  }

  /** Returns what the first row computes. There must be one. */
  public RunSpec spec() {
    return rows.values().iterator().next().state().spec();
  }

  /** Returns the arguments of {@code sfp} that count the ledger's list. */
  public String query() {
    return QueryText.of(spec());
  }

  /** Returns how many shards the job has. */
  public int count() {
    return spec().search().shard().count();
  }

  /** Reads the file again, if it exists. */
  void refresh() {
    if (Files.exists(path)) {
      load();
    }
  }

  private void load() {
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      throw new SfpException(path + " is not a ledger, nor a plain file");
    }
    try (BufferedReader in = Files.newBufferedReader(path, ISO_8859_1)) {
      version = header(in);
      parse(in.lines().toList());
    } catch (IOException e) {
      throw new SfpException("cannot read " + path + ": " + Reasons.of(e), e);
    }
  }

  private int header(BufferedReader in) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int c = in.read(); c >= 0 && c != '\n' && line.length() < LONGEST_HEADER; c = in.read()) {
      line.append((char) c);
    }
    String header = line.toString().replace(BYTE_ORDER_MARK, "").replace("\"", "").strip();
    for (int each = 1; each <= RowCodec.VERSION; each++) {
      if (header.equals(RowCodec.header(each))) {
        return each;
      }
    }
    if (header.isEmpty() && in.read() < 0) {
      return RowCodec.VERSION;
    }
    throw new SfpException(
        header.startsWith("version,row,")
            ? path + " has a damaged header, or needs a newer sfp than this one"
            : path + " is not a ledger: it does not begin with 'version,row,'");
  }

  private void parse(List<String> lines) {
    SortedMap<Integer, Row> read = new TreeMap<>();
    Map<String, Row> parsed = new HashMap<>();
    int dimension = 0;
    int at = 0;
    try {
      for (; version == 1 && dimension == 0 && at < lines.size(); at++) {
        dimension = isBlank(lines.get(at)) ? 0 : RowCodec.dimensionOf(lines.get(at));
      }
      for (at = 0; at < lines.size(); at++) {
        Interrupts.check();
        String line = lines.get(at);
        if (!isBlank(line)) {
          Row row = known.get(line);
          row = row == null ? RowCodec.read(line, version, dimension) : row;
          parsed.put(line, row);
          if (read.put(row.index(), row) != null) {
            throw new IllegalArgumentException("shard " + row.index() + " is there twice");
          }
        }
      }
    } catch (IllegalArgumentException | SfpException e) {
      throw new SfpException(
          "%s, line %s is damaged: %s. Restore it, or delete the line to compute its shard again"
              .formatted(path, at + 2, e.getMessage()),
          e);
    }
    requireOneJob(read);
    rows = read;
    known = version == RowCodec.VERSION ? parsed : new HashMap<>();
  }

  private static boolean isBlank(String line) {
    return line.chars().allMatch(c -> c == ',' || Character.isWhitespace(c));
  }

  /** The rows must be of one query, and tile the order as far as they go. */
  private void requireOneJob(SortedMap<Integer, Row> read) {
    if (read.isEmpty()) {
      return;
    }
    RunSpec first = read.values().iterator().next().state().spec();
    int count = first.search().shard().count();
    String query = QueryText.of(first);
    Boundaries boundaries = new Boundaries(first.search().dimension(), count);
    for (Row row : read.values()) {
      RunSpec spec = row.state().spec();
      if (spec.search().shard().count() != count || !QueryText.of(spec).equals(query)) {
        throw new SfpException(
            "%s mixes two jobs: shards %s and %s do not belong together"
                .formatted(path, first.search().shard(), spec.search().shard()));
      }
      boundaries.fix(row.index(), row.state().scope(), path);
    }
  }

  /** Replaces the file by these rows, in the present version. */
  public void write(SortedMap<Integer, Row> all) throws IOException {
    IdentityHashMap<Row, String> lines = new IdentityHashMap<>();
    known.forEach((line, row) -> lines.put(row, line));
    Map<String, Row> written = new HashMap<>();
    try (AtomicFile file = new AtomicFile(path)) {
      Writer out = new BufferedWriter(new OutputStreamWriter(file.stream(), ISO_8859_1), 1 << 16);
      out.append(RowCodec.header(RowCodec.VERSION)).append('\n');
      for (Row row : all.values()) {
        String line = Objects.requireNonNullElseGet(lines.get(row), () -> RowCodec.write(row));
        written.put(line, row);
        out.append(line).append('\n');
      }
      out.flush();
      file.commit();
    } catch (IOException e) {
      throw new IOException("cannot write " + path + ": " + Reasons.of(e), e);
    }
    rows = new TreeMap<>(all);
    known = written;
    version = RowCodec.VERSION;
  }
}
