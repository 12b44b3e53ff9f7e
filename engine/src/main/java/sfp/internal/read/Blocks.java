package sfp.internal.read;

import java.util.ArrayList;
import java.util.List;
import sfp.InputFormat;

/**
 * Decides which blank lines separate polytopes. Blocks of rows that each look whole are polytopes
 * of their own. One that does not is joined with its neighbours if that makes a valid polytope, or
 * if all are single rows.
 */
final class Blocks {
  /** The most blocks of several rows that are tried together. */
  private static final int MAX_PARTS = 4;

  private final Notes notes;
  private final InputFormat format;
  private final Collector out;
  private final List<Entry> parts = new ArrayList<>();
  private int tallParts;
  private int blanks;

  /** The number of blank lines after the first part. */
  private int spacing;

  Blocks(Notes notes, InputFormat format, Collector out) {
    this.notes = notes;
    this.format = format;
    this.out = out;
  }

  /** Returns whether the blocks so far lack rows, or would take a named one of some length. */
  boolean awaits(int length) {
    return !parts.isEmpty()
        && (parts.get(0).matrix().width() == length
            || tallParts == 0
            || !union(parts).matrix().looksWhole());
  }

  boolean isDoubleSpaced() {
    return !parts.isEmpty()
        && tallParts == 0
        && (parts.size() == 1 ? parts.get(0).matrix().width() == 2 : blanks <= spacing);
  }

  void gap() {
    blanks++;
  }

  void add(Entry next) {
    if (!parts.isEmpty() && startsAnother(next)) {
      flush();
    }
    spacing = parts.size() == 1 ? blanks : spacing;
    blanks = 0;
    parts.add(next);
    tallParts += next.matrix().height() > 1 ? 1 : 0;
  }

  private boolean startsAnother(Entry entry) {
    Matrix first = parts.get(0).matrix();
    Matrix next = entry.matrix();
    return format == InputFormat.WEIGHTS
        || (first.width() != next.width()
            && !(first.startsAs(Row.Form.OPEN) && next.startsAs(Row.Form.OPEN))
            && (next.height() > 1 || (tallParts > 0 && next.isSound())))
        || (entry.role() != Role.NONE && entry.role() != parts.get(0).role())
        || (parts.size() > 1 && blanks > spacing)
        || (tallParts > 0
            && parts.size() >= MAX_PARTS
            && (next.height() > 1 || parts.size() > Long.SIZE))
        || parts.size() > Limits.POINTS
        || (next.height() > 1 && next.looksWhole() && union(parts).matrix().looksWhole());
  }

  /** Passes on all blocks so far. */
  void flush() {
    for (int from = 0; from < parts.size(); from++) {
      List<Entry> rest = parts.subList(from, parts.size());
      if (rest.size() > 1
          && (tallParts == 0 || isOneRowMore(rest) || union(rest).tryEitherSide() != null)) {
        notes.assume(rest.get(0).place(), "rows with gaps between them as one polytope");
        pass(union(rest));
        break;
      }
      tallParts -= rest.get(0).matrix().height() > 1 ? 1 : 0;
      addAlone(rest.get(0));
    }
    parts.clear();
    tallParts = 0;
  }

  /** A row that is no polytope by itself is part of the one beside it, even if that spoils it. */
  private static boolean isOneRowMore(List<Entry> rest) {
    Matrix above = rest.get(0).matrix();
    Matrix below = rest.get(1).matrix();
    boolean damaged = above.height() == 1 && above.damage(true).isPresent();
    return rest.size() == 2
        && (damaged || (below.height() < 2 && !below.startsAs(Row.Form.UPRIGHT)));
  }

  private static Entry union(List<Entry> parts) {
    Entry first = parts.get(0);
    Matrix union = new Matrix(first.place(), first.matrix().setting);
    parts.forEach(part -> union.addAll(part.matrix()));
    return new Entry(union, first.term());
  }

  /** Refuses a lone row. Even {@code 1 -1} may be a polygon's vertex after a stray blank line. */
  private void addAlone(Entry entry) {
    Matrix matrix = entry.matrix();
    if (matrix.isBasis()) {
      notes.skip("basis", matrix.place, "basis vectors that make no polytope");
      return;
    }
    boolean meant =
        format == InputFormat.COLUMNS
            || format == InputFormat.WEIGHTS
            || matrix.startsAs(Row.Form.UPRIGHT);
    if (matrix.height() == 1
        && !meant
        && entry.role().compareTo(Role.CONES) < 0
        && !entry.term().word().equals("grading")) {
      String hint = matrix.hasNegative() ? "" : "; if these are weights, try --from weights";
      matrix.reject(matrix.place, "one row is no polytope" + Palp.hint(matrix, hint));
    }
    pass(entry);
  }

  private void pass(Entry entry) {
    Matrix matrix = entry.matrix();
    matrix.reject(matrix.place, matrix.names.size() < 2 ? "" : Neighbour.gap(matrix));
    out.add(entry);
  }
}
