package sfp.internal.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import sfp.SfpException;
import sfp.internal.pipeline.Sink;
import sfp.internal.query.Filter;

/** The {@code --where} option. Unless it is given, no code for filters is loaded. */
final class WhereOption {
  @Option(
      names = "--where",
      paramLabel = "EXPR",
      description =
          "Keep the polytopes for which EXPR holds, such as 'degree > 500 and not product'."
              + " 'sfp describe --help' defines the columns and operators.")
  private @Nullable String source;

  boolean isSet() {
    return source != null;
  }

  /** Returns the expression in its canonical spelling, or null if there is none. */
  @Nullable String expression() {
    return source == null ? null : parse(source).text();
  }

  boolean needsRanks() {
    return source != null && parse(source).needsRanks();
  }

  /** Returns a sink that passes on to {@code next} what the expression keeps. */
  Sink<?> filter(Sink<?> next) {
    return source == null ? next : parse(source).before(next);
  }

  private static Filter parse(String source) {
    try {
      return new Filter(source);
    } catch (SfpException e) {
      throw new UsageException(e);
    }
  }
}
