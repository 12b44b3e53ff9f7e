package sfp.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
  @Test
  void everyCommandHasHelpWithExamples() {
    String overview = Cli.run("--help").ok();
    for (String name : Commands.parserFor().getSubcommands().keySet()) {
      assertTrue(overview.contains("  " + name + " "), name);
      String help = Cli.run(name, "--help").ok();
      assertTrue(help.substring(help.indexOf("Examples:")).contains("sfp " + name), help);
      assertEquals(help, Cli.run("help", name).ok());
    }
  }

  @Test
  void version() {
    assertTrue(Cli.run("--version").ok().matches("sfp \\d+\\.\\d+\\.\\d+\n"));
  }

  @Test
  void completionKnowsCommandsAndOptions() {
    String script = Cli.run("completion").ok();
    assertTrue(script.contains("classify") && script.contains("--run-dir"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          clasify 3                              | did you mean classify
          classify                               | Missing
          classify 0                             | from 1 to 12
          classify 13                            | from 1 to 12
          classify 99999999999999999999          | from 1 to 12
          classify three                         | from 1 to 12
          classify 3 4                           | unexpected argument
          classify 3 --thread 2                  | did you mean --threads
          classify 3 --threads 0                 | from 1 to 4096
          classify 3 --vertices 6..5             | is empty
          classify 3 --vertices 5-6              | range such as
          classify 3 --shard 4/4                 | numbered from 0
          classify 3 --shard 4                   | I/N
          classify 3 --time-limit 5              | needs --run-dir
          classify 3 --algorithm fast            | one of engine, paper
          classify 3 --format text               | one of lines, palp,
          classify 3 --algorithm paper --stats   | takes no
          classify 3 --dual --columns rank       | cannot go with
          classify 3 --run-dir unused --dual     | sfp merge
          count 5..3                             | is empty
          count 3..4 --run-dir unused            | one dimension
          help nothing                           | unknown command
          """)
  void badUsage(String arguments, String message) {
    assertEquals("", Cli.run((Object[]) arguments.split(" ")).fails(2, message).out());
  }

  @ParameterizedTest
  @CsvSource({"classify 5, 0", "count 3, 0", "identify, 0", "verify -, 1"})
  void aReaderThatLeftIsNoFailureButPassesNoFaultyList(String command, int code)
      throws IOException {
    Pipe pipe = Pipe.open();
    pipe.source().close();
    StringWriter err = new StringWriter();
    InputStream twice = new ByteArrayInputStream("[[1],[-1]]\n[[1],[-1]]".getBytes(UTF_8));
    try (OutputStream out = Channels.newOutputStream(pipe.sink())) {
      assertEquals(
          code,
          Main.execute(
              new Streams(twice, out, new PrintWriter(err), Streams.Terminal.NONE),
              command.split(" ")));
    }
    assertEquals("", err.toString());
  }

  @Test
  void noArgumentsShowTheUsage() {
    Cli.run().fails(2, "Usage: sfp");
  }

  @ParameterizedTest
  @CsvSource({
    "90, PT1M30S", "0.5, PT0.5S", "250ms, PT0.25S", "45m, PT45M", "45min, PT45M",
    "1h30m, PT1H30M", "1.5h, PT1H30M", "2d, PT48H", "12:00:05, PT12H5S", "1-01:00:00, PT25H"
  })
  void durations(String text, Duration expected) {
    assertEquals(expected, new Converters.ToDuration().convert(text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "0", "-1", "1h30", "10:00", "soon", "1.2.3", "1e3", "NaN"})
  void badDurations(String text) {
    Cli.run("count", 3, "--run-dir", "unused", "--time-limit", text).fails(2, "positive time");
  }
}
