package sfp.internal.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sfp.IdRange;
import sfp.Output;
import sfp.PolytopeInput;
import sfp.Verification;

/** {@code sfp verify}. */
@Command(
    name = "verify",
    description = {
      "Check that each record of a list is smooth Fano and no two are isomorphic.",
      "Also says whether the list is in normal form and canonical order; neither is required."
          + " Exits with 1 on a fault."
    },
    footer = {
      "  sfp verify d7.txt",
      "  sfp verify --complete smoothFanoToricVarieties5.txt",
      "  sfp classify 11 | head -1000 | sfp verify -"
    })
final class VerifyCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "A list in any format; - is stdin. Several files count as one list.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--complete",
      description = "Also name the polytopes missing from each dimension that occurs (up to 9).")
  private boolean complete;

  @Option(names = "--dual", description = "The input lists the dual (moment) polytopes.")
  private boolean dual;

  @Mixin private final InputOptions input = new InputOptions();
  @Mixin private final ThreadsOption threads = new ThreadsOption();

  @Override
  int run(Streams streams) throws IOException {
    PolytopeInput list = input.open(files, streams, dual, "--dual").withThreads(threads.count());
    new OutputOption().check(streams);
    streams.onSignal("stopped before the end of the list, so there is no result");
    int code = FAILURE;
    try (Output out = Output.to(streams.out())) {
      Verification found = list.verify(complete, fault -> OutputOption.print(out, fault + "\n"));
      code = found.passed() ? SUCCESS : FAILURE;
      for (Verification.Gap gap : found.missing()) {
        String verb = gap.size() == 1 ? " is missing\n" : " are missing\n";
        OutputOption.print(out, new IdRange(gap.first(), gap.last()) + verb);
      }
      OutputOption.print(out, summary(found));
      out.commit();
    } catch (IOException | UncheckedIOException e) {
      // A faulty list must not pass because the report went to `head`.
      if (!BrokenPipe.explains(e)) {
        throw e;
      }
    }
    return code;
  }

  private String summary(Verification found) {
    String dimensions =
        found.dimensions().stream().map(String::valueOf).collect(Collectors.joining(", "));
    long missing = found.missing().stream().mapToLong(Verification.Gap::size).sum();
    boolean any = !dimensions.isEmpty();
    String none = "no smooth Fano record";
    return line("records", Long.toString(found.records()))
        + line("dimension", any ? dimensions : none)
        + line("smooth Fano", unless(found.invalid(), "invalid"))
        + line("non-isomorphic", any ? unless(found.repeated(), "repeated") : none)
        + line("complete", !complete ? "not checked" : any ? unless(missing, "missing") : none)
        + line("normal form", any ? unless(found.firstNotNormal()) : none)
        + line("canonical order", any ? unless(found.firstOutOfOrder()) : none)
        + line("result", found.passed() ? "passed" : "FAILED");
  }

  private static String unless(long faults, String kind) {
    return faults == 0 ? "yes" : "no, " + faults + " " + kind;
  }

  private static String unless(OptionalLong record) {
    return record.isEmpty()
        ? "yes"
        : "no, first at record " + record.getAsLong() + " (not required)";
  }

  private static String line(String label, String value) {
    return String.format("%-17s%s\n", label + ":", value);
  }
}
