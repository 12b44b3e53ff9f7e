package sfp.internal.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import sfp.internal.query.Column;

/** The {@code --by} option. */
final class ByOption {
  @Option(
      names = "--by",
      paramLabel = "A[,B...]",
      completionCandidates = ColumnNames.class,
      description = "Count by the values of these columns: ${COMPLETION-CANDIDATES}.")
  private List<String> names = new ArrayList<>();

  boolean isSet() {
    return !names.isEmpty();
  }

  /** Returns the checked names in their canonical spelling; none if the option is not given. */
  List<String> columns() {
    return isSet() ? ColumnNames.parse(names).stream().map(Column::label).toList() : List.of();
  }
}
