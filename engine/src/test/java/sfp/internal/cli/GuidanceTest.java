package sfp.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sfp.PolytopeInput;
import sfp.internal.OrderedPool;

/** What a person who waits at a terminal, or has made a slip, is told. */
class GuidanceTest {
  private static final String PLANE = "[[1,0],[0,1],[-1,-1]]\n";
  private static final String ERASE = "\r\033[K";

  @TempDir Path directory;

  /** Returns all that a terminal gets on stdout and stderr. */
  private static String screen(InputStream in, boolean typed, String command) {
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    PrintWriter err = new PrintWriter(screen, true, UTF_8);
    Main.execute(
        new Streams(in, screen, err, new Streams.Terminal(80, true, typed)), command.split(" "));
    return screen.toString(UTF_8);
  }

  private static InputStream stream(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }

  /** A list with a pause in it, which outlasts the delay of the bar. */
  private static InputStream slowList() {
    String list = Cli.run("classify", 5).ok();
    InputStream pause =
        new InputStream() {
          @Override
          public int read() {
            LockSupport.parkNanos(700_000_000L);
            return -1;
          }
        };
    return new SequenceInputStream(
        Collections.enumeration(List.of(stream(list.repeat(8)), pause, stream(list))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"identify", "verify -", "convert -"})
  void longInputShowsABarThatMakesWay(String command) {
    String shown = screen(slowList(), false, command);
    String bar = "(\rreading  \\d+ polytopes\033\\[K)+\r\033\\[K";
    assertTrue(shown.contains(" polytopes\033[K" + ERASE));
    String rest = shown.replaceAll("(?<![^\nK])" + bar, "");
    assertFalse(rest.contains("\r"));
    assertFalse(screen(slowList(), false, command + " -q").contains("\r"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"list", "list.gz"})
  void aFileTellsTheShareThatIsRead(String name) {
    Path file = directory.resolve(name);
    Cli.run("classify", 5, "-o", file).ok();
    List<Double> shares = new ArrayList<>();
    PolytopeInput.concat(Collections.nCopies(4, PolytopeInput.of(file)))
        .withProgress(progress -> shares.add(progress.share().orElseThrow()))
        .forEach(polytope -> {});
    assertTrue(shares.get(0) <= 0.25, shares::toString);
    assertEquals(1, shares.get(shares.size() - 1));
  }

  @Test
  void aTerminalIsToldThatInputIsAwaited() {
    assertTrue(screen(stream(PLANE), true, "identify").startsWith("sfp: waiting for polytopes"));
    assertTrue(screen(stream(PLANE), true, "identify -q").startsWith("record,"));
    assertTrue(screen(stream(PLANE), false, "identify").startsWith("record,"));
  }

  @Test
  void everyCommandTakesQuiet() {
    for (String command : Commands.parserFor().getSubcommands().keySet()) {
      assertTrue(Cli.run(command, "-q", "--help").ok().contains("--quiet"), command);
    }
    assertEquals("", Cli.run("-q", "classify", 2).err());
    assertEquals("", Cli.pipe(PLANE, "verify", "-q", "-").err());
  }

  @ParameterizedTest
  @CsvSource({
    "classify 3, x.csv, --columns",
    "get 5 --json, X.CSV, --columns",
    "count 3, x.csv, --csv",
    "classify 3, x.palp, --format palp",
    "get 5, x.m2, --format macaulay2",
    "classify 3 --columns rank, x.csv, ",
    "count 3 --csv, x.csv, ",
    "get 5 --json, x.json, ",
    "classify 3, x.txt, "
  })
  void aNameThatPromisesAnotherFormatGetsAWarning(String command, String name, String option)
      throws IOException {
    Path file = directory.resolve(name);
    Cli.Result result = Cli.run((Object[]) (command + " -o " + file).split(" "));
    assertEquals(Cli.run((Object[]) command.split(" ")).ok(), Files.readString(file));
    assertEquals(option != null, result.err().contains("warning"), result.err());
    result.fails(0, option == null ? "" : "try " + option);
  }

  @ParameterizedTest
  @CsvSource({
    "list 3, did you mean classify?",
    "show 7, did you mean describe?",
    "classify 3 --format csv, --columns",
    "get 5 --format=JSON, --json",
    "classify 3 --csv, --columns",
    "count 3 --format csv, --csv"
  })
  void aSlipNamesWhatWasMeant(String command, String hint) {
    Cli.run((Object[]) command.split(" ")).fails(2, hint);
  }

  @ParameterizedTest
  @ValueSource(strings = {"my run", "it's $HOME;*", "plain"})
  void aShellReadsSuggestedCommandsAsMeant(String name) throws Exception {
    Program shell = Program.find("sh", "dash", directory);
    Path run = directory.resolve(name);
    String where = "'5' in factors";
    Cli.run("classify", 6, "--where", where, "--run-dir", run, "--time-limit", "1ms").fails(3);
    assertEquals(
        List.of("sfp", "classify", "6", "--where", where, "--run-dir", run.toString()),
        suggestion(shell, Cli.run("merge", run).err()));
    assertEquals(
        List.of("sfp", "merge", run + "2"),
        suggestion(shell, Cli.run("classify", 2, "--run-dir", run + "2").err()));
  }

  private static List<String> suggestion(Program shell, String message) throws Exception {
    String command = message.substring(message.indexOf('"') + 1, message.lastIndexOf('"'));
    return shell.run("printf '%s\\n' " + command).lines().toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2^49999 * 2^49999 * 2^49999",
        "1 / 2^49999 / 2^49999 / 2^49999",
        "1/3^40000 + 1/2^49999",
        "degree^9000/(degree+1)^9000",
        "degree^9000 // (degree+1)^9000",
        "sum(1/3^40000, 1/2^49999)",
        "gcd(1/3^40000, 1/2^49999)",
        "1e9999 * 1e9999 * 1e9999 * 1e9999"
      })
  void noNumberInAFilterOutgrowsTheLimit(String number) {
    Cli.run("get", 5, "--where", number + " > 0").fails(1, "more than 100000 bits");
  }

  @Test
  void thousandsOfThreadsAreNotStarted() {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    try (OrderedPool<Thread, RuntimeException> pool = new OrderedPool<>(4096, threads::add)) {
      for (int task = 0; task < 4096; task++) {
        pool.submit(Thread::currentThread, 0);
      }
      pool.drain();
    }
    assertTrue(threads.size() <= 4 * Runtime.getRuntime().availableProcessors());
    String list = Cli.run("classify", 5).ok();
    assertEquals(Cli.pipe(list, "identify").ok(), Cli.pipe(list, "identify", "-t", 4096).ok());
  }
}
