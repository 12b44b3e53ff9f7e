package sfp.internal.invariant;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import sfp.Polytope;
import sfp.PrimitiveRelation;
import sfp.internal.lattice.Defect;
import sfp.internal.lattice.Facet;
import sfp.internal.lattice.Samples;
import sfp.internal.lattice.SmoothFano;

/** Tests blow-ups, doublings and bundles against the fans that they build. */
class ConstructionsTest {
  /** All up to dimension 4, some of 5 and 6, and a product with many corners; in any basis. */
  private static List<Polytope> samples() {
    Random random = new Random(5);
    List<Polytope> all = new ArrayList<>();
    IntStream.rangeClosed(1, 4).forEach(d -> all.addAll(Samples.list(d)));
    random.ints(50, 0, 866).forEach(i -> all.add(Samples.list(5).get(i)));
    random.ints(20, 0, 7622).forEach(i -> all.add(Samples.list(6).get(i)));
    all.add(Samples.product(List.of(Samples.HEXAGON, Samples.HEXAGON, Samples.list(2).get(0))));
    all.replaceAll(polytope -> Samples.scramble(polytope, random));
    return all;
  }

  /** Returns the facets of some points, or none if they are not smooth Fano. */
  private static Set<Long> fan(List<int[]> points) {
    try {
      long[] facets = SmoothFano.of(Polytope.of(points.toArray(int[][]::new))).facetMasks();
      return LongStream.of(facets).boxed().collect(Collectors.toSet());
    } catch (Defect e) {
      return Set.of();
    }
  }

  private static IntStream bits(long set) {
    return IntStream.range(0, 64).filter(v -> (set >>> v & 1) != 0);
  }

  private static long mask(List<Integer> vertices) {
    return vertices.stream().mapToLong(v -> 1L << v).sum();
  }

  private static Set<Long> faces(Set<Long> fan) {
    Set<Long> faces = new HashSet<>();
    for (long facet : fan) {
      for (long face = facet; face != 0; face = (face - 1) & facet) {
        faces.add(face);
      }
    }
    faces.removeIf(face -> Long.bitCount(face) < 2);
    return faces;
  }

  private static int[] sum(List<int[]> points, long face) {
    return IntStream.range(0, points.get(0).length)
        .map(axis -> bits(face).map(v -> points.get(v)[axis]).sum())
        .toArray();
  }

  private static Set<Long> subdivided(Set<Long> fan, long face, int newVertex) {
    return fan.stream()
        .flatMap(
            facet ->
                (facet & face) != face
                    ? Stream.of(facet)
                    : bits(face).mapToObj(v -> (facet ^ (1L << v)) | (1L << newVertex)))
        .collect(Collectors.toSet());
  }

  @Test
  void blowUpsAreTheFacesWhoseSumIsBelowAllOtherFacets() {
    for (Polytope polytope : samples()) {
      List<Facet> facets = SmoothFano.of(polytope).facets();
      List<int[]> points = List.of(polytope.vertices());
      Set<Long> good = faces(fan(points));
      good.removeIf(
          face -> {
            int[] sum = sum(points, face);
            return facets.stream()
                .anyMatch(f -> (f.mask() & face) != face && Plain.dot(f.dualVertex(), sum) < 0);
          });
      Variety variety = new Variety(polytope);
      long[] bySize = new long[polytope.dimension() + 1];
      good.forEach(face -> bySize[Long.bitCount(face)]++);
      assertEquals(Arrays.toString(bySize), Arrays.toString(variety.get(BlowUps.BY_SIZE)));
      List<Long> listed = variety.get(BlowUps.FACES).stream().map(face -> mask(face)).toList();
      assertTrue(good.containsAll(listed), polytope::toString);
      List<PrimitiveRelation> relations = variety.get(PrimitiveCollections.RELATIONS);
      assertEquals(
          good.stream().map(face -> upToTwins(relations, face)).distinct().sorted().toList(),
          listed.stream().map(face -> upToTwins(relations, face)).sorted().toList());
    }
  }

