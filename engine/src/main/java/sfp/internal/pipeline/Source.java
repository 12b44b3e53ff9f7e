package sfp.internal.pipeline;

import java.nio.file.Path;
import java.util.List;

/** Where a list comes from. It is immutable, and produces the list anew for each call. */
@FunctionalInterface
public interface Source {
  /** Fills the flow's batches, on any threads, and delivers them in order on this one. */
  void feed(Flow flow);

  /**
   * Returns whether the list is read from a user's files or streams, and may be empty by a slip.
   */
  default boolean isInput() {
    return false;
  }

  /** Returns the user's files that it reads, which no output may replace. */
  default List<Path> files() {
    return List.of();
  }
}
