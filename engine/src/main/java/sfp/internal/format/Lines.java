package sfp.internal.format;

import java.io.EOFException;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sfp.internal.output.Reasons;

/**
 * The lines of a text, with look-ahead. This is the one place that deals with line ends, Unicode
 * variants and comments. A line that holds only a comment is left out; it is not a blank line.
 */
final class Lines {
  /**
   * Rulers, Markdown's fences, the end of a matrix in polymake's arrays, and a spreadsheet's empty
   * rows.
   */
  private static final Pattern EMPTY =
      Pattern.compile("[-=_*+:|\\s]{3,}+|```\\w*+\\s*+|>\\s*+|[,;\"\\s]*+");

  /** A spreadsheet's broken cell is no comment. */
  private static final Pattern BROKEN_CELL = Pattern.compile("#(N/A|[A-Z/0]{3,7}[!?])");

  private final String file;
  private final Reader reader;
  private final char[] buffer = new char[1 << 16];
  private final StringBuilder current = new StringBuilder();
  private final List<Line> ahead = new ArrayList<>();
  private int position;
  private int limit;
  private long number;
  private boolean afterReturn;
  private boolean ended;
  private @Nullable Place openComment;

  Lines(String file, Reader reader) {
    this.file = file;
    this.reader = reader;
  }

  /** Returns a coming line, 0 being the next, or null past the end. */
  @Nullable Line peek(int index) {
    while (ahead.size() <= index && !ended) {
      String raw = readLine();
      if (raw == null) {
        ended = true;
        if (openComment != null) {
          throw openComment.error("this comment is never closed");
        }
      } else {
        offer(raw);
      }
    }
    return index < ahead.size() ? ahead.get(index) : null;
  }

  /** Takes the next line, or returns null at the end. */
  @Nullable Line next() {
    return peek(0) == null ? null : ahead.remove(0);
  }

  /** Drops blank lines, and returns the line after them without taking it. */
  @Nullable Line skipBlanks() {
    Line line = peek(0);
    while (line != null && line.isBlank()) {
      next();
      line = peek(0);
    }
    return line;
  }

  private void offer(String raw) {
    Place place = new Place(file, number);
    if (openComment == null && EMPTY.matcher(raw).matches()) {
      ahead.add(new Line(place, raw, ""));
      return;
    }
    String text = withoutComments(raw, place).strip();
    if (!text.isEmpty() && !text.equals("\"")) {
      ahead.add(new Line(place, raw, text));
    }
  }

  private String withoutComments(String raw, Place place) {
    StringBuilder kept = new StringBuilder(0);
    int start = 0;
    int end = 0;
    while (end < raw.length()) {
      char c = raw.charAt(end);
      if (openComment != null) {
        int close = raw.indexOf("*/", end);
        openComment = close < 0 ? openComment : null;
        end = close < 0 ? raw.length() : close + 2;
        start = end;
      } else if (c > '/' || c == ',') {
        end++;
      } else if (raw.startsWith("/*", end)) {
        kept.append(raw, start, end).append(' ');
        openComment = place;
        end += 2;
        start = end;
      } else if (startsComment(raw, end)) {
        break;
      } else {
        end++;
      }
    }
    String rest = raw.substring(start, end);
    return kept.isEmpty() ? rest : kept + rest;
  }

  private static boolean startsComment(String raw, int at) {
    return switch (raw.charAt(at)) {
      case '#' -> !BROKEN_CELL.matcher(raw).region(at, raw.length()).lookingAt();
      case '%' -> at == 0 || Character.isWhitespace(raw.charAt(at - 1));
      case '/' -> raw.startsWith("//", at);
      case '-' ->
          raw.startsWith("--", at)
              && (at + 2 == raw.length() || !Character.isDigit(raw.charAt(at + 2)));
      default -> false;
    };
  }

  private @Nullable String readLine() {
    current.setLength(0);
    number++;
    while (position < limit || fill()) {
      int start = position;
      while (position < limit && buffer[position] >= ' ' && buffer[position] <= '~') {
        position++;
      }
      current.append(buffer, start, position - start);
      afterReturn &= position == start;
      if (current.length() > Limits.LINE) {
        throw new Place(file, number)
            .error("the line is past the limit of " + Limits.LINE + " characters");
      }
      if (position < limit && endsLine(buffer[position++])) {
        return current.toString();
      }
    }
    return current.isEmpty() ? null : current.toString();
  }

  /** Deals with a character that is not printable ASCII. */
  private boolean endsLine(char c) {
    boolean secondHalf = afterReturn && c == '\n';
    afterReturn = c == '\r';
    if (c == '\n' || c == '\r' || c == 0x85 || c == 0x2028 || c == 0x2029) {
      return !secondHalf;
    }
    if (c == 0) {
      throw new Place(file, number).error("a zero byte; this is no text file, or a damaged one");
    }
    if (c == 0x2212 || Character.getType(c) == Character.DASH_PUNCTUATION) {
      current.append('-');
    } else if (c >= 0xFF01 && c <= 0xFF5E) {
      current.append((char) (c - 0xFF01 + '!')); // the full-width forms of ASCII
    } else if (c == '\f' || Character.isSpaceChar(c)) {
      current.append(' ');
    } else if (c != 0xFEFF && c != 0x1A && (c < 0x200B || c > 0x200F)) {
      // Byte-order marks, the DOS end-of-file mark and zero-width characters mean nothing.
      current.append(c);
    }
    return false;
  }

  private boolean fill() {
    try {
      position = 0;
      limit = Math.max(0, reader.read(buffer));
      return limit > 0;
    } catch (IOException e) {
      throw new Place(file, number).error(explain(e));
    }
  }

  /** Puts a failure to read or to inflate into words. */
  static String explain(IOException failure) {
    return failure instanceof EOFException
        ? "the gzip data is cut short"
        : "cannot read: " + Reasons.of(failure);
  }
}
