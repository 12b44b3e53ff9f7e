package sfp.internal.format;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Pattern;

/** Reads integers, also when they are written as {@code 1.0} or {@code 1.0e+00}. Never rounds. */
final class Numbers {
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?+([0-9]++\\.?+[0-9]*+|\\.[0-9]++)([eE][-+]?[0-9]{1,4})?");
  private static final Pattern FRACTION = Pattern.compile("[-+]?[0-9]++/[0-9]++");
  private static final int LONG_DIGITS = 18;

  private Numbers() {}

  /** Returns whether a word is a number of any kind. */
  static boolean isNumber(String word) {
    return DECIMAL.matcher(word).matches() || FRACTION.matcher(word).matches();
  }

  static BigInteger parse(String word, Place place) {
    return parse(word, 0, word.length(), place);
  }

  /** Reads the characters from {@code start} up to {@code end}. */
  static BigInteger parse(String text, int start, int end, Place place) {
    int first = start < end && text.charAt(start) == '-' ? start + 1 : start;
    if (first == end || end - first > LONG_DIGITS) {
      return parseSlowly(text.substring(start, end), place);
    }
    long value = 0;
    for (int i = first; i < end; i++) {
      int digit = text.charAt(i) - '0';
      if (digit < 0 || digit > 9) {
        return parseSlowly(text.substring(start, end), place);
      }
      value = 10 * value + digit;
    }
    return BigInteger.valueOf(first > start ? -value : value);
  }

  private static BigInteger parseSlowly(String word, Place place) {
    if (!DECIMAL.matcher(word).matches()) {
      String hint = word.indexOf(0xFFFD) < 0 ? "" : "; save the file as UTF-8";
      throw place.error(Place.quote(word) + " is not an integer" + hint);
    }
    if (word.chars().filter(Character::isDigit).count() > Limits.DIGITS) {
      throw place.error("a number is past the limit of " + Limits.DIGITS + " digits");
    }
    BigDecimal value = new BigDecimal(word);
    if (value.scale() < 0) {
      throw place.error(Place.quote(word) + " may have been rounded; write out all its digits");
    }
    try {
      return value.toBigIntegerExact();
    } catch (ArithmeticException fractional) {
      throw place.error(Place.quote(word) + " is not an integer");
    }
  }
}
