package sfp.internal.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import sfp.Polytope;
import sfp.internal.audit.WideBasis;

/** The rules do what their reasons say, also where no published list could tell. */
class SoundnessTest {
  /** Two paths make one facet here, with its vertices in different lanes. */
  private static final String TWO_PATHS = "-1,-1,-1,0,0,0,0,0,0,3;0,1,1,-1,0,0,0,0,0,-1";

  private static final int[] CANDIDATE = {-1, 2, 2, -2, -1, -1, -1, -1, -1, -1};

  private static Prefix node(String position) {
    int[][] points = Position.parse(position).points();
    Prefix prefix = new Prefix(points[0].length);
    for (int[] point : points) {
      prefix.push(Lanes.pack(point)[0], Lanes.pack(point)[1]);
    }
    return prefix;
  }

  private static List<Polytope> list(Scope scope) {
    List<Polytope> found = new ArrayList<>();
    Search.forEach(scope, found::add);
    return found;
  }

  @Test
  void edgesCarryAPointToItsTrueCoordinatesWhereTwoPathsMeet() {
    checkEdges(node(TWO_PATHS));
  }

  @Test
  void aFacetMetInOtherLanesGetsNoEdge() {
    String points =
        "-1,-1,-1,-1,-1,2,3;0,0,0,1,1,-1,-1;0,0,0,0,0,-1,0;0,0,0,0,0,0,-1;0,0,0,0,0,-1,-1";
    assertTrue(checkEdges(node(points)) > 0, "some facet must be met in other lanes");
  }

  /** Compares every edge of a node's graph with elimination; returns how many ridges got none. */
  private static int checkEdges(Prefix prefix) {
    Meter meter = new Meter(null);
    Tableaux tableaux = new Tableaux(prefix, meter);
    KnownFacets facets = new KnownFacets(prefix, tableaux, meter);
    facets.start();
    int refused = 0;
    for (int facet = 0; facet < tableaux.count(); facet++) {
      long[] point = coordinates(prefix, tableaux, facet);
      for (long ridges = facets.knownRidges(facet); ridges != 0; ridges &= ridges - 1) {
        int edge = facets.edge(facet, Lanes.first(ridges));
        if (edge == KnownFacets.NO_EDGE) {
          refused++;
          continue;
        }
        int factor = Lanes.get(point[0], point[1], Lanes.first(ridges));
        long[] across = coordinates(prefix, tableaux, facets.target(edge));
        assertEquals(across[0], point[0] + factor * facets.stepHi(edge));
        assertEquals(across[1], point[1] + factor * facets.stepLo(edge));
      }
    }
    assertFalse(facets.contradictsNode());
    assertTrue(tableaux.count() > 1);
    return refused;
  }

  /** Returns the candidate in a facet's lanes, found by elimination. */
  private static long[] coordinates(Prefix prefix, Tableaux tableaux, int facet) {
    long members = tableaux.vertices(facet);
    int[][] basis =
        IntStream.range(0, Long.SIZE)
            .filter(vertex -> (members >>> vertex & 1) == 1)
            .mapToObj(prefix.toPolytope()::vertex)
            .toArray(int[][]::new);
    long[] byVertex =
        WideBasis.of(basis).orElseThrow().coordinates(Arrays.copyOf(CANDIDATE, prefix.dimension));
    int[] byAxis = new int[prefix.dimension];
    for (int axis = 0; axis < byAxis.length; axis++) {
      long vertex = 1L << tableaux.vertexOfLane(facet, Lanes.ofAxis(axis));
      byAxis[axis] = (int) byVertex[Long.bitCount(members & (vertex - 1))];
    }
    return Lanes.pack(byAxis);
  }

  @ParameterizedTest
  @EnumSource(Rule.class)
  void noRuleChangesTheListAloneOrByItsAbsence(Rule rule) {
    List<Polytope> all = list(Scope.of(6));
    assertEquals(all, list(Scope.of(6).withRules(Set.of(rule))));
    assertEquals(all, list(Scope.of(6).withRules(EnumSet.complementOf(EnumSet.of(rule)))));
  }
}
