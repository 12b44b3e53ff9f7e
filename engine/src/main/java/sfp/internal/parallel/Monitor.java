package sfp.internal.parallel;

/** Watches a search from the merging thread, and may stop it. */
@FunctionalInterface
public interface Monitor {
  /** Lets every search go to its end. */
  Monitor NONE = progress -> true;

  /**
   * Called after each delivery, the last one too, and at least every 100 ms unless one blocks.
   *
   * @return whether to go on
   */
  boolean proceed(SearchProgress progress);
}
