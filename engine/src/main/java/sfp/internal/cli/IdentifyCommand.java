package sfp.internal.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.apache.commons.csv.CSVFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sfp.Identification;
import sfp.Polytope;
import sfp.PolytopeId;
import sfp.internal.format.Place;
import sfp.internal.format.Source;
import sfp.internal.format.Verdict;
import sfp.internal.lookup.Identifier;
import sfp.internal.lookup.Records;
import sfp.internal.output.Output;

/** {@code sfp identify}. */
@Command(
    name = "identify",
    description = {
      "Say which smooth Fano polytopes these are, or why they are none.",
      "Prints CSV: " + IdentifyCommand.HEADER + ". Exits with 1 if a record has a problem."
    },
    footer = {
      "  echo '[[1,0],[0,1],[-1,-1]]' | sfp identify",
      "  sfp identify mine.palp more.txt.gz",
      "  sfp identify --dual moment-polytopes.txt"
    })
final class IdentifyCommand extends Subcommand {
  static final String HEADER = "record,dimension,rank,grdb_id,normal_form,problem";

  @Parameters(
      paramLabel = "FILE",
      description = "Polytopes in any format, basis and vertex order (default: stdin).")
  private List<Path> files = new ArrayList<>();

  @Option(names = "--dual", description = "The input lists the dual (moment) polytopes.")
  private boolean dual;

  @Mixin private final InputOptions input = new InputOptions();
  @Mixin private final OutputOption output = new OutputOption();
  @Mixin private final ThreadsOption threads = new ThreadsOption();

  private long records;
  private long problems;
  private String firstProblem = "";

  /** A line of the table without its record number, which only the writing thread knows. */
  private record Row(Place place, String cells, String problem) {}

  @Override
  int run(Streams streams) throws IOException {
    List<Source> sources = input.sources(files, streams, dual, "--dual");
    try (Output out = output.open(streams, threads.count())) {
      Records.map(sources, threads.count(), IdentifyCommand::row, row -> write(row, out));
      if (records == 0) {
        throw Source.empty(sources);
      }
      out.commit();
    }
    if (problems == 0) {
      return SUCCESS;
    }
    streams.err().println("sfp: " + firstProblem);
    if (problems > 1) {
      streams.err().println("sfp: " + problems + " of " + records + " records have a problem");
    }
    return FAILURE;
  }

  private static Row row(Verdict verdict) {
    Identification found = Identifier.identify(verdict);
    OptionalLong grdbId = found.id().map(PolytopeId::grdbId).orElseGet(OptionalLong::empty);
    String cells =
        CSVFormat.RFC4180.format(
            found.dimension(),
            found.id().map(id -> Long.toString(id.rank())).orElse(""),
            grdbId.isPresent() ? Long.toString(grdbId.getAsLong()) : "",
            found.normalForm().map(Polytope::toString).orElse(""),
            verdict.problem());
    return new Row(verdict.place(), cells, verdict.problem());
  }

  private void write(Row row, Output out) {
    records++;
    if (!row.problem().isEmpty() && problems++ == 0) {
      firstProblem = row.place() + ": " + row.problem();
    }
    try {
      out.print((records == 1 ? HEADER + "\n" : "") + records + "," + row.cells() + "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
