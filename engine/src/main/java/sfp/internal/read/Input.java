package sfp.internal.read;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sfp.SfpException;

/**
 * A file or stream of polytopes, and how to read it.
 *
 * @param stream read if there is no file, and left open
 * @param listener to be told the {@link Notes}
 * @param skippedLines to be told how many lines were passed over
 */
public record Input(
    String name,
    @Nullable Path file,
    InputStream stream,
    Options options,
    Consumer<String> listener,
    LongConsumer skippedLines) {

  /** Returns a file in any format. */
  public static Input of(Path file) {
    return new Input(
        file.toString(),
        file,
        InputStream.nullInputStream(),
        Options.STANDARD,
        note -> {},
        count -> {});
  }

  /** Returns a stream in any format; messages call it {@code name}. */
  public static Input of(String name, InputStream stream) {
    return new Input(name, null, stream, Options.STANDARD, note -> {}, count -> {});
  }

  public Input with(UnaryOperator<Options> change) {
    return new Input(name, file, stream, change.apply(options), listener, skippedLines);
  }

  public Input withListener(Consumer<String> other) {
    return new Input(name, file, stream, options, other, skippedLines);
  }

  public Input withSkippedLines(LongConsumer other) {
    return new Input(name, file, stream, options, listener, other);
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
      notes.setStrict(options.strict());
      read(new Lines(name, text), new Scope(options.format(), notes, 0), new Collector(notes, out));
    } catch (IOException e) {
      throw new SfpException(name + ": " + Lines.explain(e), e);
    }
  }

  /** Gives a text to its reader, going by the first line after its titles and comments. */
  private static void read(Lines lines, Scope scope, Collector out) throws IOException {
    try {
      int start = 0;
      Line first = lines.peek(0);
      while (first != null
          && start < Limits.LOOK_AHEAD
          && Sheet.isTitle(first)
          && !XmlReader.starts(first)
          && !JsonReader.starts(lines, start)) {
        first = lines.peek(++start);
      }
      boolean xml = first != null && XmlReader.starts(first);
      if (first != null && (xml || JsonReader.starts(lines, start))) {
        IntStream.range(0, start)
            .forEach(i -> Sheet.skipTitle(Objects.requireNonNull(lines.next()), scope.notes));
        Brackets tree =
            new Brackets(true, document -> Statements.document(document.content, scope, out));
        if (xml) {
          new XmlReader(lines, tree, out).read(first.place());
        } else {
          new JsonReader(lines, tree, scope.notes, out).read();
        }
      } else {
        Line text = new TextReader(lines, scope, out).read();
        if (text != null && out.count() == 0) {
          throw text.place().error("no polytope follows " + text.quoted());
        }
      }
    } finally {
      out.flush();
    }
  }
}
