package sfp.internal.read;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sfp.InputFormat;
import sfp.internal.read.Matrix.Setting;

/**
 * The grammar of tables. It gathers the rows that stand outside any list into blocks: lines of
 * numbers, or points in brackets of their own. It takes off headers and labels, and leaves to
 * {@link Blocks} which blank lines separate polytopes.
 */
final class Table {
  /** How many polytopes of one table wait for further rows with their name. */
  private static final int MAX_GROUPS = 10_000;

  /** What a document prints where a table goes on to the next page. */
  private static final Pattern PAGE =
      Pattern.compile(
          "(?i)\\W*+(page [0-9]++( of [0-9]++)?|(table \\S++ )?\\W*+continued\\b[ a-z]*+)\\W*+");

  private final Notes notes;
  private final InputFormat format;
  private final Blocks blocks;
  private final Lookahead lines;
  private Header header = Header.NONE;

  private @Nullable Matrix block;
  private Term term = Term.NONE;

  /** Whether the block stands in a sentence or answers a prompt, so that one row is no fault. */
  private boolean incidental;

  /** The blocks of a table whose first column names the polytopes. */
  private final Map<String, Matrix> groups = new LinkedHashMap<>();

  /** The name of the polytope, while the labels may be such names. */
  private @Nullable String group;

  private @Nullable Cells last;

  Table(Lookahead lines, Scope scope, Collector out) {
    this.lines = lines;
    notes = scope.notes;
    format = scope.format;
    blocks = new Blocks(notes, format, out);
  }

  /** Returns whether the next row would start a block, under no header that names columns. */
  boolean isAtStart() {
    return block == null && header.labels().isEmpty() && !blocks.isDoubleSpaced();
  }

  /** Returns whether only blank lines follow. */
  boolean isAtEnd() {
    return lines.peekFilled().isBlank();
  }

  /** Returns the length of the points in brackets that the next one would join, or 0. */
  int width() {
    return block != null && block.setting == Setting.POINTS ? block.width() : 0;
  }

  int height() {
    return block == null ? 0 : block.height();
  }

  /** Returns a line as a row under the current header, or null if it is text. */
  @Nullable Cells cells(Line line) {
    return header.cells(line);
  }

  /** Returns whether a line is near enough to the last row to be another. */
  boolean isNear(Place place) {
    return last != null && place.line() <= last.line().place().line() + 2;
  }

  /** Takes a line of text, which ends the rows above and may be the header of those below. */
  void heading(Line line) {
    if (PAGE.matcher(line.text()).matches()
        || (block != null && header.isRepeatedBy(line, block.width()))) {
      gap();
    } else if (last != null
        && (height() != 1
            || !incidental
            || !(last.name().isEmpty() || Vocabulary.isWordy(last.name())))
        && Neighbour.isLike(
            line, last, !header.isRepeatedBy(line, last.first().length()) && !startsRows())) {
      spoil(line.place(), Neighbour.cause(line));
    } else if (last == null && header.isAbove(line)) {
      spoil(line.place(), Neighbour.cause(line));
    } else {
      end();
      header = Header.of(line, lines);
    }
  }

  private boolean startsRows() {
    Line next = lines.peekFilled();
    return next.token(0).opens() || Cells.of(next) != null;
  }

  /** Takes a row that cannot be read, as part of the rows above it or else of those below. */
  void spoil(Place place, String cause) {
    block = block == null ? new Matrix(place, Setting.LIST) : block;
    block.reject(place, cause);
    incidental = false;
  }

  /** Takes points in brackets, and whether they have a name or stand in a sentence. */
  void addPoints(Cells points, List<String> names, Term named, boolean aside) {
    Row row = points.first();
    boolean bare = height() > 0 && Objects.requireNonNull(block).setting != Setting.POINTS;
    // A spreadsheet may write (1) for -1.
    boolean cell =
        row.length() == 1
            && last != null
            && last.setting() == Setting.TABLE
            && points.line().matches("(.*[,;\t])?\\([0-9]+\\)([,;\t].*)?")
            && Cells.names(points.line()).size() > 1;
    // The number of a formula may stand above its named points.
    boolean numbered =
        width() == 1
            && last != null
            && last.line().matches("[(\\[][0-9]+[)\\]]:?")
            && height() == 1
            && !points.label().isEmpty();
    if (bare
        && !incidental
        && (cell || (!aside && (!row.isSound() || (row.length() > 1 && fits(points)))))) {
      spoil(
          row.place(),
          "these rows mix points in brackets with bare ones; put a blank line between two polytopes");
    } else if (bare || numbered || (height() > 0 && named.or(term).role() != term.role())) {
      end();
    }
    incidental = header.line().typed() || aside;
    append(points, named, names);
  }

