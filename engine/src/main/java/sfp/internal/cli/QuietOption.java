package sfp.internal.cli;

import picocli.CommandLine.Option;

/** The {@code --quiet} option. */
final class QuietOption {
  @Option(
      names = {"-q", "--quiet"},
      description = "Print no progress bar and no closing line on stderr.")
  private boolean quiet;

  boolean isSet() {
    return quiet;
  }

  /** Prints a line on stderr unless the user asked for quiet. */
  void say(Streams streams, String line) {
    if (!quiet) {
      streams.err().println(line);
    }
  }
}
