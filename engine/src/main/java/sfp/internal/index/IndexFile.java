package sfp.internal.index;

import static java.nio.charset.StandardCharsets.US_ASCII;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import sfp.internal.search.Position;

/**
 * The shipped landmarks of one dimension: gzipped text, a header and then one landmark a line, as
 * the number of polytopes since the previous one, a blank, and the position.
 */
public final class IndexFile extends AbstractList<Landmark> {
  private static final String HEADER = "sfp-landmarks 1\n";

  private final String text;

  /** For each landmark, where its position starts in the text. */
  private final IntArrayList starts = new IntArrayList();

  private final LongArrayList before = new LongArrayList();

  private IndexFile(String text) {
    this.text = text;
    long total = 0;
    for (int line = HEADER.length(); line < text.length(); line = text.indexOf('\n', line) + 1) {
      int blank = text.indexOf(' ', line);
      total += Long.parseLong(text, line, blank, 10);
      before.add(total);
      starts.add(blank + 1);
    }
  }

  private static String name(int dimension) {
    return "landmarks-" + dimension + ".gz";
  }

  /** Reads a dimension's landmarks; their positions are parsed only when asked for. */
  public static List<Landmark> read(int dimension) {
    try (InputStream stored = IndexFile.class.getResourceAsStream(name(dimension))) {
      if (stored == null) {
        throw new IllegalStateException("this build lacks " + name(dimension));
      }
      String text = new String(new GZIPInputStream(stored, 1 << 16).readAllBytes(), US_ASCII);
      if (!text.startsWith(HEADER)) {
        throw new IllegalStateException(name(dimension) + " is not of this release");
      }
      return new IndexFile(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Stores the landmarks of a dimension in a directory. */
  public static void write(Path directory, int dimension, List<Landmark> landmarks)
      throws IOException {
    StringBuilder text = new StringBuilder(HEADER);
    long previous = 0;
    for (Landmark landmark : landmarks) {
      text.append(landmark.before() - previous)
          .append(' ')
          .append(landmark.position())
          .append('\n');
      previous = landmark.before();
    }
    try (OutputStream out =
        new GZIPOutputStream(Files.newOutputStream(directory.resolve(name(dimension))))) {
      out.write(text.toString().getBytes(US_ASCII));
    }
  }

  @Override
  public Landmark get(int index) {
    int start = starts.getInt(index);
    String position = text.substring(start, text.indexOf('\n', start));
    return new Landmark(Position.parse(position), before.getLong(index));
  }

  @Override
  public int size() {
    return before.size();
  }
}
