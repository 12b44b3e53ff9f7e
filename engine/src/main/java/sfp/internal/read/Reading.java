package sfp.internal.read;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import sfp.internal.read.Matrix.Setting;

/**
 * One way to take the numbers of a matrix as points.
 *
 * <p>Points that surround the origin are more than their coordinates, and each coordinate takes
 * both signs. So a wide matrix, a column of ones or a column that counts cannot be meant as it
 * stands, and another reading of them misreads no valid polytope. Only a header can.
 *
 * @param steps how the points differ from the rows as written, in words
 */
record Reading(List<BigInteger[]> points, List<String> steps) {
  static final String COLUMNS = "the columns as points";
  static final String HOMOGENEOUS = "the rows as homogeneous";

  static Reading of(List<BigInteger[]> points) {
    return new Reading(points, List.of());
  }

  static Reading literal(Matrix matrix) {
    return of(matrix.numbers());
  }

  /** Returns the readings of a rectangle that have enough points, the plainest first. */
  static List<Reading> all(Matrix matrix) {
    boolean table = matrix.setting == Setting.TABLE;
    boolean numbered = table || matrix.setting == Setting.LINES;
    List<Reading> readings = new ArrayList<>(2);
    Reading literal = literal(matrix);
    literal.addBothWays(numbered, readings);
    BigInteger[] first = literal.points.get(0);
    // In the plane, 1 2 is far more often a point than a header, and so is 0 1 outside a table.
    boolean header =
        (counts(first, 0) && first.length > (table ? 1 : 2))
            || (counts(first, 1) && table && first.length > 2);
    if (numbered && header && literal.height() > 2) {
      List<BigInteger[]> below = literal.points.subList(1, literal.height());
      literal.after("the first row as a header", below).addBothWays(true, readings);
    }
    return readings;
  }

  private void addBothWays(boolean numbered, List<Reading> readings) {
    addTrimmed(numbered, readings);
    if (height() <= width()) {
      transposed().addTrimmed(numbered && steps.isEmpty(), readings);
    }
  }

  private void addTrimmed(boolean numbered, List<Reading> readings) {
    Reading trimmed = withoutOnes();
    if (trimmed.height() > trimmed.width()) {
      readings.add(trimmed);
    }
    if (numbered && width() > 1 && (counts(column(0), 0) || counts(column(0), 1))) {
      without(0, "the first coordinate as a row number").addTrimmed(false, readings);
    }
  }

  /** Returns whether these are the consecutive numbers from {@code first} on. */
  static boolean counts(BigInteger[] numbers, long first) {
    for (int i = 0; i < numbers.length; i++) {
      if (!numbers[i].equals(BigInteger.valueOf(first + i))) {
        return false;
      }
    }
    return true;
  }

  int height() {
    return points.size();
  }

  int width() {
    return points.get(0).length;
  }

  Reading transposed() {
    return after(COLUMNS, IntStream.range(0, width()).mapToObj(this::column).toList());
  }

  /** Returns the index of the origin among the points, or -1. */
  int origin() {
    for (int p = 0; p < height(); p++) {
      if (isZero(points.get(p))) {
        return p;
      }
    }
    return -1;
  }

  /** The origin is the one lattice point inside, and lists of lattice points hold it. */
  Reading withoutOrigin() {
    int at = height() > 1 ? origin() : -1;
    return at < 0
        ? this
        : after(
            "the origin as no vertex",
            Entry.join(points.subList(0, at), points.subList(at + 1, height())));
  }

  static boolean isZero(BigInteger[] point) {
    int at = 0;
    while (at < point.length && point[at].signum() == 0) {
      at++;
    }
    return at == point.length;
  }

  /** Returns whether each coordinate takes both signs, as it does around the origin. */
  boolean hasBothSigns() {
    return IntStream.range(0, width()).allMatch(i -> takes(i, -1) && takes(i, 1));
  }

  private boolean takes(int column, int sign) {
    return points.stream().anyMatch(point -> point[column].signum() == sign);
  }

  private BigInteger[] column(int index) {
    BigInteger[] column = new BigInteger[height()];
    Arrays.setAll(column, p -> points.get(p)[index]);
    return column;
  }

  boolean isOnes(int column) {
    return width() > 1 && points.stream().allMatch(point -> point[column].equals(BigInteger.ONE));
  }

  /** Drops a first or last column of ones. */
  Reading withoutOnes() {
    int last = width() - 1;
    return isOnes(0) ? without(0, HOMOGENEOUS) : isOnes(last) ? without(last, HOMOGENEOUS) : this;
  }

  /** Drops the first or the last column. */
  private Reading without(int column, String step) {
    int from = column == 0 ? 1 : 0;
    int to = from + width() - 1;
    return after(step, points.stream().map(point -> Arrays.copyOfRange(point, from, to)).toList());
  }

  private Reading after(String step, List<BigInteger[]> others) {
    return new Reading(others, Entry.join(steps, List.of(step)));
  }

  @Override
  public String toString() {
    return String.join(" and ", steps);
  }
}
