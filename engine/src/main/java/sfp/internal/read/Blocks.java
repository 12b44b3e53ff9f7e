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
    return parts.size() > 1 && tallParts == 0 && blanks <= spacing;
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
            && !(isSums(first) && isSums(next))
            && (next.height() > 1 || (tallParts > 0 && next.damage(false).isEmpty())))
        || (entry.role() != Role.NONE && entry.role() != parts.get(0).role())
        || (parts.size() > 1 && blanks > spacing)
        || (tallParts > 0
            && parts.size() >= MAX_PARTS
            && (next.height() > 1 || parts.size() > Long.SIZE))
        || parts.size() > Limits.POINTS
        || (next.looksWhole() && union(parts).matrix().looksWhole() && next.height() > 1);
  }

  private static boolean isSums(Matrix matrix) {
    return matrix.height() > 0 && matrix.rows().get(0).form() == Row.Form.OPEN;
  }

  /** Passes on all blocks so far. */
  void flush() {
    for (int from = 0; from < parts.size(); from++) {
      List<Entry> rest = parts.subList(from, parts.size());
      if (rest.size() > 1
          && (tallParts == 0 || isOneRowMore(rest) || union(rest).isValidEitherWay())) {
        notes.assume(rest.get(0).matrix().place(), "rows with gaps between them as one polytope");
        out.add(union(rest), false);
        break;
      }
      tallParts -= rest.get(0).matrix().height() > 1 ? 1 : 0;
      addAlone(rest.get(0));
    }
    parts.clear();
    tallParts = 0;
  }

  /** A row that is no polytope by itself is part of the one above, even if that spoils it. */
  private static boolean isOneRowMore(List<Entry> rest) {
    return rest.size() == 2
        && rest.get(1).matrix().height() < 2
        && rest.get(1).matrix().rows().stream().noneMatch(row -> row.form() == Row.Form.UPRIGHT);
  }

  private static Entry union(List<Entry> parts) {
    Entry first = parts.get(0);
    if (parts.size() == 1) {
      return first;
    }
    Matrix union = new Matrix(first.matrix().place(), first.matrix().setting());
    for (Entry part : parts) {
      part.matrix().rows().forEach(union::add);
      part.matrix()
          .damage(true)
          .filter(flaw -> union.damage(true).isEmpty())
          .ifPresent(flaw -> union.reject(flaw.place(), flaw.cause()));
    }
    return new Entry(union, first.term());
  }

  /** Refuses a lone row. Even {@code 1 -1} may be a polygon's vertex after a stray blank line. */
  private void addAlone(Entry entry) {
    Matrix matrix = entry.matrix();
    if (isSums(matrix) && !matrix.hasNegative() && matrix.damage(false).isEmpty()) {
      notes.skip("basis", matrix.place(), "basis vectors that make no polytope");
      return;
    }
    boolean meant = format == InputFormat.COLUMNS || format == InputFormat.WEIGHTS;
    if (matrix.height() == 1
        && !meant
        && matrix.rows().get(0).form() != Row.Form.UPRIGHT
        && entry.role().compareTo(Role.CONES) < 0
        && !entry.term().word().equals("grading")) {
      String hint =
          Palp.weights(matrix).isPresent()
              ? Palp.WEIGHTS_HINT
              : matrix.hasNegative() ? "" : "; if these are weights, try --from weights";
      matrix.reject(matrix.place(), "one row is no polytope" + hint);
    }
    out.add(entry, false);
  }
}
