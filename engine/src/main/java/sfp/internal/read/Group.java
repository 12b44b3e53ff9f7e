package sfp.internal.read;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sfp.internal.read.Matrix.Setting;
import sfp.internal.read.Vocabulary.Term;

/**
 * What one pair of brackets has held so far. Numbers make a row, and rows a matrix; a matrix is
 * passed on at once, so a list of them may have any length.
 */
final class Group {
  private static final int MAX_SIGNS = 12;

  final Place place;
  final char opener;

  /** What the words around the brackets make of their content. */
  final Term term;

  /** The word before the brackets, if they hold its arguments, and otherwise empty. */
  final String callee;

  /** The word before the brackets or before their callee, which may be a sign. */
  final String prefix;

  /** The name that the content is assigned to, or empty. */
  final String variable;

  private final Row.Builder numbers = new Row.Builder();
  private @Nullable Matrix rows;

  /** Whether the rows are numbers up to a semicolon or a line's end, and not in brackets. */
  private boolean ruled;

  private boolean labelled;
  private boolean passedOn;
  private boolean afterItem;
  private boolean commas;
  private boolean several;
  private long lastLine;

  /** The places of the numbers that are written with ±, as a bit set. */
  private int signs;

  /** Why these are no points, should they look like some. */
  private String flaw = "";

  private boolean wordy;

  Group(Place place, char opener, Term term, String callee, String prefix, String variable) {
    this.place = place;
    this.opener = opener;
    this.term = term;
    this.callee = callee;
    this.prefix = prefix;
    this.variable = variable;
  }

  /** Returns whether these are the arguments of a function that makes no point. */
  boolean isCall() {
    return !callee.isEmpty() && !Vocabulary.namesPoint(callee);
  }

  boolean isEmpty() {
    return rows == null && numbers.length() == 0 && !passedOn;
  }

  boolean isWordy() {
    return wordy;
  }

  boolean hasPassedOn() {
    return passedOn;
  }

  /** Returns whether the first argument of a variety comes next, which starts a new record. */
  boolean awaitsFirstOfVariety() {
    return !several
        && !passedOn
        && term.role() == Role.VARIETY
        && Vocabulary.of(callee, true).role() == Role.VARIETY;
  }

  boolean isFlawed() {
    return !flaw.isEmpty();
  }

  void reject(String cause) {
    flaw = flaw.isEmpty() ? cause : flaw;
  }

  /** Takes a word that stands where a number or a point should. */
  void addStray(String word) {
    wordy |= Vocabulary.isWordy(word);
    afterItem = true;
    reject(Numbers.notAnInteger(word));
  }

  /** Takes a word that another follows. */
  void addProse(String word) {
    wordy |= Vocabulary.isWordy(word);
  }

  /** Takes a value that is assigned to a name, as an option is. */
  void addOption() {
    afterItem = true;
  }

  void addComma() {
    if (!afterItem) {
      reject("nothing stands before a comma");
    }
    afterItem = false;
    several = true;
  }

  /** A semicolon ends a row, as in {@code [1,0;0,1]}, or stands for a comma between lists. */
  void addSemicolon(Place at) {
    if (numbers.length() > 0) {
      endRow(at);
    }
    afterItem = false;
  }

  void addNumber(@Nullable BigInteger small, String word, Place at) {
    if (afterItem && at.line() != lastLine && numbers.length() > 0) {
      endRow(new Place(at.file(), lastLine));
    } else if (numbers.length() > 1 && commas == afterItem) {
      reject("a row mixes commas and spaces; is a comma missing?");
    }
    commas = !afterItem;
    afterItem = true;
    lastLine = at.line();
    if (small != null) {
      numbers.add(small);
    } else if (word.length() > 1
        && word.charAt(0) == '±'
        && numbers.length() < Integer.SIZE
        && Integer.bitCount(signs) < MAX_SIGNS) {
      signs |= 1 << numbers.length();
      numbers.add(word.substring(1));
    } else {
      numbers.add(word);
    }
  }

  private void endRow(Place at) {
    if (signs != 0 || (rows != null && !ruled)) {
      reject(mixed());
    }
    ruled = true;
    matrix().add(numbers.take(at));
  }

  void addRow(Row row, boolean assigned) {
    if (ruled) {
      reject(mixed());
    }
    matrix().add(row);
    labelled |= assigned;
    afterItem = true;
  }

