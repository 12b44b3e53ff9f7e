package sfp.internal.read;

import java.io.Reader;

/** Gives lines to a parser that wants characters, one line a call, so that it reads no further. */
final class LineFeed extends Reader {
  private final Lookahead lines;
  private Line line;
  private int position = 1;
  private boolean ended;

  LineFeed(Lookahead lines, Place start) {
    this.lines = lines;
    line = new Line(start, "");
  }

  /** Returns the line that the parser is in. */
  Line line() {
    return line;
  }

  boolean hasEnded() {
    return ended;
  }

  @Override
  public int read(char[] target, int offset, int length) {
    if (position > line.text().length()) {
      Line next = lines.next();
      if (next == null) {
        ended = true;
        return -1;
      }
      line = next;
      position = 0;
    }
    int count = Math.min(length, line.text().length() - position);
    line.text().getChars(position, position + count, target, offset);
    if (count < length) {
      target[offset + count++] = '\n';
    }
    position += count;
    return count;
  }

  @Override
  public void close() {}
}