  private static String upToTwins(List<PrimitiveRelation> relations, long face) {
    return bits(face)
        .mapToObj(v -> relations.stream().map(r -> coefficient(r, v)).toList().toString())
        .sorted()
        .collect(Collectors.joining());
  }

  private static int coefficient(PrimitiveRelation relation, int vertex) {
    return relation.collection().contains(vertex) ? 1 : -relation.sum().getOrDefault(vertex, 0);
  }

  @Test
  void blowDownsAreTheVerticesThatSubdivideTheFanOfTheRest() {
    for (Polytope polytope : samples()) {
      int last = polytope.vertexCount() - 1;
      Set<List<Object>> expected = new HashSet<>();
      for (int v = 0; v <= last; v++) {
        List<int[]> rest = new ArrayList<>(List.of(polytope.vertices()));
        int[] removed = rest.remove(v);
        Set<Long> below = fan(rest);
        for (long face : faces(below)) {
          if (Arrays.equals(sum(rest, face), removed)
              && subdivided(below, face, last)
                  .equals(fan(Stream.concat(rest.stream(), Stream.of(removed)).toList()))) {
            int gap = v;
            expected.add(List.of(v, bits(face).mapToObj(w -> w < gap ? w : w + 1).toList()));
          }
        }
      }
      Variety variety = new Variety(polytope);
      assertEquals(expected.size(), variety.get(BlowDowns.COUNT));
      assertEquals(
          expected,
          variety.get(BlowDowns.RELATIONS).stream()
              .map(r -> List.of(r.sum().firstKey(), r.collection()))
              .collect(Collectors.toSet()));
    }
  }

  @Test
  void doublingsAreTheVerticesWhoseWedgeIsFano() {
    for (Polytope polytope : samples()) {
      int d = polytope.dimension();
      int n = polytope.vertexCount();
      Set<Long> fan = fan(List.of(polytope.vertices()));
      int count = 0;
      for (int v = 0; v < n; v++) {
        int[][] wedge = new int[n + 1][];
        Arrays.setAll(wedge, w -> Arrays.copyOf(w < n ? polytope.vertex(w) : new int[0], d + 1));
        wedge[v][d] = -1;
        wedge[n][d] = 1;
        Set<Long> expected = new HashSet<>();
        for (long facet : fan) {
          expected.add(facet | 1L << n);
          expected.add(facet | 1L << ((facet >>> v & 1) == 0 ? v : n));
        }
        count += expected.equals(fan(List.of(wedge))) ? 1 : 0;
      }
      assertEquals(count, new Variety(polytope).get(Doublings.COUNT), polytope::toString);
    }
  }

  @Test
  void halvingsAreThePairsThatLeaveAFanoPolytope() {
    for (Polytope polytope : Samples.list(5)) {
      int count = 0;
      // Each pair of twins has one on an axis, and halving it forgets that axis.
      for (int axis = 0; axis < 5; axis++) {
        int gone = axis;
        List<int[]> half = new ArrayList<>();
        for (int[] vertex : polytope.vertices()) {
          half.add(IntStream.range(0, 5).filter(i -> i != gone).map(i -> vertex[i]).toArray());
        }
        half.remove(axis);
        Set<Long> link =
            fan(List.of(polytope.vertices())).stream()
                .filter(facet -> (facet >>> gone & 1) != 0)
                .map(facet -> (facet & ((1L << gone) - 1)) | ((facet >>> (gone + 1)) << gone))
                .collect(Collectors.toSet());
        for (int twin = axis + 1; twin < polytope.vertexCount(); twin++) {
          count += areTwins(polytope, axis, twin) && link.equals(fan(half)) ? 2 : 0;
        }
      }
      assertEquals(count, new Variety(polytope).get(Doublings.HALVINGS), polytope::toString);
    }
  }

