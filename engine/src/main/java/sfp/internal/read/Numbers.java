package sfp.internal.read;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Reads numbers exactly, also when they are written as {@code 1.0e+00} or {@code 1//2}. */
final class Numbers {
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?+([0-9]++\\.?+[0-9]*+|\\.[0-9]++)([eE][-+]?[0-9]{1,4})?");
  private static final Pattern FRACTION = Pattern.compile("([-+]?[0-9]++)//?([0-9]++)");

  /** What programs and spreadsheets put where a number is missing, and a sign that lost its own. */
  private static final Pattern NO_VALUE =
      Pattern.compile("(?i:[-+#]?(nan|inf|n/?a|null|none))|#[A-Z/0]{3,7}[!?]|\\.\\.\\.|[-+±]");

  private static final int LONG_DIGITS = 18;

  private Numbers() {}

  /** Returns whether a word is a number of any kind, or stands for one. */
  static boolean isNumber(String word) {
    return small(word) != null
        || DECIMAL.matcher(word).matches()
        || FRACTION.matcher(word).matches()
        || NO_VALUE.matcher(word).matches();
  }

  /** Reads a plain integer of up to 18 digits, or returns null. Nearly all numbers are such. */
  static @Nullable BigInteger small(String text) {
    int first = text.startsWith("-") ? 1 : 0;
    if (first == text.length() || text.length() - first > LONG_DIGITS) {
      return null;
    }
    long value = 0;
    for (int i = first; i < text.length(); i++) {
      int digit = text.charAt(i) - '0';
      if (digit < 0 || digit > 9) {
        return null;
      }
      value = 10 * value + digit;
    }
    return BigInteger.valueOf(first > 0 ? -value : value);
  }

  /**
   * Reads any number.
   *
   * @throws NumberFormatException with a message for the user
   */
  static BigFraction parse(String word) {
    if (word.chars().filter(Character::isDigit).count() > Limits.DIGITS) {
      throw new NumberFormatException("a number is past the limit of " + Limits.DIGITS + " digits");
    }
    Matcher fraction = FRACTION.matcher(word);
    if (fraction.matches() && !Regex.matches(fraction.group(2), "0+")) {
      return BigFraction.of(new BigInteger(fraction.group(1)), new BigInteger(fraction.group(2)));
    }
    if (!DECIMAL.matcher(word).matches()) {
      throw new NumberFormatException(notAnInteger(word));
    }
    BigDecimal value = new BigDecimal(word);
    if (value.scale() < 0) {
      throw new NumberFormatException(
          Place.quote(word) + " may have been rounded; write out all its digits");
    }
    try {
      return BigFraction.of(value.toBigIntegerExact());
    } catch (ArithmeticException fractional) {
      throw new NumberFormatException(notAnInteger(word));
    }
  }

  static String notAnInteger(String word) {
    String hint = word.indexOf(0xFFFD) < 0 ? "" : "; save the file as UTF-8";
    return Place.quote(word) + " is not an integer" + hint;
  }
}
