package sfp.internal.pipeline;

/**
 * Where a list goes. Only {@link #newBatch} is called on other threads than the pipeline's caller.
 * A failure to write is an {@link java.io.UncheckedIOException}.
 */
public interface Sink {
  /** Returns the most that this sink asks of an item. */
  Needs needs();

  /** Returns an empty batch. */
  Batch newBatch();

  /** Called now and then, so that a reader sees the polytopes as they are found. */
  default void flush() {}

  /** Ends the list. After a failure it is not called, so a partial list gets no closing bracket. */
  default void finish() {}
}
