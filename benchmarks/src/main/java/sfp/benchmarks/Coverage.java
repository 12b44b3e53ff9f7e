package sfp.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import sfp.Estimate;
import sfp.Estimate.Interval;
import sfp.internal.estimate.Sampler;
import sfp.internal.index.Landmarks;

/** Prints how often the intervals of {@code sfp estimate} cover the true count, as CSV. */
public final class Coverage {
  private Coverage() {}

  /** Takes one or more triples: a dimension up to 9, a number of seeds, and probes for each. */
  public static void main(String[] args) {
    System.out.println(
        "dimension,seeds,probes,covered,truth_above,truth_below,mean_over_truth,median_error");
    for (int i = 0; i + 2 < args.length; i += 3) {
      study(
          Integer.parseInt(args[i]), Integer.parseInt(args[i + 1]), Integer.parseInt(args[i + 2]));
    }
  }

  private static void study(int dimension, int seeds, int probes) {
    double truth = (double) Landmarks.of(dimension).size();
    List<Interval> ratios =
        IntStream.rangeClosed(1, seeds)
            .parallel()
            .mapToObj(
                seed ->
                    new Sampler(dimension, seed, 1)
                        .estimate(number -> number < probes, taken -> {}, 0))
            .map(Estimate::polytopes)
            .map(
                count ->
                    new Interval(count.value() / truth, count.low() / truth, count.high() / truth))
            .toList();
    double[] errors = ratios.stream().mapToDouble(r -> Math.abs(r.value() - 1)).sorted().toArray();
    System.out.printf(
        Locale.ROOT,
        "%d,%d,%d,%d,%d,%d,%.3f,%.3f%n",
        dimension,
        seeds,
        probes,
        ratios.stream().filter(ratio -> ratio.low() <= 1 && 1 <= ratio.high()).count(),
        ratios.stream().filter(ratio -> ratio.high() < 1).count(),
        ratios.stream().filter(ratio -> ratio.low() > 1).count(),
        ratios.stream().mapToDouble(Interval::value).average().orElseThrow(),
        errors[seeds / 2]);
  }
}
