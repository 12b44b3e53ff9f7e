package sfp.internal.read;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import sfp.InputFormat;
import sfp.internal.read.Matrix.Setting;
import sfp.internal.read.Vocabulary.Term;

/**
 * The grammar of tables. It gathers the rows that stand outside any list into blocks: lines of
 * numbers, or points in brackets of their own. It takes off headers and labels, and leaves to
 * {@link Blocks} which blank lines separate polytopes.
 */
final class Table {
  /** How many polytopes of one table wait for further rows with their name. */
  private static final int MAX_GROUPS = 10_000;

  private final Notes notes;
  private final InputFormat format;
  private final Blocks blocks;
  private final Lookahead lines;
  private Header header;
  private @Nullable Matrix block;
  private Term term = Term.NONE;
  private boolean bare;
  private boolean numbered;

  /** Whether the block stands in a sentence or answers a prompt, so that one row is no fault. */
  private boolean incidental;

  /** The blocks of a table whose first column names the polytopes. */
  private final Map<String, Matrix> groups = new LinkedHashMap<>();

  /** The name of the polytope, while the labels may be such names. */
  private @Nullable String group;

  private String firstStray = "";

  /** The last row's own name, such as v5, its line and its length. */
  private String name = "";

  private @Nullable Line last;
  private int length;

  Table(Lookahead lines, Notes notes, InputFormat format, Collector out) {
    this.lines = lines;
    this.notes = notes;
    this.format = format;
    blocks = new Blocks(notes, format, out);
    header = new Header(new Line(new Place("", 0), ""), lines);
  }

  /** Returns whether the next row would start a block, under no header that names columns. */
  boolean isAtStart() {
    return block == null && !header.namesLabels() && !blocks.isDoubleSpaced();
  }

  /** Returns the length of the points in brackets that the next one would join, or 0. */
  int width() {
    return block == null || bare ? 0 : block.width();
  }

  int height() {
    return block == null ? 0 : block.height();
  }

  /** Returns a line as a row under the current header, or null if it is text. */
  @Nullable Cells cells(Line line) {
    return header.cells(line);
  }

  /** Takes a line of text, which ends the rows above and may be the header of those below. */
  void heading(Line line) {
    if (block != null && header.isRepeatedBy(line, block.width())) {
      gap();
      return;
    } else if (isNeighbour(line, 1)
        && (block == null
            || block.height() > 1
            || !incidental
            || (!name.isEmpty() && !Vocabulary.isWordy(name)))) {
      spoil(line);
      return;
    }
    end();
    header = new Header(line, lines);
  }

  /**
   * Returns whether a line of text has the pattern of the last row, and so is a damaged one.
   *
   * @param side 1 if it stands below, and -1 if above
   */
  private boolean isNeighbour(Line text, int side) {
    return Neighbour.hasNextName(text, name, side)
        || (last != null && Neighbour.isLike(text, last, length));
  }

  private void spoil(Line text) {
    spoil(text.place(), Neighbour.cause(text));
  }

  /** Takes a row that cannot be read, as part of the rows above it or else of those below. */
  void spoil(Place place, String cause) {
    (block == null ? start(place, Setting.LIST, term, bare) : block).reject(place, cause);
    incidental = false;
  }

  /** Returns whether a line is near enough to the last row to be another. */
  boolean isNear(Place place) {
    return last != null && place.line() <= last.place().line() + 2;
  }

