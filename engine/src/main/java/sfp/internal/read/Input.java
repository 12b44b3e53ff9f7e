package sfp.internal.read;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import sfp.SfpException;

/**
 * A file or stream of polytopes, and how to read it.
 *
 * @param stream read if there is no file, and left open
 * @param listener to be told the {@link Notes}
 */
public record Input(
    String name,
    @Nullable Path file,
    InputStream stream,
    Options options,
    Consumer<String> listener) {

  /** Returns a file in any format. */
  public static Input of(Path file) {
    return new Input(
        file.toString(), file, InputStream.nullInputStream(), Options.STANDARD, note -> {});
  }

  /** Returns a stream in any format; messages call it {@code name}. */
  public static Input of(String name, InputStream stream) {
    return new Input(name, null, stream, Options.STANDARD, note -> {});
  }

  public Input with(UnaryOperator<Options> change) {
    return new Input(name, file, stream, change.apply(options), listener);
  }

  public Input withListener(Consumer<String> other) {
    return new Input(name, file, stream, options, other);
  }

  /**
   * Passes on each record in turn, on the calling thread. One that cannot be read is a record too.
   *
   * @param meter wraps the bytes of a file, to count them
   * @throws SfpException if the bytes cannot be read as text, or hold only text
   */
  public void read(Notes notes, UnaryOperator<InputStream> meter, Consumer<Entry> out) {
    try (InputStream opened = file == null ? null : Files.newInputStream(file)) {
      Reader text = Decoding.open(opened == null ? stream : meter.apply(opened));
      Detector.read(new Lines(name, text), options.format(), notes, out);
    } catch (IOException e) {
      throw new SfpException(name + ": " + Lines.explain(e), e);
    }
  }
}
