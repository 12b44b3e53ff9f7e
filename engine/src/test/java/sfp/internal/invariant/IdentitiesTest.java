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
import sfp.internal.lattice.Samples;
import sfp.internal.query.Column;

/** Theorems that tie the invariants to each other, to products and to closed forms. */
class IdentitiesTest {
  /** Evaluates the Ehrhart polynomial. */
  private static BigFraction sections(Facts facts, int k) {
    BigFraction value = BigFraction.ZERO;
    List<BigFraction> coefficients = facts.ehrhart();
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
    Samples.list(dimension).forEach(polytope -> checkTheorems(new Facts(polytope)));
  }

  @Test
  void theoremsHoldInDimension12() {
    checkTheorems(new Facts(Towers.of(3, 3, 3, 2, 1)));
    checkTheorems(new Facts(Towers.of(5, 4, 2, 1)));
  }

  private static void checkTheorems(Facts facts) {
    int d = facts.dimension();
    String name = facts.polytope().toString();
    assertEquals(facts.degree(), facts.hStar().stream().reduce(BigInteger::add).get(), name);
    List<BigInteger> reversed = new ArrayList<>(facts.hStar());
    Collections.reverse(reversed);
    assertEquals(facts.hStar(), reversed, name);
    assertEquals(BigFraction.of(facts.dualPoints()), sections(facts, 1), name);
    assertEquals(BigFraction.of(facts.degree()), facts.ehrhart().get(d).multiply(factorial(d)));
    assertEquals(facts.polytope().vertexCount(), facts.fVector().get(0), name);
    assertEquals(facts.facetCount(), facts.fVector().get(d - 1), name);
    assertEquals(facts.picardRank(), facts.betti().get(1), name);
    assertEquals(0, facts.pseudoIndex() % facts.fanoIndex(), name);
    assertEquals(0, facts.degree().mod(big(facts.fanoIndex()).pow(d)).signum(), name);
    // Casagrande's theorem, which is Mukai's conjecture for toric varieties.
    assertTrue(facts.picardRank() * (facts.pseudoIndex() - 1) <= d, name);
    assertEquals(
        facts.pseudoIndex(),
        facts.primitiveRelations().stream().mapToInt(PrimitiveRelation::degree).min().getAsInt());
    assertTrue(facts.primitiveRelations().stream().anyMatch(r -> r.sum().isEmpty()), name);
    assertTrue(!facts.centrallySymmetric() || facts.symmetric(), name);
    assertTrue(!facts.symmetric() || facts.kahlerEinstein(), name);
    assertTrue(!facts.kahlerEinstein() || facts.reductive(), name);
    assertEquals(
        facts.kahlerEinstein(), facts.dualBarycentre().stream().allMatch(x -> x.signum() == 0));
  }

  @Test
  void productRules() {
    Random random = new Random(1);
    for (int trial = 0; trial < 60; trial++) {
      Facts a = new Facts(any(1 + random.nextInt(6), random));
      Facts b = new Facts(any(1 + random.nextInt(trial < 10 ? 6 : 3), random));
      checkProduct(a, b, new Facts(Samples.product(List.of(a.polytope(), b.polytope()))));
    }
  }

  private static void checkProduct(Facts a, Facts b, Facts both) {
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
    List<String> labels = both.factors().stream().map(Facts::label).toList();
    assertEquals(
        Stream.of(a, b).flatMap(f -> f.factors().stream()).map(Facts::label).sorted().toList(),
        labels.stream().sorted().toList());
    // Equal factors may be permuted, and nothing else mixes them.
    long order = 1;
    for (int i = 0; i < labels.size(); i++) {
      int copies = Collections.frequency(labels.subList(0, i + 1), labels.get(i));
      order *= copies * both.factors().get(i).automorphisms();
    }
    assertEquals(order, both.automorphisms());
  }

  @Test
  void nothingDependsOnBasisOrOrder() {
    Random random = new Random(2);
    List<Column> moving =
        List.of(Column.VERTICES, Column.DUAL_BARYCENTRE, Column.PRIMITIVE_RELATIONS);
    for (int trial = 0; trial < 200; trial++) {
      Facts plain = new Facts(any(1 + random.nextInt(6), random));
      Facts mixed = new Facts(Samples.scramble(plain.polytope(), random));
      for (Column column : Column.values()) {
        if (!moving.contains(column)) {
          assertEquals(column.text(plain), column.text(mixed), column.label());
        }
      }
      assertEquals(barycentreAtVertices(plain), barycentreAtVertices(mixed));
      assertEquals(plain.primitiveRelations().size(), mixed.primitiveRelations().size());
      mixed.primitiveRelations().forEach(relation -> checkHolds(relation, mixed.polytope()));
    }
  }

  private static List<String> barycentreAtVertices(Facts facts) {
    List<BigFraction> centre = facts.dualBarycentre();
    return Stream.of(facts.polytope().vertices())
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
      Facts facts = new Facts(Samples.projectiveSpace(d));
      assertEquals(big(d + 1).pow(d), facts.degree());
      assertEquals(BigFraction.of(binomial(7 * (d + 1) + d, d)), sections(facts, 7));
      assertEquals(factorial(d + 1), facts.automorphisms());
      assertEquals(big(d * (d + 1L)), facts.roots());
      assertEquals(d + 1, facts.fanoIndex());
      assertEquals(d + 1, facts.pseudoIndex());
      assertTrue(facts.kahlerEinstein() && facts.symmetric() && facts.reductive());
    }
  }

  @Test
  void theMostTwistedLineBundleOverProjectiveSpace() {
    for (int d = 2; d <= 12; d++) {
      Facts facts = new Facts(Towers.of(d - 1, 1));
      assertEquals(big(2L * d - 1).pow(d).subtract(big(1)).divide(big(d - 1)), facts.degree());
      assertEquals(binomial(2 * d - 2, d - 1).add(big(d * (d - 1L))), facts.roots());
      assertFalse(facts.kahlerEinstein() || facts.reductive() || facts.product());
    }
  }

  @Test
  void theLargestPolytopeOfDimension12() {
    Facts facts = new Facts(Samples.product(Collections.nCopies(6, Samples.HEXAGON)));
    assertEquals(46656, facts.facetCount());
    assertEquals(big(factorial(12)).multiply(big(3).pow(6)), facts.degree());
    assertEquals(big(7).pow(6), facts.dualPoints());
    assertEquals(big(12).pow(6).longValueExact() * factorial(6), facts.automorphisms());
    assertEquals(54, facts.primitiveRelations().size());
    assertEquals("[2,2,2,2,2,2]", Column.FACTORS.text(facts));
    assertTrue(facts.kahlerEinstein());
  }

  @Test
  void aFactorPastTheIndexIsNamedByItsNormalForm() {
    Polytope large = Samples.projectiveSpace(10);
    Facts facts = new Facts(Samples.product(List.of(large, Samples.projectiveSpace(1))));
    assertEquals("[1:1," + large + "]", Column.FACTORS.text(facts));
    assertEquals("", Column.RANK.text(facts));
  }
}
