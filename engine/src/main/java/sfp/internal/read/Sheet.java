package sfp.internal.read;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.jspecify.annotations.Nullable;
import sfp.SfpException;
import sfp.internal.read.Token.Kind;

/**
 * Finds the tables that have a polytope in each row, in CSV, Markdown or LaTeX, and makes each row
 * an object whose keys are the header. A table with a point in each row is for the {@link Table}.
 */
final class Sheet {
  private static final String DELIMITERS = ",;\t|&";

  /** Columns that mark a table as one of ours, whose numbers are not coordinates. */
  private static final List<String> INVARIANTS =
      List.of("grdb_id", "rank", "n_vertices", "n_facets", "picard_rank", "degree", "fano_index");

  private static final Pattern LIST =
      Pattern.compile(
          "[\\[{(]\\s*+[\\[{(]\\s*+[-0-9]|[0-9]\\s*+\\)[,\\s$]*+\\(\\s*+-?[0-9]|\\be_?1\\W++(pm )?e_?2");
  private static final Pattern LIST_CELL =
      Pattern.compile("(?s)[`$]?[\\w.]*+[\\[{(].*[\\]})][`$]?");

  /** Without a header, only quotes or tabs tell a list in a cell from one in a program. */
  private static final Pattern CELL_WITH_LIST =
      Pattern.compile("^\"[\\[{(]|^[^=:\\[{(]*?([,;] *+\"|[\t|] *+[\"`]?)[\\w.]*+[\\[{(]");

  private static final Pattern NO_RECORD =
      Pattern.compile("[-=:|,;\"\\s]*+|```\\w*+|\\s*+\\\\\\w*(rule|line)\\s*+");
  private static final Pattern COMMENT =
      Pattern.compile("\\s*+\"?(#|%|//|--|/\\*|```|Totals?\\b).*");

  /** Two numbers in a row, a relation, or a bracket that opens a list. */
  private static final Pattern DATA =
      Pattern.compile(
          "[0-9][\\s,;|&\"]++[-+]?[0-9]|[\\[{(]\\s*+($|[-\\[{(0-9\"'])|\\+[^+=]*+=|^\\W*+[0-9]\\W*+$|\\be_?[0-9]");

  private final Notes notes;

  /** Whether only titles have come so far. Further down, a table needs a header that says so. */
  private boolean atStart;

  private char delimiter;
  private List<String> names = List.of();

  /** How many delimiters the last line has that starts with the header or cell of a label. */
  private long labelled;

  Sheet(Notes notes, boolean wholeFile) {
    this.notes = notes;
    atStart = wholeFile;
  }

  /** Returns whether a text looks like a list of points. */
  static boolean holdsList(String text) {
    return (text.startsWith("[[") && text.length() > 2 && Character.isDigit(text.charAt(2)))
        || LIST.matcher(text).find();
  }

  static boolean isTitle(Line line) {
    return COMMENT.matcher(line.text()).matches() || !DATA.matcher(line.text()).find();
  }

  static void skipTitle(Line line, Notes notes) {
    if (!line.isBlank() && (!COMMENT.matcher(line.text()).matches() || holdsList(line.text()))) {
      notes.skipText(line);
    }
  }

  /** Returns whether no table is open, and none can start without a header. */
  boolean isIdle() {
    return !atStart && delimiter == 0;
  }

