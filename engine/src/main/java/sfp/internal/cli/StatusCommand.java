package sfp.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.apache.commons.csv.CSVFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sfp.internal.run.Checkpoint;
import sfp.internal.run.RunSpec;
import sfp.internal.run.ShardSet;
import sfp.internal.run.ShardSet.Member;
import sfp.internal.run.Totals;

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
    ShardSet shards = ShardSet.read(directories);
    Main.print(streams, csv ? csv(shards) : text(shards));
    shards.requireSound();
    return SUCCESS;
  }

  private static String csv(ShardSet shards) {
    StringBuilder text =
        new StringBuilder("shard,shards,state,fraction,polytopes,steps,seconds,directory\n");
    for (Member member : shards.members()) {
      Checkpoint state = member.state();
      text.append(
              CSVFormat.DEFAULT.format(
                  member.shard().index(),
                  member.shard().count(),
                  state(member),
                  String.format(Locale.ROOT, "%.6f", state.fraction()),
                  state.totals().count(),
                  state.effort().steps(),
                  String.format(Locale.ROOT, "%.3f", state.effort().millis() / 1e3),
                  asText(member.path())))
          .append('\n');
    }
    return text.toString();
  }

  /** A spreadsheet would run a name such as {@code =a} as a formula, but not {@code ./=a}. */
  private static String asText(Path path) {
    return path.toString().matches("(?s)[-=+@\\s].*") ? "./" + path : path.toString();
  }

  private static String text(ShardSet shards) {
    StringBuilder text = new StringBuilder();
    shards.unstarted().forEach(path -> text.append(path + " has no checkpoint yet\n"));
    if (shards.members().isEmpty()) {
      return text.toString();
    }
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("directory", "shard", "state", "done", "polytopes", "time", "left"));
    shards.members().forEach(member -> rows.add(row(member)));
    text.append(TextTable.render(rows, column -> column == 0 || column == 2));
    // Sums over shards that do not belong together would mean nothing.
    return shards.faults().isEmpty() ? text + "\n" + summary(shards) : text.toString();
  }

  private static List<String> row(Member member) {
    Checkpoint state = member.state();
    OptionalDouble left = coreSecondsLeft(state.effort().coreMillis(), state.fraction());
    return List.of(
        member.path().toString(),
        member.shard().toString(),
        state(member),
        Words.percent(state.fraction(), state.isFinished()),
        "" + state.totals().count(),
        Words.time(state.effort().millis() / 1e3),
        state.isFinished()
            ? ""
            : left.isEmpty() ? "unknown" : Words.time(left.getAsDouble() / state.effort().cores()));
  }

  private static String state(Member member) {
    return member.state().isFinished()
        ? "finished"
        : member.isRunning() ? "running" : member.directory().torn() == null ? "stopped" : "torn";
  }

  private static String summary(ShardSet shards) {
    RunSpec spec = shards.spec();
    int count = spec.shard().count();
    List<Checkpoint> states = shards.members().stream().map(Member::state).toList();
    long finished = states.stream().filter(Checkpoint::isFinished).count();
    double done = states.stream().mapToDouble(Checkpoint::fraction).sum() / count;
    Totals totals = shards.totals();
    StringBuilder text = new StringBuilder(spec.wholeCommand());
    text.append(finished == count ? ": finished" : ": " + Words.percent(done, false) + " done");
    text.append(count == 1 ? "\n" : ", " + finished + " of " + count + " shards complete\n");
    if (!shards.missing().isEmpty()) {
      text.append("missing shards: " + shards.missingRanges() + "\n");
    }
    if (finished < count) {
      OptionalDouble left =
          coreSecondsLeft(states.stream().mapToLong(s -> s.effort().coreMillis()).sum(), done);
      text.append("time left: ")
          .append(
              left.isEmpty()
                  ? "unknown"
                  : "about " + Words.time(left.getAsDouble()) + " on one core")
          .append('\n');
    }
    String soFar = finished == count ? "" : " so far";
    text.append("fingerprint" + soFar + ": " + totals.fingerprint() + "\n\ncounts" + soFar + ":\n");
    return text + CountTable.render(spec, totals, false);
  }

  private static OptionalDouble coreSecondsLeft(long coreMillis, double done) {
    return done > 0 && coreMillis > 0
        ? OptionalDouble.of(coreMillis / 1e3 * (1 - done) / done)
        : OptionalDouble.empty();
  }
}
