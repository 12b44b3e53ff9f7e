package sfp.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine.Option;
import sfp.InputFormat;
import sfp.PolytopeInput;
import sfp.Progress;

/** The options that say how files of polytopes are read. */
final class InputOptions {
  private static final Path STDIN = Path.of("/dev/stdin");

  @Option(
      names = {"--from", "--input-format"},
      paramLabel = "F",
      description = "Read this format: ${COMPLETION-CANDIDATES} (default: auto, which detects it).")
  private InputFormat format = InputFormat.AUTO;

  @Option(
      names = "--strict",
      description = "Refuse what would be skipped or reinterpreted, such as a title or a label.")
  private boolean strict;

  private long read;
  private long skippedLines;

  /**
   * Returns the files as one list, or stdin if there are none. Notes go to stderr.
   *
   * @param dual the value of the command's option {@code dualOption}
   */
  PolytopeInput open(List<Path> files, Streams streams, boolean dual, String dualOption) {
    List<PolytopeInput> parts =
        (files.isEmpty() ? List.of(Path.of("-")) : files)
            .stream().map(file -> open(file, streams)).toList();
    return configure(parts, streams, dual, dualOption);
  }

  /** The same for an argument that is a file or a polytope. */
  PolytopeInput open(Subject subject, Streams streams, boolean dual, String dualOption) {
    String word = subject.word();
    PolytopeInput part =
        subject.kind() == Subject.Kind.POLYTOPE
            ? PolytopeInput.of("the argument", new ByteArrayInputStream(word.getBytes(UTF_8)))
            : open(Path.of(word), streams);
    return configure(List.of(part), streams, dual, dualOption);
  }

  private PolytopeInput configure(
      List<PolytopeInput> parts, Streams streams, boolean dual, String dualOption) {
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
            .withSkippedLines(count -> skippedLines += count)
            .withNotes(note -> streams.err().println("sfp: " + note));
    input = strict ? input.strict() : input;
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

  /** Returns how many lines of text the inputs have held that were no part of a record. */
  long skippedLines() {
    return skippedLines;
  }
}
