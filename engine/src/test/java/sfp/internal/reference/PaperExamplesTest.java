package sfp.internal.reference;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PaperExamplesTest {
  private static final List<Point> WALK_THROUGH =
      List.of(
          p(1, 0, 0, 0, 0),
          p(0, 1, 0, 0, 0),
          p(0, 0, 1, 0, 0),
          p(0, 0, 0, 1, 0),
          p(0, 0, 0, 0, 1),
          p(-1, -1, 0, 1, 1),
          p(0, 1, -1, -1, 0),
          p(0, 0, 0, -1, -1));

  private static Point p(int... coordinates) {
    return new Point(coordinates);
  }

  private static PointSet set(Point... points) {
    return new PointSet(List.of(points));
  }

  private static <T extends Comparable<T>> void assertIncreasing(List<T> items) {
    for (int i = 0; i < items.size(); i++) {
      for (int j = 0; j < items.size(); j++) {
        assertEquals(Integer.signum(i - j), Integer.signum(items.get(i).compareTo(items.get(j))));
      }
    }
  }

  /** The simplex on the walk-through's points with these one-digit numbers. */
  private static Simplex simplex(String numbers) {
    return new Simplex(
        new PointSet(numbers.chars().mapToObj(c -> WALK_THROUGH.get(c - '1')).toList()));
  }

  /** Calls CheckSubset on each presubset in turn, as AddPoint does. */
  static Optional<Set<Simplex>> deduce(PointSet set) {
    int d = set.max().dimension();
    Optional<Set<Simplex>> facets = Optional.of(Set.of(new Simplex(PointSet.basis(d))));
    for (int size = d + 1; size <= set.size(); size++) {
      PointSet presubset = new PointSet(set.points().subList(0, size));
      facets = facets.flatMap(known -> PaperAlgorithm.checkSubset(presubset, known));
    }
    return facets;
  }

  @Test
  void orderOnPoints() {
    assertIncreasing(List.of(p(0, 1), p(-1, 1), p(1, -1), p(-1, 0)));
  }

  @Test
  void orderOnSets() {
    assertIncreasing(
        List.of(
            set(), set(p(0, 1)), set(p(0, 1), p(-1, 1)), set(p(0, 1), p(1, -1)), set(p(-1, 1))));
  }

  @Test
  void presubsets() {
    PointSet whole = set(p(0, 1), p(-1, 1), p(1, -1));
    assertTrue(set(p(0, 1), p(-1, 1)).isPresubsetOf(whole));
    assertFalse(set(p(0, 1), p(1, -1)).isPresubsetOf(whole));
  }

  @Test
  void walkThroughOfCheckSubset() {
    assertEquals(p(0, 1, 0, 0, 1), new PointSet(WALK_THROUGH).sum());
    Set<Simplex> facets = deduce(new PointSet(WALK_THROUGH)).orElseThrow();
    for (String numbers : "12345 23456 13456 12457 12348 24567 14567 12378 13578".split(" ")) {
      assertTrue(facets.contains(simplex(numbers)), numbers);
    }
  }

  @Test
  void checkSubsetFindsContradictions() {
    PointSet basis = PointSet.basis(2);
    assertTrue(deduce(basis.with(p(-1, 0)).with(p(-1, -1))).isEmpty(), "sum below the origin");
    assertTrue(deduce(PointSet.basis(3).with(p(-1, -1, 2)).with(p(-1, 0, 1))).isEmpty());
    assertTrue(deduce(PointSet.basis(4).with(p(-2, 0, 0, 0))).isEmpty(), "not a basis");
  }

  @Test
  void candidatesOfThePlane() {
    List<Point> points = new ArrayList<>();
    Candidates.forEach(2, points::add);
    assertEquals(
        List.of(p(0, 1), p(1, 0), p(-1, 1), p(1, -1), p(-1, 0), p(0, -1), p(-1, -1)), points);
  }

  @Test
  void candidatesIncrease() {
    List<Point> points = new ArrayList<>();
    Candidates.forEach(4, points::add);
    assertIncreasing(points);
    assertTrue(points.contains(p(-1, -1, -1, 3)));
    assertFalse(points.contains(p(-2, -2, 0, 2)));
  }

  @Test
  void permutationsAreAllDifferent() {
    Set<String> all = new HashSet<>();
    for (int index = 0; index < 120; index++) {
      int[] sigma = Embeddings.permutation(5, index);
      assertEquals(List.of(0, 1, 2, 3, 4), IntStream.of(sigma).sorted().boxed().toList());
      all.add(Arrays.toString(sigma));
    }
    assertEquals(120, all.size());
  }

  @Test
  void totalsOfThePapersTable() {
    int[] totals = new int[4];
    for (int d = 1; d <= totals.length; d++) {
      Reference.forEach(d, Integer.MAX_VALUE, polytope -> totals[polytope.dimension() - 1]++);
    }
    assertEquals("[1, 5, 18, 124]", Arrays.toString(totals));
  }
}
