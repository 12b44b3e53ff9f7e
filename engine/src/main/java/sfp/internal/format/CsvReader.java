package sfp.internal.format;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** Reads a table, one record a line, that has the polytopes in a column. */
final class CsvReader {
  private static final List<String> SOURCES = List.of("vertices", "normal_form");

  /** Columns that mark a table as one of ours, whose numbers are not coordinates. */
  private static final List<String> OTHERS =
      List.of("grdb_id", "rank", "n_vertices", "n_facets", "picard_rank", "degree", "fano_index");

  private static final int MAX_COLUMNS = 1000;

  private CsvReader() {}

  static boolean detect(Lines lines, Line first) {
    List<String> words = Rows.words(first.text().toLowerCase(Locale.ROOT), MAX_COLUMNS);
    if (words.stream().noneMatch(word -> SOURCES.contains(word) || OTHERS.contains(word))
        || Tokens.looksLikeList(first.text())) {
      return false;
    }
    List<String> names = names(first, format(first));
    if (names.stream().filter(name -> !name.isEmpty()).count() == 1) {
      // A lone 'vertices' is as good as a title.
      return names.stream().anyMatch(OTHERS::contains)
          || (names.stream().anyMatch(SOURCES::contains) && lines.peek(1) == null);
    }
    return names.stream().anyMatch(name -> SOURCES.contains(name) || OTHERS.contains(name));
  }

  static void read(Lines lines, Line header, Consumer<Entry> out) {
    CSVFormat format = format(header);
    List<String> names = names(header, format);
    int column =
        SOURCES.stream()
            .mapToInt(names::indexOf)
            .filter(index -> index >= 0)
            .findFirst()
            .orElseThrow(
                () -> header.error("this table has no column 'vertices' or 'normal_form'"));
    if (names.lastIndexOf(names.get(column)) != column) {
      throw header.error("this table has two columns " + Place.quote(names.get(column)));
    }
    lines.next();
    for (Line line = lines.skipBlanks(); line != null; line = lines.skipBlanks()) {
      lines.next();
      List<String> cells = cells(line, format);
      if (!line.text().equals(header.text())) {
        out.accept(entry(line, column < cells.size() ? cells.get(column) : "", names.get(column)));
      }
    }
  }

  private static Entry entry(Line line, String cell, String name) {
    List<Entry> entries = new ArrayList<>();
    Queue<Line> text = new ArrayDeque<>(List.of(new Line(line.place(), cell, cell)));
    new ListReader(new Tokens(text::poll, line.place()), Shape.ROWS, entries::add).read();
    if (entries.size() != 1) {
      throw line.error("the column '" + name + "' holds " + entries.size() + " polytopes, not one");
    }
    return entries.get(0);
  }

  private static CSVFormat format(Line header) {
    char delimiter =
        (char) header.raw().chars().filter(c -> ",;\t|".indexOf(c) >= 0).findFirst().orElse(',');
    return CSVFormat.RFC4180
        .builder()
        .setDelimiter(delimiter)
        .setIgnoreSurroundingSpaces(true)
        .get();
  }

  private static List<String> names(Line header, CSVFormat format) {
    return cells(header, format).stream()
        .map(name -> name.strip().toLowerCase(Locale.ROOT).replace(' ', '_'))
        .toList();
  }

  private static List<String> cells(Line line, CSVFormat format) {
    try (CSVParser parser = CSVParser.parse(line.raw(), format)) {
      return parser.iterator().next().toList();
    } catch (IOException | UncheckedIOException e) {
      throw line.error("the quotes in this row of the table do not pair up");
    }
  }
}