  /** Takes a line of numbers. */
  void add(Line line, Cells cells, Term above) {
    String label = cells.label();
    if (!label.isEmpty() && label.matches("(?i)(totals?|sum):?")) {
      notes.skipNumbers(line.place(), line.text());
      return;
    } else if (block != null
        && !bare
        && (cells.first().flaw().contains("...")
            || (cells.first().length() == block.width()
                && label.isEmpty()
                && cells.first().isNegative()))) {
      spoil(line);
      return;
    }
    bare |= block != null && block.height() == 0;
    boolean named =
        (Vocabulary.isWordy(label)
                && Character.isLetter(label.charAt(0))
                && Arrays.stream(cells.first().numbers()).allMatch(n -> n.signum() > 0))
            || label.endsWith(":")
            || line.text().contains("=");
    follow(cells, named);
    boolean starts = block == null;
    if (starts) {
      Term own = Vocabulary.of(label);
      start(
          line.place(),
          cells.delimited() ? Setting.TABLE : Setting.LINES,
          own.role() == Role.NONE ? above : own,
          true);
      boolean answer =
          header.line.token(header.line.tokens().size() - 1).is(":")
              && header.line.place().line() == line.place().line() - 1
              && (term.role() == Role.NONE || term.word().equals("grading"));
      incidental =
          header.line.typed()
              || named
              || Vocabulary.isWordy(cells.note())
              || (answer && !cells.first().isNegative());
      group = label;
      if (header.lacksCells(line, cells)) {
        notes.assume(line.place(), "the empty cells of a row as no coordinates");
      }
    }
    follows(line, cells.first(), label.replace(":", ""), starts);
    if (!label.isEmpty() && !label.equals(",")) {
      notes.skip("label", line.place(), "the label " + Place.quote(label));
    }
    if (!cells.note().isEmpty()) {
      notes.skip("note", line.place(), "the note " + Place.quote(cells.note()));
    }
    for (Row given : cells.rows()) {
      boolean damaged = given.length() == 1 && !incidental && !cells.note().isEmpty();
      Row row = damaged ? given.flawed(Numbers.notAnInteger(cells.note())) : given;
      append(line.text().endsWith("|") ? row.as(Row.Form.UPRIGHT) : row, cells);
    }
    if (cells.rows().size() > 1
        && cells.first().flaw().isEmpty()
        && !line.token(line.tokens().size() - 1).is(";")) {
      gap();
      name = "";
    }
  }

  /** Remembers a row. The line above the first may have been a row too. */
  private void follows(Line line, Row row, String label, boolean first) {
    name = label;
    last = line;
    length = row.length();
    if (first
        && (!incidental || !name.isEmpty() || bare)
        && !header.line.isBlank()
        && isNeighbour(header.line, -1)) {
      spoil(header.line);
    }
  }

  /** Ends the block if a line of numbers does not continue it. */
  private void follow(Cells cells, boolean named) {
    Matrix above = block;
    String label = cells.label();
    if (above == null) {
      return;
    }
    boolean fits = cells.first().length() == above.width() + (numbered ? 1 : 0);
    if (!bare
        || (above.height() == 1
            && incidental
            && !header.line.typed()
            && label.isEmpty()
            && !fits
            && !"".equals(group)
            && !above.hasNegative())) {
      end(); // points in brackets, or a title that ends in numbers
    } else if (group != null && !label.isEmpty() && !label.equals(",") && !label.equals(group)) {
      if (named && group.isEmpty() && (!fits || Vocabulary.isWordy(label))) {
        end();
      } else if ((above.height() > 1 || !groups.isEmpty())
          && (fits || named)
          && !group.isEmpty()
          && !named) {
        groups.put(group, above);
        block = groups.getOrDefault(label, new Matrix(cells.first().place(), above.setting()));
        group = label;
        if (groups.size() > MAX_GROUPS) {
          pass(Objects.requireNonNull(groups.remove(groups.keySet().iterator().next())));
        }
        return;
      } else if (above.height() > 1 && !group.isEmpty() && named) {
        gap();
      }
      group = null;
    }
  }

  private void append(Row given, Cells cells) {
    Matrix above = Objects.requireNonNull(block);
    Row first = above.height() == 0 ? given : above.rows().get(0);
    if (above.height() == 1
        && term.role() != Role.HOMOGENEOUS
        && !numbered
        && given.length() == first.length() + 1
        && first.length() > 1
        && (Reading.counts(first.numbers(), 0) || Reading.counts(first.numbers(), 1))) {
      notes.assume(first.place(), "the first row as a header, and the first column as row numbers");
      above = new Matrix(given.place(), above.setting());
      block = above;
      numbered = true;
    }
    Row row = numbered ? given.with(Arrays.copyOfRange(given.numbers(), 1, given.length())) : given;
    if (numbered && given.numbers()[0].signum() < 0) {
      above.reject(given.place(), "the first row is shorter than this one");
    }
    // What was taken off a row that is too short was a damaged number.
    String stray = cells.note().isEmpty() ? cells.label() : cells.note();
    firstStray = above.height() == 0 ? stray : firstStray;
    String damaged =
        row.length() < first.length()
            ? stray
            : row.length() > first.length() && !numbered ? firstStray : "";
    if (!damaged.isEmpty() && !damaged.equals(",")) {
      above.reject(
          (row.length() < first.length() ? row : first).place(), Numbers.notAnInteger(damaged));
    }
    above.add(row);
  }

