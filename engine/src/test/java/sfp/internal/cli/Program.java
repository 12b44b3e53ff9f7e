package sfp.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Another program of the field, run in a scratch directory. */
record Program(Path executable, Path directory) {
  /** Finds a program on the PATH, or skips the test and says why. */
  static Program find(String name, String debianPackage, Path directory) {
    for (String entry : System.getenv().getOrDefault("PATH", "").split(File.pathSeparator)) {
      Path executable = Path.of(entry, name).toAbsolutePath();
      if (Files.isExecutable(executable)) {
        return new Program(executable, directory);
      }
    }
    return skip(name + " is not on the PATH (Debian package " + debianPackage + ")");
  }

  /** Skips the test. Maven does not show the reason, so it is printed too. */
  static <T> T skip(String reason) {
    System.err.println("SKIPPED a test with a real program: " + reason);
    return abort(reason);
  }

  /** Runs the program to success and returns its standard output. */
  String run(String input, String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(executable.toString()));
    command.addAll(Arrays.asList(arguments));
    Path out = directory.resolve("stdout");
    Path err = directory.resolve("stderr");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(directory.toFile())
            .redirectInput(Files.writeString(directory.resolve("stdin"), input).toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().put("HOME", directory.toString());
    builder.environment().put("POLYMAKE_USER_DIR", directory.resolve("settings").toString());
    Process process = builder.start();
    try {
      assertTrue(process.waitFor(10, TimeUnit.MINUTES), executable + " hangs");
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    assertEquals(0, process.exitValue(), Files.readString(err));
    return Files.readString(out);
  }

  /** Asserts that a program's output is identified as the GRDB IDs from first to last. */
  static void assertIdentified(int first, int last, String output, String... options) {
    Object[] arguments = Stream.concat(Stream.of("identify"), Stream.of(options)).toArray();
    assertEquals(
        Stream.iterate(first, id -> id <= last, id -> id + 1).map(String::valueOf).toList(),
        Cli.pipe(output, arguments).ok().lines().skip(1).map(row -> row.split(",")[3]).toList());
  }
}
