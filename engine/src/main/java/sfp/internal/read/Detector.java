package sfp.internal.read;

import java.io.IOException;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import sfp.InputFormat;
import sfp.SfpException;

/** Gives a file to its reader, going by the first line after its titles and comments. */
final class Detector {
  private static final Pattern COMMENT = Pattern.compile("\\s*+(#|%|//|--|/\\*|```).*");

  /** Two numbers in a row, a relation, or a bracket that opens a list. */
  private static final Pattern DATA =
      Pattern.compile(
          "[0-9][\\s,;|&\"]++[-+]?[0-9]|[\\[{(]\\s*+($|[-\\[{(0-9\"'])|\\+.*=|^\\W*+[0-9]\\W*+$|\\be_?[0-9]");

  private Detector() {}

  static void read(Lines lines, InputFormat format, Notes notes, Consumer<Entry> records)
      throws IOException {
    Collector out = new Collector(notes, records);
    try {
      if (!readStructured(lines, format, notes, out)) {
        Line text = new TextReader(lines, format, notes, out).read();
        if (text != null && out.count() == 0) {
          throw text.place().error("no polytope follows " + Place.quote(text.text().strip()));
        }
      }
    } catch (SfpException failure) {
      out.flushAfterFailure();
      throw failure;
    }
    out.flush();
  }

  private static boolean readStructured(Lines lines, InputFormat format, Notes notes, Collector out)
      throws IOException {
    Tree tree = new Tree(format, notes, out);
    for (int index = 0; index < Limits.LOOK_AHEAD; index++) {
      Line line = lines.peek(index);
      if (line == null) {
        break;
      } else if (line.isBlank()) {
        continue;
      } else if (XmlReader.starts(line)) {
        skipTitles(lines, index, notes);
        new XmlReader(lines, tree, out).read(line.place());
        return true;
      } else if (JsonReader.starts(lines, index)) {
        skipTitles(lines, index, notes);
        new JsonReader(lines, tree, notes, out).read();
        return true;
      }
      CsvReader table = CsvReader.at(lines, index);
      if (table != null) {
        skipTitles(lines, index, notes);
        table.read(lines, tree, notes, out);
        return true;
      } else if (DATA.matcher(line.text()).find() && !COMMENT.matcher(line.text()).matches()) {
        break;
      }
    }
    return false;
  }

  private static void skipTitles(Lines lines, int count, Notes notes) {
    for (int i = 0; i < count; i++) {
      Line line = lines.next();
      if (line != null
          && !line.isBlank()
          && (!COMMENT.matcher(line.text()).matches() || Tree.holdsList(line.text()))) {
        notes.skipText(line);
      }
    }
  }
}