  /** Takes the next line if it is part of such a table. Only a row has a token. */
  @Nullable Line take(Lookahead lines) {
    Line first = Objects.requireNonNull(lines.peek(0));
    if (!first.text().startsWith("[[")
        && (atStart || (delimiter == 0 && mayBeHeader(first.text())))
        && starts(lines)) {
      return new Line(wholeRecord(lines).place(), "");
    }
    atStart = atStart && isTitle(first);
    String text = first.text();
    boolean blank = delimiter != 0 && NO_RECORD.matcher(text).matches();
    // A table in a document ends where its lines do. A list may go on in the next row of one.
    if ((delimiter == '|' || delimiter == '&')
        && !blank
        && (text.indexOf(delimiter) < 0
            || Regex.matches(text, ".*\\)\\$?,[ $]*+([|&]|\\\\\\\\).*"))) {
      delimiter = 0;
    }
    if (delimiter == 0) {
      return null;
    }
    Line line = wholeRecord(lines);
    List<String> cells = blank ? names : cells(line.text(), delimiter);
    if (cells.equals(names) && (blank || !names.isEmpty())) {
      return new Line(line.place(), "");
    } else if (isRemark(line.text())
        || (cells.size() == 1
            && Vocabulary.isWordy(text)
            && !Regex.matches(text, ".*[\\[{(]-?[0-9\\[{(].*"))) {
      notes.skipText(line);
      return new Line(line.place(), "");
    }
    Group row = new Group(line.place(), '{', false, true);
    row.reject(cells.isEmpty() ? "this row has too many cells, or quotes that do not pair up" : "");
    // Of our own columns, which all give the same polytope, one is enough.
    int ours =
        names.contains("primitive_relations") && Collections.frequency(names, "vertices") == 1
            ? names.indexOf("vertices")
            : -1;
    for (int column = 0; column < cells.size(); column++) {
      String name =
          column < names.size()
                  && (Role.of(names.get(column)) != Role.NONE || Claims.counts(names.get(column)))
              ? names.get(column)
              : "column";
      if (ours < 0 || column == ours) {
        row.content.addAll(
            List.of(
                Token.of(Kind.TEXT, name, true),
                Token.COLON,
                Token.cell(cells.get(column)),
                Token.NEWLINE));
      }
    }
    return new Line(line.place(), line.text(), List.of(Token.of(row, true)), false);
  }

  private static boolean mayBeHeader(String text) {
    return text.length() < Limits.SENTENCE && Vocabulary.isWordy(text) && !holdsList(text);
  }

  /** Looks for a table at the next line, and returns whether that is its header. */
  private boolean starts(Lookahead lines) {
    String record = recordAt(lines, 0);
    for (int i = 0; i < DELIMITERS.length(); i++) {
      char candidate = DELIMITERS.charAt(i);
      List<String> cells = record.indexOf(candidate) < 0 ? List.of() : cells(record, candidate);
      if (cells.stream().filter(cell -> !cell.isEmpty()).count() < 2
          || !cells.stream().allMatch(Sheet::isBalanced)) {
        continue;
      } else if (cells.stream().anyMatch(Sheet::isList)) {
        delimiter =
            atStart && candidate != '&' && CELL_WITH_LIST.matcher(record).find() ? candidate : 0;
        atStart = false;
        return false;
      }
      List<String> row = firstRow(lines, candidate);
      if (isHeader(cells, row, candidate)) {
        if (row.stream().noneMatch(Sheet::holdsList)
            && cells.stream().noneMatch(Sheet::givesPolytope)) {
          throw noColumn(lines);
        }
        delimiter = candidate;
        names = cells;
        atStart = false;
        return true;
      }
    }
    if (atStart && INVARIANTS.contains(record)) {
      throw noColumn(lines);
    }
    return false;
  }

  private static SfpException noColumn(Lookahead lines) {
    return Objects.requireNonNull(lines.peek(0))
        .place()
        .error("this table has no column 'vertices' or 'normal_form'");
  }

  private static List<String> firstRow(Lookahead lines, char delimiter) {
    for (int i = 1 + continuation(lines, 0); i < Limits.LOOK_AHEAD; i++) {
      Line line = lines.peek(i);
      if (line != null && !NO_RECORD.matcher(line.text()).matches() && !isRemark(line.text())) {
        List<String> cells = cells(recordAt(lines, i), delimiter);
        return cells.isEmpty() ? List.of(line.text()) : cells;
      }
    }
    return List.of();
  }

  /** Returns whether some cells are a header: above a list, or with a name that promises one. */
  private boolean isHeader(List<String> cells, List<String> row, char candidate) {
    if (cells.stream().anyMatch(name -> name.contains("=") || Numbers.isNumber(name))) {
      return false;
    }
    boolean aligned = row.size() == cells.size() && row.stream().allMatch(Sheet::isBalanced);
    boolean named = cells.stream().anyMatch(Sheet::givesPolytope);
    if (aligned
        && (named
            ? row.stream().anyMatch(Sheet::holdsList)
            : (atStart || candidate == '|') && row.stream().anyMatch(Sheet::isList))) {
      return true;
    }
    boolean damaged = row.size() == 1 && row.get(0).contains("\"");
    boolean points =
        row.stream().anyMatch(cell -> Regex.matches(cell, "[`$]?[\\[(][-0-9, ]++[\\])][`$]?"));
    return atStart
        && candidate != '&'
        && (aligned || damaged || row.isEmpty())
        && (named
            ? !points
            : cells.stream().anyMatch(name -> INVARIANTS.contains(name.toLowerCase(Locale.ROOT))))
        && cells.stream().filter(Vocabulary::namesCoordinate).count() < 2;
  }

