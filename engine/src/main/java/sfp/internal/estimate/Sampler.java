package sfp.internal.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import sfp.Estimate;

/**
 * Probes the tree of one dimension. The first probes only teach the model of sizes. The seed
 * decides each probe, whatever the machine or thread count.
 */
public final class Sampler {
  private static final int LEAST_ROUND = 32;
  private static final int FIRST_TAUGHT = 6;
  private static final int PROBES_PER_LESSON = 2;

  private final int dimension;
  private final int threads;
  private final long seed;
  private final SizeModel model = new SizeModel();

  /** Spots in order, whose work is spread as the search's is, and the estimated totals. */
  public record Sample(List<Spot> spots, Estimate.Interval polytopes, Estimate.Interval steps) {}

  /**
   * Teaches the model, starting in lower dimensions: there a cheap probe sees much of the tree, and
   * the shapes of the rare heavy subtrees are the same.
   */
  public Sampler(int dimension, long seed, int threads) {
    this.dimension = dimension;
    this.threads = threads;
    this.seed = new SplittableRandom(seed).nextLong();
    int taken = 0;
    for (int d = Math.min(dimension, FIRST_TAUGHT); d <= dimension; d++) {
      int lessons = d <= 9 ? (d < dimension ? 4 : 8) : d == 10 ? 4 : 2;
      for (int lesson = 0; lesson < lessons; lesson++) {
        taken += PROBES_PER_LESSON;
        teach(d, -taken);
      }
    }
  }

  private void teach(int itsDimension, int firstNumber) {
    Jobs.run(
            threads,
            i -> i < PROBES_PER_LESSON,
            i -> {
              Probe probe = new Probe(itsDimension, model, random(firstNumber + i));
              probe.run(Descent::run);
              return probe;
            })
        .forEach(Probe::teach);
  }

  private SplittableRandom random(int number) {
    return new SplittableRandom(seed + number).split();
  }

  /**
   * Probes for as long as {@code wanted} accepts the next probe's number, which counts from 0. The
   * model goes on learning between rounds; each probe is unbiased whatever the model.
   *
   * @param taken told how many probes have ended, on the calling thread
   */
  public Estimate estimate(IntPredicate wanted, IntConsumer taken, double hoursPerStep) {
    List<Sums> totals = new ArrayList<>();
    for (int end = 0; totals.size() == end; ) {
      int first = end;
      int size = Math.max(LEAST_ROUND, first / 4);
      end += size;
      Map<Integer, Probe> teachers = new ConcurrentSkipListMap<>();
      Jobs.run(
          threads,
          i -> i < size && (first + i < Estimate.LEAST_PROBES || wanted.test(first + i)),
          i -> {
            Probe probe = new Probe(dimension, model, random(first + i));
            if (i < LEAST_ROUND / 2) {
              teachers.put(i, probe);
            }
            return probe.run(Descent::run);
          },
          sums -> {
            totals.add(sums);
            taken.accept(totals.size());
          });
      if (totals.size() == end) {
        teachers.values().forEach(Probe::teach);
      }
    }
    return new Estimate(
        interval(totals, Sums::polytopes),
        interval(totals, sums -> sums.work() * hoursPerStep),
        interval(totals, Sums::bytes),
        totals.size());
  }

  private Estimate.Interval interval(List<Sums> totals, ToDoubleFunction<Sums> quantity) {
    return Bootstrap.ofMean(totals.stream().mapToDouble(quantity).toArray(), seed);
  }

  /**
   * Takes the probes of one round of {@link #estimate}, and keeps places that they met.
   *
   * @param probes from {@link Estimate#LEAST_PROBES} to 32
   */
  public Sample sample(int probes) {
    Spots spots = new Spots();
    List<Sums> totals =
        Jobs.run(
            threads,
            i -> i < probes,
            i -> {
              SplittableRandom thinning = new SplittableRandom(seed - i);
              return new Probe(dimension, model, random(i))
                  .run(descent -> spots.watch(descent, thinning));
            });
    return new Sample(
        spots.evened(), interval(totals, Sums::polytopes), interval(totals, Sums::work));
  }
}
