package sfp.internal.cli;

import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import sfp.ListCheck;
import sfp.ShardStatus;
import sfp.StoredRun;
import sfp.Verification;

/**
 * The summary of {@code verify}. A bare "yes" stands only for what was checked of every record.
 *
 * @param run null if the list came from files
 * @param sampled whether a sample or a shard was asked for
 */
record VerifySummary(
    ListCheck.Result result,
    @Nullable StoredRun run,
    List<String> emptyFiles,
    long skippedLines,
    boolean sampled,
    boolean complete,
    boolean closed) {
  private static final String NONE = "no smooth Fano record";

  String text() {
    return findings() + line("result", verdict());
  }

  /** Returns all lines but the last. */
  String findings() {
    Verification found = result.verification();
    String dimensions =
        found.dimensions().stream().map(String::valueOf).collect(Collectors.joining(", "));
    long missing = found.missing().stream().mapToLong(Verification.Gap::size).sum();
    boolean any = !dimensions.isEmpty();
    String walked = run == null ? "yes" : ofChosen("walked");
    return line("records", Long.toString(found.records()))
        + (skippedLines == 0 ? "" : line("skipped lines", Long.toString(skippedLines)))
        + (emptyFiles.isEmpty() ? "" : line("empty files", String.join(", ", emptyFiles)))
        + (run == null || isWhole(run) ? "" : line("shards", shards(run)))
        + (sampled ? line("sampled", Long.toString(result.chosen())) : "")
        + line("dimension", any ? dimensions : NONE)
        + line("smooth Fano", unless(found.invalid(), "invalid", walked))
        + line("non-isomorphic", any ? unless(found.repeated(), "repeated", walked) : NONE)
        + line(
            "complete", !complete ? "not checked" : any ? unless(missing, "missing", "yes") : NONE)
        + (closed
            ? line("closed", any ? unless(result.unlisted(), "missing", ofChosen("moved")) : NONE)
            : "")
        + line("normal form", any ? unless(found.firstNotNormal(), walked) : NONE)
        + line("canonical order", any ? unless(found.firstOutOfOrder(), "yes") : NONE);
  }

  String verdict() {
    if (!result.passed()) {
      return result.chosen() == 0 ? "FAILED, as the sample holds no polytope" : "FAILED";
    } else if (result.chosen() < result.verification().records()) {
      return "passed, for the sample";
    }
    return run == null || isWhole(run) ? "passed" : "passed, for this part of the run";
  }

  private String ofChosen(String verb) {
    long records = result.verification().records();
    if (result.chosen() == records) {
      return "yes";
    }
    return result.chosen() == 0
        ? "not checked; none of " + records + " was " + verb
        : "yes for the " + result.chosen() + " of " + records + " that were " + verb;
  }

  private static long finished(StoredRun run) {
    return run.shards().stream()
        .filter(shard -> shard.state() == ShardStatus.State.FINISHED)
        .count();
  }

  private static boolean isWhole(StoredRun run) {
    return finished(run) == run.shardCount();
  }

  private static String shards(StoredRun run) {
    long unfinished = run.shards().size() - finished(run);
    return run.shards().size()
        + " of "
        + run.shardCount()
        + (unfinished == 0 ? "" : ", " + unfinished + " of them unfinished");
  }

  private static String unless(long faults, String kind, String yes) {
    return faults == 0 ? yes : "no, " + faults + " " + kind;
  }

  private static String unless(OptionalLong record, String yes) {
    return record.isEmpty() ? yes : "no, first at record " + record.getAsLong() + " (not required)";
  }

  static String line(String label, String value) {
    return String.format("%-17s%s\n", label + ":", value);
  }
}
