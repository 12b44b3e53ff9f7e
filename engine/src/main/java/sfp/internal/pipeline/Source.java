package sfp.internal.pipeline;

/** Where a list comes from. It is immutable, and produces the list anew for each call. */
@FunctionalInterface
public interface Source {
  /** Fills the flow's batches, on any threads, and delivers them in order on this one. */
  void feed(Flow flow);
}
