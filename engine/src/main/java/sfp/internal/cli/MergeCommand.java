package sfp.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sfp.Counts;
import sfp.Progress;
import sfp.Query;
import sfp.StoredRun;
import sfp.Survey;

/** {@code sfp merge}. */
@Command(
    name = "merge",
    description = "Write the list or table of a finished run, or of all its shards.",
    footer = {
      "  sfp merge d9 -o d9.txt.gz",
      "  sfp merge d10/shard-* --csv",
      "  sfp merge d9 --where 'n_vertices > 24' --columns rank,degree",
      "  sfp merge d9 --by picard_rank --tally kahler_einstein --max degree"
    })
final class MergeCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "DIR",
      description = "Run directories in any order, or a directory that holds them.")
  private List<Path> directories = new ArrayList<>();

  @Mixin private final OutputOption output = new OutputOption();
  @Mixin private final ListOptions list = new ListOptions();

  @Mixin private final SurveyOptions survey = new SurveyOptions();

  @Option(names = "--csv", description = "Print counts and answers as CSV.")
  private boolean csv;

  @Mixin private final ThreadsOption threads = new ThreadsOption();

  @Override
  int run(Streams streams) throws IOException {
    list.check();
    if (survey.isSet() && list.choosesLayout()) {
      throw new UsageException("give options that count, or options that write the list, not both");
    }
    StoredRun run = StoredRun.read(directories);
    run.requireComplete();
    Counts counts = run.counts();
    String kept = "";
    if (survey.isSet()) {
      Query query =
          list.where
              .apply(Query.of(run))
              .withThreads(threads.count())
              .withProgress(streams.progress("counting", Progress::selected, "polytopes"));
      output.check(streams);
      Survey found = query.survey(survey.questions(), survey.columns().toArray(String[]::new));
      print(streams, run, found);
      kept = list.where.isSet() ? found.counts().total() + " of " : "";
    } else if (csv && run.storesList()) {
      throw new UsageException("--csv is for count runs; --columns writes a list as CSV");
    } else if (run.storesList() || list.choosesLayout() || list.where.isSet()) {
      long written =
          output.copy(
              streams, threads, list.where.apply(Query.of(run)), list.layout(streams, output));
      kept = list.where.isSet() ? written + " of " : "";
    } else {
      print(streams, run, run.survey());
    }
    streams.say(
        kept
            + Words.count(counts.total(), "polytope")
            + " of dimension "
            + run.dimension()
            + (run.shardCount() == 1 ? "" : " from " + run.shardCount() + " shards")
            + "; fingerprint "
            + run.fingerprint());
    return SUCCESS;
  }

  private void print(Streams streams, StoredRun run, Survey found) throws IOException {
    output.warnUnlessCsv(streams, csv, "--csv");
    output.print(streams, new SurveyTable(csv, threads.count()).render(run.dimension(), found));
  }
}
