package sfp.internal.invariant;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sfp.Polytope;
import sfp.PrimitiveRelation;
import sfp.internal.lattice.Order;
import sfp.internal.lattice.Samples;
import sfp.internal.lookup.CatalogueEntry;
import sfp.internal.query.Column;

/** Theorems that tie the invariants to each other, to products and to closed forms. */
class IdentitiesTest {
  /** Evaluates the Ehrhart polynomial. */
  private static BigFraction sections(Variety variety, int k) {
    BigFraction value = BigFraction.ZERO;
    List<BigFraction> coefficients = variety.get(Ehrhart.POLYNOMIAL);
    for (int power = coefficients.size() - 1; power >= 0; power--) {
      value = value.multiply(k).add(coefficients.get(power));
    }
    return BigFraction.of(value.bigDecimalValue().toBigIntegerExact());
  }

  private static BigInteger binomial(int n, int k) {
    return k == 0 ? BigInteger.ONE : binomial(n - 1, k - 1).multiply(big(n)).divide(big(k));
  }

  private static BigInteger big(long number) {
    return BigInteger.valueOf(number);
  }

  private static long factorial(int n) {
    return n == 0 ? 1 : n * factorial(n - 1);
  }

  private static Polytope any(int dimension, Random random) {
    List<Polytope> list = Samples.list(dimension);
    return list.get(random.nextInt(list.size()));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void theoremsHoldOnWholeLists(int dimension) {
    Samples.list(dimension).forEach(polytope -> checkTheorems(new Variety(polytope)));
  }

  @Test
  void theoremsHoldInDimension12() {
    checkTheorems(new Variety(Towers.of(3, 3, 3, 2, 1)));
    checkTheorems(new Variety(Towers.of(5, 4, 2, 1)));
  }

  private static void checkTheorems(Variety variety) {
    int d = variety.dimension();
    String name = variety.polytope().toString();
    assertEquals(
        variety.get(ChernNumbers.DEGREE),
        variety.get(Ehrhart.H_STAR).stream().reduce(BigInteger::add).get(),
        name);
    List<BigInteger> reversed = new ArrayList<>(variety.get(Ehrhart.H_STAR));
    Collections.reverse(reversed);
    assertEquals(variety.get(Ehrhart.H_STAR), reversed, name);
    assertEquals(BigFraction.of(variety.get(Ehrhart.POINTS)), sections(variety, 1), name);
    assertEquals(
        BigFraction.of(variety.get(ChernNumbers.DEGREE)),
        variety.get(Ehrhart.POLYNOMIAL).get(d).multiply(factorial(d)));
    assertEquals(variety.polytope().vertexCount(), variety.get(FaceNumbers.F_VECTOR).get(0), name);
    assertEquals(
        (long) variety.get(FaceNumbers.FACETS), variety.get(FaceNumbers.F_VECTOR).get(d - 1), name);
    assertEquals(variety.picardRank(), variety.get(FaceNumbers.BETTI).get(1), name);
    assertEquals(0, variety.get(Indices.PSEUDO) % variety.get(Indices.FANO), name);
    assertEquals(
        0,
        variety.get(ChernNumbers.DEGREE).mod(big(variety.get(Indices.FANO)).pow(d)).signum(),
        name);
    // Casagrande's theorem, which is Mukai's conjecture for toric varieties.
    assertTrue(variety.picardRank() * (variety.get(Indices.PSEUDO) - 1) <= d, name);
    assertEquals(
        variety.get(Indices.PSEUDO),
        variety.get(PrimitiveCollections.RELATIONS).stream()
            .mapToInt(PrimitiveRelation::degree)
            .min()
            .getAsInt());
    assertTrue(
        variety.get(PrimitiveCollections.RELATIONS).stream().anyMatch(r -> r.sum().isEmpty()),
        name);
    assertTrue(!variety.get(Symmetry.CENTRAL) || variety.get(Symmetry.SYMMETRIC), name);
    assertTrue(!variety.get(Symmetry.SYMMETRIC) || variety.get(Barycentre.IS_ZERO), name);
    assertTrue(!variety.get(Barycentre.IS_ZERO) || variety.get(Roots.REDUCTIVE), name);
    assertEquals(
        variety.get(Barycentre.IS_ZERO),
        variety.get(Barycentre.POINT).stream().allMatch(x -> x.signum() == 0));
  }

  @Test
  void productRules() {
    Random random = new Random(1);
    for (int trial = 0; trial < 60; trial++) {
      Variety a = new Variety(any(1 + random.nextInt(6), random));
      Variety b = new Variety(any(1 + random.nextInt(trial < 10 ? 6 : 3), random));
      checkProduct(a, b, new Variety(Samples.product(List.of(a.polytope(), b.polytope()))));
    }
  }

  private static void checkProduct(Variety a, Variety b, Variety both) {
    BigInteger shuffles = binomial(both.dimension(), a.dimension());
    assertEquals(
        a.get(ChernNumbers.DEGREE).multiply(b.get(ChernNumbers.DEGREE)).multiply(shuffles),
        both.get(ChernNumbers.DEGREE));
    assertEquals(
        a.get(FaceNumbers.FACETS) * b.get(FaceNumbers.FACETS), both.get(FaceNumbers.FACETS));
    for (int k = 0; k <= both.dimension(); k++) {
      assertEquals(sections(a, k).multiply(sections(b, k)), sections(both, k));
      long betti = 0;
      for (int i = Math.max(0, k - b.dimension()); i <= Math.min(k, a.dimension()); i++) {
        betti += a.get(FaceNumbers.BETTI).get(i) * b.get(FaceNumbers.BETTI).get(k - i);
      }
      assertEquals(betti, both.get(FaceNumbers.BETTI).get(k));
    }
    assertEquals(
        Stream.concat(a.get(Barycentre.POINT).stream(), b.get(Barycentre.POINT).stream()).toList(),
        both.get(Barycentre.POINT));
    assertEquals(
        big(a.get(Indices.FANO)).gcd(big(b.get(Indices.FANO))), big(both.get(Indices.FANO)));
    assertEquals(Math.min(a.get(Indices.PSEUDO), b.get(Indices.PSEUDO)), both.get(Indices.PSEUDO));
    assertEquals(a.get(Roots.COUNT).add(b.get(Roots.COUNT)), both.get(Roots.COUNT));
    assertEquals(a.get(Roots.REDUCTIVE) && b.get(Roots.REDUCTIVE), both.get(Roots.REDUCTIVE));
    assertEquals(
        a.get(Symmetry.SYMMETRIC) && b.get(Symmetry.SYMMETRIC), both.get(Symmetry.SYMMETRIC));
    assertEquals(a.get(Symmetry.CENTRAL) && b.get(Symmetry.CENTRAL), both.get(Symmetry.CENTRAL));
    assertEquals(
        a.get(PrimitiveCollections.RELATIONS).size() + b.get(PrimitiveCollections.RELATIONS).size(),
        both.get(PrimitiveCollections.RELATIONS).size());
    List<Polytope> factors = factors(both).toList();
    assertEquals(Stream.concat(factors(a), factors(b)).sorted(Order.POLYTOPES).toList(), factors);
    // Equal factors may be permuted, and nothing else mixes them.
    long order = 1;
    for (int i = 0; i < factors.size(); i++) {
      int copies = Collections.frequency(factors.subList(0, i + 1), factors.get(i));
      order *= copies * both.get(Factors.PROPER).get(i).get(Symmetry.ORDER);
    }
    assertEquals(order, both.get(Symmetry.ORDER));
  }

  private static Stream<Polytope> factors(Variety variety) {
    return variety.get(Factors.PRODUCT)
        ? variety.get(Factors.PROPER).stream().map(Variety::polytope)
        : Stream.of(variety.normalForm());
  }

  @Test
  void nothingDependsOnBasisOrOrder() {
    Random random = new Random(2);
    List<Column> moving =
        List.of(
            Column.VERTICES,
            Column.DUAL_BARYCENTRE,
            Column.PRIMITIVE_RELATIONS,
            Column.FACETS,
            Column.DUAL_VERTICES,
            Column.WEIGHTS,
            Column.RELATIONS,
            Column.RELATION_DEGREES);
    for (int trial = 0; trial < 200; trial++) {
      Variety plain = new Variety(any(1 + random.nextInt(6), random));
      Variety mixed = new Variety(Samples.scramble(plain.polytope(), random));
      CatalogueEntry plainEntry = new CatalogueEntry(plain.polytope());
      CatalogueEntry mixedEntry = new CatalogueEntry(mixed.polytope());
      for (Column column : Column.values()) {
        if (!moving.contains(column)) {
          assertEquals(column.text(plainEntry), column.text(mixedEntry), column.label());
        }
      }
      assertEquals(barycentreAtVertices(plain), barycentreAtVertices(mixed));
      assertEquals(
          plain.get(PrimitiveCollections.RELATIONS).size(),
          mixed.get(PrimitiveCollections.RELATIONS).size());
      mixed
          .get(PrimitiveCollections.RELATIONS)
          .forEach(relation -> checkHolds(relation, mixed.polytope()));
    }
  }

  private static List<String> barycentreAtVertices(Variety variety) {
    List<BigFraction> centre = variety.get(Barycentre.POINT);
    return Stream.of(variety.polytope().vertices())
        .map(
            vertex ->
                IntStream.range(0, vertex.length)
                    .mapToObj(axis -> centre.get(axis).multiply(vertex[axis]))
                    .reduce(BigFraction.ZERO, BigFraction::add)
                    .toString())
        .sorted()
        .toList();
  }

  private static void checkHolds(PrimitiveRelation relation, Polytope polytope) {
    for (int axis = 0; axis < polytope.dimension(); axis++) {
      int i = axis;
      assertEquals(
          relation.collection().stream().mapToInt(v -> polytope.coordinate(v, i)).sum(),
          relation.sum().entrySet().stream()
              .mapToInt(term -> term.getValue() * polytope.coordinate(term.getKey(), i))
              .sum());
    }
  }

  @Test
  void projectiveSpaces() {
    for (int d = 1; d <= 12; d++) {
      Variety variety = new Variety(Samples.projectiveSpace(d));
      assertEquals(big(d + 1).pow(d), variety.get(ChernNumbers.DEGREE));
      assertEquals(BigFraction.of(binomial(7 * (d + 1) + d, d)), sections(variety, 7));
      assertEquals(factorial(d + 1), variety.get(Symmetry.ORDER));
      assertEquals(big(d * (d + 1L)), variety.get(Roots.COUNT));
      assertEquals(d + 1, variety.get(Indices.FANO));
      assertEquals(d + 1, variety.get(Indices.PSEUDO));
      assertTrue(
          variety.get(Barycentre.IS_ZERO)
              && variety.get(Symmetry.SYMMETRIC)
              && variety.get(Roots.REDUCTIVE));
    }
  }

  @Test
  void theMostTwistedLineBundleOverProjectiveSpace() {
    for (int d = 2; d <= 12; d++) {
      Variety variety = new Variety(Towers.of(d - 1, 1));
      assertEquals(
          big(2L * d - 1).pow(d).subtract(big(1)).divide(big(d - 1)),
          variety.get(ChernNumbers.DEGREE));
      assertEquals(binomial(2 * d - 2, d - 1).add(big(d * (d - 1L))), variety.get(Roots.COUNT));
      assertFalse(
          variety.get(Barycentre.IS_ZERO)
              || variety.get(Roots.REDUCTIVE)
              || variety.get(Factors.PRODUCT));
    }
  }

  @Test
  void theLargestPolytopeOfDimension12() {
    Variety variety = new Variety(Samples.product(Collections.nCopies(6, Samples.HEXAGON)));
    assertEquals(46656, variety.get(FaceNumbers.FACETS));
    assertEquals(big(factorial(12)).multiply(big(3).pow(6)), variety.get(ChernNumbers.DEGREE));
    assertEquals(big(7).pow(6), variety.get(Ehrhart.POINTS));
    assertEquals(big(12).pow(6).longValueExact() * factorial(6), variety.get(Symmetry.ORDER));
    assertEquals(54, variety.get(PrimitiveCollections.RELATIONS).size());
    assertEquals("[2,2,2,2,2,2]", Column.FACTORS.text(new CatalogueEntry(variety.polytope())));
    assertTrue(variety.get(Barycentre.IS_ZERO));
  }

  @Test
  void aFactorPastTheIndexIsNamedByItsNormalForm() {
    Polytope large = Samples.projectiveSpace(10);
    Variety variety = new Variety(Samples.product(List.of(large, Samples.projectiveSpace(1))));
    assertEquals(
        "[1:1," + large + "]", Column.FACTORS.text(new CatalogueEntry(variety.polytope())));
    assertEquals("", Column.RANK.text(new CatalogueEntry(variety.polytope())));
  }
}
