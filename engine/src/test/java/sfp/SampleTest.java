package sfp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import sfp.internal.lattice.Samples;

class SampleTest {
  private static List<Long> ranks(int dimension, int size, long seed) {
    return Query.ofSample(dimension, size, seed).stream()
        .map(x -> x.id().orElseThrow().rank())
        .toList();
  }

  /** These come from the rule in docs/commands.md, computed in Python. */
  @Test
  void aSeedKeepsItsSample() {
    assertEquals(List.of(5559L, 21852L, 38137L, 43315L, 66979L), ranks(7, 5, 1));
    assertEquals(List.of(1L, 2L, 4L, 5L, 8L, 9L, 10L, 13L, 16L), ranks(3, 9, -7));
    assertEquals(List.of(2725078L), ranks(10, 1, Long.MAX_VALUE));
  }

  @Test
  void theRanksAreThoseOfThePolytopesAtAnyThreadCount() {
    for (int threads : new int[] {1, 5}) {
      List<Invariants> sample = Query.ofSample(6, 300, 2).withThreads(threads).stream().toList();
      assertEquals(
          ranks(6, 300, 2).stream().map(rank -> Samples.list(6).get((int) (rank - 1))).toList(),
          sample.stream().map(Invariants::polytope).toList());
      assertEquals(300, sample.stream().distinct().count());
    }
  }

  @Test
  void aLargerSampleContainsASmaller() {
    assertTrue(ranks(5, 200, 3).containsAll(ranks(5, 50, 3)));
    assertNotEquals(ranks(5, 50, 3), ranks(5, 50, 4));
    assertEquals(List.of(), ranks(5, 0, 3));
  }

  /** With 9 degrees of freedom, chi-squared exceeds 27.9 once in a thousand. */
  @Test
  void everyPairOfPolygonsIsEquallyLikely() {
    Map<List<Long>, Integer> pairs = new HashMap<>();
    for (int seed = 0; seed < 500; seed++) {
      pairs.merge(ranks(2, 2, seed), 1, Integer::sum);
    }
    assertEquals(10, pairs.size());
    double chiSquared = pairs.values().stream().mapToDouble(n -> (n - 50) * (n - 50) / 50.0).sum();
    assertTrue(chiSquared < 27.9, pairs::toString);
  }

  @Test
  void impossibleSamplesAreRefusedAtOnce() {
    assertThrows(SfpException.class, () -> Query.ofSample(2, 6, 1));
    assertThrows(SfpException.class, () -> Query.ofSample(2, -1, 1));
    assertThrows(SfpException.class, () -> Query.ofSample(12, 1, 1));
  }
}
