package sfp.internal.format;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Tells a title or a header row from data. A damaged row must never pass as a title, since the
 * polytope without it may be a valid other one. So the test is strict, and skips are reported.
 */
final class Titles {
  private static final int MAX_WORDS = 1000;
  private static final int MAX_NOTES = 3;
  private static final Pattern WORDING = Pattern.compile("\\p{L}{3}|[=:]");
  private static final Pattern NO_VALUE = Pattern.compile("(?i)[-+#]?(nan|inf|n/?a|null|none)");

  private static final Pattern DIGITS = Pattern.compile("[0-9]++");

  /** pandas and R leave the cell above their row numbers empty. */
  private static final Pattern EMPTY_CORNER = Pattern.compile("(\"\")?[,;\t]");

  private static final int MAX_LENGTH = 200;

  private final Consumer<String> notes;
  private final Set<String> patterns = new HashSet<>();
  private long skipped;
  private boolean overRowNumbers;

  Titles(Consumer<String> notes) {
    this.notes = notes;
  }

  static boolean isTitle(Line line) {
    List<String> words = Rows.words(line.text(), MAX_WORDS);
    if (line.text().startsWith(",0,1") && countsFromZero(words)) {
      return true; // the header of a pandas table whose columns have no names
    }
    if (words.stream().noneMatch(word -> Character.isLetter(word.charAt(0)))
        || words.stream().anyMatch(NO_VALUE.asMatchPredicate())
        || Tokens.looksLikeList(line.text())) {
      return false;
    }
    long numbers = words.stream().filter(Numbers::isNumber).count();
    int last = words.size() - 1;
    if (numbers == 0) {
      return true;
    } else if (Numbers.isNumber(words.get(0))) {
      return last >= 2 && numbers * 2 < words.size() && !Numbers.isNumber(words.get(1));
    }
    boolean endsInRow = Numbers.isNumber(words.get(last)) && Numbers.isNumber(words.get(last - 1));
    return !endsInRow && WORDING.matcher(line.text()).find();
  }

  private static boolean countsFromZero(List<String> words) {
    return IntStream.range(0, words.size()).allMatch(i -> words.get(i).equals(Integer.toString(i)));
  }

  /** Takes the next line, which is a title. */
  void skip(Lines lines) {
    Line line = lines.next();
    if (line == null) {
      return;
    }
    overRowNumbers = EMPTY_CORNER.matcher(line.raw()).lookingAt();
    if (skipped < Limits.TITLES && line.text().length() <= MAX_LENGTH) {
      patterns.add(pattern(line));
    }
    if (++skipped <= MAX_NOTES) {
      String more = skipped == MAX_NOTES ? "; further titles are not reported" : "";
      notes.accept(line.place() + ": skipped the title " + Place.quote(line.text()) + more);
    }
  }

  /** Returns whether a line is an earlier title with other numbers, as in "Dimension 3". */
  boolean recurs(Line line) {
    return !patterns.isEmpty()
        && !line.isBlank()
        && Character.isLetter(line.text().charAt(0))
        && line.text().length() <= MAX_LENGTH
        && patterns.contains(pattern(line))
        && isTitle(line);
  }

  private static String pattern(Line line) {
    return DIGITS.matcher(line.text()).replaceAll("0");
  }

  /** Returns whether the last title left its first cell empty. */
  boolean isOverRowNumbers() {
    return overRowNumbers;
  }

  long skipped() {
    return skipped;
  }
}
