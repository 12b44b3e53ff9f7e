package sfp.internal.parallel;

import sfp.internal.search.PolytopeReceiver;

/** Takes what one task finds, on its worker, and is then delivered by the merging thread. */
@FunctionalInterface
public interface TaskOutput extends PolytopeReceiver {
  /** Returns roughly the heap that it holds once the task has ended. */
  default long bytes() {
    return 0;
  }

  /** Passes the polytopes on; the search found {@code before} others before them. */
  default void deliver(long before) {}
}
