package sfp.internal.invariant;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sfp.Invariants;
import sfp.Polytope;
import sfp.PolytopeId;
import sfp.internal.cli.Cli;
import sfp.internal.lattice.Samples;
import sfp.internal.names.Series;

/** The columns from facets on, but for blow-ups: known values, plain versions and products. */
class StructureTest {
  private static Polytope any(int dimension, Random random) {
    return Samples.list(dimension).get(random.nextInt(Samples.list(dimension).size()));
  }

  private static long count(List<Invariants> list, Predicate<Invariants> test) {
    return list.stream().filter(test).count();
  }

  /** The 72 is in arXiv:2410.23290, and the additive ones in iZafiro/AdditiveToricVarieties. */
  @ParameterizedTest
  @CsvSource({
    "2,   3,   14,   1,   0, 1 2 1 1,         5,   4,   5",
    "3,  10,   60,   2,   0, 1 9 6 2,        16,  14,  18",
    "4,  42,  564,  23,  31, 5 53 52 14,     72,  79, 124",
    "5, 204, 4427, 164, 406, 18 374 403 71, 300, 470, 864"
  })
  void wholeLists(
      int dimension,
      int towers,
      int rays,
      int notSimplicial,
      int small,
      String byDefect,
      int bondal,
      int additive,
      int periods) {
    List<Invariants> list = Samples.list(dimension).stream().map(Invariants::of).toList();
    assertEquals(towers, count(list, Invariants::isTower));
    assertEquals(rays, list.stream().mapToInt(x -> x.extremalRelations().size()).sum());
    assertEquals(notSimplicial, count(list, x -> x.satisfies("n_extremal_rays > picard_rank")));
    assertEquals(small, count(list, Invariants::hasSmallContraction));
    assertEquals(
        byDefect,
        IntStream.range(0, 4)
            .mapToObj(k -> "" + count(list, x -> x.lefschetzDefect().get() == k))
            .collect(Collectors.joining(" ")));
    assertEquals(bondal, count(list, Invariants::isBondal));
    assertEquals(additive, count(list, Invariants::isAdditive));
    assertEquals(periods, list.stream().map(Invariants::quantumPeriod).distinct().count());
  }

