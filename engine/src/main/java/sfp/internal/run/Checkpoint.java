package sfp.internal.run;

import org.jspecify.annotations.Nullable;
import sfp.internal.index.Landmarks;
import sfp.internal.search.Position;
import sfp.internal.search.Scope;
import sfp.internal.sink.Totals;

/**
 * All that is needed to go on with a run. Every figure counts from the start of the shard.
 *
 * @param scope the shard's boundaries, which are stored because a later release may move them
 * @param reached everything before this position is done
 * @param searched how many polytopes the search found before any filter
 * @param pruned whether the search skipped polytopes, so that {@code searched} gives no ranks
 * @param totals of the polytopes that passed the filters
 * @param evidence null unless the run was begun for a ledger
 */
public record Checkpoint(
    RunSpec spec,
    Scope scope,
    Position reached,
    long searched,
    boolean pruned,
    Effort effort,
    Totals totals,
    @Nullable Evidence evidence) {

  /**
   * What a run has cost so far.
   *
   * @param steps of the search, the same on any machine
   * @param coreMillis the time multiplied by the cores in use
   * @param cores how many were in use last
   */
  public record Effort(long steps, long millis, long coreMillis, int cores) {
    Effort plus(long moreSteps, long moreMillis, int coresNow) {
      return new Effort(
          steps + moreSteps, millis + moreMillis, coreMillis + moreMillis * coresNow, coresNow);
    }
  }

  /** Returns the state of a shard that has not begun. */
  public static Checkpoint start(RunSpec spec, Scope part, @Nullable Evidence evidence) {
    Scope scope = Scope.of(part.dimension()).between(part.from(), part.to());
    return new Checkpoint(
        spec, scope, scope.from(), 0, false, new Effort(0, 0, 0, 1), Totals.EMPTY, evidence);
  }

  /** Returns this state with other findings. */
  public Checkpoint with(RunSpec asked, Totals found, @Nullable Evidence shown) {
    return new Checkpoint(asked, scope, reached, searched, pruned, effort, found, shown);
  }

  /** Returns whether the shard is complete. */
  public boolean isFinished() {
    return reached.equals(scope.to());
  }

  /** Returns the estimated share of the shard's work that is done. */
  public double share() {
    return Landmarks.share(scope, reached, pruned ? -1 : searched);
  }

  /** Returns how many polytopes the directory holds up to here. */
  long stored() {
    return spec.storesList() ? totals.count() : 0;
  }
}
