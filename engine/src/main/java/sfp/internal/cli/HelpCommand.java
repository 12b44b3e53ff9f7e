package sfp.internal.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code sfp help}. */
@Command(
    name = "help",
    description = "Show the options and examples of a command.",
    footer = "  sfp help classify")
final class HelpCommand extends Subcommand {
  @Parameters(arity = "0..1", paramLabel = "COMMAND", description = "The command to explain.")
  private @Nullable String command;

  @Override
  int run(Streams streams) {
    if (command != null && !Commands.parserFor().getSubcommands().containsKey(command)) {
      throw new UsageException("unknown command '" + command + "'");
    }
    return command == null
        ? Main.execute(streams, "--help")
        : Main.execute(streams, command, "--help");
  }
}