  /** Takes a line of numbers. */
  void add(Cells cells, Term above) {
    Line line = cells.line();
    String label = cells.label();
    Row row = cells.first();
    if (!label.isEmpty() && Regex.matches(label, "(?i)(totals?|sum):?")) {
      notes.skipNumbers(line.place(), line.text());
      return;
    } else if (width() > 0
        && (row.flaw().contains("...") || (fits(cells) && label.isEmpty() && row.hasNegative()))) {
      spoil(line.place(), Neighbour.cause(line));
      return;
    }
    boolean title =
        cells.setting() == Setting.LINES
            && Vocabulary.isWordy(label)
            && Character.isLetter(label.charAt(0))
            && row.stream().allMatch(n -> n.signum() > 0);
    boolean named = title || label.endsWith(":") || line.text().contains("=");
    follow(cells, named);
    Term own = Role.term(label).or(above);
    if (block == null) {
      Line text = header.line();
      boolean answer =
          text.last().is(":")
              && text.place().line() == line.place().line() - 1
              && (own.role() == Role.NONE || own.word().equals("grading"));
      incidental =
          text.typed()
              || named
              || Vocabulary.isWordy(cells.note())
              || (answer && !row.hasNegative());
      group = label;
      if (row.length() < header.coordinates() && line.last().isAny(",;\t")) {
        notes.assume(line.place(), "the empty cells of a row as no coordinates");
      }
    }
    if (cells.isLabelled()) {
      notes.skip("label", line.place(), "the label " + Place.quote(label));
    }
    if (!cells.note().isEmpty()) {
      notes.skip("note", line.place(), "the note " + Place.quote(cells.note()));
    }
    if (last != null && height() > 0 && last.first().length() != row.length()) {
      blame(last.first().length() < row.length() ? last : cells);
    }
    append(cells, own, List.of(cells.name()));
    String hedge = cells.note().isEmpty() && !line.text().contains("~") ? "" : Claims.hedge(line);
    if (!hedge.isEmpty()) {
      spoil(line.place(), hedge);
    }
    if (row.length() == 1 && !incidental && !cells.note().isEmpty()) {
      blame(cells);
    } else if (cells.rows().size() > 1 && row.isSound() && !line.last().is(";")) {
      // A row that lost a comma looks like several.
      Cells next = Cells.of(lines.peek(0));
      if (next == null || next.first().length() != cells.rows().size() * row.length()) {
        gap();
      }
    }
  }

  /** What was taken off a row that is too short was a damaged number. */
  private void blame(Cells row) {
    if (block != null && (row.isLabelled() || !row.note().isEmpty())) {
      block.reject(
          row.line().place(),
          Numbers.notAnInteger(row.note().isEmpty() ? row.label() : row.note()));
    }
  }

  private boolean fits(Cells cells) {
    return block != null && cells.first().length() == block.width();
  }

  /**
   * Ends the block if a line of numbers does not continue it.
   *
   * @param named whether the line is a key with its value, or may be a title that ends in numbers
   */
  private void follow(Cells cells, boolean named) {
    Matrix above = block;
    String label = cells.label();
    if (above == null || above.height() == 0) {
      return;
    }
    boolean title =
        above.height() == 1
            && incidental
            && !header.line().typed()
            && !"".equals(group)
            && !above.hasNegative();
    if (above.setting == Setting.POINTS || (title && label.isEmpty() && !fits(cells))) {
      end();
    } else if (group != null && cells.isLabelled() && !label.equals(group)) {
      if (group.isEmpty()) {
        if (named && (!fits(cells) || Vocabulary.isWordy(label))) {
          end();
        }
      } else if (!named && fits(cells) && (above.height() > 1 || !groups.isEmpty())) {
        groups.put(group, above);
        block =
            groups.computeIfAbsent(label, name -> new Matrix(cells.first().place(), above.setting));
        group = label;
        if (groups.size() > MAX_GROUPS) {
          pass(Objects.requireNonNull(groups.remove(groups.keySet().iterator().next())));
        }
        return;
      } else if (named && above.height() > 1) {
        gap();
      }
      group = null;
    }
  }

  /** Adds rows to the block. The line above the first may have been a row too. */
  private void append(Cells cells, Term named, List<String> names) {
    Matrix rows = block;
    if (rows == null || rows.setting == Setting.LIST) {
      rows = new Matrix(block == null ? cells.first().place() : block.place, cells.setting());
      rows.addAll(block == null ? rows : block);
      block = rows;
      term = named;
      boolean remark = incidental && cells.label().isEmpty() && cells.setting() == Setting.POINTS;
      if (!remark && !header.line().isBlank() && Neighbour.isLike(header.line(), cells, false)) {
        spoil(header.line().place(), Neighbour.cause(header.line()));
      }
    }
    last = cells;
    names.forEach(rows::addName);
    for (Row row : cells.rows()) {
      rows.add(
          cells.setting() != Setting.POINTS && cells.line().last().is("|")
              ? row.as(Row.Form.UPRIGHT)
              : row);
    }
  }

