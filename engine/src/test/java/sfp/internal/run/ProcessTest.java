package sfp.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static sfp.internal.run.Runs.sfp;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sfp.internal.cli.Main;

/** What only a real process shows: signals, pipes, locks and limits. */
@Timeout(300)
class ProcessTest {
  private static final int SIGTERM_STATUS = 143;

  @TempDir Path directory;
  private Process process;

  private void start(String words, Object... more) throws IOException {
    startUnder(List.of(), words, more);
  }

  private void startUnder(List<String> wrapper, String words, Object... more) throws IOException {
    List<String> command = new ArrayList<>(wrapper);
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of(words.split(" ")));
    Stream.of(more).map(String::valueOf).forEach(command::add);
    ProcessBuilder builder = new ProcessBuilder(command);
    // The JVM announces these on stderr.
    builder.environment().keySet().removeIf(name -> name.matches(".*JAVA_(TOOL_)?OPTIONS"));
    process = builder.start();
  }

  @AfterEach
  void stop() throws InterruptedException {
    process.destroyForcibly().waitFor();
  }

  private void await(Callable<Boolean> condition) throws Exception {
    while (process.isAlive() && !condition.call()) {
      Thread.sleep(5);
    }
  }

  private String stderr() throws IOException {
    return new String(process.getErrorStream().readAllBytes(), UTF_8);
  }

  private long steps() throws IOException {
    Checkpoint last = RunDirectory.read(directory).last();
    return last == null ? 0 : last.effort().steps();
  }

  @Test
  void aClosedPipeEndsTheRunQuietly() throws Exception {
    start("classify 9");
    try (BufferedReader out = process.inputReader()) {
      assertTrue(out.readLine().startsWith("[[1,0,0,0,0,0,0,0,0],"));
    }
    assertEquals(0, process.waitFor());
    assertEquals("", stderr());
  }

  @Test
  void aSignalKeepsTheEarlierFile() throws Exception {
    Path file = Files.writeString(directory.resolve("list"), "earlier");
    start("classify 9 -o", file);
    await(() -> RunDirectory.list(directory).stream().anyMatch(f -> f.toFile().length() > 100));
    process.toHandle().destroy();
    assertEquals(SIGTERM_STATUS, process.waitFor());
    assertEquals("earlier", Files.readString(file));
    assertTrue(stderr().startsWith("stopped; " + file + " is as it was. With --run-dir"));
    assertEquals(List.of(file), RunDirectory.list(directory));
  }

  @Test
  void aSignalWritesACheckpointAndFreesTheLock() throws Exception {
    start("count 8 --run-dir", directory);
    await(() -> RunDirectory.read(directory).last() != null);
    sfp("count 8 --run-dir", directory).fails(1, "in use");
    assertTrue(sfp("status", directory).ok().contains("running"));
    process.toHandle().destroy();
    assertEquals(SIGTERM_STATUS, process.waitFor());
    assertTrue(stderr().startsWith("stopped at "));
    assertEquals(2, Runs.checkpoints(directory).size());
    Runs.step("count 8", directory).fails(3);
  }

  @Test
  void aBatchSystemsWarningWritesACheckpoint() throws Exception {
    start("count 9 --run-dir", directory);
    await(() -> RunDirectory.read(directory).last() != null);
    new ProcessBuilder("sh", "-c", "kill -USR1 " + process.pid()).start().waitFor();
    assertTrue(process.waitFor() > 128);
    assertTrue(stderr().startsWith("stopped at "));
    assertEquals(2, Runs.checkpoints(directory).size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"-o \"$0\" <\"$0\"", "\"$0\" >>\"$0\"", "\"$0\" -o /dev/fd/3 3>>\"$0\""})
  void aRedirectedInputIsNoOutput(String redirection) throws Exception {
    Path file = Files.writeString(directory.resolve("list"), "[[1],[-1]]\n");
    startUnder(List.of("sh", "-c", "exec \"$@\" " + redirection, file.toString()), "identify");
    assertEquals(1, process.waitFor());
    assertTrue(stderr().contains("is also the input"));
    assertEquals("[[1],[-1]]\n", Files.readString(file));
  }

  @Test
  void aThousandShardsMergeWithFewOpenFiles() throws Exception {
    Runs.shards("classify 6", 1_000, directory);
    startUnder(List.of("sh", "-c", "ulimit -n 256 && exec \"$@\"", "sh"), "merge", directory);
    String list = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.waitFor(), stderr());
    assertEquals(sfp("classify 6").ok(), list);
  }

  @Test
  void aFailedWriteKeepsTheLastCheckpoint() throws Exception {
    startUnder(
        List.of("sh", "-c", "ulimit -f 1 && exec \"$@\"", "sh"), "classify 6 --run-dir", directory);
    assertEquals(1, process.waitFor());
    assertTrue(stderr().contains("The same command resumes"));
    sfp("merge", directory).fails(1, "unfinished");
    assertEquals(sfp("classify 6").ok(), sfp("classify 6 -o - --run-dir", directory).ok());
  }

  @Test
  void killsLoseNoPolytope() throws Exception {
    for (int threads = 1; threads <= 3; threads++) {
      long before = steps();
      start("classify 7 --checkpoint-every 0.03 --threads " + threads + " --run-dir", directory);
      await(() -> steps() > before);
      process.destroyForcibly().waitFor();
    }
    assertTrue(steps() > 0);
    assertEquals(sfp("classify 7").ok(), sfp("classify 7 -o - --run-dir", directory).ok());
  }
}
