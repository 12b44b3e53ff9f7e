package sfp.internal.job;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sfp.internal.pipeline.Control;
import sfp.internal.pipeline.Selection;
import sfp.internal.run.RunSpec;

/**
 * The settings of a {@code sfp.Job}, which explains them. That class changes only fresh copies, so
 * all others may take an instance as immutable.
 */
public final class JobSpec {
  /** The whole list and its questions. Whether polytopes are stored is {@link #keepsLists}. */
  public final RunSpec asked;

  final Selection selection;
  final Control control;
  final @Nullable Consumer<String> statistics;

  /** 0 leaves the number to the ledgers. */
  public int shards;

  public @Nullable Path directory;
  public @Nullable Path ledger;
  public @Nullable Path original;
  public @Nullable Path answers;
  public boolean keepsLists;
  public boolean needsAllLists;
  public boolean verifies;
  public List<Integer> only = List.of();

  /** 0 for no sample. */
  public double share;

  public int seed;
  public @Nullable Duration heaviest;
  public int limit = Integer.MAX_VALUE;
  public Consumer<String> notes = note -> {};

  /** Creates the settings of a job that has none but its query. */
  public JobSpec(
      RunSpec asked, Selection selection, Control control, @Nullable Consumer<String> statistics) {
    this.asked = asked;
    this.selection = selection;
    this.control = control;
    this.statistics = statistics;
  }

  /** Returns a copy with some change. */
  public JobSpec with(Consumer<JobSpec> change) {
    JobSpec copy = new JobSpec(asked, selection, control, statistics);
    copy.shards = shards;
    copy.directory = directory;
    copy.ledger = ledger;
    copy.original = original;
    copy.answers = answers;
    copy.keepsLists = keepsLists;
    copy.needsAllLists = needsAllLists;
    copy.verifies = verifies;
    copy.only = only;
    copy.share = share;
    copy.seed = seed;
    copy.heaviest = heaviest;
    copy.limit = limit;
    copy.notes = notes;
    change.accept(copy);
    return copy;
  }

  /** Returns what a shard's directory holds. The questions to a list are answered from the list. */
  RunSpec stored() {
    return keepsLists ? asked.bare(true) : asked;
  }

  /** Returns what a shard's row in the ledger holds. */
  RunSpec recorded() {
    return answers == null ? asked : asked.bare(false);
  }

  /** Refuses settings that do not go together. */
  void check() {
    require(
        directory != null || ledger != null || original != null,
        "a job needs a directory or a ledger");
    require(directory != null || !keepsLists, "a job that stores its list needs a directory");
    require(
        original != null || (share == 0 && heaviest == null && answers == null),
        "a sample, a weight or a file of answers needs a ledger to repeat");
    require(answers == null || !asked.questions().isEmpty(), "a file of answers needs a question");
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalStateException(otherwise);
    }
  }
}
