package sfp.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import sfp.IdRange;
import sfp.SfpException;

/**
 * The IDs on stdin, for {@code get -}: words as on the command line, or a table whose header has
 * {@code id}, {@code grdb_id}, or both {@code dimension} and {@code rank}.
 */
final class IdInput {
  private static final Pattern BLANKS = Pattern.compile("[\\s\\p{Z}]+");
  private static final Pattern QUOTED = Pattern.compile("([\"'])([^\"']*)\\1");
  private static final int MAX_MESSAGE = 300;

  private final List<IdRange> ranges = new ArrayList<>();
  private long line;

  private IdInput() {}

  /** Reads all of stdin, so that a bad ID is refused before anything is written. */
  static List<IdRange> read(Streams streams) throws IOException {
    streams.inputs().add(Path.of("/dev/stdin"));
    if (streams.terminal().in()) {
      streams.say("sfp: waiting for IDs; type or paste them, then press Ctrl-D on an empty line");
    }
    IdInput input = new IdInput();
    try {
      input.read(decode(streams.in()));
    } catch (UsageException e) {
      String cause = String.valueOf(e.getMessage()).replaceAll("\\p{C}", "?");
      throw new UsageException(
          "stdin, line "
              + input.line
              + ": "
              + (cause.length() > MAX_MESSAGE ? cause.substring(0, MAX_MESSAGE) + "..." : cause));
    }
    if (input.ranges.isEmpty()) {
      throw new SfpException("no ID in stdin");
    }
    return input.ranges;
  }

  /** Windows starts UTF-16 with the byte FE or FF, which UTF-8 never holds. */
  private static BufferedReader decode(InputStream stream) throws IOException {
    InputStream bytes = new BufferedInputStream(stream);
    bytes.mark(1);
    boolean wide = bytes.read() >= 0xfe;
    bytes.reset();
    return new BufferedReader(new InputStreamReader(bytes, wide ? UTF_16 : UTF_8));
  }

  private void read(BufferedReader in) throws IOException {
    for (String text = in.readLine(); text != null; text = in.readLine()) {
      line++;
      text = text.replace("\ufeff", "");
      if (text.strip().startsWith("#")) {
        continue;
      } else if (ranges.isEmpty() && readTable(text, in)) {
        return;
      }
      text = QUOTED.matcher(text.replaceFirst("\\s#.*", "")).replaceAll("$2");
      List<String> words = BLANKS.splitAsStream(text).filter(word -> !word.matches(",*+")).toList();
      // A name may hold blanks, as P1 x P2 does.
      boolean apart = words.stream().allMatch(word -> Subject.of(word).kind() == Subject.Kind.IDS);
      for (String word : apart ? words : List.of(text.strip())) {
        ranges.addAll(Subject.ids(word).ranges());
      }
    }
  }

  /** Reads the rest as a table, if this line is a header that says where the IDs are. */
  private boolean readTable(String first, BufferedReader in) throws IOException {
    String delimiter = first.contains("\t") ? "\t" : first.contains(";") ? ";" : ",";
    CSVFormat format = CSVFormat.DEFAULT.builder().setDelimiter(delimiter).setTrim(true).get();
    List<String> header;
    try {
      header =
          format.parse(new StringReader(first.toLowerCase(Locale.ROOT))).stream()
              .flatMap(CSVRecord::stream)
              .toList();
    } catch (UncheckedIOException notCsv) {
      return false;
    }
    if (!header.contains("id")
        && !header.contains("grdb_id")
        && !header.containsAll(List.of("dimension", "rank"))) {
      if (header.contains("rank")) {
        throw new UsageException("a rank is no ID without its dimension; add that column");
      }
      return false;
    }
    long above = line;
    try (CSVParser rows = format.parse(in)) {
      for (CSVRecord row : rows) {
        line = above + rows.getCurrentLineNumber();
        // Joined tables repeat their header, and spreadsheets end in empty rows.
        List<String> cells = row.stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList();
        if (!cells.equals(header) && !cells.stream().allMatch(String::isEmpty)) {
          ranges.add(idOf(header, row.toList()));
        }
      }
    } catch (UncheckedIOException e) {
      if (e.getCause() instanceof CSVException) {
        line++;
        throw new UsageException("a quote is not closed, or text follows it");
      }
      throw e;
    }
    return true;
  }

  private static IdRange idOf(List<String> header, List<String> row) {
    if (row.size() != header.size()) {
      throw new UsageException(
          "the header has " + header.size() + " cells, and this row " + row.size());
    }
    String grdbId = number(header, row, "grdb_id");
    String dimension = number(header, row, "dimension");
    String rank = number(header, row, "rank");
    List<String> ids =
        Stream.of(
                header.contains("id") ? row.get(header.indexOf("id")) : "",
                grdbId,
                dimension.isEmpty() || rank.isEmpty() ? "" : dimension + ":" + rank)
            .filter(id -> !id.isEmpty())
            .toList();
    List<IdRange> named =
        UsageException.from(() -> ids.stream().map(IdRange::parse).distinct().toList());
    if (named.size() != 1) {
      throw new UsageException(
          ids.isEmpty()
              ? "this row has no ID"
              : "this row names different polytopes: " + String.join(" and ", ids));
    }
    IdRange id = named.get(0);
    if (!dimension.isEmpty() && !dimension.equals(Integer.toString(id.first().dimension()))) {
      throw new UsageException(id + " is not of dimension " + dimension);
    }
    return id;
  }

  /** pandas writes 7.0 in a column that has an empty cell. Any other decimal could be a name. */
  private static String number(List<String> header, List<String> row, String column) {
    String cell = header.contains(column) ? row.get(header.indexOf(column)) : "";
    if (!cell.matches("|[0-9]+(\\.0)?")) {
      throw new UsageException("the " + column + " is '" + cell + "', not a whole number");
    }
    return cell.replace(".0", "");
  }
}
