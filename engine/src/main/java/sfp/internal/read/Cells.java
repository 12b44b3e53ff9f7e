package sfp.internal.read;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sfp.internal.read.Token.Kind;

/**
 * A line without lists, as a row of a table: labels, then numbers, then notes.
 *
 * @param rows one, unless the line is like {@code 1 0; 0 1; -1 -1}
 * @param label the first cell before the numbers: "," if it is empty, and empty if there is none
 * @param note the first cell after the numbers, or empty
 * @param delimited whether commas, semicolons or tabs stand between the numbers
 */
record Cells(List<Row> rows, String label, String note, boolean delimited) {
  private static final Pattern DATE = Pattern.compile("[0-9]{2,4}([-./])[0-9]{2}\\1[0-9]{2,4}");

  /**
   * Tokens with no space or delimiter between them.
   *
   * @param before the delimiter before it, or a space
   * @param column the number of its cell, going by delimiters or else by spaces
   */
  private record Word(String text, char before, int column, boolean afterEmpty, boolean number) {}

  Row first() {
    return rows.get(0);
  }

  /** Returns the cells of a line, by column. */
  static List<String> names(Line line) {
    List<String> names = new ArrayList<>();
    for (Word word : words(line)) {
      while (names.size() <= word.column) {
        names.add("");
      }
      names.set(word.column, (names.get(word.column) + " " + word.text).strip());
    }
    return names;
  }

  /**
   * Returns null for a line of text, a list or a formula. A damaged row must never pass for one,
   * since the polytope without it may be a valid other one.
   *
   * @param labels the columns that are known to hold no coordinates
   */
  static @Nullable Cells of(Line line, BitSet labels) {
    Row plain = labels.isEmpty() ? plain(line) : null;
    if (plain != null) {
      return new Cells(List.of(plain), "", "", false);
    } else if (line.typed() || isOther(line)) {
      return null;
    }
    List<Word> all = words(line);
    List<Word> words = all.stream().filter(word -> !labels.get(word.column)).toList();
    int start = 0;
    while (start + 1 < words.size() && !(words.get(start).number && words.get(start + 1).number)) {
      start++;
    }
    int end = start;
    while (end < words.size() && words.get(end).number) {
      end++;
    }
    Cells cells =
        end > start + 1 ? of(line, all, words.subList(start, end)) : ofOneNumber(line, all, words);
    boolean formula =
        cells != null
            && (cells.first().length() < 2 || !cells.first().flaw().isEmpty())
            && line.tokens().stream()
                .anyMatch(
                    t ->
                        t.kind() == Kind.OPEN
                            || t.isAny("^")
                            || t.text().matches("e_?[0-9]+")
                            || (t.kind() == Kind.WORD && line.text().matches(".*[+/*].*")));
    return formula ? null : cells;
  }

  static @Nullable Cells of(@Nullable Line line) {
    return line == null ? null : of(line, new BitSet());
  }

  /** Returns whether a line starts or ends a list, or is a relation or an inequality. */
  private static boolean isOther(Line line) {
    boolean sum = false;
    int depth = 0;
    for (int i = 0; i < line.tokens().size(); i++) {
      Token token = line.token(i);
      Token next = line.token(i + 1);
      Token third = line.token(i + 2);
      sum |= token.is("+");
      depth += token.kind() == Kind.OPEN ? 1 : token.kind() == Kind.CLOSE ? -1 : 0;
      // Brackets may hold a remark or the number of an item.
      boolean remark =
          (next.kind() == Kind.WORD
                  && ((next.isWordy() && !third.is(","))
                      || third.kind() == Kind.WORD
                      || third.text().matches("[)=]")))
              || (next.kind() == Kind.NUMBER
                  && (third.text().equals(")") || (third.isWordy() && third.spaced())));
      boolean list =
          token.kind() == Kind.OPEN
              ? !remark
              : token.kind() == Kind.CLOSE && depth < 0 && (i > 1 || !token.text().equals(")"));
      if (list || token.isAny("≤≥") || (sum && token.is("="))) {
        return true;
      }
      depth = Math.max(depth, 0);
    }
    return false;
  }

  private static @Nullable Cells ofOneNumber(Line line, List<Word> all, List<Word> words) {
    if (words.isEmpty()
        || line.tokens().stream().anyMatch(token -> token.isAny("=:"))
        || words.stream()
            .anyMatch(
                word ->
                    !word.number
                        && (Vocabulary.isWordy(word.text) || DATE.matcher(word.text).matches()))) {
      return null;
    }
    List<Word> numbers = words.stream().filter(Word::number).limit(1).toList();
    boolean damaged =
        words.stream().noneMatch(word -> word.text.matches("(?s)\\p{L}.*"))
            && line.tokens().stream().anyMatch(token -> token.kind() == Kind.NUMBER);
    return !numbers.isEmpty() ? of(line, all, numbers) : damaged ? of(line, all, words) : null;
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
    List<Token> tokens = line.tokens();
    if (line.token(0).small() == null || tokens.size() >= Limits.POINTS || line.typed()) {
      return null;
    }
    BigInteger[] numbers = new BigInteger[tokens.size()];
    for (int i = 0; i < numbers.length; i++) {
      BigInteger number = tokens.get(i).small();
      if (number == null || !tokens.get(i).spaced()) {
        return null;
      }
      numbers[i] = number;
    }
    return Row.of(line.place(), numbers);
  }

  /** Where a run has two kinds of separator, one of them is a decimal comma or ends a row. */
  private static List<Row> rows(Line line, List<Word> run) {
    Set<Character> kinds = run.stream().skip(1).map(Word::before).collect(Collectors.toSet());
    char outer = kinds.size() < 2 ? 0 : kinds.contains(';') ? ';' : kinds.contains('|') ? '|' : ' ';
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
    if (pieces.size() > 1
        && kinds.contains(',')
        && !line.text().contains(", ")
        && pieces.stream()
            .allMatch(p -> p.size() == 1 || String.join(",", p).matches("[-+]?[0-9]++,[0-9]++"))) {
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

  private static List<Word> words(Line line) {
    List<Token> tokens = line.tokens();
    String delimiter =
        Stream.of(";", "\t", "|", ",")
            .filter(
                sign ->
                    tokens.stream()
                        .anyMatch(
                            t -> t.is(sign) && (!sign.equals(";") || !line.text().contains("&"))))
            .findFirst()
            .orElse(" ");
    List<Word> words = new ArrayList<>();
    int column = 0;
    int delimiters = 0;
    char before = ' ';
    for (int at = 0; at < tokens.size() && words.size() <= Limits.POINTS + 1; ) {
      Token token = tokens.get(at++);
      if (token.isAny(",;|\t&¶")) {
        // A bar before the first cell is the border of the table.
        column +=
            token.is(delimiter) && !(token.is("|") && words.isEmpty()) && column < Limits.POINTS
                ? 1
                : 0;
        delimiters += token.isAny(",;|") ? 1 : 0;
        before = token.isAny(",;|") ? token.text().charAt(0) : before;
        continue;
      }
      StringBuilder text = new StringBuilder(token.text());
      // A label may run into its first number, as in v1:1 0.
      while (!line.token(at).spaced()
          && !line.token(at).isAny(",;|\t&")
          && !line.token(at - 1).isAny(":=")) {
        text.append(tokens.get(at++).text());
      }
      column += delimiter.equals(" ") && !words.isEmpty() ? 1 : 0;
      words.add(
          new Word(
              text.toString(), before, column, delimiters > 1, Numbers.isNumber(text.toString())));
      before = ' ';
      delimiters = 0;
    }
    return words;
  }
}