  @Test
  void knownValues() {
    assertEquals(
        """
        chern_numbers,quantum_period
        "[2]","[1,0,2,0,6,0,20,0,70,0,252]"
        "[8,4]","[1,0,2,6,6,60,110,420,1750,4200,19152]"
        "[62,24,6]","[1,0,2,0,6,60,20,840,70,7560,19152]"
        "[401,194,100,58,13]","[1,0,0,12,0,120,900,0,20160,94080,113400]"
        "[625,250,100,50,5]","[1,0,0,0,0,120,0,0,0,0,113400]"
        """,
        Cli.run("get", "1:1,3,7,137,147", "--columns", "chern_numbers,quantum_period").ok());
    assertEquals(
        "grdb_id\n44\n70\n141\n146\n147\n",
        Cli.run("classify", 4, "--where", "min(collection_sizes) > 2", "--columns", "grdb_id")
            .ok());
    List<Variety> sixfolds = Samples.list(6).stream().map(Variety::new).toList();
    assertEquals(3428, sixfolds.stream().filter(x -> x.get(Additive.HOLDS)).count());
    assertEquals(1151, sixfolds.stream().filter(x -> x.get(Bott.TOWER)).count());
    assertEquals(Optional.empty(), Invariants.of(PolytopeId.parse("P1")).lefschetzDefect());
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 6})
  void plainVersionsAgreeInAnyBasis(int dimension) {
    Random random = new Random(dimension);
    List<Polytope> list = new ArrayList<>(Samples.list(dimension));
    Collections.shuffle(list, random);
    for (Polytope listed : list.subList(0, Math.min(list.size(), dimension < 5 ? 124 : 10))) {
      Polytope polytope = Samples.scramble(listed, random);
      Invariants x = Invariants.of(polytope);
      PlainFan plain = new PlainFan(polytope);
      String name = polytope.toString();
      assertEquals(plain.tower(), x.isTower(), name);
      assertEquals(plain.lefschetzDefect(), x.lefschetzDefect().get(), name);
      assertEquals(plain.bondal(), x.isBondal(), name);
      assertEquals(plain.additive(), x.isAdditive(), name);
      assertEquals(plain.quantumPeriod(), x.quantumPeriod(), name);
      if (dimension < 6) {
        assertEquals(plain.chernNumbers(), x.chernNumbers(), name);
      }
      if (x.picardRank() < 6) {
        Set<List<Integer>> extremal = new HashSet<>();
        x.extremalRelations()
            .forEach(r -> extremal.add(x.relations().get(x.primitiveRelations().indexOf(r))));
        assertEquals(Set.copyOf(plain.extremalCurves()), extremal, name);
      }
      checkData(x);
    }
  }

  private static void checkData(Invariants x) {
    int[][] vertices = x.polytope().vertices();
    int d = vertices[0].length;
    assertEquals(x.facetCount(), Set.copyOf(x.facets()).size());
    for (int facet = 0; facet < x.facetCount(); facet++) {
      int[] m = x.dualVertices().vertex(facet);
      assertEquals(d, x.facets().get(facet).size());
      assertEquals(
          IntStream.range(0, vertices.length)
              .filter(v -> Plain.dot(m, vertices[v]) < 0)
              .boxed()
              .toList(),
          x.facets().get(facet));
      x.facets().get(facet).forEach(v -> assertEquals(-1, Plain.dot(m, vertices[v])));
    }
    List<Integer> outer =
        IntStream.range(0, vertices.length)
            .boxed()
            .filter(v -> !x.facets().get(0).contains(v))
            .toList();
    assertEquals(outer.size(), x.weights().size());
    for (int j = 0; j < outer.size(); j++) {
      checkRelation(x.weights().get(j), vertices);
      for (int k = 0; k < outer.size(); k++) {
        assertEquals(j == k ? 1 : 0, x.weights().get(j).get(outer.get(k)));
      }
    }
    for (int i = 0; i < x.primitiveRelations().size(); i++) {
      List<Integer> row = x.relations().get(i);
      checkRelation(row, vertices);
      List<Integer> left =
          IntStream.range(0, row.size()).filter(v -> row.get(v) > 0).boxed().toList();
      assertEquals(x.primitiveRelations().get(i).collection(), left);
      assertEquals(left.size(), x.collectionSizes().get(i));
      assertEquals(row.stream().mapToInt(r -> r).sum(), x.relationDegrees().get(i));
    }
  }

  private static void checkRelation(List<Integer> row, int[][] vertices) {
    for (int axis = 0; axis < vertices[0].length; axis++) {
      int at = axis;
      assertEquals(
          0, IntStream.range(0, vertices.length).map(v -> row.get(v) * vertices[v][at]).sum());
    }
  }

  @Test
  void productRules() {
    Random random = new Random(3);
    for (int trial = 0; trial < 40; trial++) {
      Invariants a = Invariants.of(any(2 + random.nextInt(4), random));
      Invariants b = Invariants.of(any(2 + random.nextInt(4), random));
      Invariants both = Invariants.of(Samples.product(List.of(a.polytope(), b.polytope())));
      checkData(both);
      assertEquals(a.isTower() && b.isTower(), both.isTower());
      assertEquals(a.isBondal() && b.isBondal(), both.isBondal());
      assertEquals(a.isAdditive() && b.isAdditive(), both.isAdditive());
      assertEquals(a.hasSmallContraction() || b.hasSmallContraction(), both.hasSmallContraction());
      assertEquals(
          a.extremalRelations().size() + b.extremalRelations().size(),
          both.extremalRelations().size());
      assertEquals(
          Math.max(a.lefschetzDefect().get(), b.lefschetzDefect().get()),
          both.lefschetzDefect().get());
      for (int k = 0; k <= 10; k++) {
        long term = 0;
        for (int i = 0; i <= k; i++) {
          term += binomial(k, i) * a.quantumPeriod().get(i) * b.quantumPeriod().get(k - i);
        }
        assertEquals(term, both.quantumPeriod().get(k));
      }
      List<BigInteger> expected = new ArrayList<>();
      for (List<Integer> partition : PlainFan.partitions(both.polytope().dimension())) {
        expected.add(split(partition, List.of(), List.of(), a, b));
      }
      assertEquals(expected, both.chernNumbers());
    }
  }

  /** Shares each part out between the factors, as the total Chern class is a product. */
  private static BigInteger split(
      List<Integer> parts, List<Integer> left, List<Integer> right, Invariants a, Invariants b) {
    if (left.stream().mapToInt(x -> x).sum() > a.polytope().dimension()
        || right.stream().mapToInt(x -> x).sum() > b.polytope().dimension()) {
      return BigInteger.ZERO;
    } else if (parts.isEmpty()) {
      return chernNumber(a, left).multiply(chernNumber(b, right));
    }
    BigInteger total = BigInteger.ZERO;
    List<Integer> rest = parts.subList(1, parts.size());
    for (int i = 0; i <= parts.get(0); i++) {
      total = total.add(split(rest, with(left, i), with(right, parts.get(0) - i), a, b));
    }
    return total;
  }

  private static final List<List<List<Integer>>> PARTITIONS =
      IntStream.rangeClosed(1, 5).mapToObj(PlainFan::partitions).toList();

  private static BigInteger chernNumber(Invariants x, List<Integer> partition) {
    return x.chernNumbers().get(PARTITIONS.get(x.polytope().dimension() - 1).indexOf(partition));
  }

  private static List<Integer> with(List<Integer> parts, int part) {
    List<Integer> more = new ArrayList<>(parts);
    more.add(part);
    return more.stream().filter(x -> x > 0).sorted(Collections.reverseOrder()).toList();
  }

  private static long binomial(int n, int k) {
    return k == 0 ? 1 : binomial(n - 1, k - 1) * n / k;
  }

  @Test
  void dimension12() {
    assertEquals(
        PlainFan.partitions(12).stream()
            .map(parts -> parts.stream().mapToLong(k -> binomial(13, k)).reduce(1, (x, y) -> x * y))
            .map(BigInteger::valueOf)
            .toList(),
        Invariants.of(Samples.projectiveSpace(12)).chernNumbers());
    Invariants tower = Invariants.of(Towers.of(5, 4, 2, 1));
    assertTrue(
        tower.satisfies(
            "chern_numbers[0] == degree and chern_numbers[1] == c2_degree"
                + " and chern_numbers[-1] == n_facets and tower and additive and not bondal"));
  }

  /** Each half of the vertices of V⁸ has 126 relations of degree 1, and ±v is a sum of two. */
  @Test
  void manyExtremalRays() {
    assertEquals(252, Invariants.of(Series.delPezzo(8, false)).extremalRelations().size());
  }

  @Test
  void conesNeedNeitherFullRankNorWholeCoefficients() {
    List<int[]> vectors = List.of(new int[] {2, -1, 0}, new int[] {-1, 3, 0}, new int[] {1, 2, 0});
    assertTrue(Cone.contains(vectors, new int[] {1, 0, 0}));
    assertFalse(Cone.contains(vectors, new int[] {1, -1, 0}));
    assertFalse(Cone.contains(vectors, new int[] {1, 0, 1}));
  }
}
