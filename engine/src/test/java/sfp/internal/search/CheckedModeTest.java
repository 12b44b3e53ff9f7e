package sfp.internal.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import sfp.Polytope;
import sfp.internal.index.Landmarks;

/** Checked mode passes the search as it is, and stops at each kind of fault that is planted. */
class CheckedModeTest {
  private final long[] counts = new long[Counter.values().length];

  private List<Polytope> list(Scope scope, boolean checked, long quantum, int mostTasks) {
    Search search = new Search(scope, counts, checked);
    Deque<Piece> pieces = new ArrayDeque<>(List.of(Piece.ROOT));
    List<Polytope> found = new ArrayList<>();
    for (int task = 0; task < mostTasks && !pieces.isEmpty(); task++) {
      search.runFirst(pieces, quantum, (count, polytope) -> found.add(polytope.get()));
    }
    return found;
  }

  private int count(Scope scope) {
    return list(scope, true, 3_000, Integer.MAX_VALUE).size();
  }

  @Test
  void confirmsEveryNodeOfDimensionFiveAndNoListBySample() {
    assertEquals(866, count(Scope.of(5)));
    assertEquals(
        1 + counts[Counter.LEVEL_NODES.ordinal()] + counts[Counter.DEEP_NODES.ordinal()],
        counts[Counter.CHECKED_NODES.ordinal()]);
    assertTrue(counts[Counter.CHECKED_LAYERS.ordinal()] > 100);
    assertEquals(0, counts[Counter.SAMPLED_LAYERS.ordinal()]);
  }

  @ParameterizedTest
  @EnumSource(Rule.class)
  void confirmsTheSearchWithOneRuleAndWithoutIt(Rule rule) {
    assertEquals(866, count(Scope.of(5).withRules(Set.of(rule))));
    assertEquals(866, count(Scope.of(5).withRules(EnumSet.complementOf(EnumSet.of(rule)))));
  }

