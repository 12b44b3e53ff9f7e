package sfp.internal.read;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Rows as they are read, within the limits, before it is known what they mean. */
final class Matrix {
  static final String TOO_MANY =
      "this polytope is past the limit of %d points of dimension %d"
          .formatted(Limits.POINTS, Limits.DIMENSION);

  /** Where the rows stood, which limits what may stand among them. */
  enum Setting {
    /** In brackets, or in a structured file: nothing. */
    LIST,
    /** The same, and some were given by their names. */
    NAMES,
    /** Each in brackets of its own, outside any list. */
    POINTS,
    /** Under a PALP header, where columns are as usual as rows. */
    PALP,
    /** On lines of their own: row numbers. */
    LINES,
    /** In a table with commas or tabs: row numbers, and a header of numbers. */
    TABLE
  }

  /** Why a record cannot be read, and where. */
  record Flaw(Place place, String cause) {}

  final Place place;
  final Setting setting;

  /** The rows as they were added. Read only. */
  final List<Row> rows = new ArrayList<>();

  /** The names that rows outside any list have. Read only. */
  final List<String> names = new ArrayList<>();

  private Optional<Flaw> flaw = Optional.empty();
  private int width;
  private int size;
  private long longBits;
  private boolean negative;

  Matrix(Place place, Setting setting) {
    this.place = place;
    this.setting = setting;
  }

  /** Returns other rows, with the place and the flaw of these. */
  Matrix with(List<Row> others) {
    Matrix matrix = new Matrix(place, setting);
    matrix.flaw = flaw;
    others.forEach(matrix::add);
    return matrix;
  }

  void add(Row row) {
    for (BigInteger number : row.numbers()) {
      negative |= number.signum() < 0;
      longBits += number.bitLength() < Integer.SIZE ? 0 : number.bitLength();
    }
    if (rows.size() == Limits.POINTS || size + row.length() > Limits.NUMBERS) {
      reject(place, TOO_MANY);
    } else if (longBits * Math.log10(2) > Limits.LONG_DIGITS) {
      reject(place, "this polytope is past the limit of " + Limits.LONG_DIGITS + " digits in all");
    } else {
      rows.add(row);
      size += row.length();
      widen(row.length());
    }
  }

  void addName(String name) {
    if (!name.isEmpty() && names.size() < Limits.LOOK_AHEAD) {
      names.add(name);
    }
  }

  /** Adds the rows of another matrix, with their names and its flaw. */
  void addAll(Matrix other) {
    other.rows.forEach(this::add);
    other.names.forEach(this::addName);
    flaw = flaw.or(() -> other.flaw);
  }

  /** Sets the least length to which open rows are filled. */
  void widen(int length) {
    width = Math.max(width, length);
  }

  /** Marks the matrix as unreadable, unless the cause is empty. The first cause is kept. */
  void reject(Place at, String cause) {
    flaw = flaw.isEmpty() && !cause.isEmpty() ? Optional.of(new Flaw(at, cause)) : flaw;
  }

  boolean isRejected() {
    return flaw.isPresent();
  }

  int height() {
    return rows.size();
  }

  /** Returns the length of the longest row. */
  int width() {
    return width;
  }

  /** Returns how many numbers there are. */
  int size() {
    return size;
  }

  /** Returns whether there is a first row, and it has this form. */
  boolean startsAs(Row.Form form) {
    return height() > 0 && rows.get(0).form() == form;
  }

  /** Returns the numbers, with open rows filled up. Read only. */
  List<BigInteger[]> numbers() {
    List<BigInteger[]> numbers = new ArrayList<>(rows.size());
    for (Row row : rows) {
      BigInteger[] filled = row.numbers();
      if (row.isOpen()) {
        filled = Arrays.copyOf(filled, width);
        Arrays.fill(filled, row.length(), width, BigInteger.ZERO);
      }
      numbers.add(filled);
    }
    return numbers;
  }

  /** Returns what is wrong with the matrix or one of its numbers, whatever its shape. */
  Optional<Flaw> damage(boolean mayScale) {
    for (Row row : rows) {
      if (!row.isSound() && !(mayScale && row.form() == Row.Form.SCALED)) {
        return Optional.of(new Flaw(row.place(), row.flaw()));
      }
    }
    return flaw;
  }

  /** Returns whether there is nothing but integers. */
  boolean isSound() {
    return damage(false).isEmpty();
  }

  /** Returns why this is no rectangle of integers, if it is none. */
  Optional<Flaw> flaw(boolean mayScale) {
    Optional<Flaw> damage = damage(mayScale);
    if (damage.isPresent()) {
      return damage;
    } else if (size == 0 || (long) width * height() > Limits.NUMBERS) {
      String cause = size == 0 ? "an empty list stands where points should be" : TOO_MANY;
      return Optional.of(new Flaw(place, cause));
    }
    for (int row = 1; row < height(); row++) {
      if (length(row) != length(0)) {
        String lengths = " has length " + length(row) + ", but the first has length " + length(0);
        return Optional.of(new Flaw(rows.get(row).place(), "row " + (row + 1) + lengths));
      }
    }
    return Optional.empty();
  }

  private int length(int row) {
    return rows.get(row).isOpen() ? width : rows.get(row).length();
  }

  boolean isRectangle() {
    return flaw(true).isEmpty();
  }

  boolean hasNegative() {
    return negative;
  }

  /** Returns whether this could be a polytope, going only by its shape and signs. */
  boolean looksWhole() {
    return isRectangle() && Reading.all(this).stream().anyMatch(Reading::hasBothSigns);
  }

  /** Returns whether these are sums of basis vectors that cannot surround the origin. */
  boolean isBasis() {
    return startsAs(Row.Form.OPEN) && !hasNegative() && isSound();
  }
}
