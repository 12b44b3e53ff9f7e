package sfp.internal.search;

import org.jspecify.annotations.Nullable;

/**
 * One worker's measure of work, and its statistics.
 *
 * <p>Work stands in for time wherever the result must not depend on the machine: it decides where
 * tasks split and where shards end. The weights are rough costs in nanoseconds.
 */
final class Meter {
  static final int SCANNED = 2;
  static final int DEALT = 6;
  static final int CLIMB = 8;
  static final int GENERATED = 15;
  static final int PIVOT = 20;
  static final int COLUMN = 3;
  static final int ROW = 20;
  static final int LOOK_UP = 30;
  static final int SLACK = 10;
  static final int BOX = 30;
  static final int CHILD = 60;
  static final int FACET = 60;
  static final int OUTPUT_TEST = 150;

  long work;

  /** Present in checked mode only. */
  @Nullable Witness witness;

  private final long @Nullable [] counts;

  Meter(long @Nullable [] counts) {
    this.counts = counts;
  }

  /** With statistics off, the compiler sees a branch never taken and drops the counting. */
  @SuppressWarnings("EnumOrdinal")
  void count(Counter counter, int amount) {
    if (counts != null) {
      counts[counter.ordinal()] += amount;
    }
  }
}
