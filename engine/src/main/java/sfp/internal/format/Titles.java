package sfp.internal.format;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Tells a title or a header row from data. A damaged row must never pass as a title, since the
 * polytope without it may be a valid other one. So the test is strict, and skips are reported.
 */
final class Titles {
  private static final int MAX_WORDS = 1000;
  private static final int MAX_NOTES = 3;
  private static final Pattern WORDING = Pattern.compile("\\p{L}{3}|[=:]");
  private static final Pattern NO_VALUE = Pattern.compile("(?i)[-+#]?(nan|inf|n/?a|null|none)");

  private final Consumer<String> notes;
  private long skipped;

  Titles(Consumer<String> notes) {
    this.notes = notes;
  }

  static boolean isTitle(Line line) {
    List<String> words = Rows.words(line.text(), MAX_WORDS);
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

  /** Takes the next line, which is a title. */
  void skip(Lines lines) {
    Line line = lines.next();
    if (line != null && ++skipped <= MAX_NOTES) {
      String more = skipped == MAX_NOTES ? "; further titles are not reported" : "";
      notes.accept(line.place() + ": skipped the title " + Place.quote(line.text()) + more);
    }
  }

  long skipped() {
    return skipped;
  }
}
