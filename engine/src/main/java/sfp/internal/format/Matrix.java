package sfp.internal.format;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import sfp.internal.lattice.Points;

/** Rows of numbers as they are read, within the limits, before it is known what they mean. */
final class Matrix {
  private final Place place;
  private final List<BigInteger[]> rows = new ArrayList<>();
  private final List<Place> places = new ArrayList<>();
  private int numbers;
  private long longBits;

  Matrix(Place place) {
    this.place = place;
  }

  /** Refuses a row of more numbers than a polytope may have points. */
  static void requireRowLength(int length, Place place) {
    if (length > Limits.POINTS) {
      throw place.error("a row is past the limit of " + Limits.POINTS + " numbers");
    }
  }

  void add(BigInteger[] row, Place at) {
    rows.add(row);
    places.add(at);
    numbers += row.length;
    for (BigInteger number : row) {
      longBits += number.bitLength() < Integer.SIZE ? 0 : number.bitLength();
    }
    if (rows.size() > Limits.POINTS || numbers > Limits.NUMBERS) {
      throw place.error(
          "this polytope is past the limit of "
              + Limits.POINTS
              + " points of dimension "
              + Limits.DIMENSION);
    }
    if (longBits * Math.log10(2) > Limits.LONG_DIGITS) {
      throw place.error(
          "this polytope is past the limit of " + Limits.LONG_DIGITS + " digits in all");
    }
  }

  Place place() {
    return place;
  }

  int height() {
    return rows.size();
  }

  int numbers() {
    return numbers;
  }

  /** Returns the rows, which may differ in length. Read only. */
  List<BigInteger[]> rows() {
    return rows;
  }

  /** Returns the length of the rows, and refuses a matrix that is empty or ragged. */
  int width() {
    if (numbers == 0) {
      throw place.error("this polytope has no points");
    }
    int width = rows.get(0).length;
    for (int row = 1; row < rows.size(); row++) {
      if (rows.get(row).length != width) {
        throw places
            .get(row)
            .error(
                "row "
                    + (row + 1)
                    + " has length "
                    + rows.get(row).length
                    + ", but the first has length "
                    + width);
      }
    }
    return width;
  }

  boolean hasLeadingOnes() {
    return rows.stream().allMatch(row -> row[0].equals(BigInteger.ONE));
  }

  /** Drops the first column if it counts the rows, from 0 or from 1. */
  Matrix withoutRowNumbers() {
    int width = width();
    BigInteger first = rows.get(0)[0];
    if (width == 1 || !(first.equals(BigInteger.ZERO) || first.equals(BigInteger.ONE))) {
      return this;
    }
    Matrix rest = new Matrix(place);
    for (BigInteger[] row : rows) {
      if (!row[0].equals(first.add(BigInteger.valueOf(rest.height())))) {
        return this;
      }
      rest.add(Arrays.copyOfRange(row, 1, width), places.get(rest.height()));
    }
    return rest;
  }

  Points asRows() {
    requireDimension(width());
    return Points.of(rows);
  }

  Points asColumns() {
    BigInteger[][] columns = new BigInteger[width()][rows.size()];
    requireDimension(rows.size());
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < columns.length; column++) {
        columns[column][row] = rows.get(row)[column];
      }
    }
    return Points.of(Arrays.asList(columns));
  }

  /** Drops the first column, which must hold only ones. */
  Points asHomogeneous() {
    int width = width();
    requireDimension(width - 1);
    List<BigInteger[]> points = new ArrayList<>();
    for (BigInteger[] row : rows) {
      if (width == 1 || !row[0].equals(BigInteger.ONE)) {
        throw places
            .get(points.size())
            .error("a homogeneous row must be a 1 and then the coordinates");
      }
      points.add(Arrays.copyOfRange(row, 1, width));
    }
    return Points.of(points);
  }

  private void requireDimension(int dimension) {
    if (dimension > Limits.DIMENSION) {
      throw place.error("dimension " + dimension + " is past the limit of " + Limits.DIMENSION);
    }
  }
}
