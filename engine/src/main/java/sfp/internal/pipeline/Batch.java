package sfp.internal.pipeline;

import sfp.internal.read.Verdict;

/**
 * Consecutive polytopes on their way into a {@link Sink}. One worker thread fills it, so costly
 * work belongs in {@link #add}. Many batches hold few polytopes, so an empty one must be cheap.
 */
public interface Batch {
  /** Takes the next polytope. */
  void add(Item item);

  /** Takes a record of a file that is not smooth Fano. By default that ends the list. */
  default void addInvalid(Verdict record) {
    record.require();
  }

  /** Returns roughly how much heap the filled batch holds, for back-pressure. */
  long bytes();

  /** Hands the contents to the sink, in the order of the list and on the pipeline's caller. */
  void deliver();
}
