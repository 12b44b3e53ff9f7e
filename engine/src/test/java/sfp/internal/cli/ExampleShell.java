package sfp.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import picocli.CommandLine.ParameterException;

/**
 * Runs a command line of the manual as a terminal would show it. The stages of a pipe run one after
 * another: a plain call of sfp in this JVM, and anything else in bash.
 */
final class ExampleShell {
  private static final Pattern WORD =
      Pattern.compile("#.*|(?:'[^']*'|\"[^\"]*\"|[^\\s'\"|]|\\|\\|)++|\\|");
  private static final Pattern QUOTED = Pattern.compile("'([^']*)'|\"([^\"$`\\\\]*)\"");
  private static final Pattern FOR_BASH = Pattern.compile("[\"$`\\\\<>&;|*?(){}]");
  private static final int NOT_FOUND = 127;

  private final Path scratch;

  /** What the terminal showed, and the last stage's exit code. */
  record Outcome(String screen, int code, boolean lacksProgram) {}

  ExampleShell(Path scratch) {
    this.scratch = scratch;
  }

  private static List<List<String>> stages(String command) {
    List<List<String>> stages = new ArrayList<>(List.of(new ArrayList<>()));
    for (String word : WORD.matcher(command).results().map(MatchResult::group).toList()) {
      if (word.equals("|")) {
        stages.add(new ArrayList<>());
      } else if (!word.startsWith("#")) {
        stages.get(stages.size() - 1).add(word.equals("scripts/sfp") ? "sfp" : word);
      }
    }
    // A loop or a substitution may span stages.
    return command.matches(".*(\\$\\(|\\bdone\\b|&&).*") ? List.of(List.of("", command)) : stages;
  }

  private static boolean isPlain(List<String> words) {
    return !words.isEmpty()
        && words.get(0).equals("sfp")
        && words.stream().noneMatch(w -> FOR_BASH.matcher(QUOTED.matcher(w).replaceAll("")).find());
  }

  private static String[] arguments(List<String> words) {
    return words.stream()
        .skip(1)
        .map(word -> QUOTED.matcher(word).replaceAll("$1$2"))
        .toArray(String[]::new);
  }

  /** Returns what is wrong with the options of the plain calls in a command that is not run. */
  static List<String> mistakes(String command) {
    List<String> mistakes = new ArrayList<>();
    for (List<String> words : stages(command)) {
      if (isPlain(words)) {
        String[] args = arguments(words);
        try {
          Commands.parserFor(args).parseArgs(Commands.shield(args));
        } catch (ParameterException e) {
          mistakes.add(e.getMessage());
        }
      }
    }
    return mistakes;
  }

  Outcome run(String command) throws IOException, InterruptedException {
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    byte[] piped = {};
    int code = 0;
    boolean lacksProgram = false;
    List<List<String>> stages = stages(command);
    for (int i = 0; i < stages.size(); i++) {
      boolean last = i == stages.size() - 1;
      ByteArrayOutputStream out = last ? screen : new ByteArrayOutputStream();
      List<String> words = stages.get(i);
      if (isPlain(words)) {
        PrintWriter err = new PrintWriter(new OutputStreamWriter(screen, UTF_8), true);
        code =
            Main.execute(
                new Streams(new ByteArrayInputStream(piped), out, err, Streams.Terminal.NONE),
                arguments(words));
      } else {
        Process bash = start(String.join(" ", words), piped, last);
        bash.getInputStream().transferTo(out);
        code = bash.waitFor();
        screen.write(Files.readAllBytes(scratch.resolve("err")));
        lacksProgram |= code == NOT_FOUND;
      }
      piped = out.toByteArray();
    }
    return new Outcome(screen.toString(UTF_8), code, lacksProgram);
  }

  private Process start(String stage, byte[] input, boolean merged) throws IOException {
    String sfp =
        "sfp() { \"$JAVA\" -XX:TieredStopAtLevel=1 " + Main.class.getName() + " \"$@\"; }\n";
    // As a file, the script does not depend on the locale.
    Path script = Files.writeString(scratch.resolve("script"), sfp + stage + "\n");
    ProcessBuilder bash =
        new ProcessBuilder("bash", script.toString())
            .redirectInput(Files.write(scratch.resolve("in"), input).toFile())
            .redirectError(Files.write(scratch.resolve("err"), new byte[0]).toFile())
            .redirectErrorStream(merged);
    bash.environment().put("JAVA", Path.of(System.getProperty("java.home"), "bin/java").toString());
    bash.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    return bash.start();
  }
}
