package sfp.internal.invariant;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sfp.Invariants;
import sfp.Polytope;
import sfp.PolytopeId;
import sfp.internal.lattice.Samples;
import sfp.internal.query.Column;

/** The values of the Graded Ring Database, and the numbers of products that its totals imply. */
class PublishedValuesTest {
  private static List<Facts> list(int dimension) {
    List<Polytope> list = Samples.list(dimension);
    return IntStream.range(0, list.size())
        .mapToObj(i -> new Facts(list.get(i)).withRank(i + 1))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "2,  3,  3, 2,     6,      9,    5,    4",
    "3,  5,  5, 2,    36,     64,   23,   13",
    "4, 12, 12, 4,   216,    800,   25,   96",
    "5, 23, 23, 4,  2160,  14762,  149,  690",
    "6, 51, 53, 7, 19440, 354312, 1015, 6261"
  })
  void eachDimension(
      int dimension,
      long kahlerEinstein,
      long ownBarycentreZero,
      long centrallySymmetric,
      long lowestDegree,
      long highestDegree,
      long idOfHighest,
      long notProducts) {
    List<Facts> list = list(dimension);
    assertEquals(kahlerEinstein, list.stream().filter(Facts::kahlerEinstein).count());
    assertEquals(
        ownBarycentreZero, list.stream().filter(PublishedValuesTest::ownBarycentreIsZero).count());
    assertEquals(centrallySymmetric, list.stream().filter(Facts::centrallySymmetric).count());
    assertEquals(notProducts, list.stream().filter(facts -> !facts.product()).count());
    Comparator<Facts> byDegree = Comparator.comparing(Facts::degree);
    assertEquals(BigInteger.valueOf(lowestDegree), list.stream().min(byDegree).get().degree());
    Facts highest = list.stream().max(byDegree).get();
    assertEquals(BigInteger.valueOf(highestDegree), highest.degree());
    assertEquals(idOfHighest, highest.grdbId().getAsLong());
  }

  /** The cones over the facets have equal volumes, so their vertex sums must cancel. */
  private static boolean ownBarycentreIsZero(Facts facts) {
    FacetWalk walk = FacetWalk.of(facts.polytope());
    int[] sum = new int[facts.dimension()];
    for (int facet = 0; facet < walk.facetCount(); facet++) {
      for (int slot = 0; slot < sum.length; slot++) {
        int[] vertex = facts.polytope().vertex(walk.vertex(facet, slot));
        Arrays.setAll(sum, axis -> sum[axis] + vertex[axis]);
      }
    }
    return Arrays.stream(sum).allMatch(coordinate -> coordinate == 0);
  }

  @Test
  void threefolds() {
    List<Facts> list = list(3);
    assertEquals(
        List.of(50, 62, 46, 36, 44, 52, 50, 40, 42, 36, 46, 48, 44, 54, 56, 48, 54, 64),
        list.stream().map(facts -> facts.degree().intValueExact()).toList());
    assertEquals(
        List.of("15", "18", "21", "22", "23"),
        list.stream().filter(Facts::kahlerEinstein).map(Facts::label).toList());
    assertEquals("7", list.get(1).label());
    assertEquals("[1,43/6,31/2,31/3]", Column.EHRHART.text(list.get(1)));
  }

  /** The one example of dimension 7, due to Nill and Paffenholz. */
  @Test
  void kahlerEinsteinWithoutBeingSymmetric() {
    Invariants example = Invariants.of(PolytopeId.ofGrdb(67685));
    assertTrue(example.satisfies("dimension == 7 and n_vertices == 12"));
    assertTrue(example.isKahlerEinstein());
    assertFalse(example.isSymmetric());
  }
}
