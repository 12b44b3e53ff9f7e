package sfp.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sfp.PolytopeInput;
import sfp.Query;

/** {@code sfp convert}. */
@Command(
    name = "convert",
    description = "Write a list of smooth Fano polytopes in another format.",
    footer = {
      "  sfp convert d4.txt --format palp",
      "  sfp convert d4.txt --format polymake --dual -o duals.json",
      "  sfp convert duals.json --from-dual --normal-form"
    })
final class ConvertCommand extends Subcommand {
  @Parameters(arity = "1..*", paramLabel = "FILE", description = "Lists in any format; - is stdin.")
  private List<Path> files = new ArrayList<>();

  @Mixin private final ListOptions list = new ListOptions();

  @Option(
      names = "--normal-form",
      description = "Write normal forms; otherwise each polytope keeps its basis and order.")
  private boolean normalForm;

  @Mixin private final InputOptions input = new InputOptions();

  @Option(names = "--from-dual", description = "The input lists the dual (moment) polytopes.")
  private boolean fromDual;

  @Option(
      names = "--skip-invalid",
      description = "Pass over records with a problem, and count them.")
  private boolean skipInvalid;

  @Mixin private final OutputOption output = new OutputOption();
  @Mixin private final ThreadsOption threads = new ThreadsOption();

  @Override
  int run(Streams streams) throws IOException {
    PolytopeInput given = input.open(files, streams, fromDual, "--from-dual");
    long[] skipped = {0};
    if (skipInvalid) {
      given = given.skippingInvalid(count -> skipped[0] = count);
    }
    Query query = Query.of(normalForm ? given.inNormalForm() : given);
    output.write(streams, threads, list.where.apply(query), list.layout(streams, output));
    String others =
        skipInvalid ? ", " + Words.count(skipped[0], "invalid record") + " skipped" : "";
    streams.say(Words.count(input.read(), "polytope") + " read" + others);
    return SUCCESS;
  }
}
