package sfp.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine.Option;
import sfp.InputFormat;
import sfp.PolytopeInput;
import sfp.Progress;

/** The option that says how files of polytopes are read. */
final class InputOptions {
  private static final Path STDIN = Path.of("/dev/stdin");

  @Option(
      names = {"--from", "--input-format"},
      paramLabel = "F",
      description = "Read this format: ${COMPLETION-CANDIDATES} (default: auto, which detects it).")
  private InputFormat format = InputFormat.AUTO;

  private long read;

  /**
   * Returns the files as one list, or stdin if there are none. Notes go to stderr.
   *
   * @param dual the value of the command's option {@code dualOption}
   */
  PolytopeInput open(List<Path> files, Streams streams, boolean dual, String dualOption) {
    List<PolytopeInput> parts = new ArrayList<>();
    for (Path file : files.isEmpty() ? List.of(Path.of("-")) : files) {
      parts.add(open(file, streams));
    }
    boolean typed = streams.terminal().in() && streams.inputs().contains(STDIN);
    Consumer<Progress> bar =
        typed ? progress -> {} : streams.progress("reading", Progress::examined, "polytopes");
    PolytopeInput input =
        PolytopeInput.concat(parts)
            .withProgress(
                progress -> {
                  read = progress.examined();
                  bar.accept(progress);
                })
            .as(format)
            .withDualHint(dualOption)
            .withNotes(note -> streams.err().println("sfp: " + note));
    return dual ? input.asDuals() : input;
  }

  private static PolytopeInput open(Path file, Streams streams) {
    if (!file.toString().equals("-")) {
      streams.inputs().add(file);
      return PolytopeInput.of(file);
    }
    streams.inputs().add(STDIN);
    if (streams.terminal().in()) {
      streams.say(
          "sfp: waiting for polytopes; type or paste them, then press Ctrl-D on an empty line");
    }
    return PolytopeInput.of("stdin", streams.in());
  }

  /** Returns how many polytopes the input that was read last has given. */
  long read() {
    return read;
  }
}
