package sfp.internal.job;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import sfp.Estimate;
import sfp.Estimate.Interval;
import sfp.internal.estimate.Bootstrap;

/**
 * What the finished shards of a job say about all of them.
 *
 * <p>Light shards finish sooner, so the finished ones are no fair sample. Those that precede the
 * first unfinished one in the random order of work have none left out for its weight. The last of
 * them still had to be light to finish in time, so a tenth is dropped from that end.
 *
 * @param sample the numbers of those shards
 * @param count how many shards the job has
 */
public record Forecast(List<Integer> sample, int count) {
  private static final long SEED = 1;

  /** Returns nothing if the sample is too small to tell its own spread. */
  public static Optional<Forecast> of(int count, IntPredicate isFinished) {
    List<Integer> run = ShardOrder.ofWork(count).stream().takeWhile(isFinished::test).toList();
    List<Integer> sample = run.size() == count ? run : run.subList(0, run.size() - run.size() / 10);
    return sample.size() < Estimate.LEAST_PROBES
        ? Optional.empty()
        : Optional.of(new Forecast(sample, count));
  }

  /**
   * Estimates the sum of a figure over all shards, with a 95% interval; it is at least {@code
   * known}.
   */
  public Interval total(IntToDoubleFunction figure, double known) {
    double[] values = sample.stream().mapToDouble(figure::applyAsDouble).toArray();
    Interval mean = Bootstrap.ofMean(values, SEED);
    double value = count * mean.value();
    // The sample is drawn without replacement, so the error shrinks to 0 as it becomes the whole.
    double scale = count * Math.sqrt(1 - (double) values.length / count);
    return new Interval(
        Math.max(known, value),
        Math.max(known, value - scale * (mean.value() - mean.low())),
        Math.max(known, value + scale * (mean.high() - mean.value())));
  }
}
