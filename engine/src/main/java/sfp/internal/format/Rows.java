package sfp.internal.format;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a line as one row of a matrix. */
final class Rows {
  private static final String SEPARATORS = " \t,;|\"";

  /** polymake prints a row with many zeros as {@code (length) (index value) ...}. */
  private static final Pattern SPARSE = Pattern.compile("\\(([0-9]{1,4})\\)(?=\\s*\\([0-9]+\\s)");

  private static final Pattern SPARSE_ENTRY =
      Pattern.compile("\\s*\\(([0-9]{1,4})\\s+([^\\s()]+)\\)");

  /** Macaulay2 prints {@code o4 = } before the first row. */
  private static final Pattern LABEL = Pattern.compile("\\w{1,40}\\s*=\\s*(?=\\|)");

  private Rows() {}

  static boolean isSparse(String text) {
    return SPARSE.matcher(text).lookingAt();
  }

  /** Returns at most the first {@code limit} words of a line, whatever separates them. */
  static List<String> words(String text, int limit) {
    List<String> words = new ArrayList<>();
    int end = start(text);
    while (words.size() < limit) {
      int start = skip(text, end, true);
      end = skip(text, start, false);
      if (start == end) {
        break;
      }
      words.add(text.substring(start, end));
    }
    return words;
  }

  static BigInteger[] parse(Line line) {
    String text = line.text();
    if (text.charAt(0) == '(' && isSparse(text)) {
      return parseSparse(line);
    }
    List<BigInteger> row = new ArrayList<>();
    char delimiter = 0;
    int end = start(text);
    for (int start = skip(text, end, true); start < text.length(); start = skip(text, end, true)) {
      if (!row.isEmpty()) {
        char found = delimiter(line, end, start);
        if (delimiter != 0 && found != delimiter) {
          throw line.error(
              Place.quote(text)
                  + " mixes separators, so it may hold decimal commas or several rows;"
                  + " write one row a line, with one kind of separator");
        }
        delimiter = found;
      }
      end = skip(text, start, false);
      row.add(Numbers.parse(text, start, end, line.place()));
      Matrix.requireRowLength(row.size(), line.place());
    }
    return row.toArray(BigInteger[]::new);
  }

  private static int start(String text) {
    if (!Character.isLetter(text.charAt(0))) {
      return text.charAt(0) == '<' ? 1 : 0; // starts a matrix in polymake's arrays
    }
    Matcher label = LABEL.matcher(text);
    return label.lookingAt() ? label.end() : 0;
  }

  private static int skip(String text, int from, boolean separators) {
    int at = from;
    while (at < text.length() && (SEPARATORS.indexOf(text.charAt(at)) >= 0) == separators) {
      at++;
    }
    return at;
  }

  /** Returns the comma, semicolon or bar between two numbers, or a space if there is none. */
  private static char delimiter(Line line, int from, int to) {
    char delimiter = ' ';
    for (int at = from; at < to; at++) {
      char c = line.text().charAt(at);
      if (c == ',' || c == ';' || c == '|') {
        if (delimiter != ' ') {
          throw line.error(Place.quote(line.text()) + " has an empty cell");
        }
        delimiter = c;
      }
    }
    return delimiter;
  }

  private static BigInteger[] parseSparse(Line line) {
    String text = line.text();
    int end = text.indexOf(')');
    BigInteger[] row = new BigInteger[Integer.parseInt(text.substring(1, end++))];
    Arrays.fill(row, BigInteger.ZERO);
    Matcher entry = SPARSE_ENTRY.matcher(text);
    int previous = -1;
    while (end < text.length()) {
      int index =
          entry.region(end, text.length()).lookingAt() ? Integer.parseInt(entry.group(1)) : -1;
      if (index <= previous || index >= row.length) {
        throw line.error(
            Place.quote(text.substring(end).strip()) + " does not fit this sparse row");
      }
      row[index] = Numbers.parse(entry.group(2), line.place());
      previous = index;
      end = entry.end();
    }
    return row;
  }
}
