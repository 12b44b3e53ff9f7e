package sfp.internal.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;

/** The list of commands. Only those that an invocation needs are loaded, as each costs time. */
final class Commands {
  private static final List<String> NAMES =
      List.of(
          "classify",
          "count",
          "get",
          "sample",
          "identify",
          "describe",
          "draw",
          "verify",
          "convert",
          "status",
          "merge",
          "estimate",
          "completion",
          "help");

  private Commands() {}

  /** Returns the arguments as the parser is to see them. */
  static String[] shield(String... args) {
    boolean polytopes =
        args.length > 0 && List.of("identify", "describe", "draw").contains(args[0]);
    return polytopes ? Arrays.stream(args).map(Subject::shield).toArray(String[]::new) : args;
  }

  /** Returns the parser for these arguments: with one command if they name one, else with all. */
  static CommandLine parserFor(String... args) {
    CommandLine parser = new CommandLine(new Main());
    boolean one = args.length > 0 && NAMES.contains(args[0]) && !args[0].equals("help");
    for (String name : one ? List.of(args[0]) : NAMES) {
      String type = name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1) + "Command";
      try {
        parser.addSubcommand(name, Class.forName("sfp.internal.cli." + type));
      } catch (ClassNotFoundException e) {
        throw new IllegalStateException("this build lacks the command " + name, e);
      }
    }
    return parser.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
  }
}
