package sfp.internal.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import sfp.internal.cli.Cli;

/** Builds and inspects run directories for tests. */
final class Runs {
  static final String QUESTIONS =
      "--by picard_rank --tally reductive --max degree --min ricci_bound --list n_facets>70";

  private Runs() {}

  /** Runs a command line, given as words with blanks between them, and further arguments. */
  static Cli.Result sfp(String words, Object... more) {
    return Cli.run(Stream.concat(Stream.of(words.split(" +")), Stream.of(more)).toArray());
  }

  /** Runs a command until the first step of progress. */
  static Cli.Result step(String command, Path directory) {
    return sfp(command, "--run-dir", directory, "--time-limit", "0.000001", "--threads", 1);
  }

  /** Finishes a run in short goes on changing numbers of threads, and returns how many it took. */
  static int finishInPieces(String command, Path directory) {
    assertEquals(3, step(command, directory).code());
    for (int go = 2; ; go++) {
      Cli.Result result =
          sfp(command, "--run-dir", directory, "--time-limit", go * 4 + "ms", "-t", 1 + go % 4);
      if (result.code() == 0) {
        return go;
      }
      assertEquals("", result.fails(3, "time limit").out());
    }
  }

  static List<Path> shards(String command, int count, Path parent) {
    List<Path> directories = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      directories.add(parent.resolve("shard-" + i));
      sfp(command, "--shard", i + "/" + count, "--run-dir", directories.get(i), "-t", 1 + i % 3)
          .ok();
    }
    return directories;
  }

  static List<Path> checkpoints(Path directory) throws IOException {
    return RunDirectory.list(directory).stream().filter(file -> !file.endsWith("lock")).toList();
  }

  /** Returns the name and content of every file. */
  static Map<String, String> contents(Path directory) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    for (Path file : RunDirectory.list(directory)) {
      contents.put("" + file.getFileName(), HexFormat.of().formatHex(Files.readAllBytes(file)));
    }
    return contents;
  }

  static Path copy(Path source, Path target) throws IOException {
    Files.createDirectories(target);
    for (Path file : RunDirectory.list(source)) {
      Files.copy(file, target.resolve(file.getFileName()));
    }
    return target;
  }

  /** Returns a copy of a run directory that the first release wrote. */
  static Path fixture(String name, Path parent) throws IOException {
    return fixture(1, name, parent);
  }

  static Path fixture(int version, String name, Path parent) throws IOException {
    Path stored = Path.of("src/test/resources/run-format-" + version, name);
    return copy(stored, Files.createTempDirectory(parent, name));
  }
}
