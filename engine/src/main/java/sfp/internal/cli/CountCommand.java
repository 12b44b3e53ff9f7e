package sfp.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sfp.internal.cli.Converters.Dimensions;
import sfp.internal.output.Output;
import sfp.internal.query.Distribution;
import sfp.internal.run.Checkpoint;
import sfp.internal.run.RunSpec;
import sfp.internal.run.Tally;

/** {@code sfp count}. */
@Command(
    name = "count",
    description = "Count the polytopes by number of vertices, or by any column.",
    footer = {
      "  sfp count 1..7",
      "  sfp count 8 --csv",
      "  sfp count 6 --where kahler_einstein --by picard_rank",
      "  sfp count 10 --shard 0/64 --run-dir d10/shard-0 --time-limit 8h"
    })
final class CountCommand extends Subcommand {
  @Parameters(
      paramLabel = "D",
      converter = Converters.ToDimensions.class,
      description = "The dimension, from 1 to 12, or a range A..B.")
  private Dimensions dimensions = new Dimensions(1, 1);

  @Option(names = "--csv", description = "Print CSV with a header and without totals.")
  private boolean csv;

  @Mixin private final OutputOption output = new OutputOption();
  @Mixin private final ByOption by = new ByOption();
  @Mixin private final WhereOption where = new WhereOption();
  @Mixin private final SearchOptions search = new SearchOptions();

  @Override
  int run(Streams streams) throws IOException {
    Searcher searcher = new Searcher(streams, search, false);
    Path directory = search.runDirectory;
    if (isRange() && (directory != null || !search.shard.isWhole())) {
      throw new UsageException("--run-dir and --shard take one dimension, not a range");
    }
    RunSpec spec = search.spec(false, dimensions.first(), where, by.columns());
    return directory == null
        ? count(streams, searcher, spec.by())
        : store(streams, searcher, directory, spec);
  }

  private boolean isRange() {
    return dimensions.first() < dimensions.last();
  }

  private int count(Streams streams, Searcher searcher, List<String> grouped) throws IOException {
    List<String> columns = new ArrayList<>(grouped);
    if (isRange() && !columns.isEmpty() && !columns.contains("dimension")) {
      columns.add(0, "dimension");
    }
    Distribution groups = columns.isEmpty() ? null : new Distribution(columns);
    boolean plain =
        groups == null && !where.isSet() && search.algorithm == SearchOptions.Algorithm.ENGINE;
    CountTable table = new CountTable();
    try (Output out = output.open(streams, 1)) {
      for (int d = dimensions.first(); d <= dimensions.last(); d++) {
        if (plain) {
          table.add(d, searcher.count(d));
        } else {
          Tally tally = new Tally(false);
          searcher.feed(d, where, tally, groups == null ? new Tally(false) : groups, out);
          table.add(d, tally.totals(Map.of()).byVertices());
        }
      }
      out.print(groups == null ? table.render(csv) : groups.render(csv));
      out.commit();
    }
    String range = dimensions.first() + (isRange() ? " to " + dimensions.last() : "");
    searcher.report(table.total(), range, "");
    return SUCCESS;
  }

  private int store(Streams streams, Searcher searcher, Path directory, RunSpec spec)
      throws IOException {
    try (LongRun run = new LongRun(streams, search, searcher, directory, spec)) {
      output.check();
      Optional<Checkpoint> state = run.complete(where);
      if (state.isEmpty()) {
        return TIME_LIMIT;
      }
      output.print(streams, CountTable.render(spec, state.get().totals(), csv));
      run.report(state.get(), "");
    }
    return SUCCESS;
  }
}