  @Test
  void confirmsPartsOfAList() {
    int byVertices = 0;
    int byShards = 0;
    Landmarks landmarks = Landmarks.of(5);
    for (int i = 0; i <= 15; i++) {
      byVertices += count(Scope.of(5).withVertices(i, i));
      byShards +=
          count(Scope.of(5).between(landmarks.boundary(i, 16), landmarks.boundary(i + 1, 16)));
    }
    assertEquals(866, byVertices);
    assertEquals(866, byShards);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.4, 0.7})
  void confirmsStretchesOfDimensionTen(double share) {
    Scope scope = Scope.of(10).between(Landmarks.of(10).after(share), Position.END);
    assertEquals(list(scope, false, 100_000, 20), list(scope, true, 100_000, 20));
  }

  /** The search's steps from the root to its deep children, for a test to interfere with. */
  private static final class Steps {
    final Prefix prefix;
    final Meter meter = new Meter(null);
    final Witness witness;
    final Expander expander;
    final Candidates deep = new Candidates();
    final Candidates inherited = new Candidates();

    Steps(int dimension, Position from) {
      Scope scope = Scope.of(dimension).between(from, Position.END);
      prefix = new Prefix(scope);
      witness = new Witness(scope, prefix, meter);
      meter.witness = witness;
      expander = new Expander(prefix, meter, scope.rules());
      witness.start(Piece.ROOT);
      expander.listLevel(deep);
      witness.listed(deep);
      expander.listDeep(Long.MIN_VALUE, deep);
    }

    /** Goes down to a deep child of the root, and makes its list. */
    static Steps to(String child) {
      Position position = Position.parse(child);
      Steps steps = new Steps(position.points()[0].length, position);
      steps.witness.listedDeep(steps.deep);
      long[] point = Lanes.pack(position.points()[0]);
      steps.prefix.push(point[0], point[1]);
      steps.witness.pushed();
      assertTrue(steps.expander.enter());
      int at = steps.deep.firstFrom(0, point[0], point[1]);
      steps.expander.inherit(steps.deep, at + 1, steps.inherited);
      return steps;
    }

    void drop(Candidates points, Predicate<int[]> lost) {
      Candidates all = points.copyFrom(0);
      points.size = 0;
      for (int i = 0; i < all.size; i++) {
        int[] point = new int[prefix.dimension];
        Lanes.unpack(all.hi[i], all.lo[i], point.length, point, 0);
        if (!lost.test(point)) {
          points.add(all.hi[i], all.lo[i]);
        }
      }
      assertTrue(points.size < all.size, "the fault must lose a point");
    }
  }

  private static int depth(int[] point) {
    return -Arrays.stream(point).sum();
  }

  private static void assertStops(String what, Executable step) {
    String message = assertThrows(IllegalStateException.class, step).getMessage();
    assertTrue(message.startsWith("checked mode cannot confirm " + what), message);
  }

  private static final String CHILD = "-1,0,0,0,0,0";

  @Test
  void passesTheStepsWithoutAFault() {
    Steps steps = Steps.to(CHILD);
    steps.witness.listed(steps.inherited);
    assertTrue(steps.inherited.size > 0);
  }

  @Test
  void stopsAtAnAllowanceThatIsTooLow() {
    Steps steps = Steps.to(CHILD);
    steps.prefix.limitAllowance(steps.prefix.allowance() - 1);
    assertStops("an allowance", () -> steps.witness.listed(steps.inherited));
  }

  @Test
  void stopsAtAReserveWithoutReason() {
    Steps steps = Steps.to(CHILD);
    steps.prefix.reserve(1L << Lanes.ofAxis(0));
    assertStops("a reserve", () -> steps.witness.listed(steps.inherited));
  }

  @Test
  void stopsAtALostLastVertex() {
    Steps steps = Steps.to(CHILD);
    steps.drop(steps.inherited, z -> depth(z) == 4);
    assertStops("the last vertices", () -> steps.witness.listed(steps.inherited));
  }

  @Test
  void stopsAtALostInheritedPoint() {
    Steps steps = Steps.to(CHILD);
    steps.drop(steps.inherited, z -> depth(z) == 2 && z[0] == 1);
    assertStops("the inherited candidates", () -> steps.witness.listed(steps.inherited));
  }

  @Test
  void stopsAtAGeneratorThatLacksTheCaseNewInDimensionEleven() {
    Steps steps = new Steps(11, Position.beforeDeepChildren(11));
    steps.drop(steps.deep, z -> depth(z) == 5 && z[0] == -2);
    assertStops("the generated candidates", () -> steps.witness.listedDeep(steps.deep));
  }

  @Test
  void stopsAtAListOutOfOrder() {
    Steps steps = Steps.to(CHILD);
    steps.inherited.add(steps.inherited.hi[0], steps.inherited.lo[0]);
    assertStops("the order", () -> steps.witness.listed(steps.inherited));
  }

  @Test
  void stopsAtChildrenThatAreNotVisited() {
    Steps steps = Steps.to(CHILD);
    steps.witness.listed(steps.inherited);
    assertStops("passing over a child", steps.witness::leave);
  }

  @Test
  void stopsAtAFacetThatIsNotKnown() {
    Steps steps = Steps.to(CHILD);
    long first = 0b111111;
    assertStops("a known ridge", () -> steps.witness.crossed(first, first ^ 0b1000010));
  }

  @Test
  void stopsAtAWrongVerdict() {
    Steps steps = Steps.to(CHILD);
    PolytopeReceiver receiver = steps.witness.watching((count, polytope) -> {});
    assertStops("a polytope", () -> receiver.found(7, steps.prefix::toPolytope));
    Steps simplex = new Steps(3, Position.parse("-1,-1,-1"));
    simplex.witness.listedDeep(simplex.deep);
    long[] point = Lanes.pack(new int[] {-1, -1, -1});
    simplex.prefix.push(point[0], point[1]);
    simplex.witness.pushed();
    assertStops("leaving out a polytope", simplex.witness::leave);
  }
}
