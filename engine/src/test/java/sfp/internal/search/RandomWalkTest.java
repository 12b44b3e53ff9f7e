package sfp.internal.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sfp.Build;
import sfp.Catalogue;
import sfp.Polytope;
import sfp.PolytopeId;
import sfp.SfpException;
import sfp.internal.lattice.Samples;
import sfp.internal.lattice.SmoothFano;

/**
 * Makes polytopes beyond the published lists without the search, which must then reach each. The
 * properties {@code sfp.walk.size} and {@code sfp.walk.seed} choose a larger or another sample.
 */
class RandomWalkTest {
  private static final int SIZE = Integer.getInteger("sfp.walk.size", 6);
  private static final int SEED = Integer.getInteger("sfp.walk.seed", 1);
  private static final int MOVES_PER_POLYTOPE = 4;

  @ParameterizedTest
  @ValueSource(ints = {10, 11})
  void theSearchReachesEveryNormalForm(int dimension) {
    Random random = new Random(SEED);
    Set<Polytope> met = new HashSet<>();
    TreeMap<Integer, Integer> byVertices = new TreeMap<>();
    Polytope polytope = Samples.projectiveSpace(dimension);
    while (met.size() < SIZE) {
      for (int moves = 0; moves < MOVES_PER_POLYTOPE; ) {
        Optional<Polytope> next = normalForm(move(polytope, random));
        polytope = next.orElse(polytope);
        moves += next.isPresent() ? 1 : 0;
      }
      if (met.add(polytope)) {
        assertEquals(List.of(polytope), searchAt(polytope));
        byVertices.merge(polytope.vertexCount(), 1, Integer::sum);
      }
    }
    assertTrue(byVertices.size() >= 2, "the walk must move about");
    System.out.println("d=" + dimension + ", reached by vertices: " + byVertices);
  }

  /** The dimension of the smaller factor goes round from 1 to 5. */
  @Test
  void theSearchReachesRandomProductsOfDimensionEleven() {
    Random random = new Random(SEED);
    for (int i = 0; i < SIZE; i++) {
      int smaller = 1 + i % 5;
      Polytope product = Build.product(anyOf(smaller, random), anyOf(11 - smaller, random));
      Polytope normalForm = SmoothFano.of(product).normalForm();
      assertEquals(List.of(normalForm), searchAt(normalForm));
    }
  }

  private static Polytope anyOf(int dimension, Random random) {
    return Catalogue.get(new PolytopeId(dimension, 1 + random.nextLong(Catalogue.size(dimension))));
  }

  /** Deletes a vertex v, replaces it by v ± w, or adds a sum of vertices or −v. */
  private static List<int[]> move(Polytope polytope, Random random) {
    List<int[]> vertices = new ArrayList<>(Arrays.asList(polytope.vertices()));
    int[] v = vertices.remove(random.nextInt(vertices.size()));
    int[] w = vertices.get(random.nextInt(vertices.size()));
    int[] u = vertices.get(random.nextInt(vertices.size()));
    switch (random.nextInt(12)) {
      case 0 -> {}
      case 1, 2 -> vertices.addAll(List.of(v, plus(v, 1, w)));
      case 3 -> vertices.addAll(List.of(v, plus(plus(v, 1, w), 1, u)));
      case 4 -> vertices.addAll(List.of(v, plus(v, -2, v)));
      default -> vertices.add(plus(v, random.nextBoolean() ? 1 : -1, w));
    }
    return vertices;
  }

  private static int[] plus(int[] v, int factor, int[] w) {
    int[] sum = new int[v.length];
    Arrays.setAll(sum, axis -> v[axis] + factor * w[axis]);
    return sum;
  }

  private static Optional<Polytope> normalForm(List<int[]> vertices) {
    try {
      return Optional.of(SmoothFano.of(Polytope.of(vertices.toArray(int[][]::new))).normalForm());
    } catch (SfpException notSmoothFano) {
      return Optional.empty();
    }
  }

  /** Searches the one node: the end lies before every child, as no vertex is this high. */
  private static List<Polytope> searchAt(Polytope polytope) {
    int dimension = polytope.dimension();
    Position at = Position.of(polytope);
    Position end = Position.parse(at + ";1" + ",0".repeat(dimension - 1));
    List<Polytope> found = new ArrayList<>();
    Search.forEach(Scope.of(dimension).between(at, end), found::add);
    return found;
  }
}
