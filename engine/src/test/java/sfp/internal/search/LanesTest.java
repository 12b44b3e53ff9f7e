package sfp.internal.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The packed arithmetic against plain integers. */
class LanesTest {
  private final Random random = new Random(1);

  private int[] point(int dimension, int radius) {
    return random.ints(dimension, -radius, radius + 1).toArray();
  }

  private static int axesWhere(int dimension, IntPredicate test) {
    return IntStream.range(0, dimension).filter(test).map(axis -> 1 << axis).sum();
  }

  @Test
  void masksAndOrderAgreeWithPlainCode() {
    for (int trial = 0; trial < 20_000; trial++) {
      int d = 1 + trial % Scope.MAX_DIMENSION;
      int[] x = point(d, 1 + trial % 5);
      long hi = Lanes.pack(x)[0];
      long lo = Lanes.pack(x)[1];
      long axes = Lanes.ofAxes(d);
      int depth = -Arrays.stream(x).sum();
      int[] back = new int[d];
      Lanes.unpack(hi, lo, d, back, 0);
      assertArrayEquals(x, back);
      assertEquals(depth, Lanes.depth(hi));
      assertEquals(axesWhere(d, i -> x[i] < 0), Lanes.toAxes(Lanes.negative(hi, lo) & axes));
      assertEquals(axesWhere(d, i -> x[i] > 0), Lanes.toAxes(Lanes.positive(hi, lo) & axes));
      assertEquals(axesWhere(d, i -> x[i] < -1), Lanes.toAxes(Lanes.below(hi, lo, -1) & axes));
      assertEquals(
          axesWhere(d, i -> i > 0 && x[i] < x[i - 1]),
          Lanes.toAxes(Lanes.descents(hi, lo) & axes) & ~1);
      assertEquals(
          axesWhere(d, i -> i > 0 && x[i] > x[i - 1]),
          Lanes.toAxes(Lanes.ascents(hi, lo) & axes) & ~1);
      assertEquals(
          depth >= 0 && Arrays.stream(x).allMatch(c -> c >= -Math.max(1, depth)),
          Lanes.isBeneath(hi, lo));
      int[] y = point(d, 1);
      assertEquals(
          Integer.signum(Position.comparePoints(x, y)),
          Lanes.compare(hi, lo, Lanes.pack(y)[0], Lanes.pack(y)[1]));
    }
  }

  /** Columns near the lanes' limits: a pivot must be exact, or say that it overflowed. */
  @Test
  void noPivotOverflowsSilently() {
    int[] outcomes = new int[3];
    for (int trial = 0; trial < 60_000; trial++) {
      int d = 2 + trial % 4;
      int[] entering = beneath(d, 1 + trial % 59, true);
      int[] other = beneath(d, 1 + trial / 59 % 59, false);
      Prefix prefix = new Prefix(d);
      for (int[] point : new int[][] {entering, other}) {
        prefix.push(Lanes.pack(point)[0], Lanes.pack(point)[1]);
      }
      Tableaux tableaux = new Tableaux(prefix, new Meter(null));
      tableaux.start();
      int facet = tableaux.pivot(0, 0, Lanes.ofAxis(0));
      int[] exact = new int[d];
      Arrays.setAll(exact, i -> i == 0 ? -other[0] : other[i] + other[0] * entering[i]);
      outcomes[Math.min(facet, 0) + 2]++;
      if (facet == Tableaux.OVERFLOW) {
        int largest = Arrays.stream(entering).map(Math::abs).max().orElseThrow();
        int step = Math.max(Math.max(2, largest), 1 - Arrays.stream(entering).sum());
        assertTrue(Math.abs(other[0]) * step > 64 || !isTame(exact), Arrays.toString(exact));
      } else if (facet == Tableaux.CONTRADICTION) {
        assertTrue(!isBeneath(exact), Arrays.toString(exact));
      } else {
        int[] found = new int[d];
        Lanes.unpack(tableaux.hi(facet, 1), tableaux.lo(facet, 1), d, found, 0);
        assertArrayEquals(exact, found);
        assertTrue(isBeneath(exact) && isTame(exact));
      }
    }
    assertTrue(Arrays.stream(outcomes).allMatch(n -> n > 1_000), Arrays.toString(outcomes));
  }

  private int[] beneath(int dimension, int radius, boolean closing) {
    while (true) {
      int[] x = point(dimension, radius);
      x[0] = closing ? -1 : x[0];
      if (isBeneath(x) && Arrays.stream(x).sum() >= -60) {
        return x;
      }
    }
  }

  private static boolean isBeneath(int[] x) {
    int depth = -Arrays.stream(x).sum();
    return depth >= 0 && Arrays.stream(x).allMatch(c -> c >= -Math.max(1, depth));
  }

  private static boolean isTame(int[] x) {
    return IntStream.concat(Arrays.stream(x), IntStream.of(-Arrays.stream(x).sum()))
        .allMatch(c -> c >= -64 && c < 64);
  }
}
