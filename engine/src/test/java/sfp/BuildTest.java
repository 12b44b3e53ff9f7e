package sfp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sfp.internal.cli.Cli;
import sfp.internal.lattice.Samples;
import sfp.internal.lattice.SmoothFano;

class BuildTest {
  private static final Pattern REFUSAL =
      Pattern.compile("not Fano: its relation (\\S+)=(\\S+) has degree (-?[0-9]+),");

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      value = {
        "5x5 => P2xP2",
        "3:2x2:2 => 2-36xdP6",
        "1:1 × 2 => 15",
        "(P1x5)^2 => P1xP1xP2xP2",
        "5^2 => P2xP2",
        "PolytopeSmoothFano(5)xP1 => 22",
        "blowup(P2,v1,v2) => F1",
        "blowup(P3, v1, v2) => 2-33",
        "Blow-Up(23, v_4+v_1+v_2) => 2-35",
        "blowup(P1xP1,v1,v2) => dP7",
        "blowup(blowup(P2,v1,v3),v1,v4)x1:1 => dP7xP1",
        "blowup(P2,v1,v2)^2 => F1xF1",
        "bundle(P2,0,2*D1) => 2-36",
        "bundle(P2, O, O(2)) => 2-36",
        "bundle(P2, O(-1) ⊕ O(1)) => 2-36",
        "bundle(P2,D3,-K) => 2-36",
        "bundle(P2,0,3D1-D2) => 2-36",
        "bundle(P1,0,0,1) => 2-33",
        "bundle(7,0,0,0) => 7xP2",
        "bundle(P1xP1,0,D1+D2) => 3-31",
        "bundle(P1xP1,0,O(D1-D2)) => 3-25"
      })
  void anExpressionStandsForAnId(String built, String known) {
    assertTrue(IdRange.isWellFormed(built));
    assertEquals(PolytopeId.parse(known), PolytopeId.parse(built));
    assertEquals(Catalogue.get(PolytopeId.parse(known)), Build.parse(built));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      value = {
        "blowup(dP6,v1,v2) => has degree 0, where v7 = v1+v2",
        "bundle(P2,0,3) => its relation v1+v2+v3=3*v5 has degree 0",
        "bundle(P1,0,1,1) => its relation v1+v2=v4+v5 has degree 0",
        "P1xbundle(P1,0,3) => bundle(p1,0,3): the bundle is not Fano",
        "blowup(7,v3,v5) => v3, v5 are no face",
        "blowup(P3,v1) => two or more different",
        "blowup(P3,v1,v1) => two or more different",
        "blowup(P3,v0,v1) => no vertex v0; they are v1 to v4",
        "blowup(P3,1,2) => as in blowup(P3,v1,v2)",
        "blowup(P3,v1 2,v3) => as in blowup(P3,v1,v2)",
        "blowup(P3,v1,v2 => as in blowup(P3,v1,v2)",
        "blowup(P3,v1,v2)(v3) => as in blowup(P3,v1,v2)",
        "blowup(Q99,v1,v2) => nearest names",
        "bundle(P2,1) => two or more divisors",
        "bundle(P2,O+O(1)) => two or more divisors",
        "bundle(P2,0,D4) => no vertex v4",
        "bundle(P2,0,D1D2) => such as 0, 2*D1-D3",
        "bundle(P2,0,) => such as 0, 2*D1-D3",
        "bundle(P1xP1,0,O(1)) => only on projective space",
        "7x3:19 => there is no 3:19",
        "7 7x2 => nearest names",
        "7^0 => nearest names",
        "P1^0 => nearest names",
        "2x^2 => nearest names",
        "9:1x9:1 => dimension 18, which is past the limit of 16",
        "((((P1)^99)^99)^99)^99 => nearest names",
        "blowup(blowup(blowup(P9^99,v1)^99,v1)^99,v1)^99 => past the limit"
      })
  void aMistakeIsExplained(String text, String hint) {
    String message = assertThrows(SfpException.class, () -> Build.parse(text)).getMessage();
    assertTrue(message.contains(hint), message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1 0 0 1", "{{1},{2}}", "(1)", "x+y+1/xy", "3x3.txt", "bundles"})
  void polytopesAndFilesAreNoExpressions(String word) {
    assertFalse(IdRange.isWellFormed(word));
  }

  @Test
  void commandsAndFiltersTakeExpressions() {
    assertEquals(
        Cli.run("get", "7,2-33,P2xP2").ok(),
        Cli.run("get", "bundle(P2,O,O(2)),blowup(P3,v1,v2)", "5x5").ok());
    assertEquals(Cli.run("describe", 7).ok(), Cli.run("describe", "bundle(P2,0,2)").ok());
    assertEquals(Cli.run("draw", 3).ok(), Cli.run("draw", "blowup(5,v1,v2)").ok());
    assertTrue(Cli.run("identify", "1:1x5").ok().contains("\n1,3,17,22,"));
    Cli.run("get", "bundle(P2,0,3)").fails(2, "has degree 0");
    Cli.run("describe", "blowup(P3,v1,v2").fails(2, "as in blowup");
    assertTrue(Invariants.of(Build.parse("P1x7")).satisfies("'bundle(P2,0,2*D1)' in factors"));
    assertTrue(Invariants.of(Build.parse("P1xP11")).satisfies("'P11' in factors"));
    assertEquals("[7,7,7,7]", Invariants.of(Build.parse("7^4")).column("factors"));
  }

  @Test
  void commandsTakeVarietiesPastTheIndex() {
    assertEquals(
        "dimension,grdb_id,factors\n2,1,\"[1]\"\n2,2,\"[2]\"\n12,,\"[7,7,7,7]\"\n3,7,\"[7]\"\n",
        Cli.run("get", "1..2,7^4", 7, "--columns", "dimension,grdb_id,factors").ok());
    assertEquals(Samples.projectiveSpace(16) + "\n", Cli.run("get", "P16").ok());
    assertTrue(Cli.run("describe", "blowup(P11,v1,v2)").ok().contains("blow-up of P11 along"));
    assertTrue(Cli.run("identify", "P5xP6").ok().contains("\n1,11,,,"));
    Cli.run("get", "P17").fails(2, "past the limit of 16");
    Cli.run("get", "P11..P12").fails(2, "dimensions 1 to");
    Cli.run("get", "11:1").fails(2, "dimensions 1 to");
  }

  @Test
  void javaKeepsTheBasisAndTheOrder() {
    Polytope plane = Samples.parse("[[2,1],[-3,-2],[1,1]]");
    Polytope line = Samples.parse("[[-1],[1]]");
    assertEquals("[[2,1],[-3,-2],[1,1],[3,2]]", Build.blowUp(plane, 2, 0).toString());
    assertEquals(
        "[[0,2,1],[0,-3,-2],[0,1,1]]",
        Polytope.of(Arrays.copyOfRange(Build.product(line, plane).vertices(), 2, 5)).toString());
    assertEquals(
        "[[-1,1],[1,0],[0,-1],[0,1]]",
        Build.projectiveBundle(line, new int[] {1, 2}, new int[] {2, 2}).toString());
    Polytope singular = Samples.parse("[[1,0],[0,1],[-1,-2]]");
    assertThrows(SfpException.class, () -> Build.product(line, singular));
    assertThrows(SfpException.class, () -> Build.blowUp(singular, 0, 1));
    assertThrows(SfpException.class, () -> Build.projectiveBundle(line, new int[2], new int[3]));
    int[] huge = {Integer.MAX_VALUE, Integer.MAX_VALUE};
    assertThrows(SfpException.class, () -> Build.projectiveBundle(line, new int[2], huge));
  }

  @ParameterizedTest
  @CsvSource({"2, 10", "3, 69", "4, 536"})
  void everyFaceIsJudgedAsItsFanIs(int dimension, int fanoFaces) {
    Random random = new Random(dimension);
    int built = 0;
    for (Polytope listed : Samples.list(dimension)) {
      Polytope base = Samples.scramble(listed, random);
      long[] facets = SmoothFano.of(base).facetMasks();
      int n = base.vertexCount();
      for (long set = 1; set < 1L << n; set++) {
        long face = set;
        if (Long.bitCount(face) > 1 && Arrays.stream(facets).anyMatch(f -> (face & ~f) == 0)) {
          int[][] rays = Arrays.copyOf(base.vertices(), n + 1);
          rays[n] = new int[dimension];
          Arrays.setAll(rays[n], axis -> members(face).map(v -> rays[v][axis]).sum());
          Set<Long> fan = new HashSet<>();
          for (long facet : facets) {
            members(face)
                .forEach(v -> fan.add((face & ~facet) == 0 ? facet ^ 1L << v | 1L << n : facet));
          }
          built += judge(rays, fan, () -> Build.blowUp(base, members(face).toArray())) ? 1 : 0;
        }
      }
    }
    assertEquals(fanoFaces, built);
  }

  @Test
  void randomBundlesAreJudgedAsTheirFansAre() {
    Random random = new Random(1);
    int built = 0;
    for (int trial = 0; trial < 400; trial++) {
      int d = 1 + random.nextInt(4);
      Polytope base = Samples.list(d).get(random.nextInt(Samples.list(d).size()));
      int n = base.vertexCount();
      int k = 1 + random.nextInt(3);
      int[][] divisors = new int[k + 1][n];
      random.ints(2, 0, n).forEach(v -> divisors[random.nextInt(k + 1)][v] += 1);
      int[][] rays = new int[n + k + 1][d + k];
      for (int v = 0; v < n; v++) {
        System.arraycopy(base.vertex(v), 0, rays[v], 0, d);
        for (int i = 1; i <= k; i++) {
          rays[v][d + i - 1] = divisors[i][v] - divisors[0][v];
          rays[n][d + i - 1] = -1;
          rays[n + i][d + i - 1] = 1;
        }
      }
      Set<Long> fan = new HashSet<>();
      for (long facet : SmoothFano.of(base).facetMasks()) {
        IntStream.rangeClosed(0, k).forEach(i -> fan.add(facet | ((2L << k) - 1 ^ 1L << i) << n));
      }
      built += judge(rays, fan, () -> Build.projectiveBundle(base, divisors)) ? 1 : 0;
    }
    assertTrue(built > 30 && built < 370, built + " of 400 are Fano");
  }

  /** Returns whether a fan is Fano, and checks the result or else the relation that is blamed. */
  private static boolean judge(int[][] rays, Set<Long> fan, Supplier<Polytope> build) {
    Polytope hull = Polytope.of(rays);
    if (isFaceFan(hull, fan)) {
      assertEquals(hull, build.get());
      return true;
    }
    String message = assertThrows(SfpException.class, build::get).getMessage();
    Matcher refusal = REFUSAL.matcher(message);
    assertTrue(refusal.find(), message);
    List<Integer> left = terms(refusal.group(1));
    List<Integer> right = terms(refusal.group(2));
    assertEquals(left.size() - right.size(), Integer.parseInt(refusal.group(3)), message);
    assertTrue(left.size() <= right.size() && isCone(right, fan) && !isCone(left, fan), message);
    left.forEach(v -> assertTrue(isCone(left.stream().filter(u -> !u.equals(v)).toList(), fan)));
    for (int axis = 0; axis < hull.dimension(); axis++) {
      int at = axis;
      assertEquals(
          left.stream().mapToInt(v -> rays[v][at]).sum(),
          right.stream().mapToInt(v -> rays[v][at]).sum(),
          message);
    }
    return false;
  }

  private static boolean isFaceFan(Polytope hull, Set<Long> fan) {
    try {
      return fan.equals(
          Set.copyOf(Arrays.stream(SmoothFano.of(hull).facetMasks()).boxed().toList()));
    } catch (SfpException notFano) {
      return false;
    }
  }

  private static boolean isCone(List<Integer> vertices, Set<Long> fan) {
    return fan.stream().anyMatch(cone -> vertices.stream().allMatch(v -> (cone >> v & 1) != 0));
  }

  private static List<Integer> terms(String sum) {
    List<Integer> vertices = new ArrayList<>();
    for (String term : sum.split("\\+")) {
      String[] parts = term.split("\\*?v");
      IntStream.range(0, parts[0].isEmpty() ? 1 : Integer.parseInt(parts[0]))
          .forEach(copy -> vertices.add(Integer.parseInt(parts[1]) - 1));
    }
    return vertices;
  }

  private static IntStream members(long set) {
    return IntStream.range(0, Long.SIZE).filter(v -> (set >> v & 1) != 0);
  }
}
