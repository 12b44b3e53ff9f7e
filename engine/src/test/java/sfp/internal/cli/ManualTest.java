package sfp.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Runs the console, sh and Java examples of the manual, by the rules in {@link Example}. */
class ManualTest {
  private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  /** Blocks with planted faults, and what must be said of each. */
  private static final String[][] PLANTED = {
    {"RAN", "```console\n$ sfp classify 1\n...\n1 polytope of dimension 1 in 99 s on 7 threads"},
    {"FAILED", "```console\n$ sfp classify 1\n...\n2 polytope of dimension 1 in 99 s on 7 threads"},
    {"FAILED", "```console\n$ sfp get 1:1\n[[1],[-2]]"},
    {"FAILED", "```console\n$ sfp get 1:1 1:1\n[[1],[-1]]"},
    {"RAN", "```console\n$ echo P1 | sfp get - | tr 1 2\n[[2],[-2]]"},
    {"FAILED", "```sh\nsfp get 0"},
    {"PARSED", "```sh\nsfp count 11"},
    {"FAILED", "```sh\nsfp count 11 --thread-count 2"},
    {"PARSED", "<!-- not run: it is planted -->\n```console\n$ sfp get 0"},
    {"RAN", "```java\nSystem.out.println(Catalogue.size(2)); // 5"},
    {"FAILED", "```java\nSystem.out.println(Catalogue.size(2)); // 6"},
    {"FAILED", "```java\nCatalogue.size(0);"},
    {"FAILED", "```java\nPolytopeInput.of(Path.of(\"a\")).threads(1);"}
  };

  @TempDir static Path scratch;
  private static List<String> verdicts;

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(Stream.of(ROOT.resolve("README.md")), docs.sorted())
          .filter(page -> page.toString().endsWith(".md"))
          .toList();
    }
  }

  @BeforeAll
  static void runAll() throws IOException, InterruptedException {
    List<String> planted = Stream.of(PLANTED).map(block -> block[1] + "\n```").toList();
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin/java").toString(),
                "-Xmx1g",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                ExampleRunner.class.getName(),
                scratch.toString(),
                ROOT.resolve("results").toString(),
                Files.write(scratch.resolve("planted"), planted).toString()));
    pages().forEach(page -> command.add(page.toString()));
    Path report = scratch.resolve("report");
    Process runner =
        new ProcessBuilder(command)
            .directory(Files.createDirectory(scratch.resolve("work")).toFile())
            .redirectOutput(report.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try {
      assertTrue(runner.waitFor(10, TimeUnit.MINUTES), "an example does not end");
    } finally {
      runner.destroyForcibly();
    }
    assertEquals(0, runner.exitValue(), Files.readString(report));
    verdicts = List.of(Files.readString(report).split("\n(?! )"));
  }

  private static String word(String verdict) {
    return verdict.split("\\s")[1];
  }

  @TestFactory
  Stream<DynamicTest> theExamplesAreTrue() {
    List<String> real = verdicts.subList(PLANTED.length, verdicts.size());
    Map<String, Integer> counts = new TreeMap<>();
    real.forEach(verdict -> counts.merge(word(verdict), 1, Integer::sum));
    System.out.println("Of " + real.size() + " examples in the manual: " + counts);
    assertTrue(counts.containsKey("RAN"));
    return real.stream()
        .map(
            verdict ->
                DynamicTest.dynamicTest(
                    verdict.split(" ")[0],
                    () -> {
                      assumeFalse(word(verdict).equals("SKIPPED"), verdict);
                      assertFalse(word(verdict).equals("FAILED"), verdict);
                    }));
  }

  @Test
  void plantedFaultsAreFound() {
    assertEquals(
        Stream.of(PLANTED).map(block -> block[0]).toList(),
        verdicts.stream().limit(PLANTED.length).map(ManualTest::word).toList());
  }

  @Test
  void everyLinkLeadsSomewhere() throws IOException {
    List<String> broken = new ArrayList<>();
    for (Path page : pages()) {
      String prose = Files.readString(page).replaceAll("(?s)```.*?```|`[^`\n]*`", "");
      Matcher link = Pattern.compile("\\]\\((?!https?:)([^)#\\s]*)(?:#([^)]*))?\\)").matcher(prose);
      while (link.find()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        if (!Files.exists(target)
            || (link.group(2) != null && !anchors(target).contains(link.group(2)))) {
          broken.add(page.getFileName() + " " + link.group());
        }
      }
    }
    assertEquals(List.of(), broken);
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.matches("#+ .*"))
        .map(line -> line.toLowerCase(Locale.ROOT).replaceAll("^#+ |[^\\p{L}0-9 _-]", ""))
        .map(heading -> heading.replace(' ', '-'))
        .toList();
  }
}
