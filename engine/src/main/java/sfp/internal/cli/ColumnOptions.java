package sfp.internal.cli;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import sfp.internal.pipeline.Sink;
import sfp.internal.query.TableWriter;

/** The {@code --columns} and {@code --json} options. */
final class ColumnOptions {
  private static final String IDENTITY = "dimension,rank,grdb_id,vertices";

  @Option(
      names = "--columns",
      paramLabel = "A,B,...",
      completionCandidates = ColumnNames.class,
      description = "Write CSV with these columns, or 'all': ${COMPLETION-CANDIDATES}.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--json",
      description = "Write the columns as JSON Lines; by default " + IDENTITY + ".")
  private boolean json;

  boolean isSet() {
    return json || !names.isEmpty();
  }

  Sink<?> sink(OutputStream out) {
    return new TableWriter(
        ColumnNames.parse(names.isEmpty() ? List.of(IDENTITY) : names), json, out);
  }
}
