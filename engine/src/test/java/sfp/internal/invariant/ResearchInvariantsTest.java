package sfp.internal.invariant;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sfp.Invariants;
import sfp.Polytope;
import sfp.PolytopeId;
import sfp.Stability;
import sfp.internal.cli.Cli;
import sfp.internal.lattice.Samples;

/** The columns from ewald_points to c2_degree: known values, plain versions and product rules. */
class ResearchInvariantsTest {
  private static final String COLUMNS =
      "ewald_points,ewald,strong_ewald,minimal_p_dimension,two_fano,ricci_bound,mabuchi,"
          + "tangent_bundle,c2_degree";

  private static <T extends Comparable<T>> String tally(
      List<Variety> list, Function<Variety, T> by) {
    return list.stream()
        .collect(Collectors.groupingBy(by, TreeMap::new, Collectors.counting()))
        .values()
        .stream()
        .map(Object::toString)
        .collect(Collectors.joining(" "));
  }

  /** The counts by stability are also in Wuebben, arXiv:2608.20411. */
  @ParameterizedTest
  @CsvSource({
    "2,   7,      37, 4 1,                  21/25,           5, 3 2",
    "3,  13,     328, 16 1 1,               25/37,          12, 4 7 7",
    "4,  27,    5332, 107 15 1 1,           620/1141,       49, 26 24 74",
    "5,  59,   88458, 744 112 8 1 1,        2407/5621,     166, 109 82 675",
    "6, 117, 1863222, 6333 1174 105 8 1 1,  345331/994033, 667, 636 366 6620"
  })
  void wholeLists(
      int dimension,
      int leastPoints,
      int allPoints,
      String byPDimension,
      String leastBound,
      int solitons,
      String byStability) {
    List<Variety> list = Samples.list(dimension).stream().map(Variety::new).toList();
    assertEquals(leastPoints, list.stream().mapToInt(x -> x.get(Ewald.POINTS)).min().getAsInt());
    assertEquals(allPoints, list.stream().mapToInt(x -> x.get(Ewald.POINTS)).sum());
    assertTrue(list.stream().allMatch(x -> x.get(Ewald.WEAK) && x.get(Ewald.STRONG)));
    assertEquals(byPDimension, tally(list, x -> x.get(MinimalCurves.P_DIMENSION)));
    assertEquals(1, list.stream().filter(x -> x.get(TwoFano.HOLDS)).count());
    assertEquals(
        BigFraction.parse(leastBound),
        list.stream().map(x -> x.get(RicciBound.VALUE)).min(Plain.ORDER).get());
    assertEquals(
        solitons, list.stream().filter(x -> x.get(Mabuchi.VALUE).subtract(1).signum() < 0).count());
    assertEquals(byStability, tally(list, x -> x.get(TangentBundle.STABILITY)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "1 7,true,true,1,false,21/25,304/409,stable,5",
        "3 7,true,true,1,false,6/7,5/11,semistable,4",
        "7 13,true,true,1,false,31/43,380/349,unstable,24",
        "137 41,true,true,2,false,2005/2581,6431616/4388521,stable,194",
        "1:1 3,true,true,1,false,1,0,stable,"
      })
  void singleVarietiesInTablesAndInTheLibrary(String id, String row) {
    assertEquals(COLUMNS + "\n" + row + "\n", Cli.run("get", id, "--columns", COLUMNS).ok());
    Invariants x = Invariants.of(PolytopeId.parse(id));
    assertEquals(
        row,
        Stream.of(
                x.ewaldPoints(),
                x.isEwald(),
                x.isStrongEwald(),
                x.minimalPDimension(),
                x.isTwoFano(),
                x.ricciBound(),
                x.mabuchi(),
                x.tangentBundle(),
                x.c2Degree().map(BigInteger::toString).orElse(""))
            .map(Object::toString)
            .collect(Collectors.joining(",")));
  }

  @Test
  void fractionsAndTextsWorkInFiltersTalliesAndJson() {
    assertEquals(
        "tangent_bundle,count\nsemistable,24\nstable,26\n",
        Cli.run(
                "count",
                4,
                "--where",
                "tangent_bundle != 'unstable'",
                "--by",
                "tangent_bundle",
                "--csv")
            .ok());
    assertEquals(
        "ricci_bound,count\n21/25,1\n6/7,1\n",
        Cli.run("count", 2, "--where", "0 < mabuchi < 1", "--by", "ricci_bound", "--csv").ok());
    assertEquals(
        "{\"mabuchi\":\"0\",\"tangent_bundle\":\"stable\",\"c2_degree\":null}\n",
        Cli.run("get", "1:1", "--columns", "mabuchi,tangent_bundle,c2_degree", "--json").ok());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void plainVersionsAgreeOnWholeLists(int dimension) {
    Random random = new Random(dimension);
    for (Polytope polytope : Samples.list(dimension)) {
      checkIntegrals(polytope);
      checkSurfaces(polytope);
      Variety x = new Variety(polytope);
      List<int[]> points = Plain.ewaldSet(polytope.vertices());
      assertEquals(points.size(), x.get(Ewald.POINTS));
      assertEquals(Plain.drawsBasis(dimension, points, random), x.get(Ewald.WEAK));
      assertEquals(
          Stream.of(polytope.vertices())
              .map(v -> points.stream().filter(m -> Plain.dot(m, v) == -1).toList())
              .allMatch(onFacet -> Plain.drawsBasis(dimension, onFacet, random)),
          x.get(Ewald.STRONG));
      assertEquals(
          x.get(PrimitiveCollections.RELATIONS).stream()
              .filter(relation -> relation.sum().isEmpty())
              .mapToInt(relation -> relation.collection().size() - 1)
              .min()
              .getAsInt(),
          x.get(MinimalCurves.P_DIMENSION));
    }
  }

  /** The example of Castillo, Liu, Nill and Paffenholz: a P1-bundle over P4 x P4. */
  @Test
  void aFilterFindsANegativeEhrhartCoefficient() {
    int[][] vertices = Towers.of(4, 4, 1).vertices();
    vertices[9] = new int[] {-1, -1, -1, -1, 0, 0, 0, 0, -4};
    Invariants example = Invariants.of(Polytope.of(vertices));
    assertTrue(example.satisfies("min(ehrhart) < 0 and ehrhart[1] == -6673/630"));
    assertFalse(Invariants.of(Samples.projectiveSpace(9)).satisfies("min(ehrhart) < 0"));
  }

  /** Their volumes or moments are too large for the sums in longs. */
  @Test
  void plainVersionsAgreeOnTheSteepestTowers() {
    checkIntegrals(Towers.of(5, 4, 2, 1));
    checkIntegrals(Towers.of(6, 3, 2, 1));
    checkIntegrals(Towers.of(6, 3, 1));
    checkIntegrals(Towers.of(11, 1));
  }

  private static void checkIntegrals(Polytope polytope) {
    Variety x = new Variety(polytope);
    Plain plain = new Plain(polytope);
    assertEquals(plain.degree(), x.get(ChernNumbers.DEGREE), polytope::toString);
    assertEquals(plain.barycentre(), x.get(Barycentre.POINT), polytope::toString);
    assertEquals(plain.ricciBound(), x.get(RicciBound.VALUE), polytope::toString);
    assertEquals(plain.mabuchi(), x.get(Mabuchi.VALUE), polytope::toString);
    assertEquals(plain.tangentBundle(), x.get(TangentBundle.STABILITY), polytope::toString);
    assertEquals(
        x.dimension() == 1 ? Optional.empty() : Optional.of(plain.c2Degree()),
        x.get(ChernNumbers.C2_DEGREE));
  }

  /** Nearly every verdict is false, so the numbers behind it are compared too. */
  private static void checkSurfaces(Polytope polytope) {
    Map<Long, BigFraction> expected = new Plain(polytope).twiceCh2();
    FacetTableaux facets = FacetTableaux.of(polytope);
    for (int facet = 0; facet < facets.facetCount(); facet++) {
      for (int j = 0; j < polytope.dimension(); j++) {
        for (int i = 0; i < j; i++) {
          long cone =
              facets.members(facet) ^ 1L << facets.vertex(facet, i) ^ 1L << facets.vertex(facet, j);
          assertEquals(expected.get(cone), BigFraction.of(TwoFano.twiceCh2(facets, facet, i, j)));
        }
      }
    }
    assertEquals(
        !expected.isEmpty() && expected.values().stream().allMatch(ch2 -> ch2.signum() > 0),
        new Variety(polytope).get(TwoFano.HOLDS));
  }

  @Test
  void productRulesHoldInAnyBasisUpToDimension12() {
    Random random = new Random(5);
    List<Stability> verdicts = new ArrayList<>();
    for (int trial = 0; trial < 48; trial++) {
      Variety a = any(1 + trial % 6, trial % 4 > 0, random);
      Variety b = any(trial < 12 ? 6 : 2 + random.nextInt(3), trial % 4 > 1, random);
      Polytope product = Samples.product(List.of(a.polytope(), b.polytope()));
      Variety both = new Variety(Samples.scramble(product, random));
      checkProduct(a, b, both);
      verdicts.add(both.get(TangentBundle.STABILITY));
    }
    assertTrue(verdicts.containsAll(List.of(Stability.SEMISTABLE, Stability.UNSTABLE)));
  }

  private static Variety any(int dimension, boolean semistable, Random random) {
    List<Polytope> list = Samples.list(dimension);
    return Stream.generate(() -> new Variety(list.get(random.nextInt(list.size()))))
        .filter(x -> !semistable || x.get(TangentBundle.STABILITY) != Stability.UNSTABLE)
        .findFirst()
        .get();
  }

  private static void checkProduct(Variety a, Variety b, Variety both) {
    assertEquals(a.get(Ewald.POINTS) * b.get(Ewald.POINTS), both.get(Ewald.POINTS));
    assertTrue(both.get(Ewald.WEAK) && both.get(Ewald.STRONG));
    assertEquals(
        Math.min(a.get(MinimalCurves.P_DIMENSION), b.get(MinimalCurves.P_DIMENSION)),
        both.get(MinimalCurves.P_DIMENSION));
    assertFalse(both.get(TwoFano.HOLDS));
    assertEquals(
        Stream.of(a, b).map(x -> x.get(RicciBound.VALUE)).min(Plain.ORDER).get(),
        both.get(RicciBound.VALUE));
    assertEquals(a.get(Mabuchi.VALUE).add(b.get(Mabuchi.VALUE)), both.get(Mabuchi.VALUE));
    assertEquals(
        Collections.max(
            List.of(
                a.get(TangentBundle.STABILITY),
                b.get(TangentBundle.STABILITY),
                Stability.SEMISTABLE)),
        both.get(TangentBundle.STABILITY));
    // c2 of a product is c2(A) + c1(A) c1(B) + c2(B).
    int n = both.dimension() - 2;
    BigInteger degreeA = a.get(ChernNumbers.DEGREE);
    BigInteger degreeB = b.get(ChernNumbers.DEGREE);
    assertEquals(
        c2(a)
            .multiply(degreeB)
            .multiply(binomial(n, b.dimension()))
            .add(degreeA.multiply(degreeB).multiply(binomial(n, a.dimension() - 1)))
            .add(c2(b).multiply(degreeA).multiply(binomial(n, a.dimension()))),
        c2(both));
  }

  private static BigInteger c2(Variety x) {
    return x.get(ChernNumbers.C2_DEGREE).orElse(BigInteger.ZERO);
  }

  private static BigInteger binomial(int n, int k) {
    return k == 0
        ? BigInteger.ONE
        : binomial(n - 1, k - 1).multiply(BigInteger.valueOf(n)).divide(BigInteger.valueOf(k));
  }

  @Test
  void projectiveSpaces() {
    for (int d = 2; d <= 12; d++) {
      Variety x = new Variety(Samples.projectiveSpace(d));
      assertTrue(x.get(TwoFano.HOLDS) && x.get(Ewald.STRONG));
      assertEquals(d, x.get(MinimalCurves.P_DIMENSION));
      assertEquals(BigFraction.ONE, x.get(RicciBound.VALUE));
      assertEquals(BigFraction.ZERO, x.get(Mabuchi.VALUE));
      assertEquals(Stability.STABLE, x.get(TangentBundle.STABILITY));
      assertEquals(binomial(d + 1, 2).multiply(BigInteger.valueOf(d + 1).pow(d - 2)), c2(x));
    }
  }

  @Test
  void theLargestPolytopeOfDimension12() {
    Variety half = new Variety(Samples.product(Collections.nCopies(3, Samples.HEXAGON)));
    checkProduct(half, half, new Variety(Samples.product(Collections.nCopies(6, Samples.HEXAGON))));
  }
}
