package sfp.internal.cli;

import java.io.IOException;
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
import sfp.Classification;
import sfp.Invariants;
import sfp.Layout;
import sfp.PolytopeInput;
import sfp.Query;
import sfp.SfpException;

/** {@code sfp describe}. Its help also defines the columns and the filters of other commands. */
@Command(
    name = "describe",
    description = "Show every invariant of a polytope.",
    footer = {
      "  sfp describe 7               by GRDB ID",
      "  sfp describe P1xdP6          by name; also 2-36, batyrev:D17, F.4D.0012",
      "  sfp describe 7x7             a product",
      "  sfp describe 'blowup(P3,v1,v2)' 'bundle(P2,0,2*D1)'",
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
      paramLabel = "ID|D:RANK|FILE|POLYTOPE",
      description =
          "GRDB IDs, ranks, names, ranges A..B of them, or polytopes in any format, in files or written out; - is stdin.")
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
    List<String> all = Invariants.columnNames("all");
    for (String name : Invariants.columnNames()) {
      meanings.put(
          name, Invariants.columnMeaning(name) + (all.contains(name) ? "" : " (not in 'all')"));
    }
    return help.createTextTable(meanings).toString();
  }

  @Override
  int run(Streams streams) throws IOException {
    // A bad ID is refused before anything is written.
    List<Query> queries = subjects.stream().map(subject -> query(subject, streams)).toList();
    String[] columns = Invariants.columnNames().toArray(String[]::new);
    Layout layout = json ? Layout.jsonLines(columns) : Layout.descriptions();
    return output.write(
        streams,
        threads.count(),
        out -> {
          for (int i = 0; i < queries.size(); i++) {
            OutputOption.print(out, i == 0 || json ? "" : "\n");
            if (queries.get(i).withThreads(threads.count()).write(layout, out) == 0) {
              String name = subjects.get(i);
              throw new SfpException((name.equals("-") ? "stdin" : name) + " holds no polytope");
            }
          }
          return SUCCESS;
        });
  }

  /**
   * Returns what IDs with commas between them name, or else the polytopes of a file or of the word.
   */
  private Query query(String word, Streams streams) {
    Subject subject = Subject.of(word);
    if (subject.kind() == Subject.Kind.IDS) {
      return new IdList().add(subject).query();
    }
    PolytopeInput file =
        input
            .open(subject, streams, fromDual, "--from-dual")
            .upToDimension(Classification.MAX_DIMENSION);
    return Query.of(normalForm ? file.inNormalForm() : file);
  }
}
