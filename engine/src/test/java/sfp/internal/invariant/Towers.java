package sfp.internal.invariant;

import java.util.Arrays;
import java.util.stream.IntStream;
import sfp.Polytope;

/** Towers of projective bundles with the greatest twists, which have very large invariants. */
final class Towers {
  private Towers() {}

  /** Returns the tower whose floors have these dimensions, the base first. */
  static Polytope of(int... floors) {
    int d = IntStream.of(floors).sum();
    int[][] vertices = new int[d + floors.length][d];
    IntStream.range(0, d).forEach(i -> vertices[i][i] = 1);
    int start = 0;
    for (int floor = 0; floor < floors.length; floor++) {
      int end = start + floors[floor];
      Arrays.fill(vertices[d + floor], start, end, -1);
      if (end < d) {
        vertices[d + floor][end] = floors[floor];
      }
      start = end;
    }
    return Polytope.of(vertices);
  }
}
