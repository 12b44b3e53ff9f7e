package sfp.internal.read;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sfp.InputFormat;
import sfp.internal.read.Matrix.Setting;

/**
 * Reads a matrix under a line {@code rows columns}, which text may follow. PALP writes it so, as do
 * 4ti2 and cdd.
 */
final class Palp {
  private static final String AMBIGUOUS =
      "this is valid both as a PALP header and as a vertex; say --from palp or --from matrix";

  /** More rows than a header and the six vertices of a polygon. */
  private static final int LOOK_AHEAD = 9;

  private final Lookahead lines;
  private final Collector out;
  private final InputFormat format;

  /** Whether a header has been met. The first matrix of a file decides for the doubtful ones. */
  private boolean met;

  Palp(Lookahead lines, InputFormat format, Collector out) {
    this.lines = lines;
    this.format = format;
    this.out = out;
    met = format == InputFormat.PALP;
  }

  /** Returns whether a line may be a header, going by its own numbers. */
  private static boolean isHeader(@Nullable Cells cells) {
    return cells != null
        && (cells.note().isEmpty()
            ? cells.first().length() == 2
            : cells.first().length() > 1 && Vocabulary.isWordy(cells.note()))
        && cells.rows().size() == 1
        && cells.label().isEmpty()
        && cells.first().isSound()
        && count(cells.first(), 0) > 0
        && count(cells.first(), 1) > 0;
  }

  private static int count(Row header, int index) {
    BigInteger number = header.numbers()[index];
    return number.bitLength() < Integer.SIZE ? number.intValue() : 0;
  }

  /**
   * Takes a line that has been read, and the matrix below, if the line is a header or weights.
   *
   * @param before run first if so
   */
  boolean take(Cells cells, Term term, Runnable before) {
    if ((format != InputFormat.AUTO && format != InputFormat.PALP)
        || term.role() == Role.HOMOGENEOUS) {
      return false;
    } else if (!isHeader(cells)) {
      return takeWeights(cells, before);
    }
    Row header = cells.first();
    Cells next = Cells.of(lines.peekFilled());
    int width = next == null ? 0 : next.first().length();
    // The dimension may come first, and then a point a line.
    boolean swapped =
        width == count(header, 0)
            && format != InputFormat.PALP
            && !cells.note().equals("Equations");
    int rows = count(header, swapped ? 1 : 0);
    int columns = count(header, swapped ? 0 : 1);
    // Equations with their constants are those of a polytope in M, which need not be reflexive.
    boolean equations = cells.note().equals("Equations") && width == columns + 1;
    boolean both = false;
    if (header.length() > 2) {
      if (!equations && (width != columns || (!met && width == header.length()))) {
        return false; // a row with a note
      }
    } else if (!met && next != null && width == 2 && columns == 2) {
      // In the plane a header looks like a point, so the geometry must decide.
      List<Row> block = pairs(header, 0);
      int end = Math.min(rows, LOOK_AHEAD) + 1;
      boolean fits =
          block.size() == end
              || (block.size() > end
                  && count(block.get(end), 0) > 0
                  && count(block.get(end), 1) > 0);
      boolean valid = fits && isValid(block.subList(1, end));
      boolean titled = !cells.note().isEmpty() && next.note().isEmpty();
      // No polygon has as many vertices as the look-ahead.
      boolean list = block.size() == LOOK_AHEAD && rows < LOOK_AHEAD - 2;
      both = isValid(block);
      // A polygon has no room for a second header, with the rows that it would promise.
      if (both
          ? !valid || block.size() > end || out.count() > 0
          : !valid && !titled && !((fits || list) && rows > 2)) {
        return false;
      }
    } else if (!met
        && !equations
        && (next == null
            || width == 2
            || (width == 1 && next.line().tokens().size() > 1)
            || ((long) rows + columns <= 3 && width > 2))) {
      return false; // above three columns, 1 2 numbers the two beside the row numbers
    }
    before.run();
    met = !both;
    Entry entry = new Entry(matrix(header.place(), rows, equations ? width : columns, false), term);
    entry =
        equations ? entry.as(Role.term("support_hyperplanes")).then(Operator.NORMAL_FAN) : entry;
    out.add(both ? Entry.broken(header.place(), AMBIGUOUS) : entry);
    return true;
  }

  /** Returns a row and the rows of two numbers from a coming line on. */
  private List<Row> pairs(Row first, int from) {
    List<Row> block = new ArrayList<>(List.of(first));
    boolean doubleSpaced = Cells.of(lines.peek(from)) == null;
    for (int i = 0; block.size() < LOOK_AHEAD && i < 2 * LOOK_AHEAD; i++) {
      Line line = lines.peek(from + i);
      Cells cells = Cells.of(line);
      if (cells != null && cells.first().length() == 2) {
        block.add(cells.first());
      } else if (line == null || !line.isBlank() || !doubleSpaced) {
        break;
      }
    }
    return block;
  }

