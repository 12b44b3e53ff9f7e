package sfp.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClassifyCountTest {
  @TempDir Path directory;

  @Test
  void dataGoesToStdoutAndOneLineToStderr() {
    Cli.Result result = Cli.run("classify", 1, "--threads", 3);
    assertEquals("[[1],[-1]]\n", result.ok());
    assertTrue(
        result.err().matches("1 polytope of dimension 1 in .* s on 3 threads\n"), result.err());
    assertEquals("", Cli.run("classify", 1, "--quiet").err());
  }

  @Test
  void onlyALongRunLimitsItsThreads() {
    int most = 4 * Runtime.getRuntime().availableProcessors();
    assertTrue(Cli.run("count", 3, "-t", most + 1).err().contains("on " + (most + 1) + " threads"));
    String err = Cli.run("count", 3, "-t", most + 1, "--run-dir", directory).err();
    assertTrue(err.startsWith("using " + most) && err.contains("on " + most + " threads"), err);
  }

  @Test
  void filesEqualStdout() throws IOException {
    String list = Cli.run("classify", 5).ok();
    assertEquals("", Cli.run("classify", 5, "-o", directory.resolve("d5")).ok());
    assertEquals(list, Files.readString(directory.resolve("d5")));
    Cli.run("classify", 5, "-o", directory.resolve("d5.gz")).ok();
    try (InputStream in = new GZIPInputStream(Files.newInputStream(directory.resolve("d5.gz")))) {
      assertEquals(list, new String(in.readAllBytes(), UTF_8));
    }
  }

  @Test
  @Timeout(60)
  void anUnwritablePathIsFoundBeforeTheSearch() {
    Path nowhere = directory.resolve("missing/d12.txt");
    Cli.run("classify", 12, "-o", nowhere).fails(1, "cannot write " + nowhere, "No such file");
    Cli.run("count", 12, "-o", directory).fails(1, "Is a directory");
    Cli.run("classify", 12, "--run-dir", directory, "-o", nowhere).fails(1, "cannot write");
  }

  @ParameterizedTest
  @CsvSource({"7, 7, 7", "6..8, 6, 8", "9.., 9, 99", "..6, 0, 6", "20..30, 20, 30", "2, 2, 2"})
  void vertexRanges(String range, int min, int max) {
    List<String> expected =
        Cli.run("classify", 4)
            .ok()
            .lines()
            .filter(line -> line.split("],").length >= min && line.split("],").length <= max)
            .toList();
    for (String algorithm : List.of("engine", "paper")) {
      String list = Cli.run("classify", 4, "--vertices", range, "--algorithm", algorithm).ok();
      assertEquals(expected, list.lines().toList());
    }
    assertTrue(
        Cli.run("count", 4, "--vertices", range).ok().endsWith(" " + expected.size() + "\n"));
  }

  @Test
  void theTable() {
    String table =
        """
        vertices  d=1  d=2  d=3
               2    1
               3         1
               4         2    1
               5         1    4
               6         1    7
               7              4
               8              2
           total    1    5   18
        """;
    assertEquals(table, Cli.run("count", "1..3").ok());
    assertEquals(table, Cli.run("count", "1..3", "--algorithm", "paper").ok());
    assertEquals(
        "dimension,n_vertices,count\n1,2,1\n2,3,1\n2,4,2\n2,5,1\n2,6,1\n",
        Cli.run("count", "1..2", "--csv").ok());
  }

  @Test
  void aRangeIsGroupedByDimensionFirst() {
    assertEquals(
        "dimension,kahler_einstein,count\n2,false,2\n2,true,3\n3,false,13\n3,true,5\n",
        Cli.run("count", "2..3", "--by", "kahler_einstein", "--csv").ok());
  }

  @Test
  void statisticsGoToStderr() {
    Cli.Result result = Cli.run("count", 4, "--stats", "--quiet");
    assertEquals(Cli.run("count", 4).ok(), result.ok());
    assertTrue(result.err().contains("nodes"), result.err());
  }

  @Test
  void theBarTellsTheTimeLeftFromItsOwnPace() {
    StringWriter screen = new StringWriter();
    double[] now = {0};
    try (ProgressBar bar =
        new ProgressBar(new PrintWriter(screen), 80, "d=9", "found", () -> now[0])) {
      bar.update(0.5, 1);
      assertEquals("", screen.toString(), "short runs show no bar");
      now[0] = 1;
      bar.update(0.5, 10);
      assertFalse(screen.toString().contains("left"));
      now[0] = 61;
      bar.update(0.625, 20);
    }
    String last = "d=9 [###############.........] 62.5%  20 found  about 3 min 0 s left";
    assertTrue(screen.toString().endsWith("\r" + last + "\033[K\r\033[K"), screen.toString());
  }
}
