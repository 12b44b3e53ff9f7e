package sfp.internal.read;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sfp.InputFormat;
import sfp.internal.read.Matrix.Setting;
import sfp.internal.read.Vocabulary.Term;

/**
 * Gathers the rows that stand outside any list into blocks: lines of numbers, or points in brackets
 * of their own. It takes off headers and labels, and leaves to {@link Blocks} which blank lines
 * separate polytopes.
 */
final class Table {
  private final Notes notes;
  private final InputFormat format;
  private final Blocks blocks;

  private @Nullable Matrix block;
  private Term term = Term.NONE;
  private boolean bare;

  /** Whether the block stands in a sentence or answers a prompt, so that one row is no fault. */
  private boolean incidental;

  private Header header = Header.NONE;

  /** The label of the first row, while no other row has another. It may name the polytope. */
  private @Nullable String groupLabel;

  private boolean numbered;
  private String firstStray = "";

  Table(Notes notes, InputFormat format, Collector out) {
    this.notes = notes;
    this.format = format;
    blocks = new Blocks(notes, format, out);
  }

  /** Returns whether the next row would start a block, under no header that names columns. */
  boolean isAtStart() {
    return block == null && !header.namesLabels();
  }

  /** Takes a line of text, which ends the rows above and may be the header of those below. */
  void heading(Line line) {
    if (block != null && header.isRepeatedBy(line, block.width())) {
      gap();
    } else {
      end();
      header = new Header(line.text());
    }
  }

  /** Returns a line as a row under the current header, or null if it is text. */
  @Nullable Cells cells(Line line) {
    return header.cells(line);
  }

  /** Takes a line of numbers. */
  void add(Line line, Cells cells, Term above) {
    String label = cells.label();
    if (label.matches("(?i)(totals?|sum):?")) {
      notes.skipNumbers(line.place(), line.text());
      return;
    }
    boolean named = Vocabulary.isWordy(label) || label.endsWith(":") || line.text().contains("=");
    follow(cells, named);
    if (block == null) {
      Term own = Vocabulary.of(label, false);
      start(
          line.place(),
          cells.delimited() ? Setting.TABLE : Setting.LINES,
          own.role() == Role.NONE ? above : own,
          true);
      incidental = header.isTyped() || named || Vocabulary.isWordy(cells.note());
      groupLabel = label;
    }
    if (!label.isEmpty() && !label.equals(",")) {
      notes.add("label", line.place(), "skipped the label " + Place.quote(label));
    }
    if (!cells.note().isEmpty()) {
      notes.add("note", line.place(), "skipped the note " + Place.quote(cells.note()));
    }
    for (Row row : cells.rows()) {
      append(line.text().endsWith("|") ? row.as(Row.Form.UPRIGHT) : row, cells);
    }
    if (cells.rows().size() > 1 && !line.text().strip().endsWith(";")) {
      gap();
    }
  }

  /** Ends the block if a line of numbers does not continue it. */
  private void follow(Cells cells, boolean named) {
    Matrix above = block;
    String label = cells.label();
    if (above == null) {
      return;
    } else if (!bare) {
      end();
      return;
    }
    boolean fits = cells.first().length() == above.width() + (numbered ? 1 : 0);
    if (above.height() == 1 && incidental && !header.isTyped() && label.isEmpty() && !fits) {
      end(); // a title that ends in numbers
    } else if (groupLabel != null
        && !label.isEmpty()
        && !label.equals(",")
        && !label.equals(groupLabel)) {
      if (named && groupLabel.isEmpty()) {
        end();
      } else if (above.height() > 1 && (fits || named) && !groupLabel.isEmpty()) {
        gap();
      }
      groupLabel = null;
    }
  }

  private void append(Row given, Cells cells) {
    Matrix above = block;
    Row row = given;
    if (above == null) {
      return;
    }
    Row first = above.height() == 0 ? row : above.rows().get(0);
    if (above.height() == 1
        && !numbered
        && row.length() == first.length() + 1
        && first.length() > 1
        && (Reading.counts(first.numbers(), 0) || Reading.counts(first.numbers(), 1))) {
      notes.add(
          first.place(), "read the first row as a header, and the first column as row numbers");
      above = new Matrix(row.place(), above.setting());
      block = above;
      numbered = true;
    }
    if (numbered) {
      row = row.with(Arrays.copyOfRange(row.numbers(), 1, row.length()));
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

  /** Takes a point in brackets. */
  void add(Row row, Term named, boolean inSentence) {
    if (block != null && (bare || (named.role() != Role.NONE && named.role() != term.role()))) {
      end();
    }
    Matrix rows = block == null ? start(row.place(), Setting.LIST, named, false) : block;
    incidental = header.isTyped() || inSentence;
    rows.add(row);
  }

  /** Marks the points so far as damaged, and returns whether there are any. */
  boolean reject(Place place, String cause) {
    if (block != null && !bare) {
      block.reject(place, cause);
      incidental = false;
    }
    return block != null && !bare;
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
    Matrix matrix = block == null ? null : withoutCounts(block);
    block = null;
    if (matrix == null) {
      blocks.gap();
    } else if (isIncidental(matrix)) {
      notes.skipNumbers(matrix.place(), matrix.rows().get(0).toString());
    } else {
      blocks.add(new Entry(matrix, term));
    }
  }

  /** Ends the polytope. */
  void end() {
    if (block != null) {
      gap();
    }
    blocks.flush();
  }

  /** Returns whether a block is some other number or tuple, such as a count or an f-vector. */
  private boolean isIncidental(Matrix matrix) {
    if (matrix.height() == 0 || format == InputFormat.WEIGHTS || term.role() == Role.CONES) {
      return false;
    }
    Row first = matrix.rows().get(0);
    boolean lone = matrix.height() == 1;
    boolean candidate;
    if (first.form() == Row.Form.OPEN) {
      candidate = false;
    } else if (matrix.width() == 1 && !matrix.hasNegative()) {
      candidate = incidental || (lone && first.numbers()[0].compareTo(BigInteger.ONE) > 0);
    } else {
      boolean segment =
          first.form() == Row.Form.UPRIGHT && first.length() == 2 && matrix.hasNegative();
      candidate = lone && incidental && !segment;
    }
    return candidate && !blocks.isOpen();
  }

  /**
   * Drops single numbers among longer rows: the size above a matrix, or a citation in a sentence.
   */
  private Matrix withoutCounts(Matrix matrix) {
    if (matrix.width() < 2 || term.role() == Role.CONES) {
      return matrix;
    }
    List<Row> rows = new ArrayList<>(matrix.rows());
    long height = rows.stream().filter(row -> row.length() > 1).count();
    List<Long> sizes = List.of(height, (long) matrix.width());
    List<Row> counts =
        (bare ? rows.stream().takeWhile(row -> row.length() == 1) : rows.stream())
            .filter(
                row -> row.length() == 1 && row.form() == Row.Form.PLAIN && row.flaw().isEmpty())
            .filter(
                row ->
                    bare
                        ? sizes.contains(row.numbers()[0].longValue())
                        : incidental && row.numbers()[0].signum() > 0)
            .limit(Long.SIZE)
            .toList();
    if (counts.isEmpty() || matrix.damage(false).isPresent()) {
      return matrix;
    }
    notes.skipNumbers(counts.get(0).place(), counts.get(0).toString());
    rows.removeAll(counts);
    return Matrix.of(matrix.place(), matrix.setting(), rows);
  }
}
