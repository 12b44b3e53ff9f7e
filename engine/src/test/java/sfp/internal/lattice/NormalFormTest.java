package sfp.internal.lattice;

import static java.util.Collections.nCopies;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import sfp.Polytope;
import sfp.SfpException;

class NormalFormTest {
  private final Random random = new Random(5);

  @Test
  void ordersPointsAsInThePaper() {
    int[][] ascending = {{0, 1}, {-1, 1}, {1, -1}, {-1, 0}};
    for (int i = 1; i < ascending.length; i++) {
      assertTrue(Order.POINTS.compare(ascending[i - 1], ascending[i]) < 0);
    }
  }

  @Test
  void isTheLeastOfAllSpecialEmbeddings() {
    for (int d = 1; d <= 4; d++) {
      for (Polytope polytope : Samples.list(d)) {
        SmoothFano scrambled = SmoothFano.of(Samples.scramble(polytope, random));
        assertEquals(byDefinition(scrambled), scrambled.normalForm());
      }
    }
  }

  static Stream<List<Polytope>> symmetricProducts() {
    Polytope line = Samples.projectiveSpace(1);
    Polytope pentagon = Samples.list(2).get(0);
    Polytope blowUp = Samples.list(2).get(2);
    return Stream.of(
        nCopies(12, line),
        nCopies(8, Samples.HEXAGON),
        nCopies(6, Samples.projectiveSpace(2)),
        nCopies(6, pentagon),
        nCopies(6, blowUp),
        List.of(Samples.projectiveSpace(16)),
        List.of(Samples.HEXAGON, Samples.HEXAGON, Samples.HEXAGON, pentagon, blowUp, line, line));
  }

  @ParameterizedTest(name = "product {index}")
  @MethodSource("symmetricProducts")
  void doesNotDependOnTheBasisOfAVerySymmetricPolytope(List<Polytope> factors) {
    Polytope product = Samples.product(factors);
    Polytope normalForm = SmoothFano.of(product).normalForm();
    assertEquals(product.vertexCount(), normalForm.vertexCount());
    assertEquals(normalForm, SmoothFano.of(Samples.scramble(normalForm, random)).normalForm());
  }

  @Test
  void takesIntegersOfAnySize() {
    for (Polytope polytope : Samples.list(3)) {
      assertEquals(polytope, SmoothFano.of(Samples.scramble(polytope, 300, random)).normalForm());
      Points dual = Samples.scramble(SmoothFano.of(polytope).dual(), 300, random);
      assertEquals(polytope, SmoothFano.ofDual(dual).normalForm());
    }
  }

  @Test
  void ofAProductIsTheLeastOverAllItsFacets() {
    for (int round = 0; round < 100; round++) {
      List<Polytope> factors = new ArrayList<>();
      for (int count = 2 + random.nextInt(2); count > 0; count--) {
        List<Polytope> list = Samples.list(1 + random.nextInt(3));
        factors.add(list.get(random.nextInt(list.size())));
      }
      SmoothFano product = SmoothFano.of(Samples.scramble(Samples.product(factors), random));
      int dimension = product.points().dimension();
      NormalForm unsplit = new NormalForm(dimension, product.points().size());
      List<Facet> facets = product.facets();
      assertEquals(facets.size(), product.facetCount());
      for (Facet facet : facets) {
        int[][] rows =
            IntStream.range(0, product.points().size())
                .filter(v -> (facet.mask() >> v & 1) == 0)
                .mapToObj(
                    v ->
                        IntStream.concat(
                                Arrays.stream(facet.coordinates(v)), IntStream.of(facet.height(v)))
                            .toArray())
                .toArray(int[][]::new);
        unsplit.visit(new Tableau(facet.vertices(), new int[rows.length], rows));
      }
      assertEquals(unsplit.result(), product.normalForm());
    }
  }

  @Test
  void comesFromAMomentPolytopeInAnyPosition() {
    for (Polytope polytope : Samples.list(4)) {
      int[][] dual = SmoothFano.of(polytope).dual().vertices();
      int[] shift = random.ints(4, -9, 9).toArray();
      Arrays.stream(dual).forEach(u -> Arrays.setAll(u, i -> u[i] + shift[i]));
      assertEquals(
          polytope,
          NormalFan.ofTranslatedDual(Points.of(Polytope.of(dual)), false)
              .orElseThrow()
              .normalForm());
      Arrays.stream(dual).forEach(u -> Arrays.setAll(u, i -> 2 * u[i]));
      assertTrue(NormalFan.ofTranslatedDual(Points.of(Polytope.of(dual)), false).isEmpty());
      assertEquals(polytope, NormalFan.of(Points.of(Polytope.of(dual))).normalForm());
    }
  }

  @Test
  void longNumbersAreLimitedByTheDimension() {
    Polytope space = Samples.projectiveSpace(16);
    assertEquals(space, SmoothFano.of(Samples.scramble(space, 30, random)).normalForm());
    Points far = Samples.scramble(space, 1000, random);
    assertTrue(
        assertThrows(SfpException.class, () -> SmoothFano.of(far))
            .getMessage()
            .contains("244 digits"));
  }

  /** Tries every special facet in every order. */
  private static Polytope byDefinition(SmoothFano polytope) {
    int dimension = polytope.points().dimension();
    List<Polytope> embeddings = new ArrayList<>();
    for (Facet facet : polytope.facets()) {
      List<int[]> points =
          IntStream.range(0, polytope.points().size()).mapToObj(facet::coordinates).toList();
      if (IntStream.range(0, dimension)
          .allMatch(i -> points.stream().mapToInt(p -> p[i]).sum() >= 0)) {
        for (List<Integer> order : permutations(dimension)) {
          int[][] image =
              points.stream()
                  .map(p -> order.stream().mapToInt(i -> p[i]).toArray())
                  .sorted(Order.POINTS)
                  .toArray(int[][]::new);
          Arrays.sort(image, 0, dimension, Order.POINTS.reversed());
          embeddings.add(Polytope.of(image));
        }
      }
    }
    return embeddings.stream().min(Order.POLYTOPES).orElseThrow();
  }

  private static List<List<Integer>> permutations(int size) {
    if (size == 0) {
      return List.of(List.of());
    }
    List<List<Integer>> all = new ArrayList<>();
    for (List<Integer> shorter : permutations(size - 1)) {
      for (int place = 0; place < size; place++) {
        all.add(new ArrayList<>(shorter));
        all.get(all.size() - 1).add(place, size - 1);
      }
    }
    return all;
  }
}
