package sfp.internal.cli;

import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Option;
import sfp.InputFormat;
import sfp.internal.format.Source;

/** The option that says how files of polytopes are read. */
final class InputOptions {
  @Option(
      names = {"--from", "--input-format"},
      paramLabel = "F",
      description = "Read this format: ${COMPLETION-CANDIDATES} (default: auto, which detects it).")
  private InputFormat format = InputFormat.AUTO;

  /** Returns a file, or stdin for {@code -}. Skipped titles are reported on stderr. */
  Source source(Path file, Streams streams) {
    Source source =
        file.toString().equals("-") ? Source.of("stdin", streams.in()) : Source.of(file);
    return source
        .as(format)
        .withDual(false, "identify --dual")
        .withNotes(note -> streams.err().println("sfp: " + note));
  }

  /**
   * Returns the files, or stdin if there are none.
   *
   * @param dual the value of the command's option {@code dualOption}
   */
  List<Source> sources(List<Path> files, Streams streams, boolean dual, String dualOption) {
    return (files.isEmpty() ? List.of(Path.of("-")) : files)
        .stream().map(file -> source(file, streams).withDual(dual, dualOption)).toList();
  }
}
