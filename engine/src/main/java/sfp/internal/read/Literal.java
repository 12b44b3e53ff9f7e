package sfp.internal.read;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Reads a list of points that has nothing but small integers and commas, as large files have, in
 * one step. It gives what the grammars would, and leaves any other list to them.
 */
final class Literal {
  private static final int MAX_DIGITS = 9;

  private final BigInteger[] point = new BigInteger[Limits.DIMENSION + 1];
  private String text = "";
  private int at;

  /** Returns the index after the list that has been read. */
  int end() {
    return at;
  }

  /** Returns the list that starts at an opening bracket, with its value, or null. */
  @Nullable Group read(String line, int start, Place place) {
    text = line;
    Matrix matrix = new Matrix(place, Matrix.Setting.LIST);
    char outer = text.charAt(start);
    char inner = text.charAt(start + 1);
    at = start + 1;
    do {
      int length = skip(inner) ? numbers() : 0;
      if (length == 0 || !skip(Group.closer(inner))) {
        return null;
      }
      matrix.add(Row.of(place, Arrays.copyOf(point, length)));
    } while (skip(','));
    if (!skip(Group.closer(outer)) || matrix.height() < 2) {
      return null;
    }
    Group list = new Group(place, outer, false, false);
    list.content.add(
        Token.sign(text.substring(start + 1, Math.min(at - 1, start + Limits.LOOK_AHEAD))));
    list.height = 2;
    list.value = new Value.Found(Lists.literal(matrix, list));
    return list;
  }

  /**
   * Reads the coordinates of a point, and returns how many they are, or 0 if they are not plain.
   */
  private int numbers() {
    int length = 0;
    do {
      boolean negative = skip('-');
      int first = at;
      int value = 0;
      while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
        value = 10 * value + text.charAt(at++) - '0';
      }
      if (at == first || at > first + MAX_DIGITS || length == point.length) {
        return 0;
      }
      point[length++] = BigInteger.valueOf(negative ? -value : value);
    } while (skip(','));
    return length;
  }

  /** Passes over a sign if it comes next, and over a space after a comma. */
  private boolean skip(char sign) {
    boolean found = at < text.length() && text.charAt(at) == sign;
    at += !found ? 0 : sign == ',' && text.startsWith(" ", at + 1) ? 2 : 1;
    return found;
  }
}