  private static boolean areTwins(Polytope polytope, int axis, int other) {
    int d = polytope.dimension();
    return IntStream.range(d, polytope.vertexCount())
        .allMatch(
            v ->
                polytope.coordinate(v, axis)
                    == (other < d ? polytope.coordinate(v, other) : v == other ? -1 : 0));
  }

  /** Counts the twists, each of size at most {@code bound}, whose bundle has a Fano fan. */
  private static long twists(Polytope base, int k, int bound) {
    int d = base.dimension();
    int n = base.vertexCount();
    Set<Long> expected = new HashSet<>();
    long fibre = ((2L << k) - 1) << n;
    for (long facet : fan(List.of(base.vertices()))) {
      bits(fibre).forEach(v -> expected.add(facet | (fibre ^ (1L << v))));
    }
    long count = 0;
    for (int number = 0; number < Math.pow(2 * bound + 1, k * (n - d)); number++) {
      int[][] points = new int[n + k + 1][];
      Arrays.setAll(points, v -> Arrays.copyOf(v < n ? base.vertex(v) : new int[0], d + k));
      for (int i = 0, rest = number; i < k; i++) {
        points[n + i][d + i] = 1;
        points[n + k][d + i] = -1;
        for (int v = d; v < n; v++, rest /= 2 * bound + 1) {
          points[v][d + i] = rest % (2 * bound + 1) - bound;
        }
      }
      count += expected.equals(fan(List.of(points))) ? 1 : 0;
    }
    return count;
  }

  @Test
  void tuplesAreTheTwistsWhoseBundleIsFano() {
    for (int d = 1; d <= 3; d++) {
      for (Polytope base : Samples.list(d)) {
        int picardRank = base.vertexCount() - d;
        List<Long> tuples = new Variety(base).get(Bundles.OVER);
        assertEquals(12 - d, tuples.size());
        for (int k = 1; k * picardRank <= (d < 3 ? 4 : 3) && k <= 3; k++) {
          assertEquals(twists(base, k, 3), tuples.get(k - 1), base + " " + k);
        }
      }
    }
  }

  @Test
  void aProductHasTheProductsOfTheTuplesAndTheFibresOfBoth() {
    Random random = new Random(2);
    for (int round = 0; round < 20; round++) {
      Variety a = new Variety(Samples.list(4).get(random.nextInt(124)));
      Variety b = new Variety(Samples.list(5).get(random.nextInt(866)));
      Variety both = new Variety(Samples.product(List.of(a.polytope(), b.polytope())));
      for (int k = 0; k < 3; k++) {
        assertEquals(
            a.get(Bundles.OVER).get(k) * b.get(Bundles.OVER).get(k), both.get(Bundles.OVER).get(k));
      }
      assertEquals(
          Stream.of(a, b).flatMap(factor -> factor.get(Bundles.FIBRES).stream()).sorted().toList(),
          both.get(Bundles.FIBRES));
    }
  }

  @Test
  void theTotalsAreThoseOfAnIndependentProgram() {
    List<List<Long>> totals = new ArrayList<>();
    for (int d = 2; d <= 6; d++) {
      List<Variety> all = Samples.list(d).stream().map(Variety::new).toList();
      totals.add(
          List.of(
              all.stream().mapToLong(x -> x.get(BlowUps.COUNT)).sum(),
              all.stream().mapToLong(x -> x.get(BlowDowns.COUNT)).sum(),
              all.stream().filter(x -> !x.get(Bundles.FIBRES).isEmpty()).count()));
    }
    assertEquals(
        "[[10, 10, 3], [69, 34, 12], [536, 288, 55], [3915, 1963, 336], [34116, 17161, 2395]]",
        totals.toString());
    assertEquals(List.of(7), new Variety(Samples.projectiveSpace(7)).get(Bundles.FIBRES));
  }
}