  private static boolean givesPolytope(String name) {
    return Role.of(name).givesPolytope();
  }

  private static boolean isList(String cell) {
    return holdsList(cell) && LIST_CELL.matcher(cell).matches();
  }

  private static boolean isBalanced(String cell) {
    return cell.chars().map(c -> "[{(".indexOf(c) >= 0 ? 1 : "]})".indexOf(c) >= 0 ? -1 : 0).sum()
        == 0;
  }

  /** Returns whether a row is a remark. One that holds a list is a record, however it starts. */
  private static boolean isRemark(String row) {
    return COMMENT.matcher(row).matches()
        && !holdsList(row)
        && !Regex.matches(row, "\\S*+[,;\t|]\\s*+");
  }

  /** In a table of points whose first column holds labels, a label may look like a comment. */
  String withLabel(String text) {
    Matcher label = Regex.on(text, "((?![ 0-9])[^,;\\t(\\[]{0,200}+)[,;\\t]");
    if (!label.lookingAt()) {
      return text;
    }
    long count = text.chars().filter(c -> c == ',' || c == ';' || c == '\t').count();
    String first = label.group(1).replace("\"", "").strip();
    labelled = first.isEmpty() || Vocabulary.namesLabel(first) ? count : labelled;
    return count == labelled && Regex.matches(first, "(#|%|//|--).*")
        ? text.replaceFirst("[#%/-]++", first.length() == 1 ? "no" : "_")
        : text;
  }

  /** Takes the next line, and the further ones of a record whose quoted cells hold line breaks. */
  static Line wholeRecord(Lookahead lines) {
    int more = continuation(lines, 0);
    String text = more == 0 ? "" : recordAt(lines, 0);
    Line first = Objects.requireNonNull(lines.next());
    IntStream.range(0, more).forEach(i -> lines.next());
    return more == 0 ? first : new Line(first.place(), text);
  }

  private static String recordAt(Lookahead lines, int index) {
    return IntStream.rangeClosed(index, index + continuation(lines, index))
        .mapToObj(i -> Objects.requireNonNull(lines.peek(i)).text())
        .collect(Collectors.joining("\n"));
  }

  /** Counts the further lines of a record. A lost quote must swallow no others. */
  private static int continuation(Lookahead lines, int index) {
    boolean inside = false;
    for (int i = 0; i < Limits.LOOK_AHEAD; i++) {
      Line line = lines.peek(index + i);
      String text = line == null ? "?\"?" : line.text();
      for (int at = text.indexOf('"'); at >= 0; at = text.indexOf('"', at + 1)) {
        int step = inside ? 1 : -1;
        int beside = at + step;
        while (beside >= 0 && beside < text.length() && text.charAt(beside) == ' ') {
          beside += step;
        }
        if (inside && text.startsWith("\"\"", at)) {
          at++;
        } else if (beside >= 0
            && beside < text.length()
            && DELIMITERS.indexOf(text.charAt(beside)) < 0) {
          return 0;
        } else {
          inside = !inside;
        }
      }
      if (!inside) {
        return i;
      }
    }
    return 0;
  }

  /** Returns the cells of a record, or none if they are too many or its quotes do not pair up. */
  private static List<String> cells(String text, char delimiter) {
    if (text.length() > Limits.POINTS
        && text.replaceAll("\"[^\"]*+\"", "").chars().filter(c -> c == delimiter).count()
            > Limits.POINTS) {
      return List.of();
    }
    CSVFormat format =
        CSVFormat.RFC4180.builder().setDelimiter(delimiter).setIgnoreSurroundingSpaces(true).get();
    try (CSVParser parser =
        CSVParser.parse(delimiter == '&' ? text.replaceFirst("\\\\\\\\.*", "") : text, format)) {
      return parser.iterator().hasNext() ? parser.iterator().next().toList() : List.of();
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }
}
