package sfp.internal.invariant;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import sfp.Polytope;

/**
 * The set E of {@link Ewald} for a polytope that starts with the standard basis, so that the points
 * have coordinates from -1 to 1. An instance serves one thread and is valid until its next set.
 *
 * <p>A point is two numbers in balanced ternary: its first three coordinates choose one of the 27
 * bits of a word, and the others choose the word. E is symmetric, so only the words from 0 up are
 * kept. A vertex then costs one look-up a word, by its product with those other coordinates.
 */
final class EwaldSet {
  private static final ThreadLocal<EwaldSet> SCRATCH = ThreadLocal.withInitial(EwaldSet::new);
  private static final int LOW_AXES = 3;

  private final int[] lowProducts = new int[14];
  private int[] highProducts = new int[0];
  private int[] allowed = new int[0];
  private int[] words = new int[0];
  private int dimension;
  private int lowAxes;
  private int wordCount;

  /** The bit of the point whose first coordinates are 0. */
  private int middle;

  static EwaldSet of(Polytope polytope) {
    EwaldSet set = SCRATCH.get();
    set.dimension = polytope.dimension();
    set.lowAxes = Math.min(LOW_AXES, set.dimension);
    set.middle = greatestNumber(set.lowAxes);
    set.wordCount = greatestNumber(set.dimension - set.lowAxes) + 1;
    set.words = IntArrays.grow(set.words, set.wordCount, 0);
    set.highProducts = IntArrays.grow(set.highProducts, set.wordCount, 0);
    Arrays.fill(set.words, 0, set.wordCount, -1);
    for (int v = set.dimension; v < polytope.vertexCount(); v++) {
      set.restrict(polytope, v);
    }
    return set;
  }

  private static int greatestNumber(int digits) {
    return digits == 0 ? 0 : 3 * greatestNumber(digits - 1) + 1;
  }

  private void restrict(Polytope polytope, int vertex) {
    int reach = 1;
    for (int axis = 0; axis < dimension; axis++) {
      reach = Math.addExact(reach, Math.absExact(polytope.coordinate(vertex, axis)));
    }
    multiply(polytope, vertex, 0, lowAxes, lowProducts);
    multiply(polytope, vertex, lowAxes, dimension, highProducts);
    int length = Math.multiplyExact(2, reach) + 1;
    allowed = IntArrays.grow(allowed, length, 0);
    int[] table = allowed;
    Arrays.fill(table, 0, length, 0);
    for (int low = 0; low <= middle; low++) {
      for (int value = -1; value <= 1; value++) {
        table[reach + value - lowProducts[low]] |= 1 << (middle + low);
        table[reach + value + lowProducts[low]] |= 1 << (middle - low);
      }
    }
    int[] bits = words;
    int[] products = highProducts;
    for (int word = 0; word < wordCount; word++) {
      bits[word] &= table[reach + products[word]];
    }
  }

  /** Writes a vertex's products with the numbers from 0 up whose digits lie on these axes. */
  private static void multiply(Polytope polytope, int vertex, int from, int to, int[] products) {
    for (int axis = from, unit = 1; axis < to; axis++, unit *= 3) {
      int coordinate = polytope.coordinate(vertex, axis);
      for (int rest = 0; rest <= unit / 2; rest++) {
        int product = products[rest];
        products[unit + rest] = coordinate + product;
        products[unit - rest] = coordinate - product;
      }
    }
  }

  int size() {
    int half = 0;
    for (int word = 1; word < wordCount; word++) {
      half += Integer.bitCount(words[word]);
    }
    return 2 * half + Integer.bitCount(words[0]);
  }

  /** Returns one of each pair of opposite points. */
  List<int[]> points() {
    List<int[]> points = new ArrayList<>();
    for (int word = 0; word < wordCount; word++) {
      for (int rest = words[word]; rest != 0; rest &= rest - 1) {
        int number = word * (2 * middle + 1) + Integer.numberOfTrailingZeros(rest) - middle;
        if (number > 0) {
          points.add(digits(number));
        }
      }
    }
    return points;
  }

  private int[] digits(int number) {
    int[] digits = new int[dimension];
    for (int axis = 0, rest = number; axis < dimension; axis++, rest = (rest + 1) / 3) {
      digits[axis] = (rest + 1) % 3 - 1;
    }
    return digits;
  }
}
