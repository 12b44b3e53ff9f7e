package sfp.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import sfp.Format;
import sfp.Layout;

/** The options that say which polytopes of a list are written, and how. */
final class ListOptions {
  private static final String IDENTITY = "dimension,rank,grdb_id,vertices";
  private static final Map<String, String> BY_EXTENSION =
      Map.of(
          "json",
          "--format polymake, or --json",
          "palp",
          "--format palp",
          "m2",
          "--format macaulay2",
          "sage",
          "--format sage",
          "magma",
          "--format magma");

  @Option(
      names = "--format",
      paramLabel = "F",
      description = "Write this format: ${COMPLETION-CANDIDATES} (default: lines).")
  private @Nullable Format format;

  @Option(names = "--dual", description = "Write the dual (moment) polytopes.")
  private boolean dual;

  @Option(
      names = "--columns",
      paramLabel = "A,B,...",
      completionCandidates = ColumnNames.class,
      description =
          "Write CSV with these columns, expressions such as degree/n_facets, or 'all':"
              + " ${COMPLETION-CANDIDATES}.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--json",
      description = "Write the columns as JSON Lines; by default " + IDENTITY + ".")
  private boolean json;

  @Mixin final WhereOption where = new WhereOption();

  /** Refuses bad options. */
  void check() {
    Objects.requireNonNull(layout());
  }

  /** Returns the layout that the options ask for, and warns if the file's name promises another. */
  Layout layout(Streams streams, OutputOption output) {
    Layout layout = layout();
    output.warnUnlessCsv(streams, choosesTable() && !json, "--columns rank,vertices");
    String option = BY_EXTENSION.get(output.extension());
    if (option != null && format == null && !choosesTable()) {
      streams.say(
          "sfp: warning: "
              + output.file()
              + " gets the format 'lines', whatever its name; try "
              + option);
    }
    return layout;
  }

  private Layout layout() {
    if (choosesTable() && choosesFormat()) {
      throw new UsageException("--columns and --json cannot go with --format or --dual");
    } else if (choosesTable()) {
      String[] names = ColumnNames.split(columns.isEmpty() ? List.of(IDENTITY) : columns);
      return UsageException.from(() -> json ? Layout.jsonLines(names) : Layout.csv(names));
    }
    Format chosen = Objects.requireNonNullElse(format, Format.LINES);
    return dual ? Layout.ofDuals(chosen) : Layout.of(chosen);
  }

  /** Returns whether an option says how polytopes are written. */
  boolean choosesLayout() {
    return choosesTable() || choosesFormat();
  }

  private boolean choosesTable() {
    return json || !columns.isEmpty();
  }

  private boolean choosesFormat() {
    return format != null || dual;
  }
}
