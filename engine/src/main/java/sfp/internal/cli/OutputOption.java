package sfp.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import sfp.internal.output.Output;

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

  /** Opens the output; {@code threads} is the most that may compress it. */
  Output open(Streams streams, int threads) throws IOException {
    Path path = file();
    return path == null ? Output.to(streams.out()) : Output.to(path, threads);
  }

  /** Fails now if the file could not be opened later. */
  void check() throws IOException {
    Path path = file();
    if (path != null) {
      Output.check(path);
    }
  }

  /** Writes the whole of a command's output. */
  void print(Streams streams, String text) throws IOException {
    try (Output out = open(streams, 1)) {
      out.print(text);
      out.commit();
    }
  }
}
