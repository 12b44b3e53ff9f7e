package sfp.internal.parallel;

import java.io.IOException;

/** Watches a run from the thread that feeds the sink, and may stop it. */
@FunctionalInterface
public interface Monitor {
  /** Lets every run go to its end. */
  Monitor NONE = progress -> true;

  /**
   * Called between batches, very often, and at least every 100 ms unless the sink blocks.
   *
   * @return whether to go on
   */
  boolean proceed(Progress progress) throws IOException;
}
