package sfp.internal.reference;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sfp.Classification;
import sfp.Polytope;
import sfp.internal.search.Position;
import sfp.internal.search.Scope;
import sfp.internal.search.Search;

class EngineAgainstReferenceTest {
  @ParameterizedTest
  @CsvSource({"1, 3", "2, 6", "3, 9", "4, 12", "5, 7"})
  void wholeLists(int dimension, int maxVertices) {
    List<Polytope> expected = new ArrayList<>();
    Reference.forEach(dimension, maxVertices, expected::add);
    assertFalse(expected.isEmpty());
    assertEquals(
        expected, Classification.of(dimension).withVertices(0, maxVertices).stream().toList());
  }

  /**
   * Each subtree hangs from a random polytope less its last vertices. The reference enters it
   * through CheckSubset alone, so it would show whatever the engine's pruning loses there. The
   * height of the root's sum bounds how much can be added, and so the reference's time.
   */
  @ParameterizedTest
  @CsvSource({"5, 25, 4", "6, 12, 3", "7, 1, 1"})
  void randomSubtrees(int dimension, int samples, int maxHeight) {
    List<Polytope> all = Classification.of(dimension).stream().toList();
    Random random = new Random(dimension);
    for (int done = 0; done < samples; ) {
      Polytope leaf = all.get(random.nextInt(all.size()));
      int[][] root = leaf.vertices();
      while (height(root[root.length - 1]) < 0
          && height(Arrays.copyOf(root, root.length - 1)) <= maxHeight) {
        root = Arrays.copyOf(root, root.length - 1);
      }
      if (root.length < leaf.vertexCount() && height(root[root.length - 1]) < 0) {
        List<Polytope> expected = bySteps(root);
        assertTrue(expected.contains(leaf));
        assertEquals(expected, byEngine(root), "below " + Polytope.of(root));
        done++;
      }
    }
  }

  private static int height(int[]... points) {
    return Stream.of(points).flatMapToInt(Arrays::stream).sum();
  }

  private static List<Polytope> bySteps(int[][] root) {
    PointSet set = new PointSet(Arrays.stream(root).map(Point::new).toList());
    List<Polytope> found = new ArrayList<>();
    new PaperAlgorithm(root[0].length, Integer.MAX_VALUE, v -> found.add(Reference.toPolytope(v)))
        .addPoint(set, PaperExamplesTest.deduce(set).orElseThrow());
    return found;
  }

  private static List<Polytope> byEngine(int[][] root) {
    List<Polytope> found = new ArrayList<>();
    Search.forEach(
        Scope.of(root[0].length).between(Position.of(Polytope.of(root)), Position.END),
        polytope ->
            Arrays.deepEquals(root, Arrays.copyOf(polytope.vertices(), root.length))
                && found.add(polytope));
    return found;
  }
}
