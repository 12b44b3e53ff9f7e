package sfp.internal.pipeline;

import sfp.Polytope;

/**
 * A run of consecutive polytopes, filled and sealed by one worker thread and then handed to its
 * {@link Sink}. Costly work (filtering, formatting, compressing) belongs here, where it runs in
 * parallel. Many batches hold few polytopes, so an empty one must be cheap.
 */
public interface Batch {
  /** The offset of a polytope whose rank is not known. */
  long NO_RANK = 0;

  /**
   * Takes the next polytope.
   *
   * @param offset its rank less the base that {@link Sink#accept} will get, so at least 1; or
   *     {@link #NO_RANK}
   */
  void add(Polytope polytope, long offset);

  /** Called once after the last {@link #add}, on the same thread. */
  default void seal() {}

  /** Returns roughly how much heap the sealed batch holds, for back-pressure. */
  long bytes();
}
