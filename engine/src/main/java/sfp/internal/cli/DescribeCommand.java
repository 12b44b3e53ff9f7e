package sfp.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import sfp.SfpException;
import sfp.internal.format.Source;
import sfp.internal.lookup.Conversion;
import sfp.internal.lookup.IdRange;
import sfp.internal.lookup.Lookup;
import sfp.internal.output.Output;
import sfp.internal.pipeline.Sink;
import sfp.internal.query.Column;
import sfp.internal.query.Description;
import sfp.internal.query.TableWriter;

/** {@code sfp describe}. Its help also defines the columns and the filters of other commands. */
@Command(
    name = "describe",
    description = "Show every invariant of a polytope.",
    footer = {
      "  sfp describe 7               by GRDB ID",
      "  sfp describe 9:1000 --json   by dimension and rank, for a program",
      "  sfp describe mine.txt        each polytope in a file, in any basis"
    })
final class DescribeCommand extends Subcommand {
  private static final String FILTERS =
      """

      Filters (--where) compute exactly, with fractions:
        and or not   == != < <= > >=   in   + - * / // % ^   list[0]   [1,2]   'text'
        abs floor gcd len max min sum
        Example: --where 'picard_rank in [2,3] and degree / n_facets > 7/2'
      """;

  @Parameters(
      arity = "1..*",
      paramLabel = "ID|D:RANK|FILE",
      description = "GRDB IDs, ranks, ranges A..B of either, or files in any format; - is stdin.")
  private List<String> subjects = new ArrayList<>();

  @Option(names = "--json", description = "Write one JSON object a line.")
  private boolean json;

  @Option(
      names = "--normal-form",
      description = "Describe a file's polytopes in normal form, not in their own basis.")
  private boolean normalForm;

  @Mixin private final InputOptions input = new InputOptions();

  @Option(names = "--from-dual", description = "The files list the dual (moment) polytopes.")
  private boolean fromDual;

  @Mixin private final OutputOption output = new OutputOption();
  @Mixin private final ThreadsOption threads = new ThreadsOption();

  @Spec
  void addColumnsToHelp(CommandSpec spec) {
    spec.usageMessage()
        .sectionMap()
        .put(
            UsageMessageSpec.SECTION_KEY_EXIT_CODE_LIST,
            help -> "\nColumns (--columns, --where, --by):\n" + columns(help) + FILTERS);
  }

  private static String columns(Help help) {
    Map<String, String> meanings = new LinkedHashMap<>();
    for (Column column : Column.values()) {
      meanings.put(column.label(), column.meaning());
    }
    return help.createTextTable(meanings).toString();
  }

  @Override
  int run(Streams streams) throws IOException {
    // A bad ID is refused before anything is written.
    subjects.forEach(DescribeCommand::ranges);
    try (Output out = output.open(streams, threads.count())) {
      Sink<?> sink =
          json ? new TableWriter(List.of(Column.values()), true, out) : Description.writer(out);
      for (String subject : subjects) {
        List<IdRange> ranges = ranges(subject);
        if (ranges.isEmpty()) {
          describeFile(subject, streams, sink);
        } else {
          Lookup.feed(ranges, sink, threads.count());
        }
      }
      sink.finish();
      out.commit();
    }
    return SUCCESS;
  }

  /** Returns what IDs with commas between them name, or nothing if the word is a file's name. */
  private static List<IdRange> ranges(String subject) {
    List<String> words = List.of(subject.split(",", -1));
    return words.stream().allMatch(IdRange::looksLike)
        ? words.stream().flatMap(word -> DrawCommand.ranges(word).stream()).toList()
        : List.of();
  }

  private void describeFile(String name, Streams streams, Sink<?> sink) throws IOException {
    List<Source> sources = input.sources(List.of(Path.of(name)), streams, fromDual, "--from-dual");
    if (Conversion.feed(sources, normalForm, sink, threads.count()) == 0) {
      throw new SfpException((name.equals("-") ? "stdin" : name) + " holds no polytope");
    }
  }
}
