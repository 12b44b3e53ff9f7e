package sfp;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import sfp.internal.run.Checkpoint;
import sfp.internal.run.ShardSet;

/**
 * What the last checkpoint of one run directory says.
 *
 * @param share the estimated part of the shard's work that is done
 * @param counts of the polytopes so far that passed the filters
 * @param fingerprint a hash of those polytopes, as 32 hexadecimal digits
 * @param steps the work so far, the same on any machine
 * @param timeLeft on the cores that it last had; empty if that cannot be told yet
 */
public record ShardStatus(
    Path directory,
    Shard shard,
    State state,
    double share,
    Counts counts,
    String fingerprint,
    long steps,
    Duration time,
    Optional<Duration> timeLeft) {
  /** Whether a shard is done, and if not, why. */
  public enum State {
    /** It is complete. */
    FINISHED,
    /** A process holds its lock. */
    RUNNING,
    /** It waits to be resumed. */
    STOPPED,
    /** It waits to be resumed, and its last checkpoint was cut short. */
    TORN
  }

  static ShardStatus of(ShardSet.Member member) {
    State idle = member.directory().torn() == null ? State.STOPPED : State.TORN;
    return of(member.path(), member.state(), member.isRunning() ? State.RUNNING : idle);
  }

  static ShardStatus of(Path place, Checkpoint last, State unlessFinished) {
    double share = last.share();
    return new ShardStatus(
        place,
        last.spec().search().shard(),
        last.isFinished() ? State.FINISHED : unlessFinished,
        share,
        Counts.of(last.spec().by(), last.totals()),
        last.totals().fingerprint().toString(),
        last.effort().steps(),
        Duration.ofMillis(last.effort().millis()),
        timeLeft((double) last.effort().coreMillis() / last.effort().cores(), share));
  }

  static Optional<Duration> timeLeft(double millisSpent, double share) {
    return share == 1 || (share > 0 && millisSpent > 0)
        ? Optional.of(Duration.ofMillis(Math.round(millisSpent * (1 - share) / share)))
        : Optional.empty();
  }
}
