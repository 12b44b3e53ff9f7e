package sfp.internal.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sfp.InputFormat;
import sfp.SfpException;

/**
 * A file or stream of polytopes, and how to read it.
 *
 * @param stream read if there is no file, and left open
 * @param dual whether the records list the vertices of the duals
 * @param dualOption how the user says so, for hints
 * @param notes told of the titles that are skipped
 */
public record Source(
    String name,
    @Nullable Path file,
    InputStream stream,
    InputFormat format,
    boolean dual,
    String dualOption,
    Consumer<String> notes) {

  private static final String LIBRARY_OPTION = "asDuals()";

  /** Returns a file in any format. */
  public static Source of(Path file) {
    return new Source(
        file.toString(),
        file,
        InputStream.nullInputStream(),
        InputFormat.AUTO,
        false,
        LIBRARY_OPTION,
        note -> {});
  }

  /** Returns a stream in any format; messages call it {@code name}. */
  public static Source of(String name, InputStream stream) {
    return new Source(name, null, stream, InputFormat.AUTO, false, LIBRARY_OPTION, note -> {});
  }

  /** Returns this source in a given format. */
  public Source as(InputFormat forced) {
    return new Source(name, file, stream, forced, dual, dualOption, notes);
  }

  /** Returns this source with its records as duals or not, which {@code option} chooses. */
  public Source withDual(boolean duals, String option) {
    return new Source(name, file, stream, format, duals, option, notes);
  }

  /** Returns this source with a listener for skipped titles. */
  public Source withNotes(Consumer<String> listener) {
    return new Source(name, file, stream, format, dual, dualOption, listener);
  }

  /**
   * Passes on each record in turn, on the calling thread.
   *
   * @throws SfpException if the input cannot be read, or is broken, ambiguous or past a limit
   */
  public void read(Consumer<Entry> out) {
    try (InputStream opened = file == null ? null : Files.newInputStream(file)) {
      Reader text = Decoding.open(opened == null ? stream : opened);
      new Detector(new Lines(name, text), format, notes, out).read();
    } catch (IOException e) {
      throw new SfpException(name + ": " + Lines.explain(e), e);
    }
  }

  /** Does the geometry of one of this source's records. Any thread may call this. */
  public Verdict check(Entry entry) {
    return entry.check(dual, dualOption);
  }
}
