package sfp.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import sfp.internal.output.Output;
import sfp.internal.pipeline.Sink;
import sfp.internal.run.Checkpoint;
import sfp.internal.run.Replay;
import sfp.internal.run.RunSpec;
import sfp.internal.run.ShardSet;
import sfp.internal.run.Tally;

/** {@code sfp classify}. */
@Command(
    name = "classify",
    description = "List the smooth Fano polytopes of a dimension, in order.",
    footer = {
      "  sfp classify 3",
      "  sfp classify 7 -o d7.txt",
      "  sfp classify 8 --vertices 9..11 --format palp -o few.palp.gz",
      "  sfp classify 6 --where kahler_einstein --columns grdb_id,degree",
      "  sfp classify 9 --run-dir d9 -o d9.txt.gz     # resumes when run again"
    })
final class ClassifyCommand extends Subcommand {
  @Parameters(
      paramLabel = "D",
      converter = Converters.ToDimension.class,
      description = "The dimension, from 1 to 12.")
  private int dimension;

  @Mixin private final OutputOption output = new OutputOption();
  @Mixin private final ListOptions list = new ListOptions();
  @Mixin private final SearchOptions search = new SearchOptions();

  @Override
  int run(Streams streams) throws IOException {
    Path directory = search.runDirectory;
    Searcher searcher = new Searcher(streams, search, directory == null && output.file() == null);
    list.check();
    return directory == null ? stream(streams, searcher) : store(streams, searcher, directory);
  }

  private int stream(Streams streams, Searcher searcher) throws IOException {
    Tally tally = new Tally(false);
    try (Output out = output.open(streams, search.threads.count())) {
      Sink<?> writer = list.writer(out);
      searcher.feed(dimension, list.where, tally, writer, out);
      writer.finish();
      out.commit();
    }
    searcher.report(tally.count(), "" + dimension, "");
    return SUCCESS;
  }

  private int store(Streams streams, Searcher searcher, Path directory) throws IOException {
    if (output.isSet() && !search.shard.isWhole()) {
      throw new UsageException(
          "a shard with --run-dir takes no -o; 'sfp merge' writes the list of all shards");
    } else if (!output.isSet() && list.choosesLayout()) {
      throw new UsageException(
          "a run directory stores polytopes in no format; add -o, or give --format, --dual and"
              + " --columns to 'sfp merge'");
    }
    RunSpec spec = search.spec(true, dimension, list.where, List.of());
    try (LongRun run = new LongRun(streams, search, searcher, directory, spec)) {
      output.check();
      Optional<Checkpoint> state = run.complete(list.where);
      if (state.isEmpty()) {
        return TIME_LIMIT;
      } else if (output.isSet()) {
        write(streams, directory);
      }
      boolean hint = !output.isSet() && search.shard.isWhole();
      run.report(state.get(), hint ? "; 'sfp merge " + directory + "' writes the list" : "");
    }
    return SUCCESS;
  }

  private void write(Streams streams, Path directory) throws IOException {
    ShardSet shards = ShardSet.read(List.of(directory));
    shards.requireComplete();
    try (Output out = output.open(streams, search.threads.count())) {
      Sink<?> writer = list.writer(out);
      new Replay<>(shards, writer).run(search.threads.count());
      writer.finish();
      out.commit();
    }
  }
}
