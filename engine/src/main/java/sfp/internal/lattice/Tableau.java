package sfp.internal.lattice;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import sfp.internal.Interrupts;

/**
 * A cursor on the facets of a smooth Fano polytope: a facet's vertices, which are a lattice basis,
 * and the coordinates of the other vertices in that basis. It checks every step that it takes, and
 * throws {@link ArithmeticException} rather than overflow.
 */
final class Tableau {
  private static final int NONE = -1;

  private final int dimension;

  /** The index of the vertex in each slot of the basis. */
  private final int[] inside;

  /** The index of the vertex in each row. */
  private final int[] outside;

  /** A row holds the coordinates of a vertex and then their sum, its height. */
  private final int[][] rows;

  private long mask;

  /** Takes over the arrays. There are at most 64 vertices. */
  Tableau(int[] inside, int[] outside, int[][] rows) {
    this.dimension = inside.length;
    this.inside = inside;
    this.outside = outside;
    this.rows = rows;
    for (int vertex : inside) {
      mask |= 1L << vertex;
    }
  }

  Tableau copy() {
    int[][] copied = new int[rows.length][];
    for (int row = 0; row < rows.length; row++) {
      copied[row] = rows[row].clone();
    }
    return new Tableau(inside.clone(), outside.clone(), copied);
  }

  int dimension() {
    return dimension;
  }

  long mask() {
    return mask;
  }

  /** Returns the facet's vertices by slot. Read only. */
  int[] inside() {
    return inside;
  }

  /** Returns the other vertices by row. Read only. */
  int[] outside() {
    return outside;
  }

  /** Returns the other vertices' coordinates, each row followed by its height. Read only. */
  int[][] rows() {
    return rows;
  }

  /**
   * Splits the polytope into the factors of its variety: the finest partition of the slots such
   * that each row is 0 outside one part. The vertices keep their indices.
   */
  List<Tableau> factors() {
    int[] supports = new int[rows.length];
    for (int row = 0; row < rows.length; row++) {
      for (int slot = 0; slot < dimension; slot++) {
        supports[row] |= rows[row][slot] == 0 ? 0 : 1 << slot;
      }
      // The origin must go to some factor, to be found there.
      supports[row] = Math.max(supports[row], 1);
    }
    List<Tableau> factors = new ArrayList<>();
    int[] parts = Blocks.of(dimension, supports);
    for (int part : parts) {
      factors.add(parts.length == 1 ? this : factor(part, supports));
    }
    return factors;
  }

  private Tableau factor(int part, int[] supports) {
    int[] slots = IntStream.range(0, dimension).filter(slot -> (part >> slot & 1) != 0).toArray();
    int[] kept = IntStream.range(0, rows.length).filter(r -> (supports[r] & part) != 0).toArray();
    int[][] narrowed = new int[kept.length][slots.length + 1];
    for (int row = 0; row < kept.length; row++) {
      for (int i = 0; i < slots.length; i++) {
        narrowed[row][i] = rows[kept[row]][slots[i]];
      }
      narrowed[row][slots.length] = rows[kept[row]][dimension];
    }
    return new Tableau(
        Arrays.stream(slots).map(slot -> inside[slot]).toArray(),
        Arrays.stream(kept).map(row -> outside[row]).toArray(),
        narrowed);
  }

  /** Returns whether the sum of all vertices lies in the cone over this facet. */
  boolean isSpecial() {
    for (int slot = 0; slot < dimension; slot++) {
      long sum = 1;
      for (int[] row : rows) {
        sum += row[slot];
      }
      if (sum < 0) {
        return false;
      }
    }
    return true;
  }

  /**
   * Shows each facet to the visitor once, depth first, and comes back to the first.
   *
   * @return false if the points are no smooth Fano polytope; the cursor then stays at or beside the
   *     facet at fault
   */
  boolean walk(Consumer<Tableau> visitor) {
    if (!isFacet()) {
      return false;
    }
    LongSet seen = new LongOpenHashSet(256, 0.5f);
    IntArrayList path = new IntArrayList();
    seen.add(mask);
    long met = mask;
    visitor.accept(this);
    int slot = 0;
    while (slot < dimension || !path.isEmpty()) {
      if (slot == dimension) {
        int row = path.popInt();
        slot = path.popInt();
        pivot(slot, row);
        slot++;
        continue;
      }
      int row = rowAcross(slot);
      if (row == NONE) {
        return false;
      }
      if (seen.add(mask ^ (1L << inside[slot]) ^ (1L << outside[row]))) {
        pivot(slot, row);
        if (!isFacet()) {
          return false;
        }
        path.add(slot);
        path.add(row);
        met |= mask;
        Interrupts.check();
        visitor.accept(this);
        slot = 0;
      } else {
        slot++;
      }
    }
    return Long.bitCount(met) == dimension + rows.length;
  }

  private boolean isFacet() {
    for (int[] row : rows) {
      if (row[dimension] > 0) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns the row of the vertex that a hyperplane meets first when it turns about the ridge
   * opposite a slot, or {@link #NONE} unless it completes the ridge to a lattice basis.
   */
  int rowAcross(int slot) {
    int first = NONE;
    long firstSlack = 1;
    long firstSpeed = 0;
    for (int row = 0; row < rows.length; row++) {
      long speed = -(long) rows[row][slot];
      long slack = 1L - rows[row][dimension];
      if (slack * firstSpeed < firstSlack * speed) {
        first = row;
        firstSlack = slack;
        firstSpeed = speed;
      }
    }
    return firstSpeed == 1 ? first : NONE;
  }

  /**
   * Exchanges a slot's vertex with that of a row which has -1 there. The two vertices add up to a
   * combination of the ridge, so the row itself stays, and a second call undoes the first.
   */
  private void pivot(int slot, int row) {
    int[] entering = rows[row];
    for (int other = 0; other < rows.length; other++) {
      int[] point = rows[other];
      long factor = point[slot];
      if (other != row && factor != 0) {
        for (int i = 0; i < dimension; i++) {
          point[i] = Math.toIntExact(point[i] + factor * entering[i]);
        }
        point[slot] = Math.toIntExact(-factor);
        point[dimension] = Math.toIntExact(point[dimension] + factor * (entering[dimension] - 1L));
      }
    }
    int leaving = inside[slot];
    inside[slot] = outside[row];
    outside[row] = leaving;
    mask ^= (1L << leaving) | (1L << inside[slot]);
  }
}
