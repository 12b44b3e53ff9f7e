package sfp.internal.format;

import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sfp.InputFormat;

/** Passes over the titles of a file, and hands the rest to the reader that its first data suits. */
final class Detector {
  private static final Pattern DATABASE_LINE =
      Pattern.compile("[0-9]++\\s*+,\\s*+[0-9]++\\s*+,\\s*+[{\\[(]");

  private final Lines lines;
  private final InputFormat format;
  private final Titles titles;
  private final Consumer<Entry> out;

  Detector(Lines lines, InputFormat format, Consumer<String> notes, Consumer<Entry> out) {
    this.lines = lines;
    this.format = format;
    this.titles = new Titles(notes);
    this.out = out;
  }

  void read() {
    Line title = null;
    for (Line line = lines.skipBlanks(); line != null; line = lines.skipBlanks()) {
      if (readIfMarked(line)) {
        return;
      } else if (!Titles.isTitle(line)) {
        readData(line);
        return;
      } else if (titles.skipped() == Limits.TITLES) {
        throw line.error("no polytope within the limit of " + Limits.TITLES + " lines of text");
      }
      titles.skip(lines);
      title = line;
    }
    if (title != null) {
      throw title.error("no polytope follows " + Place.quote(title.text()));
    }
  }

  /** Reads the formats that start with words, which would otherwise pass for titles. */
  private boolean readIfMarked(Line line) {
    boolean polymake = allows(InputFormat.POLYMAKE);
    if ((polymake || allows(InputFormat.JSON)) && JsonReader.detect(lines, line)) {
      JsonReader.read(lines, line, out);
    } else if (polymake && PolymakeReader.detect(lines, line)) {
      new PolymakeReader(lines, out).read();
    } else if (allows(InputFormat.CSV) && CsvReader.detect(lines, line)) {
      CsvReader.read(lines, line, out);
    } else {
      return false;
    }
    return true;
  }

  private boolean allows(InputFormat wanted) {
    return format == InputFormat.AUTO || format == wanted;
  }

  private void readData(Line first) {
    boolean list = Tokens.looksLikeList(first.text());
    switch (format) {
      case AUTO -> {
        if (!DATABASE_LINE.matcher(first.text()).lookingAt()
            && !titles.isOverRowNumbers()
            && PalpReader.detect(lines, first)) {
          PalpReader.read(lines, out);
        } else {
          readPlain(first, list, Shape.ANY);
        }
      }
      case LINES -> readPlain(first, true, Shape.ROWS);
      case MACAULAY2, SAGE, MAGMA -> readPlain(first, list, Shape.ANY);
      case MATRIX, CSV -> readPlain(first, list, Shape.ROWS);
      case COLUMNS -> readPlain(first, list, Shape.COLUMNS);
      case POLYMAKE -> readPlain(first, list, Shape.HOMOGENEOUS);
      case PALP -> PalpReader.read(lines, out);
      case JSON -> readPlain(first, true, Shape.ANY);
    }
  }

  private void readPlain(Line first, boolean list, Shape shape) {
    if (list) {
      new ListReader(new Tokens(this::nextOfList, first.place()), shape, out).read();
    } else {
      MatrixReader.read(lines, titles, shape, out);
    }
  }

  /** A recurring title separates lists as a blank line does. */
  private @Nullable Line nextOfList() {
    Line line = lines.peek(0);
    if (line == null || !titles.recurs(line)) {
      return lines.next();
    }
    titles.skip(lines);
    return new Line(line.place(), "", "");
  }
}
