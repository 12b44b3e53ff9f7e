package sfp.internal.read;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Rows as they are read, within the limits, before it is known what they mean. */
final class Matrix {
  /** Where the rows stood, which limits what may stand among them. */
  enum Setting {
    /** In brackets, or in a structured file: nothing. */
    LIST,
    /** Under a PALP header: nothing, and columns are as usual as rows. */
    PALP,
    /** On lines of their own: row numbers. */
    LINES,
    /** In a table with commas or tabs: row numbers, and a header of numbers. */
    TABLE
  }

  /** Why a record cannot be read, and where. */
  record Flaw(Place place, String cause) {}

  private final Place place;
  private final Setting setting;
  private final List<Row> rows = new ArrayList<>();
  private Optional<Flaw> flaw = Optional.empty();
  private int width;
  private int size;
  private long longBits;

  Matrix(Place place, Setting setting) {
    this.place = place;
    this.setting = setting;
  }

  static Matrix of(Place place, Setting setting, List<Row> rows) {
    Matrix matrix = new Matrix(place, setting);
    rows.forEach(matrix::add);
    return matrix;
  }

  /** Returns other rows, with the place and the flaw of these. */
  Matrix with(List<Row> others) {
    Matrix matrix = of(place, setting, others);
    flaw.ifPresent(own -> matrix.reject(own.place(), own.cause()));
    matrix.widen(others == rows ? width : 0);
    return matrix;
  }

  /** Returns all the numbers as one row. */
  Row flattened() {
    Row all =
        Row.of(
            place,
            rows.stream().flatMap(row -> Arrays.stream(row.numbers())).toArray(BigInteger[]::new));
    return damage(false).map(damage -> all.flawed(damage.cause())).orElse(all);
  }

  void add(Row row) {
    for (BigInteger number : row.numbers()) {
      longBits += number.bitLength() < Integer.SIZE ? 0 : number.bitLength();
    }
    if (rows.size() == Limits.POINTS || size + row.length() > Limits.NUMBERS) {
      reject(place, tooMany());
    } else if (longBits * Math.log10(2) > Limits.LONG_DIGITS) {
      reject(place, "this polytope is past the limit of " + Limits.LONG_DIGITS + " digits in all");
    } else {
      rows.add(row);
      size += row.length();
      widen(row.length());
    }
  }

  static String tooMany() {
    return "this polytope is past the limit of "
        + Limits.POINTS
        + " points of dimension "
        + Limits.DIMENSION;
  }

  /** Sets the least length to which open rows are filled. */
  void widen(int length) {
    width = Math.max(width, length);
  }

  /** Marks the matrix as unreadable. The first cause is kept. */
  void reject(Place at, String cause) {
    flaw = flaw.isEmpty() ? Optional.of(new Flaw(at, cause)) : flaw;
  }

  Place place() {
    return place;
  }

  Setting setting() {
    return setting;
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

  /** Returns the rows as they were added. Read only. */
  List<Row> rows() {
    return rows;
  }

  /** Returns the numbers, with open rows filled up. Read only. */
  List<BigInteger[]> numbers() {
    List<BigInteger[]> numbers = new ArrayList<>(rows.size());
    for (Row row : rows) {
      BigInteger[] filled = row.numbers();
      if (row.form() == Row.Form.OPEN) {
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
      if (!row.flaw().isEmpty() && !(mayScale && row.form() == Row.Form.SCALED)) {
        return Optional.of(new Flaw(row.place(), row.flaw()));
      }
    }
    return flaw;
  }

  /** Returns why this is no rectangle of integers, if it is none. */
  Optional<Flaw> flaw(boolean mayScale) {
    Optional<Flaw> damage = damage(mayScale);
    if (damage.isPresent()) {
      return damage;
    } else if (width == 0) {
      return Optional.of(new Flaw(place, "an empty list stands where points should be"));
    } else if ((long) width * height() > Limits.NUMBERS) {
      return Optional.of(new Flaw(place, tooMany()));
    }
    int first = length(0);
    for (int row = 1; row < height(); row++) {
      if (length(row) != first) {
        String lengths = " has length " + length(row) + ", but the first has length " + first;
        return Optional.of(new Flaw(rows.get(row).place(), "row " + (row + 1) + lengths));
      }
    }
    return Optional.empty();
  }

  private int length(int row) {
    return rows.get(row).form() == Row.Form.OPEN ? width : rows.get(row).length();
  }

  boolean hasNegative() {
    return rows.stream().anyMatch(Row::isNegative);
  }

  /** Returns whether this could be a polytope, going only by its shape and signs. */
  boolean looksWhole() {
    return flaw(true).isEmpty() && Reading.all(this).stream().anyMatch(Reading::hasBothSigns);
  }
}
