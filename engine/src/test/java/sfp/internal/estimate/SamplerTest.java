package sfp.internal.estimate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import sfp.Estimate;
import sfp.internal.cli.Cli;
import sfp.internal.index.Landmarks;
import sfp.internal.search.Position;
import sfp.internal.search.Scope;

class SamplerTest {
  @Test
  void aDescentThatLeavesNothingOutIsExact() {
    Sums totals = new Descent(Scope.of(6), new SizeModel(), 1 << 26, new SplittableRandom(1)).run();
    assertEquals(7622, totals.polytopes());
    assertEquals(Cli.run("classify", 6).ok().length(), totals.bytes());
  }

  @Test
  void strataTileTheOrder() {
    for (int dimension = 1; dimension <= Scope.MAX_DIMENSION; dimension++) {
      Position reached = Position.START;
      for (Scope stratum : Strata.of(dimension)) {
        assertEquals(reached, stratum.from());
        assertTrue(reached.compareTo(stratum.to()) < 0);
        reached = stratum.to();
      }
      assertEquals(Position.END, reached);
    }
  }

  @Test
  void narrowDescentsAreRightOnAverage() {
    SizeModel untaught = new SizeModel();
    double[] counts =
        IntStream.range(0, 4_000)
            .mapToObj(
                seed -> new Descent(Scope.of(4), untaught, 3, new SplittableRandom(seed).split()))
            .mapToDouble(descent -> descent.run().polytopes())
            .toArray();
    Estimate.Interval mean = Bootstrap.ofMean(counts, 1);
    assertEquals(124, mean.value(), 6);
    assertTrue(mean.low() < mean.value() && mean.value() < mean.high());
  }

  @Test
  void intervalsCoverTheMeanOfASkewedLaw() {
    SplittableRandom random = new SplittableRandom(3);
    long covered =
        IntStream.range(0, 200)
            .mapToObj(i -> random.doubles(30).map(u -> -Math.log(u)).toArray())
            .map(values -> Bootstrap.ofMean(values, 1))
            .filter(interval -> interval.low() <= 1 && 1 <= interval.high())
            .count();
    assertTrue(covered >= 180 && covered < 200, covered + " of 200");
  }

  @Test
  void aSeedGivesOneEstimateAtAnyThreadCount() {
    List<String> one = estimate(1);
    List<String> three = estimate(3);
    assertEquals("quantity,estimate,low,high", one.get(0));
    assertEquals(one.get(1), three.get(1));
    assertEquals(one.get(3), three.get(3));
    assertEquals(7622, Double.parseDouble(one.get(1).split(",")[1]), 500);
  }

  private static List<String> estimate(int threads) {
    return Cli.run("estimate", 6, "--seed", 5, "--probes", 12, "--csv", "-t", threads)
        .ok()
        .lines()
        .toList();
  }

  @Test
  void theSmallestTreesAndBadOptions() {
    assertTrue(Cli.run("estimate", 1, "--probes", 8).ok().matches("(?s).*polytopes +1 +1 +1\n.*"));
    assertTrue(Cli.run("estimate", 2, "--time", "1ms").ok().matches("(?s).*polytopes +5 +5 .*"));
    Cli.run("estimate", 13).fails(2, "from 1 to 12");
    Cli.run("estimate", 5, "--probes", 2).fails(2, "at least 8");
    Cli.run("estimate", 5, "--probes", 9, "--time", "1s").fails(2, "not both");
  }

  @Test
  void spotsAreSpreadLikeTheWorkWhateverTheThreads() {
    List<Spot> spots = new Sampler(7, 1, 2).sample(8).spots();
    assertEquals(spots, new Sampler(7, 1, 1).sample(8).spots());
    double total = spots.stream().mapToDouble(Spot::work).sum();
    for (int quarter = 1; quarter < 4; quarter++) {
      Position boundary = Landmarks.of(7).boundary(quarter, 4);
      double before =
          spots.stream()
              .filter(spot -> spot.position().compareTo(boundary) < 0)
              .mapToDouble(Spot::work)
              .sum();
      assertEquals(quarter / 4.0, before / total, 0.08);
    }
  }
}
