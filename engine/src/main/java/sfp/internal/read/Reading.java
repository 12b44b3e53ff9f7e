package sfp.internal.read;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import sfp.internal.read.Matrix.Setting;

/**
 * One way to take the numbers of a matrix as points.
 *
 * <p>Points that surround the origin are more than their coordinates, and each coordinate takes
 * both signs. So a wide matrix, a column of ones or a column that counts cannot be meant as it
 * stands, and another reading of them misreads no valid polytope. Only a header can.
 *
 * @param steps how the points differ from the rows as written
 */
record Reading(List<BigInteger[]> points, List<Step> steps) {
  enum Step {
    HEADER("the first row as a header"),
    COLUMNS("the columns as points"),
    NUMBERED("the first coordinate as a row number"),
    HOMOGENEOUS("the rows as homogeneous"),
    ORIGIN("the origin as no vertex");

    private final String words;

    Step(String words) {
      this.words = words;
    }

    @Override
    public String toString() {
      return words;
    }
  }

  static Reading literal(Matrix matrix) {
    return new Reading(matrix.numbers(), List.of());
  }

  /** Returns the readings of a rectangle that have enough points, the plainest first. */
  static List<Reading> all(Matrix matrix) {
    Setting setting = matrix.setting();
    boolean numbered = setting == Setting.LINES || setting == Setting.TABLE;
    List<Reading> readings = new ArrayList<>(2);
    Reading literal = literal(matrix);
    literal.addBothWays(numbered, readings);
    BigInteger[] first = literal.points.get(0);
    // In the plane, 1 2 is far more often a point than a header, and so is 0 1 outside a table.
    boolean header =
        setting == Setting.TABLE
            ? first.length > 1 && (counts(first, 0) || (first.length > 2 && counts(first, 1)))
            : setting == Setting.LINES && first.length > 2 && counts(first, 0);
    if (header && literal.height() > 2) {
      literal
          .after(Step.HEADER, literal.points.subList(1, literal.height()))
          .addBothWays(numbered, readings);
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
    Reading trimmed = isOnes(0) ? without(0, Step.HOMOGENEOUS) : this;
    if (trimmed.steps.size() == steps.size() && isOnes(width() - 1)) {
      trimmed = without(width() - 1, Step.HOMOGENEOUS);
    }
    if (trimmed.height() > trimmed.width()) {
      readings.add(trimmed);
    }
    if (numbered && width() > 1 && (counts(column(0), 0) || counts(column(0), 1))) {
      without(0, Step.NUMBERED).addTrimmed(false, readings);
    }
  }

  /** Returns whether these are the consecutive numbers from {@code first} on. */
  static boolean counts(BigInteger[] numbers, int first) {
    for (int i = 0; i < numbers.length; i++) {
      if (!numbers[i].equals(BigInteger.valueOf((long) first + i))) {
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
    List<BigInteger[]> columns = new ArrayList<>();
    for (int i = 0; i < width(); i++) {
      columns.add(column(i));
    }
    return after(Step.COLUMNS, columns);
  }

  /** The origin is the one lattice point inside, and lists of lattice points hold it. */
  Reading withoutOrigin() {
    for (int p = 0; p < height() && height() > 1; p++) {
      if (isZero(points.get(p))) {
        List<BigInteger[]> others = new ArrayList<>(points);
        others.remove(p);
        return after(Step.ORIGIN, others);
      }
    }
    return this;
  }

  static boolean isZero(BigInteger[] point) {
    for (BigInteger coordinate : point) {
      if (coordinate.signum() != 0) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether each coordinate takes both signs, as it does around the origin. */
  boolean hasBothSigns() {
    for (int i = 0; i < width(); i++) {
      boolean negative = false;
      boolean positive = false;
      for (BigInteger[] point : points) {
        negative |= point[i].signum() < 0;
        positive |= point[i].signum() > 0;
      }
      if (!negative || !positive) {
        return false;
      }
    }
    return true;
  }

  private BigInteger[] column(int index) {
    BigInteger[] column = new BigInteger[height()];
    Arrays.setAll(column, p -> points.get(p)[index]);
    return column;
  }

  boolean isOnes(int column) {
    for (BigInteger[] point : points) {
      if (!point[column].equals(BigInteger.ONE)) {
        return false;
      }
    }
    return width() > 1;
  }

  /** Drops the first or the last column. */
  private Reading without(int column, Step step) {
    int from = column == 0 ? 1 : 0;
    List<BigInteger[]> shorter = new ArrayList<>(height());
    for (BigInteger[] point : points) {
      shorter.add(Arrays.copyOfRange(point, from, from + point.length - 1));
    }
    return after(step, shorter);
  }

  private Reading after(Step step, List<BigInteger[]> others) {
    List<Step> longer = new ArrayList<>(steps);
    longer.add(step);
    return new Reading(others, longer);
  }
}
