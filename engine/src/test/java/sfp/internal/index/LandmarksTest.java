package sfp.internal.index;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import sfp.internal.search.Position;
import sfp.internal.search.Scope;
import sfp.internal.search.Search;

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

  /** The search's measure of work decides where landmarks fall, but never what they say. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void theBuilderMakesTrueLandmarksAtAnyThreadCount(int dimension) throws IOException {
    List<Position> all = new ArrayList<>();
    Search.forEach(Scope.of(dimension), polytope -> all.add(Position.of(polytope)));
    List<Landmark> built = IndexBuilder.build(dimension, 3);
    assertEquals(IndexBuilder.build(dimension, 1), built);
    assertEquals(IndexFile.read(dimension).size(), built.size());
    for (Landmark landmark : built) {
      int index = Collections.binarySearch(all, landmark.position());
      assertEquals(index < 0 ? ~index : index, landmark.before());
    }
  }
}
