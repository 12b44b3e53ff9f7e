package sfp.internal.invariant;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import sfp.Polytope;
import sfp.internal.lattice.Samples;

/** No small smooth Fano polytope fails Ewald's conditions, so these tests use any points. */
class EwaldTest {
  private static boolean triesEverySubset(int d, List<int[]> points, List<int[]> chosen) {
    if (chosen.size() == d) {
      return Plain.isBasis(chosen);
    }
    for (int i = 0; i < points.size(); i++) {
      List<int[]> more = new ArrayList<>(chosen);
      more.add(points.get(i));
      if (triesEverySubset(d, points.subList(i + 1, points.size()), more)) {
        return true;
      }
    }
    return false;
  }

  @Test
  void generatingTheLatticeIsNotHoldingABasis() {
    assertFalse(
        BasisSearch.holdsBasis(2, List.of(new int[] {1, 0}, new int[] {1, 2}, new int[] {1, 5})));
    assertTrue(BasisSearch.holdsBasis(2, List.of(new int[] {2, 3}, new int[] {3, 5})));
  }

  @Test
  void theSearchForABasisMissesNone() {
    Random random = new Random(6);
    int held = 0;
    for (int trial = 0; trial < 1000; trial++) {
      int d = 1 + trial % 4;
      List<int[]> points =
          Stream.generate(() -> random.ints(d, -2, 3).toArray()).limit(random.nextInt(9)).toList();
      boolean expected = triesEverySubset(d, points, List.of());
      assertEquals(expected, BasisSearch.holdsBasis(d, points));
      held += expected ? 1 : 0;
    }
    assertTrue(held > 200 && held < 800, held + " hold a basis");
  }

  @Test
  void bothConditionsFailWhereTheyShould() {
    Random random = new Random(7);
    Set<List<Boolean>> verdicts = new HashSet<>();
    for (int trial = 0; trial < 600; trial++) {
      int d = 2 + trial % 3;
      int[][] rows = new int[d + 1 + random.nextInt(3)][d];
      for (int v = 0; v < rows.length; v++) {
        if (v < d) {
          rows[v][v] = 1;
        } else {
          rows[v] = random.ints(d, -2, 4).toArray();
        }
      }
      Polytope polytope = Polytope.of(rows);
      List<int[]> points = Plain.ewaldSet(rows);
      boolean weak = triesEverySubset(d, points, List.of());
      boolean strong =
          Arrays.stream(rows)
              .map(v -> points.stream().filter(m -> Plain.dot(m, v) == -1).toList())
              .allMatch(onFacet -> triesEverySubset(d, onFacet, List.of()));
      assertEquals(points.size(), EwaldSet.of(polytope).size(), polytope::toString);
      assertEquals(weak, Ewald.weak(polytope), polytope::toString);
      assertEquals(strong, Ewald.strong(polytope), polytope::toString);
      verdicts.add(List.of(weak, strong));
    }
    assertEquals(3, verdicts.size());
  }

  @Test
  void theExactSearchReachesDimension12() {
    for (Polytope polytope : List.of(Towers.of(5, 4, 2, 1), Samples.projectiveSpace(8))) {
      int d = polytope.dimension();
      assertTrue(BasisSearch.holdsBasis(d, Ewald.onFacet(polytope, d - 1)));
    }
  }
}
