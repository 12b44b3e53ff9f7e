package sfp.internal.index;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import sfp.Shard;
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

  /** A sample that one heavy piece dominates repeats it, which leaves shards empty. */
  @ParameterizedTest
  @ValueSource(ints = {11, 12})
  void mostSampledLandmarksAreDistinct(int dimension) {
    List<Landmark> landmarks = IndexFile.read(dimension);
    long distinct = landmarks.stream().map(Landmark::position).distinct().count();
    assertTrue(distinct > 0.8 * landmarks.size(), distinct + " of " + landmarks.size());
  }

  /** The share moves inside a stretch too, or such a shard would only ever show 0% or 50%. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theShareOfAShardOfTwoStretchesRisesThroughBoth(boolean counted) {
    Scope shard = Landmarks.scope(7, new Shard(500, 1024));
    Position middle = Landmarks.of(7).boundary(1001, 2048);
    List<Position> found = new ArrayList<>();
    Search.forEach(shard, polytope -> found.add(Position.of(polytope)));
    List<Double> shares = new ArrayList<>();
    for (Position position : found) {
      double share = Landmarks.share(shard, position, counted ? shares.size() : -1);
      double least = position.compareTo(middle) < 0 ? 0 : 0.5;
      boolean atLandmark = position.equals(shard.from()) || position.equals(middle);
      assertTrue(
          atLandmark ? share == least : least < share && share < least + 0.5,
          position + " is at " + share);
      shares.add(share);
    }
    assertEquals(shares.stream().sorted().toList(), shares);
    assertTrue(shares.containsAll(List.of(0.25, 0.75)) || counted);
    assertEquals(counted, shares.stream().distinct().count() == found.size());
    assertEquals(0, Landmarks.share(shard, shard.from(), 0));
    assertEquals(0.5, Landmarks.share(shard, middle, -1));
    assertEquals(1, Landmarks.share(shard, shard.to(), -1));
  }
}
