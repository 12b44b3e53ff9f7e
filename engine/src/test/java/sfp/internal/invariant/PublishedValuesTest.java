package sfp.internal.invariant;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sfp.Invariants;
import sfp.PolytopeId;
import sfp.internal.lattice.Samples;
import sfp.internal.lookup.CatalogueEntry;
import sfp.internal.query.Column;

/** The values of the Graded Ring Database, and the numbers of products that its totals imply. */
class PublishedValuesTest {
  private static List<Variety> list(int dimension) {
    return Samples.list(dimension).stream().map(Variety::new).toList();
  }

  private static CatalogueEntry entry(Variety variety) {
    return new CatalogueEntry(variety.polytope());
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
    List<Variety> list = list(dimension);
    assertEquals(
        kahlerEinstein, list.stream().filter(variety -> variety.get(Barycentre.IS_ZERO)).count());
    assertEquals(
        ownBarycentreZero, list.stream().filter(PublishedValuesTest::ownBarycentreIsZero).count());
    assertEquals(
        centrallySymmetric, list.stream().filter(variety -> variety.get(Symmetry.CENTRAL)).count());
    assertEquals(
        notProducts, list.stream().filter(variety -> !variety.get(Factors.PRODUCT)).count());
    Comparator<Variety> byDegree =
        Comparator.comparing(variety -> variety.get(ChernNumbers.DEGREE));
    assertEquals(
        BigInteger.valueOf(lowestDegree),
        list.stream().min(byDegree).get().get(ChernNumbers.DEGREE));
    Variety highest = list.stream().max(byDegree).get();
    assertEquals(BigInteger.valueOf(highestDegree), highest.get(ChernNumbers.DEGREE));
    assertEquals(idOfHighest, entry(highest).grdbId().getAsLong());
  }

  /** The cones over the facets have equal volumes, so their vertex sums must cancel. */
  private static boolean ownBarycentreIsZero(Variety variety) {
    FacetTableaux walk = FacetTableaux.of(variety.polytope());
    int[] sum = new int[variety.dimension()];
    for (int facet = 0; facet < walk.facetCount(); facet++) {
      for (int slot = 0; slot < sum.length; slot++) {
        int[] vertex = variety.polytope().vertex(walk.vertex(facet, slot));
        Arrays.setAll(sum, axis -> sum[axis] + vertex[axis]);
      }
    }
    return Arrays.stream(sum).allMatch(coordinate -> coordinate == 0);
  }

  @Test
  void threefolds() {
    List<Variety> list = list(3);
    assertEquals(
        List.of(50, 62, 46, 36, 44, 52, 50, 40, 42, 36, 46, 48, 44, 54, 56, 48, 54, 64),
        list.stream().map(variety -> variety.get(ChernNumbers.DEGREE).intValueExact()).toList());
    assertEquals(
        List.of("15", "18", "21", "22", "23"),
        list.stream()
            .filter(variety -> variety.get(Barycentre.IS_ZERO))
            .map(v -> entry(v).label())
            .toList());
    assertEquals("7", entry(list.get(1)).label());
    assertEquals("[1,43/6,31/2,31/3]", Column.EHRHART.text(entry(list.get(1))));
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
