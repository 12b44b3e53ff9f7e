package sfp.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import sfp.InputFormat;
import sfp.PolytopeInput;

/** The option that says how files of polytopes are read. */
final class InputOptions {
  @Option(
      names = {"--from", "--input-format"},
      paramLabel = "F",
      description = "Read this format: ${COMPLETION-CANDIDATES} (default: auto, which detects it).")
  private InputFormat format = InputFormat.AUTO;

  /**
   * Returns the files as one list, or stdin if there are none. Notes go to stderr.
   *
   * @param dual the value of the command's option {@code dualOption}
   */
  PolytopeInput open(List<Path> files, Streams streams, boolean dual, String dualOption) {
    List<PolytopeInput> parts = new ArrayList<>();
    for (Path file : files.isEmpty() ? List.of(Path.of("-")) : files) {
      parts.add(
          file.toString().equals("-")
              ? PolytopeInput.of("stdin", streams.in())
              : PolytopeInput.of(file));
    }
    PolytopeInput input =
        PolytopeInput.concat(parts)
            .as(format)
            .withDualHint(dualOption)
            .withNotes(note -> streams.err().println("sfp: " + note));
    return dual ? input.asDuals() : input;
  }
}
