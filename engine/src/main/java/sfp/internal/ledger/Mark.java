package sfp.internal.ledger;

/** A place that the search passed, with the polytopes found and the work done until then. */
record Mark(String position, long before, double work) {}
