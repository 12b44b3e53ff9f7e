package sfp.internal.format;

import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads plain matrices that blank lines separate. If the first has a title, each may have one. */
final class MatrixReader {
  private static final Pattern MATRIX_TYPE = Pattern.compile("o+[0-9]+ : Matrix (ZZ|QQ) .*");

  private MatrixReader() {}

  static void read(Lines lines, Titles titles, Shape shape, Consumer<Entry> out) {
    boolean titled = titles.skipped() > 0;
    for (Line first = lines.skipBlanks(); first != null; first = lines.skipBlanks()) {
      if (titled && Titles.isTitle(first)) {
        titles.skip(lines);
        if (lines.skipBlanks() == null) {
          throw first.error("no matrix follows " + Place.quote(first.text()));
        }
      } else if (isMatrixType(first, lines.peek(1))) {
        lines.next();
        lines.next();
      } else {
        Matrix matrix = block(lines, titles, first);
        out.accept(entry(titles.isOverRowNumbers() ? matrix.withoutRowNumbers() : matrix, shape));
      }
    }
  }

  /** Macaulay2 prints a matrix's type after it, on two lines of which the first has exponents. */
  private static boolean isMatrixType(Line exponents, @Nullable Line type) {
    return type != null
        && MATRIX_TYPE.matcher(type.text()).matches()
        && Rows.words(exponents.text(), 3).size() == 2;
  }

  /** Reads the rows up to the next blank line or recurring title. */
  private static Matrix block(Lines lines, Titles titles, Line first) {
    Matrix matrix = new Matrix(first.place());
    for (Line line = first;
        line != null && !line.isBlank() && !titles.recurs(line);
        line = lines.peek(0)) {
      lines.next();
      matrix.add(Rows.parse(line), line.place());
    }
    return matrix;
  }

  /** Refuses a lone row. Even {@code 1 -1} may be a polygon's vertex after a stray blank line. */
  static Entry entry(Matrix matrix, Shape shape) {
    if (matrix.height() == 1 && shape != Shape.COLUMNS) {
      throw matrix
          .place()
          .error(
              "one row is no polytope; write one point a line, and blank lines only between polytopes");
    }
    return new Entry(matrix, shape);
  }
}
