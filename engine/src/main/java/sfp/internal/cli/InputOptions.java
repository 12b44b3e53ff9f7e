package sfp.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import picocli.CommandLine.Option;
import sfp.InputFormat;
import sfp.PolytopeInput;
import sfp.Progress;

/** The option that says how files of polytopes are read. */
final class InputOptions {
  private static final Path STDIN = Path.of("/dev/stdin");
  private static final Pattern NUMBERS =
      Pattern.compile("[0-9][\\])}]?[,;+\\s].*[0-9]|\u00b1", Pattern.DOTALL);
  private static final Pattern EXTENSION = Pattern.compile("\\.\\p{Alpha}\\w{0,7}$");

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
    List<PolytopeInput> parts =
        (files.isEmpty() ? List.of(Path.of("-")) : files)
            .stream().map(file -> open(file, streams)).toList();
    return configure(parts, streams, dual, dualOption);
  }

  /** The same for arguments that are files, or else polytopes that are written out. */
  PolytopeInput openArguments(
      List<String> words, Streams streams, boolean dual, String dualOption) {
    List<PolytopeInput> parts = new ArrayList<>();
    for (String word : words.isEmpty() ? List.of("-") : words) {
      parts.add(
          isPolytope(word)
              ? PolytopeInput.of("the argument", new ByteArrayInputStream(word.getBytes(UTF_8)))
              : open(Path.of(word), streams));
    }
    return configure(parts, streams, dual, dualOption);
  }

  /**
   * Returns whether a word has several numbers, and neither is a file nor ends as a file's name.
   */
  static boolean isPolytope(String word) {
    return NUMBERS.matcher(word).find()
        && !EXTENSION.matcher(word).find()
        && !new File(word).exists();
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
