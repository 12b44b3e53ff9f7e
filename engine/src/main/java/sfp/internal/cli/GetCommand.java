package sfp.internal.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import sfp.SfpException;
import sfp.internal.lookup.IdRange;
import sfp.internal.lookup.Lookup;
import sfp.internal.output.Output;
import sfp.internal.pipeline.Sink;

/** {@code sfp get}. */
@Command(
    name = "get",
    description = "Print polytopes by Graded Ring Database (GRDB) ID or by rank.",
    footer = {
      "  sfp get 8636                 GRDB IDs cover dimensions 2 to 8",
      "  sfp get 9:1000000            dimension 9, rank 1,000,000",
      "  sfp get 6..23 --format palp  the 18 threefolds",
      "  sfp get 7:1..100 --dual      the duals of the first 100 of dimension 7"
    })
final class GetCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "ID",
      split = ",",
      hideParamSyntax = true,
      description = "A GRDB ID, D:RANK (D up to 9, RANK from 1), or a range A..B of either.")
  private List<String> ids = new ArrayList<>();

  @Mixin private final ListOptions list = new ListOptions();
  @Mixin private final OutputOption output = new OutputOption();
  @Mixin private final ThreadsOption threads = new ThreadsOption();

  @Override
  int run(Streams streams) throws IOException {
    List<IdRange> ranges = new ArrayList<>();
    try {
      ids.forEach(id -> ranges.addAll(IdRange.parse(id)));
    } catch (SfpException e) {
      throw new UsageException(e);
    }
    try (Output out = output.open(streams, threads.count())) {
      Sink<?> sink = list.sink(out);
      Lookup.feed(ranges, sink, threads.count());
      sink.finish();
      out.commit();
    }
    return SUCCESS;
  }
}
