package sfp.internal.ledger;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sfp.internal.index.IndexFile;
import sfp.internal.index.Landmark;
import sfp.internal.search.Position;
import sfp.internal.search.Scope;
import sfp.internal.search.Search;

class IndexBuilderTest {
  /** The search's measure of work decides where landmarks fall, but never what they say. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void theBuilderMakesTrueLandmarksAtAnyThreadCount(int dimension) {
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
