package sfp.internal.cli;

import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * What every command has: {@code --quiet}, {@code --help} with one layout, and a method that does
 * the work.
 */
@Command(
    sortOptions = false,
    abbreviateSynopsis = true,
    descriptionHeading = "%n",
    parameterListHeading = "%n",
    footerHeading = "%nExamples:%n")
abstract class Subcommand {
  static final int SUCCESS = 0;
  static final int FAILURE = 1;
  static final int BAD_USAGE = 2;
  static final int TIME_LIMIT = 3;

  @Option(
      names = {"-q", "--quiet"},
      order = Integer.MAX_VALUE - 1,
      description = "Print no progress bar, hint or closing line on stderr.")
  boolean quiet;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = Integer.MAX_VALUE,
      description = "Show this help.")
  boolean help;

  /**
   * Does the work and returns the exit code. A {@link UsageException} exits with 2, and an {@link
   * sfp.SfpException} or {@link IOException} with 1; each prints only its message.
   */
  abstract int run(Streams streams) throws IOException;
}
