package sfp.internal.format;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads PALP's matrices: a line {@code rows columns}, which text may follow, then the rows. */
final class PalpReader {
  private static final Pattern COUNT = Pattern.compile("\\+?0*[1-9][0-9]{0,17}(\\.0*)?");

  /** What {@code poly.x -g} prints between matrices. */
  private static final Pattern SUMMARY = Pattern.compile("M:[0-9]+ [0-9]+ [NF]:[0-9]+");

  /** More rows than a header and the six vertices of a polygon. */
  private static final int LOOK_AHEAD = 9;

  private PalpReader() {}

  private record Header(long rows, long columns, boolean hasText) {
    static @Nullable Header of(Line line) {
      List<String> words = Rows.words(line.text(), 3);
      if (words.size() < 2 || !words.subList(0, 2).stream().allMatch(COUNT.asMatchPredicate())) {
        return null;
      }
      return new Header(
          Numbers.parse(words.get(0), line.place()).longValue(),
          Numbers.parse(words.get(1), line.place()).longValue(),
          words.size() > 2);
    }
  }

  /** Returns whether the next line is a header, and not the first row of a plain matrix. */
  static boolean detect(Lines lines, Line first) {
    Header header = Header.of(first);
    if (header == null) {
      return false;
    }
    List<Line> block = new ArrayList<>(List.of(first));
    for (Line line = lines.peek(1);
        line != null && !line.isBlank() && block.size() < LOOK_AHEAD;
        line = lines.peek(block.size())) {
      block.add(line);
    }
    if (header.hasText()) {
      return !Rows.words(first.text(), Limits.POINTS).stream().allMatch(Numbers::isNumber);
    }
    if (block.size() == 1 || Rows.words(block.get(1).text(), 3).size() != 2) {
      return true;
    }
    return header.columns() == 2 && isPolygonHeader(header, block);
  }

  /** In the plane a header looks like a point, so the geometry must decide. */
  private static boolean isPolygonHeader(Header header, List<Line> block) {
    boolean pairs = block.stream().allMatch(line -> Rows.words(line.text(), 3).size() == 2);
    boolean fits = block.size() == header.rows() + 1;
    if (pairs && isValid(block)) {
      if (fits && isValid(block.subList(1, block.size()))) {
        throw block
            .get(0)
            .error(
                "this is valid both as a PALP header and as a vertex; say --from palp or --from matrix");
      }
      return false;
    }
    return fits
        || !pairs
        || block.size() == LOOK_AHEAD
        || (header.rows() > 2 && header.rows() <= 6);
  }

  private static boolean isValid(List<Line> rows) {
    Matrix matrix = new Matrix(rows.get(0).place());
    rows.forEach(line -> matrix.add(Rows.parse(line), line.place()));
    return new Entry(matrix, Shape.ROWS).isValidEitherWay();
  }

  static void read(Lines lines, Consumer<Entry> out) {
    for (Line line = lines.skipBlanks(); line != null; line = lines.skipBlanks()) {
      lines.next();
      Header header = Header.of(line);
      if (header != null) {
        Shape shape = header.rows() < header.columns() ? Shape.COLUMNS : Shape.ROWS;
        out.accept(new Entry(matrix(lines, line, header), shape));
      } else if (!SUMMARY.matcher(line.text()).lookingAt()) {
        throw line.error("expected a PALP header 'rows columns', not " + Place.quote(line.text()));
      }
    }
  }

  private static Matrix matrix(Lines lines, Line start, Header header) {
    if (Math.min(header.rows(), header.columns()) > Limits.DIMENSION
        || Math.max(header.rows(), header.columns()) > Limits.POINTS) {
      throw start.error(
          "this matrix is past the limit of "
              + Limits.POINTS
              + " points of dimension "
              + Limits.DIMENSION);
    }
    Matrix matrix = new Matrix(start.place());
    while (matrix.height() < header.rows()) {
      Line line = lines.skipBlanks();
      if (line == null) {
        throw start.error(
            "the PALP header promises "
                + header.rows()
                + " rows, but the file ends after "
                + matrix.height());
      }
      lines.next();
      BigInteger[] row = Rows.parse(line);
      if (row.length != header.columns()) {
        throw line.error(
            "the row has length "
                + row.length
                + ", but the PALP header on line "
                + start.place().line()
                + " promises "
                + header.columns());
      }
      matrix.add(row, line.place());
    }
    return matrix;
  }
}
