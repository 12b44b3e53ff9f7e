package sfp.internal.format;

import java.util.function.Consumer;

/** Reads plain matrices that blank lines separate. If the first has a title, each may have one. */
final class MatrixReader {
  private MatrixReader() {}

  static void read(Lines lines, Titles titles, Shape shape, Consumer<Entry> out) {
    boolean titled = titles.skipped() > 0;
    for (Line first = lines.skipBlanks(); first != null; first = lines.skipBlanks()) {
      if (titled && Titles.isTitle(first)) {
        titles.skip(lines);
        if (lines.skipBlanks() == null) {
          throw first.error("no matrix follows " + Place.quote(first.text()));
        }
      } else {
        out.accept(entry(block(lines, first), shape));
      }
    }
  }

  /** Reads the rows up to the next blank line. */
  private static Matrix block(Lines lines, Line first) {
    Matrix matrix = new Matrix(first.place());
    for (Line line = lines.next(); line != null && !line.isBlank(); line = lines.next()) {
      matrix.add(Rows.parse(line), line.place());
    }
    return matrix;
  }

  /** Refuses a lone row, which is a sign of a stray blank line, unless it is the segment. */
  static Entry entry(Matrix matrix, Shape shape) {
    if (matrix.height() == 1
        && !(matrix.width() == 2 && new Entry(matrix, shape).isValidEitherWay())) {
      throw matrix
          .place()
          .error(
              "one row is no polytope; write one point a line, and blank lines only between polytopes");
    }
    return new Entry(matrix, shape);
  }
}
