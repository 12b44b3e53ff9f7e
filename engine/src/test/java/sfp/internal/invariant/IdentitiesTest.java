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
    List<BigFraction> coefficients = variety.ehrhart();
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
    assertEquals(variety.degree(), variety.hStar().stream().reduce(BigInteger::add).get(), name);
    List<BigInteger> reversed = new ArrayList<>(variety.hStar());
    Collections.reverse(reversed);
    assertEquals(variety.hStar(), reversed, name);
    assertEquals(BigFraction.of(variety.dualPoints()), sections(variety, 1), name);
    assertEquals(BigFraction.of(variety.degree()), variety.ehrhart().get(d).multiply(factorial(d)));
    assertEquals(variety.polytope().vertexCount(), variety.fVector().get(0), name);
    assertEquals(variety.facetCount(), variety.fVector().get(d - 1), name);
    assertEquals(variety.picardRank(), variety.betti().get(1), name);
    assertEquals(0, variety.pseudoIndex() % variety.fanoIndex(), name);
    assertEquals(0, variety.degree().mod(big(variety.fanoIndex()).pow(d)).signum(), name);
    // Casagrande's theorem, which is Mukai's conjecture for toric varieties.
    assertTrue(variety.picardRank() * (variety.pseudoIndex() - 1) <= d, name);
    assertEquals(
        variety.pseudoIndex(),
        variety.primitiveRelations().stream().mapToInt(PrimitiveRelation::degree).min().getAsInt());
    assertTrue(variety.primitiveRelations().stream().anyMatch(r -> r.sum().isEmpty()), name);
    assertTrue(!variety.centrallySymmetric() || variety.symmetric(), name);
    assertTrue(!variety.symmetric() || variety.kahlerEinstein(), name);
    assertTrue(!variety.kahlerEinstein() || variety.reductive(), name);
    assertEquals(
        variety.kahlerEinstein(), variety.dualBarycentre().stream().allMatch(x -> x.signum() == 0));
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
    assertEquals(a.degree().multiply(b.degree()).multiply(shuffles), both.degree());
    assertEquals(a.facetCount() * b.facetCount(), both.facetCount());
    for (int k = 0; k <= both.dimension(); k++) {
      assertEquals(sections(a, k).multiply(sections(b, k)), sections(both, k));
      long betti = 0;
      for (int i = Math.max(0, k - b.dimension()); i <= Math.min(k, a.dimension()); i++) {
        betti += a.betti().get(i) * b.betti().get(k - i);
      }
      assertEquals(betti, both.betti().get(k));
    }
    assertEquals(
        Stream.concat(a.dualBarycentre().stream(), b.dualBarycentre().stream()).toList(),
        both.dualBarycentre());
    assertEquals(big(a.fanoIndex()).gcd(big(b.fanoIndex())), big(both.fanoIndex()));
    assertEquals(Math.min(a.pseudoIndex(), b.pseudoIndex()), both.pseudoIndex());
    assertEquals(a.roots().add(b.roots()), both.roots());
    assertEquals(a.reductive() && b.reductive(), both.reductive());
    assertEquals(a.symmetric() && b.symmetric(), both.symmetric());
    assertEquals(a.centrallySymmetric() && b.centrallySymmetric(), both.centrallySymmetric());
    assertEquals(
        a.primitiveRelations().size() + b.primitiveRelations().size(),
        both.primitiveRelations().size());
    List<Polytope> factors = factors(both).toList();
    assertEquals(Stream.concat(factors(a), factors(b)).sorted(Order.POLYTOPES).toList(), factors);
    // Equal factors may be permuted, and nothing else mixes them.
    long order = 1;
    for (int i = 0; i < factors.size(); i++) {
      int copies = Collections.frequency(factors.subList(0, i + 1), factors.get(i));
      order *= copies * both.properFactors().get(i).automorphisms();
    }
    assertEquals(order, both.automorphisms());
  }

  private static Stream<Polytope> factors(Variety variety) {
    return variety.product()
        ? variety.properFactors().stream().map(Variety::polytope)
        : Stream.of(variety.normalForm());
  }

  @Test
  void nothingDependsOnBasisOrOrder() {
    Random random = new Random(2);
    List<Column> moving =
        List.of(Column.VERTICES, Column.DUAL_BARYCENTRE, Column.PRIMITIVE_RELATIONS);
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
      assertEquals(plain.primitiveRelations().size(), mixed.primitiveRelations().size());
      mixed.primitiveRelations().forEach(relation -> checkHolds(relation, mixed.polytope()));
    }
  }

  private static List<String> barycentreAtVertices(Variety variety) {
    List<BigFraction> centre = variety.dualBarycentre();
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
      assertEquals(big(d + 1).pow(d), variety.degree());
      assertEquals(BigFraction.of(binomial(7 * (d + 1) + d, d)), sections(variety, 7));
      assertEquals(factorial(d + 1), variety.automorphisms());
      assertEquals(big(d * (d + 1L)), variety.roots());
      assertEquals(d + 1, variety.fanoIndex());
      assertEquals(d + 1, variety.pseudoIndex());
      assertTrue(variety.kahlerEinstein() && variety.symmetric() && variety.reductive());
    }
  }

  @Test
  void theMostTwistedLineBundleOverProjectiveSpace() {
    for (int d = 2; d <= 12; d++) {
      Variety variety = new Variety(Towers.of(d - 1, 1));
      assertEquals(big(2L * d - 1).pow(d).subtract(big(1)).divide(big(d - 1)), variety.degree());
      assertEquals(binomial(2 * d - 2, d - 1).add(big(d * (d - 1L))), variety.roots());
      assertFalse(variety.kahlerEinstein() || variety.reductive() || variety.product());
    }
  }

  @Test
  void theLargestPolytopeOfDimension12() {
    Variety variety = new Variety(Samples.product(Collections.nCopies(6, Samples.HEXAGON)));
    assertEquals(46656, variety.facetCount());
    assertEquals(big(factorial(12)).multiply(big(3).pow(6)), variety.degree());
    assertEquals(big(7).pow(6), variety.dualPoints());
    assertEquals(big(12).pow(6).longValueExact() * factorial(6), variety.automorphisms());
    assertEquals(54, variety.primitiveRelations().size());
    assertEquals("[2,2,2,2,2,2]", Column.FACTORS.text(new CatalogueEntry(variety.polytope())));
    assertTrue(variety.kahlerEinstein());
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
