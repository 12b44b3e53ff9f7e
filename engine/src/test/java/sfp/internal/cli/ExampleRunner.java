package sfp.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/**
 * Tries the examples of some pages, and prints a verdict on each. The examples write to the working
 * directory, which a JVM cannot change, so {@link ManualTest} starts this one in a new directory.
 */
final class ExampleRunner {
  private static final Pattern PRINTS =
      Pattern.compile("(?m)^\\s*System\\.out\\.println\\(.*\\);\\s*// (.*)$");
  private static final Pattern CLASS = Pattern.compile("(?m)^public (?:final )?class (\\w+)");
  private static final Pattern FOREIGN_FILE = Pattern.compile("/usr/\\S+");
  private static final String IMPORTS =
      "import sfp.*; import java.math.*; import java.nio.file.*; import java.time.*;"
          + " import java.util.*; import java.util.stream.*; ";

  private final Path scratch;
  private final ExampleShell shell;

  private ExampleRunner(Path scratch) {
    this.scratch = scratch;
    shell = new ExampleShell(scratch);
  }

  /** Takes a scratch directory, the directory {@code results}, and the pages. */
  public static void main(String[] args) throws Exception {
    PrintStream report = new PrintStream(System.out, true, UTF_8);
    ExampleRunner runner = new ExampleRunner(Path.of(args[0]));
    for (String page : List.of(args).subList(2, args.length)) {
      List<Example> examples = Example.of(Path.of(page));
      Files.createSymbolicLink(Path.of("results"), Path.of(args[1]));
      for (Example example : examples) {
        if (example.language().matches("java|console|sh")) {
          String verdict =
              example.language().equals("java") ? runner.java(example) : runner.commands(example);
          report.println(example + " " + verdict.strip().replace("\n", "\n  "));
        }
      }
      try (Stream<Path> made = Files.walk(Path.of("."))) {
        for (Path file : made.skip(1).sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  private String commands(Example example) throws IOException, InterruptedException {
    for (Example.Step step : example.steps()) {
      List<String> mistakes = example.isRun() ? List.of() : ExampleShell.mistakes(step.command());
      Matcher foreign = FOREIGN_FILE.matcher(step.command());
      if (!mistakes.isEmpty()) {
        return "FAILED " + step.command() + "\n" + mistakes;
      } else if (!example.isRun()) {
        continue;
      } else if (foreign.find() && !Files.exists(Path.of(foreign.group()))) {
        return "SKIPPED for lack of " + foreign.group();
      }
      ExampleShell.Outcome outcome = shell.run(step.command());
      if (outcome.lacksProgram()) {
        return "SKIPPED for lack of a program: " + step.command();
      } else if (example.language().equals("sh")
          ? outcome.code() != 0
          : !Example.shows(step.shown(), outcome.screen())) {
        return "FAILED " + step.command() + "\n" + outcome.screen();
      }
    }
    return example.isRun() ? "RAN" : "PARSED";
  }

  /** Statements without a class are taken as the body of {@code main}. */
  private String java(Example example) throws IOException, ReflectiveOperationException {
    String code = String.join("\n", example.lines());
    Matcher declared = CLASS.matcher(code);
    boolean whole = declared.find();
    String name = whole ? declared.group(1) : "Statements";
    String source =
        whole
            ? code
            : "%spublic class %s { public static void main(String[] args) throws Exception { %s\n}}"
                .formatted(IMPORTS, name, code);
    Path classes = Files.createTempDirectory(scratch, "java");
    Path file = Files.writeString(classes.resolve(name + ".java"), source);
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    String[] options = {
      "-proc:none", "-encoding", "UTF-8", "-Xlint:deprecation", "-Werror", "" + file
    };
    if (ToolProvider.getSystemJavaCompiler().run(null, screen, screen, options) != 0) {
      return "FAILED to compile\n" + screen.toString(UTF_8);
    } else if (!example.isRun()) {
      return "PARSED";
    }
    System.setOut(new PrintStream(screen, true, UTF_8));
    System.setErr(System.out);
    try (URLClassLoader loader = new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
      loader.loadClass(name).getMethod("main", String[].class).invoke(null, (Object) new String[0]);
    } catch (InvocationTargetException e) {
      return "FAILED with " + e.getCause();
    }
    List<String> printed = new ArrayList<>(screen.toString(UTF_8).lines().toList());
    for (Matcher comment = PRINTS.matcher(code); comment.find(); ) {
      int at = printed.indexOf(comment.group(1));
      if (at < 0) {
        return "FAILED to print " + comment.group(1) + "\n" + String.join("\n", printed);
      }
      printed.subList(0, at + 1).clear();
    }
    return "RAN";
  }
}
