package sfp.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import sfp.Job;
import sfp.Layout;
import sfp.Query;
import sfp.Run;
import sfp.StoredRun;
import sfp.internal.cli.Converters.Range;

/** {@code sfp classify}. */
@Command(
    name = "classify",
    description = "List the smooth Fano polytopes of a dimension, in order.",
    footer = {
      "  sfp classify 3",
      "  sfp classify 7 -o d7.txt",
      "  sfp classify 8 --vertices 9..11 --format palp -o few.palp.gz",
      "  sfp classify 6 --where kahler_einstein --columns grdb_id,degree",
      "  sfp classify 2..7 --columns grdb_id,degree/n_facets -o ratios.csv",
      "  sfp classify 9 --run-dir d9 -o d9.txt.gz     # resumes when run again",
      "  sfp classify 10 --shards 1024 --run-dir d10 --ledger d10.csv"
    })
final class ClassifyCommand extends Subcommand {
  @Parameters(
      paramLabel = "D",
      converter = Converters.ToDimensions.class,
      description = "The dimension, from 1 to 12, or a range A..B.")
  private Range dimensions = new Range(1, 1);

  @Mixin private final OutputOption output = new OutputOption();
  @Mixin private final ListOptions list = new ListOptions();
  @Mixin private final SearchOptions search = new SearchOptions();

  @Override
  int run(Streams streams) throws IOException {
    Path directory = search.runDirectory;
    SearchReport report =
        new SearchReport(streams, search, directory == null && output.file() == null);
    search.checkDimensions(dimensions);
    Layout layout = list.layout(streams, output);
    Query query = report.query(dimensions, list.where);
    if (search.job.isSet()) {
      return work(streams, report, query, layout);
    } else if (directory == null) {
      output.addToFarewell(SearchReport.NOT_RESUMABLE);
      report.finished(output.write(streams, search.threads, query, layout), dimensions);
      return SUCCESS;
    }
    checkStoring();
    try (Run run = Run.ofList(query, directory)) {
      output.check(streams);
      if (!report.advance(run)) {
        return TIME_LIMIT;
      } else if (output.isSet()) {
        write(streams, List.of(directory), layout);
      }
      boolean hint = !output.isSet() && search.shard.isWhole();
      report.finished(
          run,
          dimensions.first(),
          hint ? "; \"sfp merge " + Words.quoted(directory) + "\" writes the list" : "");
      return SUCCESS;
    }
  }

  private int work(Streams streams, SearchReport report, Query query, Layout layout)
      throws IOException {
    if (search.runDirectory == null) {
      throw new UsageException("a job of classify needs --run-dir for its list; count needs none");
    }
    checkStoring();
    Job job = Job.ofCounts(query);
    return new JobReport(streams, search, report, output)
        .run(
            output.isSet() || search.job.picks() ? job.storingWholeList() : job.storingList(),
            dimensions.first(),
            result -> {
              if (output.isSet()) {
                write(streams, result.directories(), layout);
              }
            });
  }

  private void write(Streams streams, List<Path> directories, Layout layout) throws IOException {
    output.addToFarewell(". The search is kept in " + search.runDirectory);
    output.copy(streams, search.threads, Query.of(StoredRun.read(directories)), layout);
  }

  private void checkStoring() {
    if (output.isSet() && !search.shard.isWhole()) {
      throw new UsageException(
          "a shard with --run-dir takes no -o; 'sfp merge' writes the list of all shards");
    } else if (!output.isSet() && list.choosesLayout()) {
      throw new UsageException(
          "a run directory stores polytopes in no format; add -o, or give --format, --dual and"
              + " --columns to 'sfp merge'");
    }
  }
}
