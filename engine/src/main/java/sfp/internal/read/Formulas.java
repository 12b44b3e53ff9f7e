package sfp.internal.read;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads points that are written as sums of basis vectors, such as {@code -e1-2e_2} or ±(e1+e2). */
final class Formulas {
  private static final String TERM = "(?:[0-9]{1,9}+\\s*+\\*?\\s*+)?e_?[0-9]{1,2}+(?![\\w^])";
  private static final String TERMS = "-?\\s*+" + TERM + "(?:\\s*+[-+]\\s*+" + TERM + "){0,99}+";
  private static final String PART =
      "(?:" + TERM + "|(?:[0-9]{1,9}+\\s*+\\*?\\s*+)?\\(" + TERMS + "\\))";

  /** A sum that is not the name of what follows it. */
  private static final Pattern SUM =
      Pattern.compile(
          "(?:[-+±]\\s*+|(?!\\())" + PART + "(?:\\s*+[-+]\\s*+" + PART + "){0,99}+(?!\\s*+[=:])");

  private static final Pattern SYMBOL = Pattern.compile("[-+()]|(?<![e_0-9])[0-9]++|e_?([0-9]++)");
  private static final Pattern BASIS_VECTOR =
      Pattern.compile("(?<![\\w.])e_?[0-9]{1,2}+(?![\\w^])");

  /** What is left of a sum that could not be read. */
  private static final Pattern UNREAD =
      Pattern.compile("(^|[-+±*0-9])e_[a-z]|^[-+±]?sum_|[-+±]e_?[0-9]|^e_?[0-9]++[-+]");

  /** A run such as {@code e1, ..., e4} or {@code x1 + ... + x4}. */
  static final Pattern ELLIPSIS =
      Pattern.compile(
          "([-±]?)([a-z]_?)([0-9]{1,2})\\s*+([-+,])\\s*+\\.\\.\\.\\s*+[-+,]?\\s*+[-±]?\\2([0-9]{1,2})\\b");

  /** The words that introduce the basis, whose vectors need not be vertices. */
  static final String BASIS =
      "(\\be_?\\w++[ ,.]*+(and )?){1,20}+(?=\\W*+(be|is|are|denotes?|forms?)\\b[^.]{0,40}basis)"
          + "|(?<=basis)[ :{(]*+(e_?\\w++[ ,.]*+){1,20}+";

  /** The points of a sum, which are two after ±, and where it ends in its line. */
  record Sum(List<Row> rows, int end) {}

  private Formulas() {}

  static String expand(MatchResult run) {
    String separator = run.group(4);
    StringJoiner terms =
        new StringJoiner(separator + (separator.equals(",") ? run.group(1) : ""), run.group(1), "");
    int last = Integer.parseInt(run.group(5));
    for (int i = Integer.parseInt(run.group(3)); i <= last; i++) {
      terms.add(run.group(2) + i);
    }
    return last > Integer.parseInt(run.group(3)) ? terms.toString() : run.group();
  }

  static boolean hasSums(String text) {
    for (int at = text.indexOf('e'); at >= 0; at = text.indexOf('e', at + 1)) {
      char next = Script.charAt(text, at + 1);
      if (next == '_' || Character.isDigit(next)) {
        return text.length() <= Limits.SENTENCE
            && (BASIS_VECTOR.matcher(text).find() || text.matches(".*[0-9]e_[0-9].*"));
      }
    }
    return false;
  }

  /** Returns whether a word is a piece of a sum, which must not pass for prose. */
  static boolean isUnread(String word) {
    return UNREAD.matcher(word).find();
  }

  /** Reads the sum at an index; it has no rows if there is none. */
  static Sum sumAt(Line line, int start) {
    Matcher sum = SUM.matcher(line.text()).region(start, line.text().length());
    if (!sum.lookingAt()) {
      return new Sum(List.of(), start);
    }
    List<BigInteger> point = new ArrayList<>();
    BigInteger outer = BigInteger.ONE;
    BigInteger factor = BigInteger.ONE;
    String flaw = "";
    for (MatchResult symbol : SYMBOL.matcher(sum.group()).results().toList()) {
      switch (symbol.group().charAt(0)) {
        case '+' -> {}
        case '-' -> factor = factor.negate();
        case '(', ')' -> {
          outer = factor;
          factor = BigInteger.ONE;
        }
        case 'e' -> {
          int index = Integer.parseInt(symbol.group(1));
          while (point.size() < Math.max(index, 1)) {
            point.add(BigInteger.ZERO);
          }
          flaw = index == 0 ? "number the basis from e1, not from e0" : flaw;
          index = Math.max(index, 1) - 1;
          point.set(index, point.get(index).add(outer.multiply(factor)));
          factor = BigInteger.ONE;
        }
        default -> factor = factor.multiply(new BigInteger(symbol.group()));
      }
    }
    boolean both = sum.group().startsWith("±");
    if (both && !sum.group().substring(1).strip().matches(PART)) {
      flaw = "write " + Place.quote(sum.group()) + " as ±(...), or as two points";
    }
    Row row = new Row(line.place(), point.toArray(BigInteger[]::new), Row.Form.OPEN, flaw);
    return new Sum(both ? Arrays.asList(row, row.negated()) : List.of(row), sum.end());
  }
}
