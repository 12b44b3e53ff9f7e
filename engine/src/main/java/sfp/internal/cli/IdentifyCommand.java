package sfp.internal.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sfp.Identification;
import sfp.Invariants;
import sfp.Layout;
import sfp.Polytope;
import sfp.PolytopeId;
import sfp.PolytopeInput;
import sfp.Query;
import sfp.SfpException;

/** {@code sfp identify}. */
@Command(
    name = "identify",
    description = {
      "Say which smooth Fano polytopes these are, or why they are none.",
      "Prints CSV: " + IdentifyCommand.HEADER + ". Exits with 1 if a record has a problem."
    },
    footer = {
      "  sfp identify '[[1,0],[0,1],[-1,-1]]' 'e1, e2, -e1-e2, e3, -e3'",
      "  sfp identify mine.palp more.txt.gz P1xP2",
      "  sfp identify --columns grdb_id,name,batyrev mine.txt",
      "  sfp identify --dual moment-polytopes.txt"
    })
final class IdentifyCommand extends Subcommand {
  static final String HEADER = "record,dimension,rank,grdb_id,normal_form,problem";

  @Parameters(
      paramLabel = "FILE|POLYTOPE|NAME",
      description =
          "Polytopes in any format, basis and vertex order, or names or IDs (default: stdin).")
  private List<String> subjects = new ArrayList<>();

  @Option(names = "--dual", description = "The input lists the dual (moment) polytopes.")
  private boolean dual;

  @Option(
      names = "--columns",
      paramLabel = "A,B,...",
      completionCandidates = ColumnNames.class,
      description =
          "Print these columns or expressions of the normal form, or 'all', between record and problem: ${COMPLETION-CANDIDATES}.")
  private List<String> columns = new ArrayList<>();

  @Mixin private final InputOptions input = new InputOptions();
  @Mixin private final OutputOption output = new OutputOption();
  @Mixin private final ThreadsOption threads = new ThreadsOption();

  private final List<String> sources = new ArrayList<>();
  private long records;
  private long problems;
  private String firstProblem = "";

  @Override
  int run(Streams streams) throws IOException {
    List<String> names =
        columns.isEmpty()
            ? List.of()
            : UsageException.from(() -> Layout.csv(ColumnNames.split(columns)).columns());
    // A bad ID is refused before anything is written.
    List<Consumer<Consumer<Identification>>> lists =
        (subjects.isEmpty() ? List.of("-") : subjects)
            .stream().map(word -> open(word, streams)).toList();
    output.write(
        streams,
        threads.count(),
        out -> {
          lists.forEach(
              list ->
                  list.accept(
                      found ->
                          OutputOption.print(
                              out, names.isEmpty() ? row(found) : row(found, names))));
          if (records == 0) {
            throw new SfpException("no polytope in " + String.join(", ", sources));
          }
          return records;
        });
    if (problems == 0) {
      return SUCCESS;
    }
    streams.err().println("sfp: " + firstProblem);
    if (problems > 1) {
      streams.err().println("sfp: " + problems + " of " + records + " records have a problem");
    }
    return FAILURE;
  }

  /** Returns what passes on the identifications of an argument. */
  private Consumer<Consumer<Identification>> open(String word, Streams streams) {
    Subject subject = Subject.preferringFile(word);
    if (subject.kind() == Subject.Kind.IDS) {
      Query query = new IdList().add(subject).query().withThreads(threads.count());
      return action ->
          query.forEach(
              entry ->
                  action.accept(
                      new Identification(
                          entry.polytope().dimension(),
                          Optional.of(entry.polytope()),
                          entry.id(),
                          Optional.empty())));
    }
    PolytopeInput list = input.open(subject, streams, dual, "--dual").withThreads(threads.count());
    sources.add(list.toString());
    return action -> list.identify(action, this::note);
  }

  private void note(String problem) {
    if (problems++ == 0) {
      firstProblem = problem;
    }
  }

  private String row(Identification found, List<String> names) {
    String header = records++ == 0 ? Table.csvLine("record", names, "problem") : "";
    List<String> cells = Collections.nCopies(names.size(), "");
    String problem = found.problem().orElse("");
    try {
      Optional<Invariants> invariants =
          found.id().map(Invariants::of).or(() -> found.normalForm().map(Invariants::of));
      cells = invariants.map(all -> names.stream().map(all::column).toList()).orElse(cells);
    } catch (SfpException pastLimit) {
      problem = String.valueOf(pastLimit.getMessage());
      note("record " + records + ": " + problem);
    }
    return header + Table.csvLine(records, cells, problem);
  }

  private String row(Identification found) {
    OptionalLong grdbId = found.id().map(PolytopeId::grdbId).orElseGet(OptionalLong::empty);
    return (records++ == 0 ? HEADER + "\n" : "")
        + Table.csvLine(
            records,
            found.dimension() == 0 ? "" : found.dimension(),
            found.id().map(id -> Long.toString(id.rank())).orElse(""),
            grdbId.isPresent() ? Long.toString(grdbId.getAsLong()) : "",
            found.normalForm().map(Polytope::toString).orElse(""),
            found.problem().orElse(""));
  }
}
