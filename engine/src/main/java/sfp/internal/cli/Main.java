package sfp.internal.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import sfp.SfpException;

/** The entry point: parses the arguments, runs a command, and turns failures into messages. */
@Command(
    name = "sfp",
    versionProvider = Version.class,
    customSynopsis = "sfp COMMAND [OPTIONS]",
    description = "Lists every smooth Fano polytope of a dimension once, in Obro's order.",
    commandListHeading = "%nCommands:%n",
    footer = {
      "  sfp classify 7 -o d7.txt     all 72,256 polytopes of dimension 7",
      "  sfp count 1..6               how many there are, by number of vertices",
      "  sfp get 8636                 one polytope, by its Graded Ring Database ID",
      "  sfp classify --help          the options of a command",
      "",
      "Exit codes: 0 success, 1 failure, 2 bad usage, 3 time limit."
    })
public final class Main extends Subcommand {
  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  Main() {}

  /**
   * Runs sfp. Java 17 cannot tell which stream is a terminal, so the launcher says so in the
   * properties {@code sfp.terminal.width}, {@code .out} and {@code .in}.
   */
  public static void main(String[] args) {
    // Each of these saves picocli from loading classes that no option needs.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.setProperty("picocli.disable.closures", "true");
    PrintWriter err =
        new PrintWriter(
            new OutputStreamWriter(
                new FileOutputStream(FileDescriptor.err), StandardCharsets.UTF_8),
            true);
    Streams streams =
        new Streams(
            System.in,
            new FileOutputStream(FileDescriptor.out),
            err,
            new Streams.Terminal(
                Integer.getInteger("sfp.terminal.width", 0),
                Boolean.getBoolean("sfp.terminal.out"),
                Boolean.getBoolean("sfp.terminal.in")));
    ShutdownHook hook = new ShutdownHook(streams::signalled);
    int code = execute(streams, args);
    hook.close();
    // After a signal the JVM is already on its way out, with that signal's status.
    if (!ShutdownHook.isExiting()) {
      System.exit(code);
    }
  }

  /** Runs one invocation and returns its exit code. */
  static int execute(Streams streams, String... args) {
    String name = "sfp";
    try {
      List<CommandLine> parsed =
          Commands.parserFor(args).parseArgs(Commands.shield(args)).asCommandLineList();
      name = parsed.get(parsed.size() - 1).getCommandSpec().qualifiedName();
      return dispatch(parsed, streams);
    } catch (ParameterException e) {
      return badUsage(
          streams, e.getCommandLine().getCommandSpec().qualifiedName(), Mistake.explain(e));
    } catch (UsageException e) {
      return badUsage(streams, name, String.valueOf(e.getMessage()));
    } catch (UncheckedIOException e) {
      return fail(streams, e.getCause() == null ? e : e.getCause());
    } catch (IOException | RuntimeException | VirtualMachineError e) {
      return fail(streams, e);
    } finally {
      streams.end();
    }
  }

  @Override
  int run(Streams streams) {
    streams.err().print(Commands.parserFor().getUsageMessage(Ansi.OFF));
    return BAD_USAGE;
  }

  private static int dispatch(List<CommandLine> parsed, Streams streams) throws IOException {
    CommandLine last = parsed.get(parsed.size() - 1);
    for (CommandLine level : parsed) {
      if (level.isUsageHelpRequested()) {
        return print(streams, last.getUsageMessage(Ansi.OFF));
      } else if (level.isVersionHelpRequested()) {
        return print(streams, level.getCommandSpec().version()[0] + "\n");
      } else if (level.<Subcommand>getCommand().quiet) {
        streams.beQuiet();
      }
    }
    Subcommand command = last.getCommand();
    return command.run(streams);
  }

  /** Prints the whole of a command's output on stdout and returns success. */
  static int print(Streams streams, String text) throws IOException {
    new OutputOption().print(streams, text);
    return SUCCESS;
  }

  private static int badUsage(Streams streams, String command, String message) {
    streams.err().println("sfp: " + message);
    streams.err().println("Try '" + command + " --help'.");
    return BAD_USAGE;
  }

  private static String outOfMemory(long megabytes) {
    return "out of memory in a heap of "
        + megabytes
        + " MB; allow more, as in JAVA_OPTS=-Xmx"
        + (1 + megabytes / 512)
        + "g";
  }

  private static int fail(Streams streams, Throwable failure) {
    if (BrokenPipe.explains(failure)) {
      return SUCCESS;
    }
    String message;
    if (failure instanceof SfpException || failure instanceof IOException) {
      message = String.valueOf(failure.getMessage());
    } else if (failure instanceof OutOfMemoryError) {
      message = outOfMemory(Runtime.getRuntime().maxMemory() >> 20);
    } else {
      message = "internal error: " + failure + " (JAVA_OPTS=-Dsfp.trace=true shows where)";
    }
    streams.err().println("sfp: " + message);
    if (Boolean.getBoolean("sfp.trace")) {
      failure.printStackTrace(streams.err());
    }
    return FAILURE;
  }
}
