package sfp.internal.read;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A line without brackets, as a row of a table: labels, then numbers, then notes.
 *
 * @param rows one, unless the line is like {@code 1 0; 0 1; -1 -1}
 * @param label the first cell before the numbers: "," if it is empty, and empty if there is none
 * @param note the first cell after the numbers, or empty
 * @param delimited whether commas, semicolons or tabs stand between the numbers
 */
record Cells(List<Row> rows, String label, String note, boolean delimited) {
  private static final String SEPARATORS = " \t,;|\"";
  private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+]?[0-9]++,[0-9]++");
  private static final Pattern QUOTED = Pattern.compile("\"((?:[^\"]++|\"\"){0,99}+)\"");
  private static final Pattern DATE = Pattern.compile("[0-9]{2,4}([-./])[0-9]{2}\\1[0-9]{2,4}");

  /**
   * A piece of a line.
   *
   * @param before the delimiter before it, or a space
   * @param column the number of its cell, going by delimiters or else by spaces
   */
  private record Word(String text, char before, int column, boolean afterEmpty, boolean number) {}

  Row first() {
    return rows.get(0);
  }

  /** Returns the cells of a header, by column. */
  static List<String> names(String header) {
    List<String> names = new ArrayList<>();
    for (Word word : words(header)) {
      while (names.size() <= word.column) {
        names.add("");
      }
      names.set(word.column, (names.get(word.column) + " " + word.text).strip());
    }
    return names;
  }

  /**
   * Returns null for a line of text. A damaged row must never pass for one, since the polytope
   * without it may be a valid other one.
   */
  static @Nullable Cells of(Line line) {
    Row plain = plain(line);
    return plain != null ? new Cells(List.of(plain), "", "", false) : of(line, new BitSet());
  }

  /** The same for a line of which some columns are known to hold labels. */
  static @Nullable Cells of(Line line, BitSet labelColumns) {
    List<Word> all = words(line.text());
    List<Word> words = all.stream().filter(word -> !labelColumns.get(word.column)).toList();
    int start = 0;
    while (start + 1 < words.size() && !(words.get(start).number && words.get(start + 1).number)) {
      start++;
    }
    if (start + 1 >= words.size()) {
      return ofOneNumber(line, all, words);
    }
    int end = start;
    while (end < words.size() && words.get(end).number) {
      end++;
    }
    return of(line, all, words.subList(start, end));
  }

  private static @Nullable Cells ofOneNumber(Line line, List<Word> all, List<Word> words) {
    if (words.isEmpty()
        || line.text().contains("=")
        || line.text().contains(":")
        || words.stream()
            .anyMatch(
                word ->
                    !word.number
                        && (Vocabulary.isWordy(word.text) || DATE.matcher(word.text).matches()))) {
      return null;
    }
    List<Word> numbers = words.stream().filter(Word::number).limit(1).toList();
    if (!numbers.isEmpty()) {
      return of(line, all, numbers);
    }
    boolean damaged =
        words.stream().noneMatch(word -> Character.isLetter(word.text.charAt(0)))
            && line.text().matches(".*[0-9].*");
    return damaged ? of(line, all, words) : null;
  }

  private static Cells of(Line line, List<Word> all, List<Word> run) {
    Word first = all.get(0);
    String label = first.column > 0 ? "," : first.equals(run.get(0)) ? "" : first.text;
    int after = all.lastIndexOf(run.get(run.size() - 1)) + 1;
    boolean delimited =
        run.stream().skip(1).anyMatch(word -> word.before != ' ')
            || line.text().strip().contains("\t");
    return new Cells(
        rows(line, run), label, after < all.size() ? all.get(after).text : "", delimited);
  }

  /** Reads a line of small integers and spaces, or returns null. */
  private static @Nullable Row plain(Line line) {
    String text = line.text();
    List<BigInteger> numbers = new ArrayList<>();
    for (int start = 0; start < text.length() && numbers.size() < Limits.POINTS; start++) {
      int end = text.indexOf(' ', start);
      end = end < 0 ? text.length() : end;
      BigInteger number = Numbers.small(text, start, end);
      if (number != null) {
        numbers.add(number);
      } else if (end > start) {
        return null;
      }
      start = end;
    }
    boolean whole = !numbers.isEmpty() && numbers.size() < Limits.POINTS;
    return whole ? Row.of(line.place(), numbers.toArray(new BigInteger[0])) : null;
  }

  /** Where a run has two kinds of separator, one of them is a decimal comma or ends a row. */
  private static List<Row> rows(Line line, List<Word> run) {
    String kinds =
        run.stream()
            .skip(1)
            .map(word -> String.valueOf(word.before))
            .distinct()
            .reduce("", String::concat);
    char outer =
        kinds.length() < 2 ? 0 : kinds.contains(";") ? ';' : kinds.contains("|") ? '|' : ' ';
    List<List<String>> pieces = new ArrayList<>();
    for (Word word : run) {
      if (pieces.isEmpty() || word.before == outer) {
        pieces.add(new ArrayList<>());
      }
      pieces.get(pieces.size() - 1).add(word.text);
    }
    Row.Builder row = new Row.Builder();
    if (run.stream().skip(1).anyMatch(Word::afterEmpty)) {
      row.reject(Place.quote(line.text()) + " has an empty cell");
    }
    boolean decimal =
        pieces.size() > 1
            && kinds.contains(",")
            && !line.text().contains(", ")
            && pieces.stream()
                .allMatch(
                    p -> p.size() == 1 || DECIMAL_COMMA.matcher(String.join(",", p)).matches());
    if (decimal) {
      pieces = List.of(pieces.stream().map(piece -> String.join(".", piece)).toList());
    } else if (pieces.stream().map(List::size).distinct().count() > 1) {
      row.reject(
          Place.quote(line.text())
              + " mixes separators; write one row a line, with one kind of separator");
    }
    List<Row> rows = new ArrayList<>();
    for (List<String> piece : pieces) {
      piece.forEach(row::add);
      rows.add(row.take(line.place()));
    }
    return rows;
  }

  private static List<Word> words(String text) {
    String unquoted = text.indexOf('"') < 0 ? text : QUOTED.matcher(text).replaceAll("");
    char delimiter =
        (char) ";\t|,".chars().filter(c -> unquoted.indexOf(c) >= 0).findFirst().orElse(' ');
    List<Word> words = new ArrayList<>();
    int column = 0;
    int delimiters = 0;
    char before = ' ';
    int at = 0;
    while (at < text.length() && words.size() <= Limits.POINTS + 1) {
      char c = text.charAt(at);
      int end = c == '"' ? endOfQuoted(text, at) : endOfWord(text, at);
      if (end > at) {
        String word = c == '"' ? text.substring(at + 1, end - 1) : text.substring(at, end);
        word =
            c == '"' ? word.replace(',', '.') : word.replaceFirst("^'(?=[-+0-9])|(?<=[0-9])'$", "");
        column += delimiter == ' ' && !words.isEmpty() ? 1 : 0;
        words.add(new Word(word, before, column, delimiters > 1, Numbers.isNumber(word)));
        before = ' ';
        delimiters = 0;
      } else {
        // A bar before the first cell is the border of the table.
        column += c == delimiter && c != ' ' && !(c == '|' && words.isEmpty()) ? 1 : 0;
        delimiters += c == ',' || c == ';' || c == '|' ? 1 : 0;
        before = c == ',' || c == ';' || c == '|' ? c : before;
      }
      at = Math.max(end, at + 1);
    }
    return words;
  }

  /** Quotes make one word of text or of a decimal comma. Around anything else they are spaces. */
  private static int endOfQuoted(String text, int start) {
    Matcher quoted = QUOTED.matcher(text).region(start, text.length());
    boolean opens = SEPARATORS.indexOf(Script.charAt(text, start - 1)) >= 0;
    if (!opens || !quoted.lookingAt()) {
      return start;
    }
    String inside = quoted.group(1);
    boolean decimal =
        DECIMAL_COMMA.matcher(inside).matches() && quoted.group().length() < text.strip().length();
    return decimal || inside.chars().anyMatch(Character::isLetter) ? quoted.end() : start;
  }

  /** A label may run into its first number, as in {@code v1:1 0}. */
  private static int endOfWord(String text, int start) {
    int end = start;
    while (end < text.length() && SEPARATORS.indexOf(text.charAt(end)) < 0) {
      char c = text.charAt(end++);
      if (c == ':' || c == '=') {
        break;
      }
    }
    return end;
  }
}
