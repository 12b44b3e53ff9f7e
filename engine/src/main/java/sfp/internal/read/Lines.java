package sfp.internal.read;

import java.io.EOFException;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;
import sfp.internal.Reasons;

/** The lines of a text, whatever ends them, with the Unicode variants of ASCII made plain. */
final class Lines extends Lookahead {
  private final String file;
  private final Reader reader;
  private final char[] buffer;
  private final StringBuilder current = new StringBuilder();
  private int position;
  private int limit;
  private long number;
  private boolean afterReturn;

  Lines(String file, Reader reader) {
    this.file = file;
    this.reader = reader;
    buffer = new char[1 << 16];
  }

  /** Splits a piece of a file, such as a cell, that starts at a given place. */
  Lines(Place start, String text) {
    file = start.file();
    reader = Reader.nullReader();
    buffer = text.toCharArray();
    limit = buffer.length;
    number = start.line() - 1;
  }

  @Override
  @Nullable Line produce() {
    current.setLength(0);
    Place place = new Place(file, ++number);
    while (position < limit || fill(place)) {
      int start = position;
      while (position < limit && buffer[position] >= ' ' && buffer[position] <= '~') {
        position++;
      }
      current.append(buffer, start, position - start);
      afterReturn &= position == start;
      if (current.length() > Limits.LINE) {
        throw place.error("the line is past the limit of " + Limits.LINE + " characters");
      }
      if (position < limit && endsLine(buffer[position++], place)) {
        return new Line(place, current.toString());
      }
    }
    return current.isEmpty() ? null : new Line(place, current.toString());
  }

  /** Deals with a character that is not printable ASCII. */
  private boolean endsLine(char c, Place place) {
    boolean secondHalf = afterReturn && c == '\n';
    afterReturn = c == '\r';
    if (c == '\n' || c == '\r' || c == 0x85 || c == 0x2028 || c == 0x2029) {
      return !secondHalf;
    }
    if (c == 0 && number == 1) {
      throw place.error("a zero byte; this is no text file, or a damaged one");
    } else if (c == 0 && !current.isEmpty() && current.charAt(current.length() - 1) == 0) {
      return false; // a crash can leave any number of them
    }
    if (c == 0x2212 || Character.getType(c) == Character.DASH_PUNCTUATION) {
      current.append('-');
    } else if (c >= 0xFF03 && c <= 0xFF5E) {
      current.append((char) (c - 0xFF01 + '!')); // the full-width forms of ASCII
    } else if (c >= 0x2080 && c <= 0x2089) {
      current.append((char) (c - 0x2080 + '0')); // subscripts
    } else if (c == '\f' || Character.isSpaceChar(c)) {
      current.append(' ');
    } else if (c != 0xFEFF && c != 0x1A && (c < 0x200B || c > 0x200F)) {
      // Byte-order marks, the DOS end-of-file mark and zero-width characters mean nothing.
      current.append(c);
    }
    return false;
  }

  private boolean fill(Place place) {
    try {
      position = 0;
      limit = Math.max(0, reader.read(buffer));
      return limit > 0;
    } catch (IOException e) {
      throw place.error(explain(e));
    }
  }

  /** Puts a failure to read or to inflate into words. */
  static String explain(IOException failure) {
    return failure instanceof EOFException
        ? "the gzip data is cut short"
        : "cannot read: " + Reasons.of(failure);
  }
}
