package sfp.internal.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import sfp.SfpException;
import sfp.Shard;
import sfp.internal.Reasons;
import sfp.internal.sink.Totals;

/**
 * Run directories that are meant to be the shards of one run, in the order of the list.
 *
 * @param members the directories that hold a checkpoint
 * @param unstarted those that hold none yet
 * @param faults what is wrong with the others, or with the members as a set
 */
public record ShardSet(List<Member> members, List<Path> unstarted, List<String> faults) {
  private static final int MAX_NAMED = 10;

  /** A directory and its newest state. */
  public record Member(RunDirectory directory, Checkpoint state) {
    /** Returns the directory's name. */
    public Path path() {
      return directory.path();
    }

    /** Returns which shard this is. */
    public Shard shard() {
      return state.spec().search().shard();
    }

    /** Returns whether a process is at work on it. */
    public boolean isRunning() {
      return !state.isFinished() && RunLock.isHeld(path());
    }
  }

  /** Reads run directories one after another. A directory of run directories stands for those. */
  public static ShardSet read(List<Path> paths) {
    if (paths.isEmpty()) {
      throw new IllegalArgumentException("a run has at least one directory");
    }
    ShardSet set = new ShardSet(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (Path path : paths) {
      set.add(path);
    }
    set.members.sort(Comparator.comparingInt(member -> member.shard().index()));
    set.checkFit();
    return set;
  }

  private void add(Path path) {
    try {
      if (RunDirectory.isRun(path)) {
        RunDirectory directory = RunDirectory.read(path);
        Checkpoint last = directory.last();
        if (last == null) {
          unstarted.add(path);
        } else {
          members.add(new Member(directory, last));
        }
        return;
      }
      List<Path> runs = new ArrayList<>();
      for (Path child : RunDirectory.list(path)) {
        if (Files.isReadable(child) && RunDirectory.isRun(child)) {
          runs.add(child);
        }
      }
      if (runs.isEmpty()) {
        faults.add(path + " is not a run directory and holds none");
      }
      runs.forEach(this::add);
    } catch (IOException e) {
      faults.add(Reasons.withFile(e));
    } catch (SfpException e) {
      faults.add(String.valueOf(e.getMessage()));
    }
  }

  private void checkFit() {
    if (members.isEmpty()) {
      return;
    }
    Member first = members.get(0);
    Member previous = first;
    for (Member member : members.subList(1, members.size())) {
      int step = member.shard().index() - previous.shard().index();
      if (!member.state.spec().isSiblingOf(first.state.spec())) {
        faults.add(
            "mismatched runs: %s is \"%s\", but %s is \"%s\""
                .formatted(
                    member.path(),
                    member.state.spec().command(),
                    first.path(),
                    first.state.spec().command()));
        continue;
      } else if (step == 0) {
        faults.add(
            "shard %s is repeated: %s and %s"
                .formatted(member.shard(), previous.path(), member.path()));
      } else if (step == 1 && !previous.state.scope().to().equals(member.state.scope().from())) {
        faults.add(
            "mismatched shards: %s does not begin where %s ends; different releases split them"
                .formatted(member.path(), previous.path()));
      }
      previous = member;
    }
  }

  /** Returns what the first shard computes, and refuses a set that has none. */
  public RunSpec spec() {
    if (members.isEmpty()) {
      requireComplete();
    }
    return members.get(0).state.spec();
  }

  private BitSet missing() {
    BitSet missing = new BitSet();
    missing.set(0, spec().search().shard().count());
    members.forEach(member -> missing.clear(member.shard().index()));
    return missing;
  }

  /** Returns the missing shards as in {@code 0,3-5}, which is how Slurm takes an array. */
  public String missingRanges() {
    BitSet missing = missing();
    StringJoiner ranges = new StringJoiner(",");
    for (int first = missing.nextSetBit(0); first >= 0; ) {
      int end = missing.nextClearBit(first);
      ranges.add(end == first + 1 ? "" + first : first + "-" + (end - 1));
      first = missing.nextSetBit(end);
    }
    return ranges.toString();
  }

  /** Returns the members' totals together. */
  public Totals totals() {
    return members.stream().map(member -> member.state.totals()).reduce(Totals.EMPTY, Totals::plus);
  }

  /** Refuses a set with faults, naming them. */
  public void requireSound() {
    refuse(faults);
  }

  /** Refuses anything but all shards of one run, each finished and given once. */
  public void requireComplete() {
    List<String> problems = new ArrayList<>(faults);
    if (faults.isEmpty() && !members.isEmpty() && !missing().isEmpty()) {
      problems.add("missing shards of " + spec().search().shard().count() + ": " + missingRanges());
    }
    unstarted.forEach(path -> problems.add(path + " is unfinished: it has no checkpoint"));
    for (Member member : members) {
      if (!member.state.isFinished()) {
        String torn = member.directory.torn() == null ? "" : " (its last checkpoint is torn)";
        problems.add(
            "%s is unfinished%s; \"%s\" resumes it"
                .formatted(member.path(), torn, member.state.spec().resumption(member.path())));
      }
    }
    refuse(problems);
  }

  private static void refuse(List<String> problems) {
    if (problems.size() == 1) {
      throw new SfpException(problems.get(0));
    } else if (!problems.isEmpty()) {
      int named = Math.min(problems.size(), MAX_NAMED);
      throw new SfpException(
          problems.size()
              + " problems:\n  "
              + String.join("\n  ", problems.subList(0, named))
              + (named < problems.size() ? "\n  and " + (problems.size() - named) + " more" : ""));
    }
  }
}
