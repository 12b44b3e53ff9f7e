package sfp.internal.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sfp.Polytope;
import sfp.internal.lattice.Order;
import sfp.internal.lattice.Samples;
import sfp.internal.lattice.SmoothFano;

/** The plain lattice code confirms that the engine's output is what it claims to be. */
class EngineOutputTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void wholeLists(int dimension) {
    assertSmoothFanoNormalAndIncreasing(Samples.list(dimension));
  }

  @ParameterizedTest
  @ValueSource(ints = {7, 8, 9, 10, 11, 12})
  void theStartOfLongLists(int dimension) {
    List<Polytope> start = Samples.first(dimension, 300);
    assertEquals(300, start.size());
    assertSmoothFanoNormalAndIncreasing(start);
  }

  private static void assertSmoothFanoNormalAndIncreasing(List<Polytope> list) {
    for (int i = 0; i < list.size(); i++) {
      assertEquals(list.get(i), SmoothFano.of(list.get(i)).normalForm());
      assertTrue(i == 0 || Order.POLYTOPES.compare(list.get(i - 1), list.get(i)) < 0);
    }
  }
}
