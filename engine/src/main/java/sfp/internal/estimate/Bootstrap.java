package sfp.internal.estimate;

import java.util.Arrays;
import java.util.SplittableRandom;
import sfp.Estimate.Interval;

/** Confidence intervals by resampling. */
public final class Bootstrap {
  private static final int RESAMPLES = 2000;

  /** Each end leaves out 2.5% of the resamples. */
  private static final int TAIL = RESAMPLES / 40;

  private Bootstrap() {}

  /**
   * Estimates the mean of what gave these values, none of which is negative. The studentised
   * bootstrap reaches further up than down when they are skewed, as subtree sizes are.
   */
  public static Interval ofMean(double[] values, long seed) {
    double mean = mean(values);
    double error = standardError(values, mean);
    SplittableRandom random = new SplittableRandom(seed);
    double[] resample = new double[values.length];
    double[] scores = new double[RESAMPLES];
    for (int i = 0; i < RESAMPLES; i++) {
      Arrays.setAll(resample, ignored -> values[random.nextInt(values.length)]);
      double itsMean = mean(resample);
      double itsError = standardError(resample, itsMean);
      scores[i] = itsError > 0 ? (mean - itsMean) / itsError : 0;
    }
    Arrays.sort(scores);
    double low = Math.max(0, mean + error * scores[TAIL]);
    return new Interval(mean, low, mean + error * scores[RESAMPLES - 1 - TAIL]);
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).sum() / values.length;
  }

  private static double standardError(double[] values, double mean) {
    double squares = Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum();
    return Math.sqrt(squares / values.length / (values.length - 1));
  }
}