  /** Takes a blank line, or anything else that may or may not end a polytope. */
  void gap() {
    Matrix matrix = block;
    block = null;
    if (matrix == null) {
      blocks.gap();
    } else if (groups.isEmpty()) {
      pass(
          matrix.setting == Setting.POINTS || matrix.height() < 2 ? matrix : withoutHeader(matrix));
    }
    // Where no name has rows enough and some have one, they name rows, and one was left out.
    boolean lone =
        groups.values().stream().anyMatch(rows -> rows.height() == 1)
            && groups.values().stream().allMatch(rows -> rows.height() <= rows.width());
    for (Matrix rows : groups.values()) {
      rows.reject(rows.place, lone ? "cannot tell whether the labels name rows or polytopes" : "");
      pass(rows);
      blocks.flush();
    }
    groups.clear();
  }

  private void pass(Matrix matrix) {
    if (last != null && isIncidental(matrix, last)) {
      notes.skipNumbers(matrix.place, matrix.rows.get(0).toString());
      last = null;
    } else {
      blocks.add(new Entry(matrix, term));
    }
  }

  /** Ends the polytope. */
  void end() {
    if (block != null) {
      gap();
    }
    last = null;
    blocks.flush();
  }

  /** Returns whether a block is some other number or tuple, such as a count or an f-vector. */
  private boolean isIncidental(Matrix matrix, Cells end) {
    if (matrix.isRejected()
        || Regex.matches(end.label(), "-?[0-9]+\\p{L}|[?*]")
        || matrix.startsAs(Row.Form.OPEN)
        || format == InputFormat.WEIGHTS
        || term.role() == Role.CONES
        || term.role() == Role.EXCLUDED) {
      return false;
    }
    Row first = matrix.rows.get(0);
    boolean lone = matrix.height() == 1;
    boolean segment =
        matrix.startsAs(Row.Form.UPRIGHT) && first.length() == 2 && first.hasNegative();
    boolean candidate =
        (matrix.width() == 1 && !matrix.hasNegative())
            ? incidental || (lone && first.isSound() && first.numbers()[0].bitLength() > 1)
            : lone && incidental && !segment;
    return candidate && !blocks.awaits(end.name().isEmpty() ? 0 : matrix.width()) && !goesOn(end);
  }

  /** Returns whether a row with a name or a label has one like it below a blank line. */
  private boolean goesOn(Cells row) {
    Line next = lines.peekFilled();
    Cells cells = row.setting() == Setting.POINTS ? null : cells(next);
    String stem = Vocabulary.stem(row.name());
    return cells == null
        ? !stem.isEmpty()
            && Vocabulary.index(next.token(0).text(), stem) > Vocabulary.index(row.name(), stem)
        : cells.label().isEmpty() == row.name().isEmpty()
            && cells.first().length() > 1
            && Cells.names(next).size() == Cells.names(row.line()).size();
  }

  /**
   * Drops the single numbers above a matrix that give its size, or the numbers that pandas adds.
   */
  private Matrix withoutHeader(Matrix matrix) {
    List<Row> rows = matrix.rows;
    BigInteger[] first = rows.get(0).numbers();
    if (first.length == matrix.width() || !matrix.isSound() || term.role() == Role.CONES) {
      return matrix;
    }
    int counts = (int) rows.stream().takeWhile(row -> row.length() == 1).count();
    List<Long> sizes = List.of((long) rows.size() - counts, (long) matrix.width());
    if (counts > 0
        && rows.stream()
            .limit(counts)
            .allMatch(row -> sizes.contains(row.numbers()[0].longValue()))) {
      notes.skipNumbers(matrix.place, rows.get(0).toString());
      return matrix.with(rows.subList(counts, rows.size()));
    } else if (counts == 0
        && term.role() != Role.HOMOGENEOUS
        && (Reading.counts(first, 0) || Reading.counts(first, 1))
        && rows.stream()
            .skip(1)
            .allMatch(row -> row.length() == first.length + 1 && row.numbers()[0].signum() >= 0)) {
      notes.assume(matrix.place, "the first row as a header, and the first column as row numbers");
      return matrix.with(rows.stream().skip(1).map(row -> row.with(row.stream().skip(1))).toList());
    }
    return matrix;
  }
}
