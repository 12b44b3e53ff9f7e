package sfp.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sfp.SfpException;
import sfp.internal.output.Output;
import sfp.internal.pipeline.Sink;
import sfp.internal.run.Replay;
import sfp.internal.run.Run;
import sfp.internal.run.RunSpec;
import sfp.internal.run.ShardSet;
import sfp.internal.run.Tally;
import sfp.internal.run.Tee;
import sfp.internal.run.Totals;

/** {@code sfp merge}. */
@Command(
    name = "merge",
    description = "Write the list or table of a finished run, or of all its shards.",
    footer = {
      "  sfp merge d9 -o d9.txt.gz",
      "  sfp merge d10/shard-* --csv",
      "  sfp merge d9 --where 'n_vertices > 24' --columns rank,degree"
    })
final class MergeCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "DIR",
      description = "Run directories in any order, or a directory that holds them.")
  private List<Path> directories = new ArrayList<>();

  @Mixin private final OutputOption output = new OutputOption();
  @Mixin private final ListOptions list = new ListOptions();

  @Option(names = "--csv", description = "Print the table of a count run as CSV.")
  private boolean csv;

  @Mixin private final ThreadsOption threads = new ThreadsOption();
  @Mixin private final QuietOption quiet = new QuietOption();

  @Override
  int run(Streams streams) throws IOException {
    list.check();
    ShardSet shards = ShardSet.read(directories);
    shards.requireComplete();
    RunSpec spec = shards.spec();
    Totals totals = shards.totals();
    long written = totals.count();
    if (spec.storesList()) {
      written = writeList(streams, shards);
    } else if (list.choosesLayout() || list.where.isSet()) {
      throw new SfpException(
          "\"" + spec.wholeCommand() + "\" stored no polytopes to format or filter");
    } else {
      output.print(streams, CountTable.render(spec, totals, csv));
    }
    quiet.say(
        streams,
        (list.where.isSet() ? written + " of " : "")
            + Words.count(totals.count(), "polytope")
            + " of dimension "
            + spec.dimension()
            + (spec.shard().isWhole() ? "" : " from " + spec.shard().count() + " shards")
            + "; fingerprint "
            + totals.fingerprint());
    return SUCCESS;
  }

  private long writeList(Streams streams, ShardSet shards) throws IOException {
    if (csv) {
      throw new UsageException("--csv is for count runs; --columns writes a list as CSV");
    }
    Tally tally = new Tally(false);
    try (Output out = output.open(streams, threads.count())) {
      Sink<?> sink = list.where.filter(new Tee<>(tally, list.writer(out)));
      Replay<?> replay = new Replay<>(shards, sink);
      if (list.where.needsRanks() && !replay.hasRanks()) {
        throw Run.noRanks(shards.spec().dimension());
      }
      replay.run(threads.count());
      sink.finish();
      out.commit();
    }
    return tally.count();
  }
}