  private Matrix matrix() {
    rows = rows == null ? new Matrix(place, Setting.LIST) : rows;
    return rows;
  }

  private static String mixed() {
    return "this list mixes numbers, rows or polytopes; is a bracket missing?";
  }

  /**
   * Notes that a matrix was found within these brackets.
   *
   * @return the start of a polytope that was here before it, and so was never closed
   */
  @Nullable Matrix passOn() {
    boolean unfinished =
        callee.isEmpty()
            && !labelled
            && !wordy
            && (rows != null || (numbers.length() > 0 && afterItem));
    Matrix start = unfinished ? Matrix.broken(place, mixed()) : null;
    rows = null;
    ruled = false;
    numbers.take(place);
    passedOn = true;
    afterItem = true;
    return start;
  }

  /** Returns the points that these brackets are, which is none if they hold a matrix or nothing. */
  List<Row> closeAsRows() {
    if (ruled && numbers.length() > 0) {
      endRow(new Place(place.file(), lastLine));
    }
    Matrix held = rows;
    if (held == null) {
      boolean isRow = numbers.length() > 0 && !passedOn && !isCall();
      return isRow ? withSigns(flawed(numbers.take(place))) : List.of();
    } else if (ruled && (held.height() == 1 || held.width() == 1 || isWrapped(held))) {
      BigInteger[] all =
          held.rows().stream()
              .flatMap(row -> Arrays.stream(row.numbers()))
              .toArray(BigInteger[]::new);
      held.damage(false).ifPresent(damage -> reject(damage.cause()));
      return List.of(
          flawed(Row.of(place, all).as(held.width() == 1 ? Row.Form.UPRIGHT : Row.Form.PLAIN)));
    }
    // One point in the brackets of a function, as in vector([1,0]), or in those of a sentence.
    boolean wrapper =
        held.height() == 1 && (opener == '(' || held.rows().get(0).form() == Row.Form.UPRIGHT);
    return wrapper && !isFlat(held) && !passedOn && term.role() != Role.CONE
        ? held.rows()
        : List.of();
  }

  /** numpy breaks a long row over lines. */
  private static boolean isWrapped(Matrix lines) {
    return lines.height() == 2
        && lines.rows().get(1).length() < lines.width()
        && lines.width() > Limits.DIMENSION / 2;
  }

  /** Returns whether this is a call such as {@code matrix(3, 2, [1,0,0,1,-1,-1])}. */
  private boolean isFlat(Matrix held) {
    return held.height() == 1 && numbers.length() > 0 && callee.equalsIgnoreCase("matrix");
  }

  private Row flawed(Row row) {
    return flaw.isEmpty() ? row : row.flawed(flaw);
  }

  private List<Row> withSigns(Row row) {
    if (signs == 0) {
      return List.of(row);
    }
    List<Row> all = new ArrayList<>(List.of(row));
    for (int rest = signs; rest != 0; rest &= rest - 1) {
      for (Row known : List.copyOf(all)) {
        BigInteger[] other = known.numbers().clone();
        int at = Integer.numberOfTrailingZeros(rest);
        other[at] = other[at].negate();
        all.add(known.with(other));
      }
    }
    return all;
  }

  /** Returns the matrix that these brackets are, if {@link #closeAsRows} gave nothing. */
  @Nullable Matrix closeAsMatrix() {
    Matrix held = rows;
    if (held != null && isFlat(held)) {
      return reshaped(held.rows().get(0), numbers.take(place).numbers()[0]);
    } else if (held == null || (held.height() == 1 && (wordy || labelled))) {
      return null;
    } else if (!isCall() && (numbers.length() > 0 || (passedOn && !labelled))) {
      reject(numbers.take(place).flaw());
      reject(mixed());
    }
    if (!flaw.isEmpty()) {
      held.reject(place, flaw);
    }
    return held;
  }

  private Matrix reshaped(Row all, BigInteger height) {
    int count = height.bitLength() < Integer.SIZE ? height.intValue() : 0;
    if (count < 1 || all.length() % count != 0) {
      return Matrix.broken(place, all.length() + " numbers do not make " + count + " rows");
    }
    return Matrix.of(place, Setting.LIST, all.split(all.length() / count));
  }
}
