package sfp.internal.index;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import sfp.internal.search.Position;
import sfp.internal.search.Scope;

class LandmarksTest {
  static IntStream dimensions() {
    return IntStream.rangeClosed(1, Scope.MAX_DIMENSION);
  }

  /** Shards are disjoint and complete exactly when this holds. */
  @ParameterizedTest
  @MethodSource("dimensions")
  void landmarksRunInOrderFromStartToEnd(int dimension) {
    List<Position> positions = IndexFile.read(dimension).stream().map(Landmark::position).toList();
    assertEquals(Position.START, positions.get(0));
    assertEquals(Position.END, positions.get(positions.size() - 1));
    assertEquals(positions.stream().sorted().toList(), positions);
  }

  /** After a change to the search's work, {@code scripts/bench index} makes this hold again. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7})
  void theShippedLandmarksAreWhatTheBuilderMakes(int dimension) throws IOException {
    assertTrue(IndexBuilder.build(dimension, 3).equals(IndexFile.read(dimension)));
  }
}
