package sfp.internal.lattice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sfp.Polytope;

/** Every verdict and every witness is checked against a brute-force hull. */
class WitnessTest {
  private static final Pattern VECTOR = Pattern.compile("\\((-?\\d+,-?\\d+,-?\\d+)\\)");
  private static final Pattern SIDE = Pattern.compile("\\.x = -?(\\d+)|determinant (\\d+)");

  private final Random random = new Random(7);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [[1,0],[0,1],[-1,0]]                | the origin is not interior: every point x has (0,1).x >= 0
          [[1,1],[-1,-1]]                     | the origin is not interior: every point x has (-1,1).x = 0
          [[1,0],[0,1],[-1,-2]]               | the facet (1,0) (-1,-2) has determinant 2
          [[1,0],[0,1],[-1,-1],[0,0]]         | point 4 (0,0) is no vertex: it lies in the interior
          [[1,0],[0,1],[-1,2],[0,-1]]         | point 2 (0,1) is no vertex: it lies in the convex hull of (1,0) (-1,2)
          [[1,0],[0,1],[-1,-1],[0,1]]         | point 4 (0,1) repeats point 2
          [[2],[-1]]                          | the facet (2) has determinant 2
          [[1,0],[0,1],[-2000000000,-1]]      | the facet (0,1) (-2000000000,-1) has determinant 2000000000
          """)
  void saysWhatIsWrong(String points, String message) {
    Polytope polytope = Samples.parse(points);
    assertEquals(message, assertThrows(Defect.class, () -> SmoothFano.of(polytope)).getMessage());
  }

  @Test
  void witnessesAgainstPolytopesAreTrue() {
    assertEquals(
        Set.of("determinant", "no simplex", "no vertex", "origin", "repeats", "valid"),
        trial(false));
  }

  @Test
  void witnessesAgainstDualsAreTrue() {
    assertEquals(
        Set.of("no vertex", "normals", "not reflexive", "not simple", "origin", "repeats", "valid"),
        trial(true));
  }

  private Set<String> trial(boolean dual) {
    Set<String> kinds = new TreeSet<>();
    for (int round = 0; round < 2500; round++) {
      SolidHull hull = new SolidHull(nearMiss());
      Points points = Points.of(Polytope.of(hull.points.toArray(int[][]::new)));
      boolean valid = dual ? hull.isDualOfSmoothFano() : hull.isSmoothFano();
      try {
        SmoothFano found = dual ? SmoothFano.ofDual(points) : SmoothFano.of(points);
        assertTrue(valid, points::toString);
        assertEquals(dual ? points.size() : hull.facets.size(), found.facetCount());
        kinds.add("valid");
      } catch (Defect defect) {
        assertFalse(valid, points::toString);
        assertEquals(!hull.originIsInterior(), defect.concernsOrigin(), points::toString);
        String kind = confirmed(defect.getMessage(), hull);
        assertFalse(kind.isEmpty(), () -> points + ": " + defect.getMessage());
        kinds.add(kind);
      }
    }
    return kinds;
  }

  /** Returns a threefold or its dual with a few points added, dropped or moved. */
  private List<int[]> nearMiss() {
    Polytope start = Samples.list(3).get(random.nextInt(18));
    Polytope side = random.nextBoolean() ? start : SmoothFano.of(start).dual();
    List<int[]> points = new ArrayList<>(List.of(side.vertices()));
    for (int edits = random.nextInt(3); edits > 0; edits--) {
      switch (random.nextInt(3)) {
        case 0 -> points.add(random.ints(3, -1, 2).toArray());
        case 1 -> points.remove(random.nextInt(points.size()));
        default ->
            points.get(random.nextInt(points.size()))[random.nextInt(3)] += random.nextInt(3) - 1;
      }
    }
    Collections.shuffle(points, random);
    return points;
  }

  /** Returns the kind of a witness if it is true, and nothing otherwise. */
  private static String confirmed(String message, SolidHull hull) {
    List<int[]> vectors =
        VECTOR
            .matcher(message)
            .results()
            .map(m -> Arrays.stream(m.group(1).split(",")).mapToInt(Integer::parseInt).toArray())
            .toList();
    int number =
        SIDE.matcher(message)
            .results()
            .mapToInt(m -> Integer.parseInt(m.group(1) != null ? m.group(1) : m.group(2)))
            .findFirst()
            .orElse(0);
    int[] first = vectors.get(0);
    if (message.contains("origin is not")) {
      boolean beside = hull.points.stream().allMatch(p -> SolidHull.dot(first, p) >= 0);
      return beside && SolidHull.dot(first, first) > 0 ? "origin" : "";
    } else if (message.contains("repeats")) {
      return hull.points.stream().filter(p -> Arrays.equals(p, first)).count() > 1 ? "repeats" : "";
    } else if (message.contains("no vertex")) {
      List<int[]> around = hull.normalsAt(first);
      return around.size() < 3 && (around.isEmpty() || !message.contains("interior"))
          ? "no vertex"
          : "";
    } else if (message.contains("no simplex")) {
      List<Integer> facet = List.of(first[0], first[1], first[2], number);
      long vertices =
          vectors.stream()
              .skip(1)
              .filter(v -> SolidHull.holds(facet, v) && hull.isVertex(v))
              .count();
      return hull.facets.contains(facet) && vertices == 4 ? "no simplex" : "";
    } else if (message.contains("not reflexive")) {
      boolean facet = hull.facets.contains(List.of(-first[0], -first[1], -first[2], number));
      return facet && number > 1 ? "not reflexive" : "";
    } else if (message.contains("more than 3 facets")) {
      return hull.normalsAt(first).size() > 3 ? "not simple" : "";
    } else if (message.contains("normals")) {
      List<int[]> normals = hull.normalsAt(vectors.get(3));
      return normals.size() == 3 && SolidHull.determinant(normals) == number && number > 1
          ? "normals"
          : "";
    }
    boolean facet =
        hull.facets.stream()
            .anyMatch(
                f ->
                    hull.pointsOn(f).size() == 3
                        && vectors.stream().allMatch(v -> SolidHull.holds(f, v)));
    return facet && SolidHull.determinant(vectors) == number && number > 1 ? "determinant" : "";
  }
}
