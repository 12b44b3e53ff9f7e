package sfp.internal.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import sfp.Layout;
import sfp.Output;
import sfp.Query;

/** The {@code -o} option. */
final class OutputOption {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "Write to FILE, not stdout; gzip if it ends in .gz. FILE appears only when complete.")
  private @Nullable Path file;

  /** Returns whether the option was given, be it as {@code -} for stdout. */
  boolean isSet() {
    return file != null;
  }

  /** Returns the file, or null for stdout. */
  @Nullable Path file() {
    return file == null || file.toString().equals("-") ? null : file;
  }

  /** Fails now if the file could not be opened later. */
  void check() throws IOException {
    Path path = file();
    if (path != null) {
      Output.check(path);
    }
  }

  /** Writes into an output, and returns what the command wants to know of that. */
  @FunctionalInterface
  interface Writing<T> {
    T into(OutputStream out) throws IOException;
  }

  /** Opens the output, writes and commits it; {@code threads} is the most that may compress it. */
  <T> T write(Streams streams, int threads, Writing<T> writing) throws IOException {
    Path path = file();
    try (Output out = path == null ? Output.to(streams.out()) : Output.to(path, threads)) {
      T result = writing.into(out);
      out.commit();
      return result;
    }
  }

  /** Writes a list on these threads, and returns how many polytopes it holds. */
  long write(Streams streams, ThreadsOption threads, Query query, Layout layout)
      throws IOException {
    return write(
        streams, threads.count(), out -> query.withThreads(threads.count()).write(layout, out));
  }

  /** Writes the whole of a command's output. */
  void print(Streams streams, String text) throws IOException {
    write(streams, 1, out -> print(out, text));
  }

  /** Writes text as UTF-8, also from a callback, and returns the stream. */
  static OutputStream print(OutputStream out, String text) {
    try {
      out.write(text.getBytes(StandardCharsets.UTF_8));
      return out;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
