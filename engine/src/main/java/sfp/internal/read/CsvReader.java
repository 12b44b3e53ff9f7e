package sfp.internal.read;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table that has a polytope in each row. Nothing in it is a comment. A table with a point
 * in each row is a matrix, for the {@link TextReader}.
 */
final class CsvReader {
  private static final String DELIMITERS = ",;\t|";

  /** Columns that mark a table as one of ours, whose numbers are not coordinates. */
  private static final List<String> INVARIANTS =
      List.of("grdb_id", "rank", "n_vertices", "n_facets", "picard_rank", "degree", "fano_index");

  private static final Pattern OPENS_CELL = Pattern.compile("[,;\t|] *+\"[^\"]*+$|^\"[^\"]*+$");
  private static final Pattern LIST_CELL = Pattern.compile("(?s)[\\w.]*+[\\[{(].*[\\]})]");

  /** Without a header, only quotes or tabs tell a list in a cell from one in a program. */
  private static final Pattern CELL_WITH_LIST =
      Pattern.compile("^\"[\\[{(]|^[^=:\\[{(]*?([,;] *+\"|[\t|] *+\"?)[\\w.]*+[\\[{(]");

  private static final Pattern NO_RECORD = Pattern.compile("[-=:|,;\"\\s]*+|```\\w*+");
  private static final Pattern COMMENT = Pattern.compile("\\s*+\"?(#|%|//|--|Totals?\\b).*");

  private final CSVFormat format;

  /** The names of the columns; none if the table has no header. */
  private final List<String> names;

  private CsvReader(CSVFormat format, List<String> names) {
    this.format = format;
    this.names = names;
  }

  /** Returns a reader if such a table, or its header, starts at a coming line. */
  static @Nullable CsvReader at(Lookahead lines, int index) {
    String record = recordAt(lines, index);
    for (int i = 0; i < DELIMITERS.length() && !record.startsWith("[["); i++) {
      char delimiter = DELIMITERS.charAt(i);
      CSVFormat format =
          CSVFormat.RFC4180
              .builder()
              .setDelimiter(delimiter)
              .setIgnoreSurroundingSpaces(true)
              .get();
      List<String> cells = record.indexOf(delimiter) < 0 ? List.of() : cells(record, format);
      if (cells.stream().filter(cell -> !cell.isEmpty()).count() > 1
          && cells.stream().allMatch(CsvReader::isBalanced)) {
        if (cells.stream().anyMatch(CsvReader::isList)) {
          return CELL_WITH_LIST.matcher(record).find() ? new CsvReader(format, List.of()) : null;
        } else if (isHeader(cells, firstRow(lines, index + 1, format))) {
          return new CsvReader(format, cells);
        }
      }
    }
    return INVARIANTS.contains(record) ? new CsvReader(CSVFormat.RFC4180, List.of(record)) : null;
  }

  private static List<String> firstRow(Lookahead lines, int from, CSVFormat format) {
    for (int i = from; i < from + Limits.LOOK_AHEAD; i++) {
      Line line = lines.peek(i);
      if (line != null && !NO_RECORD.matcher(line.text()).matches() && !isRemark(line.text())) {
        List<String> cells = cells(recordAt(lines, i), format);
        return cells.isEmpty() ? List.of(line.text()) : cells;
      }
    }
    return List.of();
  }

  /** Returns whether some cells are a header: above a list, or with a name that promises one. */
  private static boolean isHeader(List<String> names, List<String> row) {
    if (names.stream().anyMatch(name -> name.contains("=") || Numbers.isNumber(name))) {
      return false;
    }
    boolean aligned = row.size() == names.size() && row.stream().allMatch(CsvReader::isBalanced);
    if (aligned && row.stream().anyMatch(CsvReader::isList)) {
      return true;
    }
    boolean damaged = row.size() == 1 && row.get(0).contains("\"");
    return (aligned || damaged || row.isEmpty())
        && names.stream().anyMatch(name -> givesPolytope(name) || isInvariant(name))
        && names.stream().filter(Vocabulary::namesCoordinate).count() < 2;
  }

  private static boolean isInvariant(String name) {
    return INVARIANTS.contains(name.toLowerCase(Locale.ROOT));
  }

  private static boolean givesPolytope(String name) {
    return Vocabulary.of(name, false).role().givesPolytope();
  }

