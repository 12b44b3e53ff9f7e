package sfp.internal.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import sfp.Query;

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

  /** Returns the query of the polytopes that the expression keeps, and refuses a bad one. */
  Query apply(Query query) {
    String condition = source;
    return condition == null ? query : UsageException.from(() -> query.where(condition));
  }
}
