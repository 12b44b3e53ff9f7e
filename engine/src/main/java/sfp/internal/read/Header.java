package sfp.internal.read;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The line of text above some rows, which may say that some of their columns hold labels. */
final class Header {
  static final Header NONE = new Header("");

  private static final String DELIMITED = ".*[,;|\t].*";

  private final String text;
  private final int width;
  private final BitSet labels = new BitSet();

  Header(String text) {
    this.text = text;
    List<String> names = text.length() > Limits.SENTENCE ? List.of() : Cells.names(text);
    width = names.size();
    // A title such as "Variety P1 x P3" names no columns.
    boolean delimited = text.matches(DELIMITED);
    long coordinates =
        names.stream()
            .filter(
                name -> Vocabulary.namesCoordinate(name) && (delimited || name.matches("[a-z].*")))
            .count();
    long labelled = names.stream().filter(Header::isLabel).count();
    if (coordinates > 1 && (delimited || coordinates + labelled == width)) {
      for (int column = 0; column < width; column++) {
        labels.set(column, isLabel(names.get(column)));
      }
    }
  }

  private static boolean isLabel(String name) {
    return name.isEmpty() || Vocabulary.namesLabel(name);
  }

  boolean namesLabels() {
    return !labels.isEmpty();
  }

  /** Returns whether this was typed at a prompt, so that the rows are an answer. */
  boolean isTyped() {
    return text.startsWith(Script.TYPED);
  }

  /** Returns whether a line is this header again, as at the top of a page. */
  boolean isRepeatedBy(Line line, int columns) {
    return line.text().equals(text) && width == columns && text.matches(DELIMITED);
  }

  /** Returns a line as a row under this header, or null if it is text. */
  @Nullable Cells cells(Line line) {
    int cells = namesLabels() ? Cells.names(line.text()).size() : -1;
    // Empty cells at the end leave no trace.
    boolean aligned =
        cells == width || (cells > 2 && cells < width && line.text().matches(DELIMITED));
    return aligned ? Cells.of(line, labels) : Cells.of(line);
  }
}
