package sfp.internal.invariant;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import sfp.Polytope;
import sfp.SfpException;
import sfp.internal.lattice.Facet;
import sfp.internal.lattice.Samples;
import sfp.internal.lattice.SmoothFano;

/** Tests each fast way against a plain one, on both sides of its limits. */
class KernelTest {
  private static final Polytope STEEP = Towers.of(3, 3, 3, 2, 1);

  private static int[][] heights(FacetTableaux walk) {
    int[][] heights = new int[walk.vertexCount()][walk.facetCount()];
    for (int facet = 0; facet < walk.facetCount(); facet++) {
      for (int slot = 0; slot < walk.vertexCount(); slot++) {
        heights[walk.vertex(facet, slot)][facet] = walk.height(facet, slot);
      }
    }
    return heights;
  }

  private static Map<Long, List<Integer>> heightsByFacet(FacetTableaux walk) {
    int[][] heights = heights(walk);
    Map<Long, List<Integer>> result = new HashMap<>();
    for (int facet = 0; facet < walk.facetCount(); facet++) {
      int f = facet;
      result.put(walk.members(f), Arrays.stream(heights).map(row -> row[f]).toList());
    }
    assertEquals(walk.facetCount(), result.size());
    return result;
  }

  @Test
  void bothLaneWidthsFindThePlainWalksFacets() {
    List<Polytope> polytopes = new ArrayList<>(Samples.list(5));
    polytopes.add(STEEP);
    polytopes.add(
        new BasisChange(Samples.product(List.of(Samples.HEXAGON, Samples.HEXAGON, Samples.HEXAGON)))
            .rewritten());
    FacetTableaux wide = new FacetTableaux();
    for (Polytope polytope : polytopes) {
      Map<Long, List<Integer>> expected = new HashMap<>();
      for (Facet facet : SmoothFano.of(polytope).facets()) {
        expected.put(
            facet.mask(),
            IntStream.range(0, polytope.vertexCount()).mapToObj(facet::height).toList());
      }
      wide.walk(polytope, (1 << polytope.dimension()) - 1, true);
      assertEquals(expected, heightsByFacet(wide));
      assertEquals(expected, heightsByFacet(FacetTableaux.of(polytope)));
    }
  }

  @Test
  void anEntryTooLargeForItsLaneIsNoticed() {
    int[][] heights = heights(FacetTableaux.of(STEEP));
    assertTrue(Arrays.stream(heights).flatMapToInt(Arrays::stream).anyMatch(h -> h < -128));
    Polytope huge = Polytope.of(new int[] {1, 0}, new int[] {0, 1}, new int[] {-1, -40000});
    assertThrows(SfpException.class, () -> FacetTableaux.of(huge));
  }

  private static Set<Set<Long>> table(Weights weights) {
    Set<Set<Long>> table = new HashSet<>();
    for (int facet = 0; facet < weights.facetCount(); facet++) {
      Set<Long> row = new HashSet<>();
      for (int axis = 0; axis < weights.dimension(); axis++) {
        row.add(weights.weight(facet, axis));
      }
      table.add(row);
    }
    assertEquals(weights.facetCount(), table.size());
    return table;
  }

  /** Other first facets make other vertices the leaders. */
  @Test
  void theOrbitsOfTheCornersHaveTheWeightsOfTheWholeWalk() {
    Random random = new Random(3);
    for (Polytope normalForm : Samples.list(5)) {
      for (Polytope polytope :
          List.of(normalForm, new BasisChange(Samples.scramble(normalForm, random)).rewritten())) {
        Weights weights = Orbits.of(polytope);
        assertTrue(weights instanceof Orbits);
        assertEquals(table(FacetTableaux.of(polytope)), table(weights), polytope::toString);
      }
    }
  }

  @Test
  void wideAndNarrowIntegralsAgree() {
    for (Polytope polytope : Samples.list(5)) {
      Integrals narrow = Integrals.of(polytope);
      WideIntegrals wide = new WideIntegrals(narrow.quotient(), narrow.pyramids());
      for (int node : narrow.pyramids().nodes()) {
        assertEquals(wide.volume(node), narrow.volume(node));
      }
      assertEquals(
          List.of(wide.moments()),
          IntStream.range(0, polytope.vertexCount()).mapToObj(narrow::moment).toList());
      int[] axes = narrow.quotient().freeAxes();
      assertTrue(Arrays.deepEquals(wide.secondMoments(axes), narrow.secondMoments(axes)));
    }
  }

  @Test
  void moreModuliChangeNoResult() {
    for (Polytope polytope : Samples.list(4)) {
      assertEquals(
          new Variety(polytope).get(Ehrhart.H_STAR),
          Localisation.hStar(FacetTableaux.of(polytope), BigInteger.TWO.pow(200)));
    }
  }

  @Test
  void residuesFollowBigIntegers() {
    Random random = new Random(4);
    for (int trial = 0; trial < 3000; trial++) {
      Modulus mod = Modulus.number(trial % 3);
      long a = random.nextLong() >> random.nextInt(64);
      long b = random.nextLong();
      BigInteger x = BigInteger.valueOf(a);
      BigInteger y = BigInteger.valueOf(b);
      long sum = 0;
      for (int i = 0; i < 100; i++) {
        sum = mod.plus(sum, mod.of(a));
      }
      assertEquals(
          Stream.of(
                  x.multiply(y),
                  x.multiply(BigInteger.valueOf(100)),
                  x.pow(13),
                  y.modInverse(mod.value()))
              .map(expected -> expected.mod(mod.value()).longValueExact())
              .toList(),
          Stream.of(
                  mod.times(mod.of(a), mod.of(b)),
                  sum,
                  mod.power(mod.of(a), 13),
                  mod.inverse(mod.of(b)))
              .map(mod::lift)
              .toList());
    }
  }

  @Test
  void aFacetSetForgetsEverythingEvenWhenItsStampWrapsAround() {
    FacetSet set = new FacetSet();
    set.clear(4);
    assertTrue(set.add(5));
    assertFalse(set.add(5));
    for (int round = 0; round < 1 << 24; round++) {
      set.clear(4);
      assertTrue(set.add(6 + round % 3));
    }
    assertTrue(set.add(5));
  }
}
