package sfp.internal.closure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sfp.Polytope;
import sfp.SfpException;
import sfp.internal.index.Landmarks;
import sfp.internal.lattice.Samples;
import sfp.internal.lattice.SmoothFano;
import sfp.internal.search.Position;
import sfp.internal.search.Scope;
import sfp.internal.search.Search;

/** The quick walks against package {@code lattice}. */
class MovesTest {
  private static Optional<Polytope> plainForm(List<int[]> points) {
    try {
      return Optional.of(SmoothFano.of(Polytope.of(points.toArray(int[][]::new))).normalForm());
    } catch (SfpException notSmoothFano) {
      return Optional.empty();
    }
  }

  /** Makes every move, with no filter and no symmetry. */
  private static Set<Polytope> plainNeighbours(Polytope polytope) {
    Set<Polytope> neighbours = new HashSet<>();
    for (int v = 0; v < polytope.vertexCount(); v++) {
      List<int[]> others = new ArrayList<>(Arrays.asList(polytope.vertices()));
      int[] removed = others.remove(v);
      plainForm(others).ifPresent(neighbours::add);
      for (int[] w : List.copyOf(others)) {
        for (int sign : new int[] {1, -1}) {
          int[] moved = new int[w.length];
          Arrays.setAll(moved, axis -> removed[axis] + sign * w[axis]);
          others.add(moved);
          plainForm(others).ifPresent(neighbours::add);
          others.remove(moved);
        }
      }
    }
    return neighbours;
  }

  private static void assertFindsTheNeighbours(Polytope polytope) {
    Set<Polytope> neighbours = plainNeighbours(polytope);
    assertEquals(neighbours, new Moves(form -> false).missingNeighbours(polytope));
    Set<Polytope> absent = new HashSet<>(neighbours);
    absent.removeIf(form -> form.hashCode() % 2 == 0);
    Moves moves = new Moves(form -> neighbours.contains(form) && !absent.contains(form));
    assertEquals(absent, moves.missingNeighbours(polytope));
  }

  private static List<Polytope> stretch(int dimension, double share, int size) {
    List<Polytope> found = new ArrayList<>();
    Search.forEach(
        Scope.of(dimension).between(Landmarks.of(dimension).after(share), Position.END),
        polytope -> found.add(polytope) && found.size() < size);
    return found;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void findsExactlyWhatPlainMovesFind(int dimension) {
    Samples.list(dimension).forEach(MovesTest::assertFindsTheNeighbours);
  }

  @Test
  void findsThemInHigherDimensionsToo() {
    assertFindsTheNeighbours(stretch(7, 0.5, 1).get(0));
    assertFindsTheNeighbours(stretch(9, 0.3, 1).get(0));
  }

  @Test
  void pastTheQuickDimensionsPlainCodeTakesOver() {
    int[][] simplex = new int[14][13];
    for (int axis = 0; axis < 13; axis++) {
      simplex[axis][axis] = 1;
      simplex[13][axis] = -1;
    }
    assertNull(new QuickForms().normalForm(Polytope.of(simplex)));
    assertEquals(Set.of(), new Moves(form -> false).missingNeighbours(Polytope.of(simplex)));
  }

  @Test
  void quickFormsAreNormalFormsFromAnyFacet() {
    Random random = new Random(1);
    QuickForms quick = new QuickForms();
    List<Polytope> polytopes = new ArrayList<>(Samples.list(5));
    polytopes.addAll(stretch(9, 0.6, 40));
    for (Polytope polytope : polytopes) {
      var facets = SmoothFano.of(polytope).facets();
      var facet = facets.get(random.nextInt(facets.size()));
      List<int[]> points = new ArrayList<>();
      Arrays.stream(facet.vertices()).forEach(v -> points.add(facet.coordinates(v)));
      for (int v = 0; v < polytope.vertexCount(); v++) {
        if ((facet.mask() >> v & 1) == 0) {
          points.add(facet.coordinates(v));
        }
      }
      Collections.shuffle(points.subList(polytope.dimension(), points.size()), random);
      assertEquals(polytope, quick.normalForm(Polytope.of(points.toArray(int[][]::new))));
    }
  }

  @Test
  void quickFormsAcceptNothingThatPlainCodeRefuses() {
    Random random = new Random(2);
    QuickForms quick = new QuickForms();
    int accepted = 0;
    for (Polytope polytope : Samples.list(5)) {
      for (int trial = 0; trial < 8; trial++) {
        List<int[]> points = new ArrayList<>(Arrays.asList(polytope.vertices()));
        if (random.nextInt(4) == 0) {
          points.add(random.nextBoolean() ? new int[5] : points.get(points.size() - 1).clone());
        }
        int[] point = points.get(5 + random.nextInt(points.size() - 5));
        point[random.nextInt(5)] += random.nextInt(3) - 1;
        point[random.nextInt(5)] += random.nextInt(3) - 1;
        Polytope form = quick.normalForm(Polytope.of(points.toArray(int[][]::new)));
        if (form != null) {
          assertEquals(Optional.of(form), plainForm(points));
          accepted++;
        } else if (points.stream().skip(5).allMatch(p -> Arrays.stream(p).sum() <= 0)) {
          assertFalse(plainForm(points).isPresent());
        }
      }
    }
    assertTrue(accepted > 500 && accepted < 5000, "both kinds must occur: " + accepted);
  }
}
