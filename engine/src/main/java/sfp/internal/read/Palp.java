package sfp.internal.read;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sfp.InputFormat;
import sfp.internal.read.Matrix.Setting;
import sfp.internal.read.Vocabulary.Operator;
import sfp.internal.read.Vocabulary.Term;

/**
 * Reads a matrix under a line {@code rows columns}, which text may follow. PALP writes it so, as do
 * 4ti2 and cdd.
 */
final class Palp {
  static final String WEIGHTS_HINT =
      "; if these are PALP's weights, after their degree, try --from palp";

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

  private record Header(long rows, long columns) {
    static @Nullable Header of(@Nullable Cells cells) {
      if (cells == null || cells.rows().size() > 1 || !cells.label().isEmpty()) {
        return null;
      }
      BigInteger[] size = cells.first().numbers();
      boolean counts =
          (size.length == 2 || (size.length > 2 && !cells.note().isEmpty()))
              && (cells.note().isEmpty() || Vocabulary.isWordy(cells.note()))
              && cells.first().flaw().isEmpty()
              && isCount(size[0])
              && isCount(size[1]);
      return counts ? new Header(size[0].longValue(), size[1].longValue()) : null;
    }

    private static boolean isCount(BigInteger number) {
      return number.signum() > 0 && number.bitLength() < Integer.SIZE;
    }

    Header swapped() {
      return new Header(columns, rows);
    }
  }

  /** What a line of two positive numbers is. */
  private enum Use {
    HEADER,
    POINT,
    BOTH
  }

  /**
   * Takes a line that has been read, and the matrix below, if the line is a header or weights.
   *
   * @param before run first if so
   */
  boolean take(Line line, Cells cells, Term term, Runnable before) {
    if ((format != InputFormat.AUTO && format != InputFormat.PALP)
        || term.role() == Role.HOMOGENEOUS) {
      return false;
    }
    Header header = Header.of(cells);
    if (header == null) {
      return takeWeights(line, cells, before);
    }
    List<Line> below = lines.peekFilled(0, 1);
    Cells next = below.isEmpty() ? null : Cells.of(below.get(0));
    if (next != null
        && next.first().length() == header.rows
        && format != InputFormat.PALP
        && !cells.note().equals("Equations")) {
      header = header.swapped(); // the dimension first, and then a point a line
    }
    // Equations with their constants are those of a polytope in M, which need not be reflexive.
    boolean equations =
        cells.note().equals("Equations")
            && next != null
            && next.first().length() == header.columns + 1;
    header = equations ? new Header(header.rows, header.columns + 1) : header;
    Use kind = equations ? Use.HEADER : kind(header, cells, next);
    if (kind != Use.POINT) {
      before.run();
      met = kind == Use.HEADER;
      Entry entry = new Entry(matrix(line.place(), header, false), term);
      entry =
          equations
              ? entry.as(Vocabulary.of("support_hyperplanes")).then(Operator.NORMAL_FAN)
              : entry;
      out.add(met ? entry : Entry.broken(line.place(), AMBIGUOUS), false);
    }
    return kind != Use.POINT;
  }

  private Use kind(Header header, Cells cells, @Nullable Cells next) {
    int width = next == null ? 0 : next.first().length();
    int length = cells.first().length();
    boolean isHeader;
    if (length > 2) {
      isHeader = width == header.columns && (met || width != length); // or a row with a note
    } else if (met || next == null) {
      isHeader = met;
    } else if (width == 2 && header.columns == 2) {
      return kindInPlane(header, cells.first(), !cells.note().isEmpty() && next.note().isEmpty());
    } else {
      // Above three columns, 1 2 numbers the two beside the row numbers.
      isHeader = width != 2 && (header.rows + header.columns > 3 || width < 3);
    }
    return isHeader ? Use.HEADER : Use.POINT;
  }

  /** In the plane a header looks like a point, so the geometry must decide. */
  private Use kindInPlane(Header header, Row first, boolean titled) {
    List<Row> block = pairs(first, 0);
    int end = (int) Math.min(header.rows + 1, LOOK_AHEAD + 1);
    boolean fits =
        block.size() == end
            || (block.size() > end
                && Arrays.stream(block.get(end).numbers()).allMatch(Header::isCount));
    boolean asHeader = fits && isValid(block.subList(1, end));
    if (isValid(block)) {
      return asHeader && out.count() == 0 ? Use.BOTH : Use.POINT;
    }
    // No polygon has as many vertices as the look-ahead.
    boolean list = block.size() == LOOK_AHEAD && header.rows < LOOK_AHEAD - 2;
    return asHeader || titled || ((fits || list) && header.rows > 2) ? Use.HEADER : Use.POINT;
  }

  /** Returns a row and the rows of two numbers from a coming line on. */
  private List<Row> pairs(Row first, int from) {
    List<Row> block = new ArrayList<>(List.of(first));
    boolean doubleSpaced = false;
    for (int i = 0; block.size() < LOOK_AHEAD && i < 2 * LOOK_AHEAD; i++) {
      Line line = lines.peek(from + i);
      Cells cells = Cells.of(line);
      doubleSpaced |= i == 0 && cells == null;
      if (cells != null && cells.first().length() == 2) {
        block.add(cells.first());
      } else if (line == null || !line.isBlank() || !doubleSpaced) {
        break;
      }
    }
    return block;
  }

