package sfp.internal.query;

import sfp.internal.invariant.Facts;
import sfp.internal.pipeline.Batch;

/** A polytope in a batch, on which a worker has done all that it can do without the rank. */
record Pending(Facts facts, long offset) {
  /** Roughly the heap that a polytope and its invariants hold. */
  static final int BYTES = 1024;

  /** Returns the facts once the batch's base is known. Without an offset they look the rank up. */
  Facts ranked(long base) {
    return offset == Batch.NO_RANK ? facts : facts.withRank(base + offset);
  }
}
