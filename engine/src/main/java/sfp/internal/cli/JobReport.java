package sfp.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import sfp.Job;
import sfp.SfpException;

/** Runs a job for {@code classify} or {@code count}, and says what came of it. */
record JobReport(Streams streams, SearchOptions search, SearchReport report, OutputOption output) {
  private static final int MAX_NAMED = 20;

  /** Writes the result of a job whose shards are all done. */
  @FunctionalInterface
  interface Writing {
    void write(Job.Result result) throws IOException;
  }

  /** Runs a job with the options, and returns the exit code. */
  int run(Job plain, int dimension, Writing whole) throws IOException {
    JobOptions options = search.job;
    if (options.picks() && output.isSet()) {
      throw new UsageException("some shards make no list or table, so they take no -o");
    }
    output.keepApartFrom(streams, options.files());
    Job job =
        options
            .apply(plain, search.runDirectory)
            .withNotes(note -> streams.err().println("sfp: " + note));
    if (options.dryRun) {
      return Main.print(streams, csv(job.pending()));
    }
    output.check(streams);
    Job.Result result;
    try (OrderlyStop stop = new OrderlyStop(streams, () -> {})) {
      result = job.run(search.interval(), report.timeLeft(), stop::isSignalled);
      requireAgreement(result);
      if (!result.isFinished()) {
        report.end(unfinished(result, stop.isSignalled()));
        return Subcommand.TIME_LIMIT;
      }
    }
    if (result.chosen() == result.shards() && !options.picks()) {
      whole.write(result);
    } else if (output.isSet()) {
      throw new SfpException("the repeated ledger is unfinished, so there is nothing for -o");
    }
    report.end(closing(result, dimension));
    return Subcommand.SUCCESS;
  }

  private static String csv(List<Job.Pending> shards) {
    Table table = new Table().add("shard", "state", "steps");
    shards.forEach(
        shard -> table.add(shard.shard(), shard.running() ? "running" : "waiting", shard.steps()));
    return table.csv();
  }

  private void requireAgreement(Job.Result result) {
    List<String> differences = result.differences();
    if (!differences.isEmpty()) {
      differences.stream().limit(MAX_NAMED).forEach(line -> streams.err().println("sfp: " + line));
      throw new SfpException("the repeat differs in " + Words.count(differences.size(), "shard"));
    }
  }

  private String unfinished(Job.Result result, boolean signalled) {
    boolean late = report.timeLeft().isNegative();
    Path directory = search.runDirectory;
    boolean keeps = directory != null || search.job.records();
    return "%s at %s, with %s of %s done%s; %s"
        .formatted(
            late && !signalled ? "time limit reached" : "stopped",
            Words.percent(result.share(), false),
            result.done(),
            Words.count(result.chosen(), "shard"),
            search.job.repeats() && result.done() > 0 ? " and in agreement" : "",
            keeps ? "the same command resumes" : "with --ledger a repeat keeps its progress");
  }

  private String closing(Job.Result result, int dimension) {
    long polytopes = result.survey().counts().total();
    String shards =
        (result.chosen() < result.shards() ? result.chosen() + " of " : "")
            + Words.count(result.shards(), "shard");
    return (search.job.repeats() ? agreement(result) + "\n" : "")
        + (search.job.verifies()
            ? "all " + polytopes + " are smooth Fano, in normal form and strictly increasing\n"
            : "")
        + "%s of dimension %s from %s, %s of them searched now, in %s on %s; fingerprint %s"
            .formatted(
                Words.count(polytopes, "polytope"),
                dimension,
                shards,
                result.searched(),
                Words.time(report.seconds()),
                Words.count(result.threads(), "thread"),
                result.fingerprint());
  }

  private static String agreement(Job.Result result) {
    int earlier = result.done() - result.searched();
    return "%s of %s agree with the ledger in counts, %s: %s searched now, %s in earlier runs of this repeat"
        .formatted(
            result.done(),
            Words.count(result.shards(), "shard"),
            result.comparedAnswers() ? "digests and answers" : "fingerprint and SHA-256",
            result.searched(),
            earlier);
  }
}
