package sfp.internal.pipeline;

import java.util.OptionalLong;

/**
 * The count of a search at the start of one batch. A worker cannot know it while earlier tasks
 * still run, so it is settled just before the batch is delivered.
 */
public final class Numbering {
  private final OptionalLong origin;
  private long before = -1;

  /** Takes the {@link Ranks.Plan#origin} of the search. */
  public Numbering(OptionalLong origin) {
    this.origin = origin;
  }

  /** Says how many polytopes the search found before the batch. */
  public void settle(long found) {
    before = found;
  }

  boolean awaitsRanks() {
    return origin.isPresent() && before < 0;
  }

  long place(long offset) {
    return before + offset;
  }

  /** Returns 0 if the rank is not known, or not yet. */
  long rank(long offset) {
    return origin.isPresent() && before >= 0 ? origin.getAsLong() + place(offset) : 0;
  }
}