  private static boolean isValid(List<Row> rows) {
    return Entry.of(rows).tryEitherSide() != null;
  }

  /** Takes the rows under a line such as Normaliz's {@code polytope 3}. */
  Matrix counted(Place keyword, long rows) {
    Cells first = Cells.of(lines.peekFilled());
    return matrix(keyword, rows, first == null ? 1 : first.first().length(), true);
  }

  /** Takes the rows under a header. If they are the last, no other header may follow them. */
  private Matrix matrix(Place start, long rows, int columns, boolean last) {
    Matrix matrix = new Matrix(start, Setting.PALP);
    matrix.reject(start, Math.max(rows, columns) > Limits.POINTS ? Matrix.TOO_MANY : "");
    for (long height = 0; height < rows; lines.next()) {
      Line line = lines.peek(0);
      Cells cells = Cells.of(line);
      if (cells == null && line != null && line.isBlank()) {
        continue;
      } else if (cells == null
          || (!last
              && cells.first().length() == 2
              && isHeader(cells)
              && (columns > 2 || (columns == 2 && startsAnother(matrix, rows, cells.first()))))) {
        matrix.reject(start, "the header promises " + rows + " rows, but " + height + " follow");
        return matrix;
      }
      boolean flat = rows > 1 && height == 0 && cells.first().length() == rows * columns;
      for (Row row :
          flat
              ? Entry.join(
                  cells.first().split(columns), cells.rows().subList(1, cells.rows().size()))
              : cells.rows()) {
        if (row.length() != columns) {
          String promise = "the header on line " + start.line() + " promises " + columns;
          matrix.reject(row.place(), "the row has length " + row.length() + ", but " + promise);
        }
        matrix.add(row);
        height++;
      }
    }
    Cells below = Cells.of(lines.peek(0));
    if (below != null
        && below.first().length() == columns
        && (last || !isHeader(below))
        && below.note().isEmpty()
        && (below.first().hasNegative() || format != InputFormat.PALP)) {
      matrix.reject(
          below.first().place(), "the header promises " + rows + " rows, but more follow");
      lines.next();
    }
    return matrix;
  }

  /** In the plane, a row is the next header if the polygon is invalid with it, and one follows. */
  private boolean startsAnother(Matrix above, long rows, Row row) {
    List<Row> block = pairs(row, 1);
    int count = count(row, 0);
    int missing = (int) Math.min(rows - above.height(), block.size());
    return count > 2
        && count < block.size()
        && count(row, 1) == 2
        && !isValid(Entry.join(above.rows, block.subList(0, missing)))
        && isValid(block.subList(1, count + 1));
  }

  /** PALP repeats the weights that it was given above its answer. */
  private boolean takeWeights(Cells cells, Runnable before) {
    List<Row> weights = weights(cells.rows());
    Line next = weights.isEmpty() ? null : lines.peek(0);
    if (next != null && isHeader(Cells.of(next)) && Vocabulary.isWordy(next.text())) {
      return true;
    } else if (weights.isEmpty() || format != InputFormat.PALP) {
      return false;
    }
    before.run();
    out.add(Entry.of(weights).as(Role.RELATIONS).as(Entry.Type.WHOLE));
    return true;
  }

  /** Returns the advice for a matrix that may be PALP's weights, or else some other. */
  static String hint(Matrix matrix, String other) {
    return weights(matrix.rows).isEmpty()
        ? other
        : "; if these are PALP's weights, after their degree, try --from palp";
  }

  /** Reads one row as systems of weights of equal length, each after its sum, or returns none. */
  private static List<Row> weights(List<Row> rows) {
    Row line = rows.get(0);
    boolean fits = rows.size() == 1 && line.isSound() && line.length() <= Limits.LOOK_AHEAD;
    fits = fits && line.numbers()[0].bitLength() > 1 && !line.hasNegative();
    for (int step = line.length(); step > 2 && fits; step--) {
      if (line.length() % step == 0 && line.split(step).stream().allMatch(Palp::startsWithSum)) {
        return line.split(step).stream().map(row -> row.with(row.stream().skip(1))).toList();
      }
    }
    return List.of();
  }

  private static boolean startsWithSum(Row row) {
    BigInteger sum = row.stream().skip(1).reduce(BigInteger.ZERO, BigInteger::add);
    return sum.signum() > 0 && sum.equals(row.numbers()[0]);
  }
}
