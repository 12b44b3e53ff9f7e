package sfp.internal.read;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import sfp.internal.read.Matrix.Setting;
import sfp.internal.read.Token.Kind;

/**
 * A line without lists, as a row of a table: labels, then numbers, then notes.
 *
 * @param rows one, unless the line is like {@code 1 0; 0 1; -1 -1}
 * @param label the first cell before the numbers: "," if it is empty, and empty if there is none
 * @param note the first cell after the numbers, or empty
 */
record Cells(Line line, List<Row> rows, String label, String note, Setting setting) {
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

  /** Returns the row's own name, such as v5, or nothing. */
  String name() {
    return label.replace(":", "");
  }

  boolean isLabelled() {
    return !label.isEmpty() && !label.equals(",");
  }

  /** Returns the cells of a line, by column. */
  static List<String> names(Line line) {
    List<String> names = new ArrayList<>();
    for (Word word : words(line)) {
      names.addAll(Collections.nCopies(word.column + 1 - names.size(), ""));
      names.set(word.column, (names.get(word.column) + " " + word.text).strip());
    }
    return names;
  }

  static @Nullable Cells of(@Nullable Line line) {
    return line == null ? null : of(line, Set.of());
  }

  /**
   * Returns null for a line of text, a list or a formula. A damaged row must never pass for one,
   * since the polytope without it may be a valid other one.
   *
   * @param labels the columns that are known to hold no coordinates
   */
  static @Nullable Cells of(Line line, Set<Integer> labels) {
    Row plain = labels.isEmpty() ? plain(line) : null;
    if (plain != null) {
      return new Cells(line, List.of(plain), "", "", Setting.LINES);
    } else if (line.typed() || isOther(line)) {
      return null;
    }
    List<Word> all = words(line);
    List<Word> run = run(line, all.stream().filter(word -> !labels.contains(word.column)).toList());
    if (run.isEmpty()) {
      return null;
    }
    List<Row> rows = rows(line, run);
    if ((run.size() < 2 || !rows.get(0).isSound()) && isFormula(line)) {
      return null;
    }
    String label =
        all.get(0).column > 0 ? "," : all.get(0).equals(run.get(0)) ? "" : all.get(0).text;
    int after = all.lastIndexOf(run.get(run.size() - 1)) + 1;
    boolean delimited =
        run.stream().skip(1).anyMatch(word -> word.before != ' ')
            || line.text().strip().contains("\t");
    return new Cells(
        line,
        rows,
        label,
        after < all.size() ? all.get(after).text : "",
        delimited ? Setting.TABLE : Setting.LINES);
  }

  /** Returns the first run of several numbers, or else what may be a damaged row or a count. */
  private static List<Word> run(Line line, List<Word> words) {
    for (int start = 0, end = 0; start < words.size(); start = end + 1) {
      end =
          start + (int) words.subList(start, words.size()).stream().takeWhile(Word::number).count();
      if (end > start + 1) {
        return words.subList(start, end);
      }
    }
    if (line.has(token -> token.isAny("=:"))
        || words.stream()
            .anyMatch(
                word ->
                    !word.number
                        && (Vocabulary.isWordy(word.text) || DATE.matcher(word.text).matches()))) {
      return List.of();
    }
    List<Word> one = words.stream().filter(Word::number).limit(1).toList();
    boolean damaged =
        line.has(Token::isNumber)
            && words.stream().noneMatch(word -> Regex.matches(word.text, "(?s)\\p{L}.*"));
    return one.isEmpty() && damaged ? words : one;
  }

  private static boolean isFormula(Line line) {
    return line.has(t -> t.opens() || t.is("^") || Vocabulary.index(t.text(), "e") >= 0)
        || (line.has(Token::isWord) && line.matches(".*[+/*].*"));
  }

  /** Returns whether a line starts or ends a list, or is a relation or an inequality. */
  private static boolean isOther(Line line) {
    boolean sum = false;
    int depth = 0;
    for (int i = 0; i < line.tokens().size(); i++) {
      Token token = line.token(i);
      sum |= token.is("+");
      depth += token.opens() ? 1 : token.kind() == Kind.CLOSE ? -1 : 0;
      if (token.group() != null
          || (token.opens() && !isRemark(line.token(i + 1), line.token(i + 2)))
          || (depth < 0 && (i > 1 || !token.text().equals(")")))
          || token.isAny("≤≥≠")
          || (sum && token.is("="))) {
        return true;
      }
      depth = Math.max(depth, 0);
    }
    return false;
  }

  /** Returns whether brackets that start so hold a remark or the number of an item. */
  private static boolean isRemark(Token first, Token second) {
    return first.isWord()
        ? (first.isWordy() && !second.is(",")) || second.isWord() || second.matches("[)=]")
        : first.isNumber() && (second.text().equals(")") || (second.isWordy() && second.spaced()));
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
    if (pieces.size() > 1
        && kinds.contains(',')
        && !line.text().contains(", ")
        && pieces.stream()
            .allMatch(p -> Regex.matches(String.join(",", p), "[^,]*+|[-+]?[0-9]++,[0-9]++"))) {
      pieces = List.of(pieces.stream().map(piece -> String.join(".", piece)).toList());
    }
    String flaw =
        run.stream().skip(1).anyMatch(Word::afterEmpty)
            ? line.quoted() + " has an empty cell"
            : pieces.stream().map(List::size).distinct().count() > 1
                ? line.quoted()
                    + " mixes separators; write one row a line, with one kind of separator"
                : "";
    return pieces.stream().map(piece -> Row.parse(line.place(), piece).flawed(flaw)).toList();
  }

  /** Returns the sign between the cells of a line, or a space. */
  static char delimiter(Line line) {
    for (String sign : List.of(";", "\t", "|", ",")) {
      if (line.has(token -> token.is(sign)) && !(sign.equals(";") && line.text().contains("&"))) {
        return sign.charAt(0);
      }
    }
    return ' ';
  }

  private static List<Word> words(Line line) {
    String delimiter = String.valueOf(delimiter(line));
    List<Word> words = new ArrayList<>();
    int column = 0;
    int delimiters = 0;
    char before = ' ';
    for (int at = 0; at < line.tokens().size() && words.size() <= Limits.POINTS + 1; ) {
      Token token = line.token(at++);
      if (token.isAny(",;|\t&¶")) {
        // A bar before the first cell is the border of the table.
        boolean border = token.is("|") && words.isEmpty();
        column += token.is(delimiter) && !border && column < Limits.POINTS ? 1 : 0;
        delimiters += token.isAny(",;|") ? 1 : 0;
        before = token.isAny(",;|") ? token.text().charAt(0) : before;
        continue;
      }
      StringBuilder spelt = new StringBuilder(token.text());
      // A label may run into its first number, as in v1:1 0.
      while (!line.token(at).spaced()
          && !line.token(at).isAny(",;|\t&")
          && !line.token(at - 1).isAny(":=")) {
        spelt.append(line.token(at++).text());
      }
      String text = spelt.toString();
      column += delimiter.equals(" ") && !words.isEmpty() ? 1 : 0;
      words.add(new Word(text, before, column, delimiters > 1, Numbers.isNumber(text)));
      before = ' ';
      delimiters = 0;
    }
    return words;
  }
}
