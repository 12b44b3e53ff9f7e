package sfp.internal.query;

import java.math.BigInteger;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * The text of a column's value. Every text is ours and holds only ASCII letters, digits and {@code
 * []+-*:/=,}, so neither CSV nor JSON has anything to escape.
 */
final class Cells {
  private Cells() {}

  /** Appends a value as JSON, or else bare: no quotes, and nothing for a missing one. */
  static void append(StringBuilder out, @Nullable Object value, boolean json) {
    String quote = json ? "\"" : "";
    if (value == null) {
      out.append(json ? "null" : "");
    } else if (value instanceof List<?> list) {
      out.append('[');
      for (int i = 0; i < list.size(); i++) {
        out.append(i > 0 ? "," : "");
        append(out, list.get(i), json);
      }
      out.append(']');
    } else if (value instanceof BigFraction fraction) {
      out.append(quote).append(text(fraction)).append(quote);
    } else if (value instanceof String text) {
      out.append(quote).append(text).append(quote);
    } else if (value instanceof BigInteger number && number.bitLength() < Long.SIZE) {
      out.append(number.longValue());
    } else {
      out.append(value);
    }
  }

  /** Returns p/q in lowest terms with q above 1, or an integer. */
  static String text(BigFraction fraction) {
    BigInteger denominator = fraction.getDenominator().abs();
    return (fraction.signum() < 0 ? "-" : "")
        + fraction.getNumerator().abs()
        + (denominator.equals(BigInteger.ONE) ? "" : "/" + denominator);
  }
}
