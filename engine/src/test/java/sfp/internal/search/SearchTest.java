package sfp.internal.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sfp.Polytope;
import sfp.internal.lattice.SmoothFano;

class SearchTest {
  private static List<Polytope> list(Scope scope) {
    List<Polytope> found = new ArrayList<>();
    Search.forEach(scope, found::add);
    return found;
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 1, 300, 10_000, Long.MAX_VALUE})
  void theQuantumDoesNotChangeTheList(long quantum) {
    Search search = new Search(Scope.of(6), null);
    Deque<Piece> pieces = new ArrayDeque<>(List.of(Piece.ROOT));
    List<Polytope> found = new ArrayList<>();
    while (!pieces.isEmpty()) {
      Position start = pieces.getFirst().start(6);
      int before = found.size();
      assertTrue(before == 0 || Position.of(found.get(before - 1)).compareTo(start) < 0);
      search.runFirst(pieces, quantum, (count, polytope) -> found.add(polytope.get()));
      assertTrue(found.size() == before || start.compareTo(Position.of(found.get(before))) <= 0);
    }
    assertEquals(list(Scope.of(6)), found);
  }

  /** The ends are polytopes, their ancestors, and places that are no nodes at all. */
  @Test
  void anyTwoPositionsCutTheListExactly() {
    List<Polytope> all = list(Scope.of(5));
    Random random = new Random(2);
    for (int trial = 0; trial < 300; trial++) {
      Position from = near(all.get(random.nextInt(all.size())), random);
      Position to = near(all.get(random.nextInt(all.size())), random);
      assertEquals(
          all.stream()
              .filter(p -> from.compareTo(Position.of(p)) <= 0 && Position.of(p).compareTo(to) < 0)
              .toList(),
          list(Scope.of(5).between(from, to)),
          from + " to " + to);
    }
  }

  private static Position near(Polytope polytope, Random random) {
    int[][] points = Position.of(polytope).points();
    points = Arrays.copyOf(points, 1 + random.nextInt(points.length));
    if (random.nextBoolean()) {
      points[random.nextInt(points.length)][random.nextInt(5)] += random.nextInt(7) - 3;
    }
    return Position.of(points);
  }

  @Test
  void aLimitOnVerticesLosesNothingBelowIt() {
    List<Polytope> all = list(Scope.of(6));
    for (int limit = 0; limit <= 19; limit++) {
      int most = limit;
      assertEquals(
          all.stream().filter(p -> p.vertexCount() <= most).toList(),
          list(Scope.of(6).withVertices(0, most)));
    }
  }

  @Test
  void aLeastNumberOfVerticesLosesNothingAboveIt() {
    List<Polytope> all = list(Scope.of(6));
    for (int limit = 7; limit <= 19; limit++) {
      int least = limit;
      assertEquals(
          all.stream().filter(p -> p.vertexCount() >= least).toList(),
          list(Scope.of(6).withVertices(least, 18 + least)));
    }
  }

  @ParameterizedTest
  @CsvSource({"4, 2, 9", "4, 3, 28", "11, 2, 188", "12, 2, 265", "11, 3, 14345", "12, 3, 28387"})
  void smallPicardRanksMatchTheirClassifications(int d, int rank, int count) {
    List<Polytope> built = SmallPicardRank.list(d, rank);
    assertEquals(built, list(Scope.of(d).withVertices(d + rank, d + rank)));
    assertEquals(count, built.size());
  }

  /** Below d = 11, the generator makes no point of depth 5 that is −2 on an open ridge. */
  @Test
  void aPolytopeWithDepthsOneFiveAndFiveIsFound() {
    Position rare =
        Position.parse(
            "-1,-1,-1,-1,0,0,0,0,0,0,4;0,0,0,0,0,0,0,0,0,0,-1;"
                + "0,0,0,0,-1,-1,-1,0,0,0,-2;0,0,0,0,0,0,0,-1,-1,-1,-2");
    Position next = Position.parse(rare + ";0,0,0,0,0,0,0,0,0,0,0");
    List<Polytope> found = list(Scope.of(11).between(rare, next));
    assertEquals(List.of(rare), found.stream().map(Position::of).toList());
    assertEquals(found.get(0), SmoothFano.of(found.get(0)).normalForm());
  }

  /** Heights pass 64 here, so the walk in wide integers has to decide. */
  @Test
  void aPolytopeTooTallForTheLanesIsStillFound() {
    Position tall =
        Position.parse(
            "-1,-1,-1,-1,-1,-1,0,0,0,0,0,6;0,0,0,0,0,0,-1,-1,-1,-1,5,-1;"
                + "0,0,0,0,0,0,0,0,0,0,-1,1;0,0,0,0,0,0,0,0,0,0,-1,0");
    long[] counts = new long[Counter.values().length];
    Position next = Position.parse(tall + ";0,0,0,0,0,0,0,0,0,0,0,0");
    Search search = new Search(Scope.of(12).between(tall, next), counts);
    List<Polytope> found = new ArrayList<>();
    search.run(Piece.ROOT, Long.MAX_VALUE, (count, polytope) -> found.add(polytope.get()));
    assertEquals(1, counts[Counter.WIDE_WALKS.ordinal()]);
    assertEquals(List.of(tall), found.stream().map(Position::of).toList());
    assertEquals(found.get(0), SmoothFano.of(found.get(0)).normalForm());
  }
}
