package sfp.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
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
      "  sfp count 10 --shard 0/64 --run-dir d10/shard-0 --time-limit 8h"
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

  @Override
  int run(Streams streams) throws IOException {
    SearchReport report = new SearchReport(streams, search, false);
    Path directory = search.runDirectory;
    if (isRange() && (directory != null || !search.shard.isWhole())) {
      throw new UsageException("--run-dir and --shard take one dimension, not a range");
    }
    output.warnUnlessCsv(streams, csv, "--csv");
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
        surveys.values().stream().mapToLong(found -> found.counts().total()).sum(),
        dimensions.first() + (isRange() ? " to " + dimensions.last() : ""));
    return SUCCESS;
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
