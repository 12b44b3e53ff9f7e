package sfp.internal.job;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import sfp.Progress;
import sfp.internal.pipeline.Control;
import sfp.internal.pipeline.Pipeline;
import sfp.internal.run.Checkpoint;
import sfp.internal.run.Evidence;
import sfp.internal.run.RunDirectory;
import sfp.internal.run.RunSource;
import sfp.internal.run.RunWriter;
import sfp.internal.run.ShardSet;
import sfp.internal.run.Witness;
import sfp.internal.search.Position;
import sfp.internal.sink.Tally;
import sfp.internal.sink.Tee;

/**
 * The work on one shard. The {@link Runner}'s thread makes it, reads its progress and may give it
 * more threads. A thread of its own calls {@link #compute}, and merges the shard's search.
 */
final class Lane {
  /** Taking up more threads means to stop and resume, which a short shard is spared. */
  private static final long LEAST_STINT = TimeUnit.MILLISECONDS.toNanos(200);

  final int shard;
  final AtomicInteger threads;
  volatile Progress progress = new Progress(0, 0, OptionalDouble.empty());

  /** Whether this lane searched, and did not just find the shard done or read its list. */
  volatile boolean searched;

  private final Runner runner;
  private final Plan plan;
  private final JobSpec job;
  private final Duration interval;
  private final Checkpoint storedStart;
  private final Checkpoint countedStart;
  private final @Nullable Row recordedPart;
  private final boolean recorded;

  Lane(Runner runner, Plan plan, Books books, int shard, int threads, Duration interval) {
    this.runner = runner;
    this.plan = plan;
    this.shard = shard;
    this.threads = new AtomicInteger(threads);
    this.interval = interval;
    job = plan.job;
    storedStart = plan.start(job.stored(), shard);
    countedStart = plan.start(job.asked, shard);
    recordedPart = books.recordedPart(shard);
    recorded = books.isRecorded(shard);
  }

  /** Returns the shard's result, or null if the job was stopped first. */
  @Nullable Row compute(Scratch scratch) throws IOException {
    if (plan.directory != null) {
      Path path = plan.directory.of(shard);
      if (plan.stored(shard).map(row -> plan.hasOwnPruning(row.state())).orElse(true)) {
        try (RunWriter run = open(path, storedStart)) {
          if (job.keepsLists || plan.accepts(run.state())) {
            if (!search(run)) {
              return null;
            } else if (!job.keepsLists
                || plan.accepts(run.state())
                || !plan.isCheck()
                || recorded) {
              return job.keepsLists ? fromList(path, run.state()) : Row.of(run.state());
            }
          }
        }
      }
      runner.noteOnce(
          "aside",
          path
              + " was computed without what this job checks or records. Such shards are searched"
              + " again, outside that directory");
    }
    Path path = scratch.of(shard);
    try (RunWriter run = open(path, countedStart)) {
      return search(run) ? Row.of(run.state()) : null;
    } finally {
      Scratch.delete(path);
    }
  }

  private RunWriter open(Path path, Checkpoint start) throws IOException {
    Control control =
        new Control(threads.get(), job.control.listener() == null ? null : now -> progress = now);
    RunWriter run = new RunWriter(path, start, job.selection, control, runner.statistics());
    Path torn = run.directory().torn();
    if (torn != null) {
      runner.noteOnce(torn.toString(), torn + " is torn; its part is computed again");
    }
    if (!run.isGuarded()) {
      runner.noteOnce(
          "locks",
          "the file system of " + path + " has no locks; let no two processes work on one shard");
    }
    return run;
  }

  /** Returns whether the shard is finished. */
  private boolean search(RunWriter run) throws IOException {
    Checkpoint own = run.state();
    if (recordedPart != null) {
      Checkpoint part = recordedPart.state();
      if (part.spec().equals(own.spec())
          && !own.isFinished()
          && part.reached().compareTo(own.reached()) > 0) {
        run.adopt(part.with(part.spec(), recordedPart.totals(), part.evidence()));
      }
    }
    searched |= !run.directory().isFinished();
    do {
      int given = threads.get();
      long started = System.nanoTime();
      Position first = run.state().reached();
      run.setThreads(given);
      run.advance(
          interval,
          now -> {
            // A time limit waits for some progress, so that repeated calls always end.
            boolean grows = threads.get() != given && System.nanoTime() - started > LEAST_STINT;
            return !runner.isStopped()
                && (!(grows || runner.isLate()) || now.reached().equals(first));
          },
          runner::saved);
    } while (!run.state().isFinished() && !runner.isStopped() && !runner.isLate());
    return run.state().isFinished();
  }

  /** Reads the stored list for what its checkpoint lacks: the answers, or the evidence. */
  private @Nullable Row fromList(Path path, Checkpoint state) throws IOException {
    boolean lacksEvidence = state.evidence() == null && countedStart.evidence() != null;
    if (!job.asked.asks() && !lacksEvidence) {
      return Row.of(state);
    }
    Tally tally = job.asked.newTally();
    Witness witness = lacksEvidence ? new Witness(countedStart) : null;
    RunSource list = new RunSource(List.of(new ShardSet.Member(RunDirectory.read(path), state)));
    Control control =
        new Control(
            threads.get(),
            now -> {
              if (runner.isStopped()) {
                throw new CancellationException("stopped");
              }
            });
    try {
      new Pipeline(list, control).into(witness == null ? tally : Tee.of(tally, witness));
    } catch (CancellationException stopped) {
      return null;
    }
    Evidence evidence = state.evidence();
    if (witness != null) {
      witness.spend(TimeUnit.MILLISECONDS.toNanos(state.effort().coreMillis()));
      evidence = witness.evidence(state.reached());
    }
    return Row.of(state.with(countedStart.spec(), tally.totals(), evidence));
  }
}
