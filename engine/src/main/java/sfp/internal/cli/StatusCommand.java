package sfp.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sfp.ShardStatus;
import sfp.StoredRun;

/** {@code sfp status}. */
@Command(
    name = "status",
    description = "Show how far a run or its shards have come.",
    footer = {"  sfp status d9", "  sfp status d10/shard-*"})
final class StatusCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "DIR",
      description = "Run directories in any order, or a directory that holds them.")
  private List<Path> directories = new ArrayList<>();

  @Option(names = "--csv", description = "Print one CSV row for each directory.")
  private boolean csv;

  @Override
  int run(Streams streams) throws IOException {
    StoredRun run = StoredRun.read(directories);
    Main.print(streams, csv ? csv(run.shards()) : text(run, run.shards()));
    run.requireSound();
    return SUCCESS;
  }

  private static String csv(List<ShardStatus> shards) {
    Table table =
        new Table()
            .add(
                "shard",
                "shards",
                "state",
                "fraction",
                "polytopes",
                "steps",
                "seconds",
                "directory");
    for (ShardStatus status : shards) {
      table.add(
          status.shard().index(),
          status.shard().count(),
          state(status),
          String.format(Locale.ROOT, "%.6f", status.share()),
          status.counts().total(),
          status.steps(),
          String.format(Locale.ROOT, "%.3f", status.time().toMillis() / 1e3),
          asText(status.directory()));
    }
    return table.csv();
  }

  /** A spreadsheet would run a name such as {@code =a} as a formula, but not {@code ./=a}. */
  private static String asText(Path path) {
    return path.toString().matches("(?s)[-=+@\\s].*") ? "./" + path : path.toString();
  }

  private static String text(StoredRun run, List<ShardStatus> shards) {
    StringBuilder text = new StringBuilder();
    run.unstarted().forEach(path -> text.append(path + " has no checkpoint yet\n"));
    if (shards.isEmpty()) {
      return text.toString();
    }
    Table table =
        new Table().add("directory", "shard", "state", "done", "polytopes", "time", "left");
    for (ShardStatus status : shards) {
      table.add(
          status.directory(),
          status.shard(),
          state(status),
          Words.percent(status.share(), isFinished(status)),
          status.counts().total(),
          Words.time(status.time()),
          isFinished(status) ? "" : status.timeLeft().map(Words::time).orElse("unknown"));
    }
    text.append(table.aligned(0, 2));
    // Sums over shards that do not belong together would mean nothing.
    return run.isSound() ? text + "\n" + summary(run, shards) : text.toString();
  }

  private static boolean isFinished(ShardStatus status) {
    return status.state() == ShardStatus.State.FINISHED;
  }

  private static String state(ShardStatus status) {
    return status.state().name().toLowerCase(Locale.ROOT);
  }

  private static String summary(StoredRun run, List<ShardStatus> shards) {
    int count = run.shardCount();
    long finished = shards.stream().filter(StatusCommand::isFinished).count();
    StringBuilder text = new StringBuilder(run.command());
    text.append(
        finished == count ? ": finished" : ": " + Words.percent(run.share(), false) + " done");
    text.append(count == 1 ? "\n" : ", " + finished + " of " + count + " shards complete\n");
    if (shards.size() < count) {
      text.append("missing shards: " + run.missingShards() + "\n");
    }
    if (finished < count) {
      String left =
          run.coreTimeLeft()
              .map(time -> "about " + Words.time(time) + " on one core")
              .orElse("unknown");
      text.append("time left: " + left + "\n");
    }
    String soFar = finished == count ? "" : " so far";
    text.append("fingerprint" + soFar + ": " + run.fingerprint() + "\n\ncounts" + soFar + ":\n");
    return text + CountTable.render(run.dimension(), run.counts(), false);
  }
}
