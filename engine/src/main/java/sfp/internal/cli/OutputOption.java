package sfp.internal.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import sfp.Layout;
import sfp.Output;
import sfp.Progress;
import sfp.Query;

/** The {@code -o} option. */
final class OutputOption {
  private static final Path STDOUT = Path.of("/dev/stdout");
  private static final int MAX_LINKS = 40;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "Write to FILE, not stdout; gzip if it ends in .gz. FILE appears only when complete.")
  private @Nullable Path file;

  private String advice = "";

  /** Returns whether the option was given, be it as {@code -} for stdout. */
  boolean isSet() {
    return file != null;
  }

  /** Returns the file, or null for stdout. */
  @Nullable Path file() {
    return file == null || file.toString().equals("-") ? null : file;
  }

  /** Returns the last part of the file's name, before any {@code .gz}, in lower case. */
  String extension() {
    String name = String.valueOf(file).toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
  }

  /** Warns if the file is named as CSV and will be none, which {@code option} would change. */
  void warnUnlessCsv(Streams streams, boolean isCsv, String option) {
    if (!isCsv && extension().equals("csv")) {
      streams.say("sfp: warning: " + file + " will not be CSV, whatever its name; try " + option);
    }
  }

  /** Sets what follows, after a signal, the words on what became of the output. */
  void addToFarewell(String text) {
    advice = text;
  }

  /** Fails now if the output could not be opened later, or would destroy an input. */
  void check(Streams streams) throws IOException {
    Path path = file();
    if (path != null) {
      Output.check(path, streams.inputs());
    } else if (!streams.inputs().isEmpty() && Files.isRegularFile(STDOUT)) {
      Output.check(STDOUT, streams.inputs());
    }
    farewell(streams, "nothing was written");
  }

  /** Refuses to be one of these files, which the command reads and may yet create. */
  void keepApartFrom(Streams streams, List<Path> files) {
    streams.inputs().addAll(files);
    Path path = file();
    for (Path other : files) {
      if (path != null && place(path).equals(place(other))) {
        throw new UsageException("-o would replace " + other + "; choose another file");
      }
    }
  }

  /** Follows the links on the way to a file that need not exist. */
  private static Path place(Path file) {
    try {
      Path path = file.toAbsolutePath();
      for (int links = 0; links < MAX_LINKS && Files.isSymbolicLink(path); links++) {
        path = path.resolveSibling(Files.readSymbolicLink(path));
      }
      return path.toFile().getCanonicalFile().toPath();
    } catch (IOException e) {
      return file;
    }
  }

  /** Sets what a signal says, with {@code ofStream} for an output that is written in place. */
  private void farewell(Streams streams, String ofStream) {
    Path path = file();
    String kept = ofStream;
    if (path != null && !Files.exists(path)) {
      kept = path + " was not written";
    } else if (path != null
        && Files.isRegularFile(path)
        && !path.startsWith("/dev/fd")
        && !path.equals(STDOUT)) {
      kept = path + " is as it was";
    }
    streams.onSignal("stopped; " + kept + advice);
  }

  /** Writes into an output, and returns what the command wants to know of that. */
  @FunctionalInterface
  interface Writing<T> {
    T into(OutputStream out) throws IOException;
  }

  /** Opens the output, writes and commits it; {@code threads} is the most that may compress it. */
  <T> T write(Streams streams, int threads, Writing<T> writing) throws IOException {
    check(streams);
    farewell(streams, "the output is incomplete");
    Path path = file();
    try (Output out = path == null ? Output.to(streams.out()) : Output.to(path, threads)) {
      T result = writing.into(out);
      out.commit();
      streams.onSignal("");
      return result;
    }
  }

  /** Writes a list on these threads, and returns how many polytopes it holds. */
  long write(Streams streams, ThreadsOption threads, Query query, Layout layout)
      throws IOException {
    return write(
        streams, threads.count(), out -> query.withThreads(threads.count()).write(layout, out));
  }

  /** The same with a progress bar, unless the list goes to the terminal. */
  long copy(Streams streams, ThreadsOption threads, Query query, Layout layout) throws IOException {
    Consumer<Progress> bar = streams.progress("writing", Progress::selected, "polytopes");
    boolean onScreen = file() == null && streams.terminal().out();
    return write(streams, threads, onScreen ? query : query.withProgress(bar), layout);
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
