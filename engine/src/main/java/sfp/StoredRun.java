package sfp;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import sfp.internal.pipeline.Source;
import sfp.internal.run.RunSource;
import sfp.internal.run.RunSpec;
import sfp.internal.run.ShardSet;

/**
 * What the directories of one run, or of its shards, held when they were read: what {@code sfp
 * status} shows. {@link Query#of(StoredRun)} gives the list of a complete one.
 *
 * <p>Directories may be unfinished, in use, damaged or missing. The methods that speak of the run
 * as a whole throw an {@link SfpException} if none holds a checkpoint, and mean little unless it
 * {@link #isSound}.
 */
public final class StoredRun {
  private final ShardSet set;

  private StoredRun(ShardSet set) {
    this.set = set;
  }

  /**
   * Reads run directories in any order, and verifies every checksum. A directory that holds run
   * directories stands for those.
   */
  public static StoredRun read(List<Path> directories) {
    return new StoredRun(ShardSet.read(directories));
  }

  /** Returns the directories that hold a checkpoint, in the order of the list. */
  public List<ShardStatus> shards() {
    return set.members().stream().map(ShardStatus::of).toList();
  }

  /** Returns the run directories that hold no checkpoint yet. */
  public List<Path> unstarted() {
    return List.copyOf(set.unstarted());
  }

  /** Returns whether all directories are intact and belong together. */
  public boolean isSound() {
    return set.faults().isEmpty();
  }

  /** Throws an {@link SfpException} that names the faults, unless it {@link #isSound}. */
  public void requireSound() {
    set.requireSound();
  }

  /**
   * Throws an {@link SfpException} unless these are all shards of one run, each finished and given
   * once.
   */
  public void requireComplete() {
    set.requireComplete();
  }

  /** Returns the arguments of {@code sfp} that ask for the whole run, such as {@code count 9}. */
  public String command() {
    return set.spec().wholeCommand();
  }

  /** Returns the dimension of the polytopes. */
  public int dimension() {
    return set.spec().search().dimension();
  }

  /** Returns whether the run stores its polytopes, or else only counts them. */
  public boolean storesList() {
    return set.spec().storesList();
  }

  /** Returns how many shards the run has, given or not. */
  public int shardCount() {
    return set.spec().search().shard().count();
  }

  /** Returns the shards not given, as in {@code 0,3-5}, which is how Slurm takes an array. */
  public String missingShards() {
    return set.missingRanges();
  }

  /** Returns the estimated part of the whole run's work that is done. */
  public double share() {
    return set.members().stream().mapToDouble(member -> member.state().share()).sum()
        / shardCount();
  }

  /** Returns the time that the rest would take on one core; empty if that cannot be told yet. */
  public Optional<Duration> coreTimeLeft() {
    return ShardStatus.timeLeft(
        set.members().stream()
            .mapToDouble(member -> (double) member.state().effort().coreMillis())
            .sum(),
        share());
  }

  /** Returns the counts so far. */
  public Counts counts() {
    return Counts.of(set.spec().by(), set.totals());
  }

  /** Returns the counts so far, with the answers to the run's questions. */
  public Survey survey() {
    return Survey.of(set.spec().by(), set.spec().questions(), set.totals());
  }

  /** Returns the hash of the polytopes so far, which does not depend on the split into shards. */
  public String fingerprint() {
    return set.totals().fingerprint().toString();
  }

  RunSpec spec() {
    return set.spec();
  }

  Source source() {
    requireComplete();
    return sourceSoFar();
  }

  Source sourceSoFar() {
    requireSound();
    if (!storesList()) {
      throw new SfpException("\"" + command() + "\" stored no polytopes to format or filter");
    }
    return new RunSource(set.members());
  }
}
