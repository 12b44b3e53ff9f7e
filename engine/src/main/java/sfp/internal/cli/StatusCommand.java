package sfp.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sfp.Ledger;
import sfp.Output;
import sfp.SfpException;
import sfp.ShardStatus;
import sfp.StoredRun;

/** {@code sfp status}. */
@Command(
    name = "status",
    description = "Show how far a run, its shards or a ledger have come.",
    footer = {"  sfp status d9", "  sfp status d10/shard-*", "  sfp status results/d10.csv"})
final class StatusCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "DIR|LEDGER",
      description = "Run directories in any order, or a directory that holds them; or a ledger.")
  private List<Path> directories = new ArrayList<>();

  @Option(names = "--csv", description = "Print one CSV row for each shard.")
  private boolean csv;

  @Option(names = "--json", description = "Print a ledger's totals as JSON.")
  private boolean json;

  @Option(
      names = "--marks",
      paramLabel = "FILE",
      description = "Also write a ledger's marks as text.")
  private @Nullable Path marks;

  @Override
  int run(Streams streams) throws IOException {
    if (directories.size() == 1 && Files.isRegularFile(directories.get(0))) {
      return show(streams, Ledger.read(directories.get(0)));
    } else if (json || marks != null) {
      if (!Files.exists(directories.get(0))) {
        throw new SfpException(directories.get(0) + ": No such file or directory");
      }
      throw new UsageException("--json and --marks take one ledger");
    }
    StoredRun run = StoredRun.read(directories);
    Main.print(streams, csv ? csv(run.shards()) : text(run, run.shards()));
    run.requireSound();
    return SUCCESS;
  }

  private int show(Streams streams, Ledger ledger) throws IOException {
    if (csv && json) {
      throw new UsageException("give --csv or --json, not both");
    } else if (marks != null) {
      Output.check(marks, directories);
      ledger.writeMarks(marks);
    }
    return Main.print(
        streams,
        csv ? csv(ledger.shards()) : json ? LedgerReport.json(ledger) : LedgerReport.text(ledger));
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