  /** Takes a point in brackets, and its name if it has one. */
  void add(Line line, Row row, String label, Term named, boolean inSentence) {
    bare &= block == null || block.height() > 0;
    if (block != null
        && bare
        && !inSentence
        && !incidental
        && (!row.flaw().isEmpty() || (block.width() == row.length() && row.length() > 1))) {
      spoil(
          row.place(),
          "these rows mix points in brackets with bare ones; put a blank line between two polytopes");
    } else if (block != null
        && (bare || (named.role() != Role.NONE && named.role() != term.role()))) {
      end();
    }
    boolean starts = block == null;
    Matrix rows = block == null ? start(row.place(), Setting.LIST, named, false) : block;
    incidental = header.line.typed() || inSentence;
    follows(line, row, label, starts);
    rows.add(row);
  }

  private Matrix start(Place place, Setting setting, Term named, boolean bareRows) {
    Matrix matrix = new Matrix(place, setting);
    block = matrix;
    term = named;
    bare = bareRows;
    numbered = false;
    return matrix;
  }

  /** Takes a blank line, or anything else that may or may not end a polytope. */
  void gap() {
    Matrix matrix = block;
    block = null;
    if (matrix == null) {

      blocks.gap();
    } else if (groups.isEmpty()) {
      pass(withoutCounts(matrix));
    } else {
      groups.putIfAbsent(String.valueOf(group), matrix);
      groups
          .values()
          .forEach(
              rows -> {
                pass(rows);
                blocks.flush();
              });
      groups.clear();
    }
  }

  private void pass(Matrix matrix) {
    if (isIncidental(matrix)) {
      notes.skipNumbers(matrix.place(), matrix.rows().get(0).toString());
      name = "";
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
    name = "";
    last = null;

    blocks.flush();
  }

  /** Returns whether a block is some other number or tuple, such as a count or an f-vector. */
  private boolean isIncidental(Matrix matrix) {
    if (matrix.height() == 0
        || format == InputFormat.WEIGHTS
        || term.role() == Role.CONES
        || term.role() == Role.EXCLUDED
        || matrix.with(List.of()).damage(false).isPresent()
        || matrix.rows().get(0).form() == Row.Form.OPEN) {
      return false;
    }
    Row first = matrix.rows().get(0);
    boolean lone = matrix.height() == 1;
    boolean segment = first.form() == Row.Form.UPRIGHT && first.length() == 2 && first.isNegative();
    boolean candidate =
        (matrix.width() == 1 && !matrix.hasNegative())
            ? incidental
                || (lone
                    && first.flaw().isEmpty()
                    && first.numbers()[0].compareTo(BigInteger.ONE) > 0)
            : lone && incidental && !segment;
    return candidate && !blocks.awaits(name.isEmpty() ? 0 : matrix.width()) && !goesOn();
  }

  /** Returns whether a row with a name or a label has one like it below a blank line. */
  private boolean goesOn() {
    for (Line next : lines.peekFilled(0, 1)) {
      Cells cells = bare ? cells(next) : null;
      String stem = Vocabulary.stem(name);
      return cells != null
          ? cells.label().isEmpty() == name.isEmpty()
              && last != null
              && cells.first().length() > 1
              && Cells.names(next).size() == Cells.names(last).size()
          : !stem.isEmpty()
              && Vocabulary.index(next.token(0).text(), stem) > Vocabulary.index(name, stem);
    }
    return false;
  }

  /** Drops the single numbers above a matrix that give its size. */
  private Matrix withoutCounts(Matrix matrix) {
    List<Row> rows = matrix.rows();
    int counts = 0;
    while (bare
        && matrix.width() > 1
        && term.role() != Role.CONES
        && rows.get(counts).length() == 1) {
      counts++;
    }
    List<Long> sizes = List.of((long) rows.size() - counts, (long) matrix.width());
    if (counts == 0
        || matrix.damage(false).isPresent()
        || !rows.stream()
            .limit(counts)
            .allMatch(row -> sizes.contains(row.numbers()[0].longValue()))) {
      return matrix;
    }
    notes.skipNumbers(rows.get(0).place(), rows.get(0).toString());
    return matrix.with(rows.subList(counts, rows.size()));
  }
}
