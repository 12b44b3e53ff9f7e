package sfp.internal.cli;

import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sfp.Catalogue;
import sfp.Query;

/** {@code sfp sample}. */
@Command(
    name = "sample",
    description = {
      "Print a uniform random sample of a dimension, without repeats.",
      "The polytopes come in the order of the list. A seed gives the same ones on any machine."
          + " --where filters the sample after it is drawn."
    },
    footer = {
      "  sfp sample 8 -n 10",
      "  sfp sample 10 -n 1000 --seed 7 --columns rank,picard_rank,degree -o d10.csv",
      "  sfp sample 9 -n 500 --where reductive      how common is that?"
    })
final class SampleCommand extends Subcommand {
  @Parameters(
      paramLabel = "D",
      converter = Converters.ToDimension.class,
      description = "The dimension, up to the last that has ranks.")
  private int dimension;

  @Option(
      names = {"-n", "--size"},
      paramLabel = "N",
      description = "How many polytopes to draw (default: 1).")
  private long size = 1;

  @Option(names = "--seed", paramLabel = "S", description = "The seed of the sample (default: 1).")
  private long seed = 1;

  @Mixin private final ListOptions list = new ListOptions();
  @Mixin private final OutputOption output = new OutputOption();
  @Mixin private final ThreadsOption threads = new ThreadsOption();

  @Override
  int run(Streams streams) throws IOException {
    Query sample = UsageException.from(() -> Query.ofSample(dimension, size, seed));
    long kept =
        output.copy(streams, threads, list.where.apply(sample), list.layout(streams, output));
    streams.say(
        "drew %s of the %s of dimension %s with seed %s%s"
            .formatted(
                size,
                Words.count(Catalogue.size(dimension), "polytope"),
                dimension,
                seed,
                list.where.isSet() ? "; the filter kept " + kept : ""));
    return SUCCESS;
  }
}
