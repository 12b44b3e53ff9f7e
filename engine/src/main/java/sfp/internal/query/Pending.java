package sfp.internal.query;

import sfp.internal.lookup.CatalogueEntry;
import sfp.internal.pipeline.Batch;

/** A polytope in a batch, on which a worker has done all that it can do without the rank. */
record Pending(CatalogueEntry entry, long offset) {
  /** Roughly the heap that a polytope and its invariants hold. */
  static final int BYTES = 1024;

  /** Returns the entry once the batch's base is known. Without an offset they look the rank up. */
  CatalogueEntry ranked(long base) {
    return offset == Batch.NO_RANK ? entry : entry.withRank(base + offset);
  }
}
