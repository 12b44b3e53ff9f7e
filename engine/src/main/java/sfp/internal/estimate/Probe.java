package sfp.internal.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import sfp.internal.search.Scope;

/** One unbiased estimate of a whole tree, from descents of each of its {@link Strata}. */
final class Probe {
  private final List<List<Descent>> byStratum = new ArrayList<>();

  /**
   * A front holds its lists of candidates, which grow tenfold with each dimension. The longest are
   * in the strata at the end, so those come to cost the most, while the first has most of the
   * variance. It gets a wider front and more descents.
   */
  Probe(int dimension, SizeModel model, SplittableRandom random) {
    int width = dimension <= 8 ? 96 : dimension <= 10 ? 192 : dimension == 11 ? 96 : 32;
    int repeats = dimension <= 8 ? 1 : dimension == 9 ? 2 : dimension == 10 ? 4 : 8;
    for (Scope stratum : Strata.of(dimension)) {
      boolean isFirst = byStratum.isEmpty();
      List<Descent> descents = new ArrayList<>();
      while (descents.size() < (isFirst ? repeats : 1)) {
        descents.add(new Descent(stratum, model, isFirst ? width : width / 4, random.split()));
      }
      byStratum.add(descents);
    }
  }

  /** Has {@code runner} run each descent, and adds up the means of the strata. */
  Sums run(Function<Descent, Sums> runner) {
    Sums sums = Sums.ZERO;
    for (List<Descent> descents : byStratum) {
      for (Descent descent : descents) {
        sums = sums.plus(runner.apply(descent), 1.0 / descents.size());
      }
    }
    return sums;
  }

  /** Teaches the model the sizes that the run found. */
  void teach() {
    byStratum.forEach(descents -> descents.forEach(Descent::teach));
  }
}
