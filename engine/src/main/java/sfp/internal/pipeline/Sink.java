package sfp.internal.pipeline;

import java.io.IOException;

/** The ordered consumer of a list of polytopes, whether they come from a search or a file. */
public interface Sink<B extends Batch> {
  /** Returns an empty batch. Any thread may call this. */
  B newBatch();

  /**
   * Takes the next sealed batch. One thread calls this, in the order of the list.
   *
   * @param base what to add to the batch's offsets to get ranks, which start at 1
   */
  void accept(B batch, long base) throws IOException;

  /**
   * Ends a complete list. Whoever made the sink calls this once, and never after a failure or a
   * stop, so that a partial list gets no closing bracket.
   */
  default void finish() throws IOException {}

  /** Returns whether ranks are used, in which case the source must not skip any polytope. */
  default boolean needsRanks() {
    return false;
  }
}
