package sfp.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sfp.Job;
import sfp.Question;
import sfp.Run;
import sfp.StoredRun;
import sfp.Survey;
import sfp.internal.cli.Converters.Range;

/** {@code sfp count}. */
@Command(
    name = "count",
    description = "Count the polytopes by number of vertices, or by any column, and find extremes.",
    footer = {
      "  sfp count 1..7",
      "  sfp count 8 --csv",
      "  sfp count 6 --where kahler_einstein --by picard_rank",
      "  sfp count 7 --tally reductive --tally two_fano --max degree --min ewald_points",
      "  sfp count 10 --shard 0/64 --run-dir d10/shard-0 --time-limit 8h",
      "  sfp count 10 --shards 1024 --run-dir d10 --ledger d10.csv",
      "  sfp count 10 --repeat d10.csv --sample 0.05 --verify"
    })
final class CountCommand extends Subcommand {
  @Parameters(
      paramLabel = "D",
      converter = Converters.ToDimensions.class,
      description = "The dimension, from 1 to 12, or a range A..B.")
  private Range dimensions = new Range(1, 1);

  @Option(names = "--csv", description = "Print CSV with a header and without totals.")
  private boolean csv;

  @Mixin private final OutputOption output = new OutputOption();

  @Mixin private final SurveyOptions survey = new SurveyOptions();
  @Mixin private final WhereOption where = new WhereOption();
  @Mixin private final SearchOptions search = new SearchOptions();

  @Option(
      names = "--keep-list",
      description = "In a job: store the polytopes in DIR, and answer from those that are there.")
  private boolean keepsList;

  @Option(
      names = "--answers",
      paramLabel = "FILE",
      description = "With --repeat: add up the answers in FILE, and leave them out of the ledger.")
  private @Nullable Path answers;

  @Override
  int run(Streams streams) throws IOException {
    SearchReport report = new SearchReport(streams, search, false);
    Path directory = search.runDirectory;
    search.checkDimensions(dimensions);
    if (keepsList && (directory == null || !search.job.isSet())) {
      throw new UsageException("--keep-list needs a job with --run-dir");
    } else if (answers != null && (!search.job.repeats() || survey.questions().isEmpty())) {
      throw new UsageException("--answers needs --repeat and a question");
    }
    output.warnUnlessCsv(streams, csv, "--csv");
    if (search.job.isSet()) {
      return work(streams, report);
    }
    return directory == null ? count(streams, report) : store(streams, report, directory);
  }

  private boolean isRange() {
    return dimensions.first() < dimensions.last();
  }

  private String[] columns() {
    List<String> columns = new ArrayList<>(survey.columns());
    if (isRange() && survey.isSet() && !columns.contains("dimension")) {
      columns.add(0, "dimension");
    }
    return columns.toArray(String[]::new);
  }

  private SurveyTable table() {
    return new SurveyTable(csv, search.threads.count());
  }

  private int count(Streams streams, SearchReport report) throws IOException {
    String[] columns = columns();
    List<Question> questions = survey.questions();
    output.addToFarewell(SearchReport.NOT_RESUMABLE);
    output.check(streams);
    SortedMap<Integer, Survey> surveys = new TreeMap<>();
    for (int d = dimensions.first(); d <= dimensions.last(); d++) {
      surveys.put(d, report.query(d, where).survey(questions, columns));
    }
    output.print(streams, table().render(surveys));
    report.finished(
        surveys.values().stream().mapToLong(found -> found.counts().total()).sum(), dimensions);
    return SUCCESS;
  }

  private int work(Streams streams, SearchReport report) throws IOException {
    int dimension = dimensions.first();
    Job job = Job.ofSurvey(report.query(dimension, where), survey.questions(), columns());
    if (answers != null) {
      output.keepApartFrom(streams, List.of(answers));
      job = job.withAnswers(answers);
    }
    return new JobReport(streams, search, report, output)
        .run(
            keepsList ? job.storingList() : job,
            dimension,
            result -> output.print(streams, table().render(dimension, result.survey())));
  }

  private int store(Streams streams, SearchReport report, Path directory) throws IOException {
    int dimension = dimensions.first();
    try (Run run =
        Run.ofSurvey(report.query(dimension, where), directory, survey.questions(), columns())) {
      output.check(streams);
      if (!report.advance(run)) {
        return TIME_LIMIT;
      }
      output.print(streams, table().render(dimension, StoredRun.read(List.of(directory)).survey()));
      report.finished(run, dimension, "");
      return SUCCESS;
    }
  }
}
