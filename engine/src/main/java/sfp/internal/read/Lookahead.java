package sfp.internal.read;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A stream of lines in which a reader may look ahead. */
abstract class Lookahead {
  private final List<Line> ahead = new ArrayList<>();
  private boolean ended;

  /** Makes one more line, or returns null at the end. */
  abstract @Nullable Line produce();

  /** Returns a coming line, 0 being the next, or null past the end. */
  final @Nullable Line peek(int index) {
    while (ahead.size() <= index && !ended) {
      Line line = produce();
      if (line == null) {
        ended = true;
      } else {
        ahead.add(line);
      }
    }
    return index < ahead.size() ? ahead.get(index) : null;
  }

  /** Returns the first lines that are not blank from an index on, within the look-ahead. */
  final List<Line> peekFilled(int from, int count) {
    List<Line> filled = new ArrayList<>();
    for (int i = from; i < from + Limits.LOOK_AHEAD && filled.size() < count; i++) {
      Line line = peek(i);
      if (line != null && !line.isBlank()) {
        filled.add(line);
      }
    }
    return filled;
  }

  /** Returns the next line that is not blank, or else a blank one. */
  final Line peekFilled() {
    List<Line> filled = peekFilled(0, 1);
    return filled.isEmpty() ? Line.NONE : filled.get(0);
  }

  /** Takes the next line, or returns null at the end. */
  final @Nullable Line next() {
    return peek(0) == null ? null : ahead.remove(0);
  }

  /** Puts back a line that was taken. */
  final void unread(Line line) {
    ahead.add(0, line);
  }
}