  private static boolean isValid(List<Row> rows) {
    Matrix matrix = Matrix.of(rows.get(0).place(), Setting.LIST, rows);
    return new Entry(matrix, Term.NONE).isValidEitherWay();
  }

  /** Takes the rows under a line such as Normaliz's {@code polytope 3}. */
  Matrix counted(Line keyword) {
    List<Line> below = lines.peekFilled(0, 1);
    Cells first = Cells.of(below.isEmpty() ? null : below.get(0));
    long rows = Objects.requireNonNull(keyword.token(1).small()).longValue();
    return matrix(
        keyword.place(), new Header(rows, first == null ? 1 : first.first().length()), true);
  }

  private Matrix matrix(Place start, Header header, boolean last) {
    Matrix matrix = new Matrix(start, Setting.PALP);
    if (Math.max(header.rows, header.columns) > Limits.POINTS) {
      matrix.reject(start, Matrix.tooMany());
    }
    long height = 0;
    while (height < header.rows) {
      Line line = lines.peek(0);
      Cells cells = Cells.of(line);
      if (line != null && line.isBlank()) {
        lines.next();
      } else if (cells == null
          || (!last
              && cells.first().length() == 2
              && Header.of(cells) != null
              && (header.columns > 2 || startsAnother(matrix, header, cells)))) {
        matrix.reject(
            start, "the header promises " + header.rows + " rows, but " + height + " follow");
        return matrix;
      } else {
        lines.next();
        for (Row row : cells.rows()) {
          height += add(row, header, matrix);
        }
      }
    }
    Cells below = Cells.of(lines.peek(0));
    if (below != null
        && below.first().length() == header.columns
        && (last || Header.of(below) == null)
        && below.note().isEmpty()
        && (below.first().isNegative() || format != InputFormat.PALP)) {
      matrix.reject(
          below.first().place(), "the header promises " + header.rows + " rows, but more follow");
      lines.next();
    }
    return matrix;
  }

  /** In the plane, a row is the next header if the polygon is invalid with it, and one follows. */
  private boolean startsAnother(Matrix above, Header header, Cells cells) {
    List<Row> block = pairs(cells.first(), 1);
    int end = cells.first().numbers()[0].intValue() + 1;
    int missing = (int) Math.min(header.rows - above.height(), block.size());
    return header.columns == 2
        && end > 3
        && end <= block.size()
        && cells.first().numbers()[1].equals(BigInteger.TWO)
        && !isValid(Stream.concat(above.rows().stream(), block.stream().limit(missing)).toList())
        && isValid(block.subList(1, end));
  }

  /** Adds a line's row, or all rows if they stand on one line, and returns how many those are. */
  private static long add(Row row, Header header, Matrix matrix) {
    int columns = (int) header.columns;
    if (header.rows > 1 && matrix.height() == 0 && row.length() == header.rows * columns) {
      row.split(columns).forEach(matrix::add);
      return header.rows;
    } else if (row.length() != columns) {
      String promise = "the header on line " + matrix.place().line() + " promises " + columns;
      matrix.reject(row.place(), "the row has length " + row.length() + ", but " + promise);
    }
    matrix.add(row);
    return 1;
  }

  /** PALP repeats the weights that it was given above its answer. */
  private boolean takeWeights(Line line, Cells cells, Runnable before) {
    Optional<Matrix> weights = weights(Matrix.of(line.place(), Setting.LIST, cells.rows()));
    Line next = weights.isPresent() ? lines.peek(0) : null;
    if (next != null && Header.of(Cells.of(next)) != null && Vocabulary.isWordy(next.text())) {
      return true;
    } else if (weights.isPresent() && format == InputFormat.PALP) {
      before.run();
      out.addWhole(new Entry(weights.get(), new Term(Role.RELATIONS, "")));
      return true;
    }
    return false;
  }

  /** Reads one row as systems of weights of equal length, each after its sum. */
  static Optional<Matrix> weights(Matrix matrix) {
    if (matrix.height() != 1
        || matrix.hasNegative()
        || matrix.width() > Limits.LOOK_AHEAD
        || matrix.damage(false).isPresent()) {
      return Optional.empty();
    }
    Row line = matrix.rows().get(0);
    BigInteger[] numbers = line.numbers();
    for (int step = numbers.length; step > 2; step--) {
      Matrix weights = new Matrix(matrix.place(), Setting.LIST);
      for (int at = 0; numbers.length % step == 0 && at < numbers.length; at += step) {
        BigInteger[] system = Arrays.copyOfRange(numbers, at + 1, at + step);
        if (numbers[at].signum() > 0
            && numbers[at].equals(Arrays.stream(system).reduce(BigInteger.ZERO, BigInteger::add))) {
          weights.add(line.with(system));
        }
      }
      if (weights.height() * step == numbers.length) {
        return Optional.of(weights);
      }
    }
    return Optional.empty();
  }
}
