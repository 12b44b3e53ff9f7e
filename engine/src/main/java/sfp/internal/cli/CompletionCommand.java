package sfp.internal.cli;

import java.io.IOException;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** {@code sfp completion}. */
@Command(
    name = "completion",
    description = "Print a script for tab completion in bash and zsh.",
    footer = "  eval \"$(sfp completion)\"")
final class CompletionCommand extends Subcommand {
  @Override
  int run(Streams streams) throws IOException {
    return Main.print(streams, AutoComplete.bash("sfp", Commands.parserFor()));
  }
}