  private static boolean isList(String cell) {
    return Tree.holdsList(cell) && LIST_CELL.matcher(cell).matches();
  }

  private static boolean isBalanced(String cell) {
    return cell.chars().map(c -> "[{(".indexOf(c) >= 0 ? 1 : "]})".indexOf(c) >= 0 ? -1 : 0).sum()
        == 0;
  }

  /** Returns whether a row is a remark. One that holds a list is a record, however it starts. */
  private static boolean isRemark(String row) {
    return COMMENT.matcher(row).matches()
        && !Tree.holdsList(row)
        && !row.matches("\\S*+[,;\t|]\\s*+");
  }

  /** Takes the further lines of a record in which a quoted cell holds line breaks. */
  static Line wholeRecord(Line first, Lookahead lines) {
    int more = continuation(first, lines, 0);
    if (more == 0) {
      return first;
    }
    StringBuilder text = new StringBuilder(first.text());
    for (int i = 0; i < more; i++) {
      Line next = lines.next();
      text.append(' ').append(next == null ? "" : next.text());
    }
    return new Line(first.place(), text.toString());
  }

  private static String recordAt(Lookahead lines, int index) {
    Line first = lines.peek(index);
    int more = first == null ? 0 : continuation(first, lines, index + 1);
    StringBuilder text = new StringBuilder();
    for (int i = index; i <= index + more; i++) {
      Line line = lines.peek(i);
      text.append(i > index ? " " : "").append(line == null ? "" : line.text());
    }
    return text.toString();
  }

  /** Counts the lines up to the quote that closes a cell. A lost quote must swallow no others. */
  private static int continuation(Line first, Lookahead lines, int from) {
    String text = first.text();
    if (text.indexOf('"') < 0
        || text.chars().filter(c -> c == '"').count() % 2 == 0
        || !OPENS_CELL.matcher(text.replace("\"\"", "")).find()) {
      return 0;
    }
    for (int i = 0; i < Limits.LOOK_AHEAD; i++) {
      Line line = lines.peek(from + i);
      String rest = line == null ? "\"?" : line.text().replace("\"\"", "");
      int quote = rest.indexOf('"');
      if (quote >= 0) {
        return quote + 1 == rest.stripTrailing().length()
                || DELIMITERS.indexOf(rest.charAt(quote + 1)) >= 0
            ? i + 1
            : 0;
      }
    }
    return 0;
  }

  void read(Lookahead lines, Tree tree, Notes notes, Collector out) {
    Line header = names.isEmpty() ? null : lines.next();
    boolean named = names.stream().anyMatch(CsvReader::givesPolytope);
    if (header != null
        && !named
        && names.stream().anyMatch(CsvReader::isInvariant)
        && firstRow(lines, 0, format).stream().noneMatch(CsvReader::isList)) {
      throw header.place().error("this table has no column 'vertices' or 'normal_form'");
    }
    // Of our own columns, which all give the same polytope, one is enough.
    int vertices = names.indexOf("vertices");
    boolean ours =
        vertices >= 0
            && vertices == names.lastIndexOf("vertices")
            && names.contains("primitive_relations");
    for (Line first = lines.next(); first != null; first = lines.next()) {
      Line line = wholeRecord(first, lines);
      String text = line.text();
      if (NO_RECORD.matcher(text).matches() || (header != null && text.equals(header.text()))) {
        continue;
      }
      List<String> cells = cells(text, format);
      if (isRemark(text)
          || (cells.size() == 1
              && Vocabulary.isWordy(text)
              && !text.matches(".*[\\[{(]-?[0-9\\[{(].*"))) {
        notes.skipText(line);
      } else if (cells.isEmpty()) {
        out.addWhole(
            Entry.broken(line.place(), "the quotes in this row of the table do not pair up"));
      } else {
        tree.open("", line.place(), false);
        IntStream.range(0, cells.size())
            .filter(column -> !ours || column == vertices)
            .forEach(
                column ->
                    tree.add(
                        column < names.size() ? names.get(column) : "column",
                        cells.get(column),
                        line.place()));
        tree.close();
      }
    }
  }

  /** Returns the cells of a record, or none if its quotes do not pair up. */
  private static List<String> cells(String text, CSVFormat format) {
    try (CSVParser parser = CSVParser.parse(text, format)) {
      return parser.iterator().hasNext() ? parser.iterator().next().toList() : List.of();
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }
}
