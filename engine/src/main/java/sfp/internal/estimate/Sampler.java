package sfp.internal.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleFunction;
import sfp.Estimate;
import sfp.internal.search.Piece;
import sfp.internal.search.Position;
import sfp.internal.search.Scope;

/**
 * Probes the tree of one dimension. The first probes only teach the model of sizes. The seed
 * decides each probe, whatever the machine or thread count.
 */
public final class Sampler {
  private static final int LEAST_ROUND = 32;
  private static final int LESSONS = 8;
  private static final int FIRST_TAUGHT = 6;
  private static final int SPOTS_PER_PROBE = 512;
  private static final int PROBES_PER_LESSON = 2;

  private final int dimension;
  private final int threads;
  private final long seed;
  private final SizeModel model = new SizeModel();

  /** A place in the tree, and the work that it stands for. */
  public record Spot(Position position, double work) {}

  /**
   * Spots, in no order, whose work is spread as the search's is, and the totals that they imply.
   */
  public record Sample(List<Spot> spots, Estimate.Interval polytopes, Estimate.Interval steps) {}

  private record Spotted(List<Spot> spots, Probe.Sums sums) {}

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
      for (int lesson = 0; lesson < (d < dimension ? LESSONS / 2 : LESSONS); lesson++) {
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
              List<Probe> probes = probes(itsDimension, random(firstNumber + i));
              run(probes);
              return probes;
            })
        .forEach(probes -> probes.forEach(Probe::teach));
  }

  /**
   * Returns a probe for each stratum. A front holds its lists of candidates, which grow tenfold
   * with each dimension.
   */
  private List<Probe> probes(int itsDimension, SplittableRandom random) {
    int width = itsDimension <= 8 ? 96 : itsDimension <= 10 ? 192 : itsDimension == 11 ? 96 : 32;
    List<Probe> probes = new ArrayList<>();
    for (Scope stratum : Strata.of(itsDimension)) {
      probes.add(new Probe(stratum, model, probes.isEmpty() ? width : width / 4, random.split()));
    }
    return probes;
  }

  private static Probe.Sums run(List<Probe> probes) {
    return probes.stream()
        .map(probe -> probe.run((piece, work) -> {}))
        .reduce(new Probe.Sums(0, 0, 0), Probe.Sums::plus);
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
    List<Probe.Sums> totals = new ArrayList<>();
    for (int end = 0; totals.size() == end; ) {
      int first = end;
      int size = Math.max(LEAST_ROUND, first / 4);
      end += size;
      Map<Integer, List<Probe>> teachers = new ConcurrentSkipListMap<>();
      Jobs.run(
          threads,
          i -> i < size && (first + i < Estimate.LEAST_PROBES || wanted.test(first + i)),
          i -> {
            List<Probe> probes = probes(dimension, random(first + i));
            if (i < LEAST_ROUND / 2) {
              teachers.put(i, probes);
            }
            return run(probes);
          },
          sums -> {
            totals.add(sums);
            taken.accept(totals.size());
          });
      if (totals.size() == end) {
        teachers.values().forEach(probes -> probes.forEach(Probe::teach));
      }
    }
    return new Estimate(
        interval(totals, Probe.Sums::polytopes),
        interval(totals, sums -> sums.work() * hoursPerStep),
        interval(totals, Probe.Sums::bytes),
        totals.size());
  }

  private Estimate.Interval interval(
      List<Probe.Sums> totals, ToDoubleFunction<Probe.Sums> quantity) {
    return Bootstrap.ofMean(totals.stream().mapToDouble(quantity).toArray(), seed);
  }

  /**
   * Takes the probes of one round of {@link #estimate}, and keeps places that they met.
   *
   * @param probes from {@link Estimate#LEAST_PROBES} to 32
   */
  public Sample sample(int probes) {
    List<Spot> spots = new ArrayList<>();
    List<Probe.Sums> totals = new ArrayList<>();
    for (Spotted one : Jobs.run(threads, i -> i < probes, this::spotsOf)) {
      spots.addAll(one.spots);
      totals.add(one.sums);
    }
    return new Sample(
        spots, interval(totals, Probe.Sums::polytopes), interval(totals, Probe.Sums::work));
  }

  /** Light pieces are thinned out as the probe goes, against the work that it has met so far. */
  private Spotted spotsOf(int number) {
    List<Spot> spots = new ArrayList<>();
    Probe.Sums sums = new Probe.Sums(0, 0, 0);
    SplittableRandom thinning = new SplittableRandom(seed - number);
    for (Probe probe : probes(dimension, random(number))) {
      double[] total = {0};
      ObjDoubleConsumer<Piece> watcher =
          (piece, work) -> {
            total[0] += work;
            double least = Math.max(work, total[0] / SPOTS_PER_PROBE);
            if (thinning.nextDouble() * least < work) {
              spots.add(new Spot(piece.start(dimension), least));
            }
          };
      sums = sums.plus(probe.run(watcher));
    }
    return new Spotted(spots, sums);
  }
}
