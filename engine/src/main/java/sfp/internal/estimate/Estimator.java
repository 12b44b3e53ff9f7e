package sfp.internal.estimate;

import java.time.Duration;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import sfp.Estimate;

/**
 * Makes an {@link Estimate}: it times the search, and then samples the tree.
 *
 * @param listener told the share of the sampling that is done, on the calling thread
 */
public record Estimator(int dimension, long seed, int threads, DoubleConsumer listener) {
  /** Low dimensions reach this long before the time is up, and need no more. */
  private static final int MOST_PROBES = 4_000;

  private static final int MOST_STRETCHES = 2_000;
  private static final double TIMING_SHARE = 0.15;

  /** Samples for about this long. */
  public Estimate within(Duration time) {
    long started = System.nanoTime();
    double limit = time.toSeconds() * 1e9 + time.toNanosPart();
    return estimate(MOST_STRETCHES, MOST_PROBES, () -> (System.nanoTime() - started) / limit);
  }

  /** Takes exactly this many probes. */
  public Estimate from(int probes) {
    return estimate(probes, probes, () -> 0);
  }

  private Estimate estimate(int stretches, int probes, DoubleSupplier timeUsed) {
    double pace =
        Pace.measure(
            dimension, threads, i -> i < stretches && timeUsed.getAsDouble() < TIMING_SHARE);
    Estimate estimate =
        new Sampler(dimension, seed, threads)
            .estimate(
                i -> i < probes && timeUsed.getAsDouble() < 1,
                taken ->
                    listener.accept(
                        Math.min(1, Math.max(timeUsed.getAsDouble(), (double) taken / probes))),
                pace / 3600);
    listener.accept(1);
    return estimate;
  }
}
