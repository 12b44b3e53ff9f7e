package sfp.internal.index;

import static java.nio.charset.StandardCharsets.US_ASCII;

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
  private static final String HEADER = "sfp-landmarks 1";

  private final List<String> lines;
  private final long[] before;

  private IndexFile(List<String> lines) {
    this.lines = lines;
    before = new long[lines.size()];
    long total = 0;
    for (int i = 0; i < before.length; i++) {
      String line = lines.get(i);
      total += Long.parseLong(line, 0, line.indexOf(' '), 10);
      before[i] = total;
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
      byte[] text = new GZIPInputStream(stored, 1 << 16).readAllBytes();
      List<String> lines = new String(text, US_ASCII).lines().toList();
      if (!lines.get(0).equals(HEADER)) {
        throw new IllegalStateException(name(dimension) + " is not of this release");
      }
      return new IndexFile(lines.subList(1, lines.size()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Stores the landmarks of a dimension in a directory. */
  public static void write(Path directory, int dimension, List<Landmark> landmarks)
      throws IOException {
    StringBuilder text = new StringBuilder(HEADER).append('\n');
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
    String line = lines.get(index);
    return new Landmark(Position.parse(line.substring(line.indexOf(' ') + 1)), before[index]);
  }

  @Override
  public int size() {
    return before.length;
  }
}
