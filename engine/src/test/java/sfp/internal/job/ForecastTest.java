package sfp.internal.job;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sfp.Estimate.Interval;
import sfp.Ledger;

class ForecastTest extends Jobs {
  private static final int SHARDS = 1024;
  private static final int TRIALS = 300;

  /** Simulates jobs that are killed at a fixed time, with a shard's size as its cost. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4})
  void theEstimateOfAKilledJobIsUnbiasedThoughHeavyShardsLag(int lanes) {
    Random random = new Random(lanes);
    List<Integer> order = ShardOrder.ofWork(SHARDS);
    double ratios = 0;
    int covered = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      double[] sizes =
          IntStream.range(0, SHARDS).mapToDouble(i -> Math.exp(random.nextGaussian())).toArray();
      double truth = Arrays.stream(sizes).sum();
      boolean[] finished = new boolean[SHARDS];
      PriorityQueue<Double> free = new PriorityQueue<>();
      IntStream.range(0, lanes).forEach(lane -> free.add(0.0));
      for (int shard : order) {
        double end = free.remove() + sizes[shard];
        finished[shard] = end <= 0.3 * truth / lanes;
        free.add(end);
      }
      Interval estimate =
          Forecast.of(SHARDS, shard -> finished[shard])
              .map(forecast -> forecast.total(shard -> sizes[shard], 0))
              .orElse(null);
      ratios += estimate == null ? 0 : estimate.value() / truth;
      covered += estimate != null && estimate.low() <= truth && truth <= estimate.high() ? 1 : 0;
    }
    assertEquals(1, ratios / TRIALS, 0.015);
    assertTrue(covered > 0.88 * TRIALS, covered + " intervals cover the truth");
  }

  @Test
  void shardsThatOvertookAHeavyOneAreLeftOut() {
    List<Integer> order = ShardOrder.ofWork(SHARDS);
    int heavy = order.get(100);
    assertEquals(
        order.subList(0, 90), Forecast.of(SHARDS, shard -> shard != heavy).orElseThrow().sample());
  }

  @Test
  void shardsThatWerePickedByHandAreNoSample() {
    String job = "count 6 --shards 128 --ledger @l";
    sfp(job + " --limit 40").fails(3);
    Ledger.Outlook outlook = Ledger.read(file("l")).outlook().orElseThrow();
    assertEquals(36, outlook.shards());
    assertTrue(outlook.polytopes().low() < 7622 && 7622 < outlook.polytopes().high());
    assertTrue(sfp("status @l").ok().contains("from 36 random shards"));

    sfp(job + " --row " + ShardOrder.ofWork(128).get(100)).ok();
    assertEquals(outlook, Ledger.read(file("l")).outlook().orElseThrow());
    sfp("count 6 --repeat @l --ledger @r").ok();
    assertTrue(sfp("status @r").ok().contains("estimate: none"));
  }
}
