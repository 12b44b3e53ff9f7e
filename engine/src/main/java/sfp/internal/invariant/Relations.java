package sfp.internal.invariant;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import sfp.PrimitiveRelation;
import sfp.internal.Interrupts;

/**
 * The primitive relations as a table of numbers, with the classes of twins, in the standard order
 * of the vertices. Immutable.
 *
 * <p>Twins have the same coefficients, so a primitive collection holds all of a class or none. The
 * collections are therefore the minimal sets of classes that no corner of the {@link Quotient}
 * holds, and the other facets are never visited.
 */
final class Relations {
  static final Invariant<Relations> TABLE =
      new Invariant<>(variety -> new Relations(Quotient.of(variety.standard())));

  /** By vertex, the bit set of its class. */
  private final long[] twins;

  private final int[] leaders;
  private final long[] collections;
  private final int[] degrees;

  /** By relation, and then by vertex. */
  private final int[] coefficients;

  private Relations(Quotient quotient) {
    int n = quotient.vertexCount();
    twins = new long[n];
    long leading = 0;
    for (int v = 0; v < n; v++) {
      // A leader is the last of its class.
      twins[quotient.leader(v)] |= 1L << v;
      leading |= 1L << quotient.leader(v);
    }
    for (int v = 0; v < n; v++) {
      twins[v] = twins[quotient.leader(v)];
    }
    leaders = new int[Long.bitCount(leading)];
    for (int c = 0; leading != 0; leading &= leading - 1) {
      leaders[c++] = Long.numberOfTrailingZeros(leading);
    }
    LongArrayList sets = minimalNonFaces(quotient);
    collections = new long[sets.size()];
    degrees = new int[sets.size()];
    coefficients = new int[sets.size() * n];
    int[][] slacks = slacks(quotient);
    int[] total = new int[quotient.cornerCount()];
    for (int r = 0; r < sets.size(); r++) {
      Interrupts.check();
      solve(quotient, r, sets.getLong(r), highest(slacks, sets.getLong(r), total));
    }
  }

  /** Berge's method: a set that the next corner holds must grow by a leader that it lacks. */
  private static LongArrayList minimalNonFaces(Quotient quotient) {
    LongArrayList sets = new LongArrayList(32);
    sets.add(0L);
    LongArrayList held = new LongArrayList();
    long all = (1L << quotient.vertexCount()) - 1;
    for (int corner = 0; corner < quotient.cornerCount(); corner++) {
      Interrupts.check();
      long outside = all & ~quotient.corners().members(corner);
      long[] elements = sets.elements();
      held.clear();
      int kept = 0;
      for (int i = 0; i < sets.size(); i++) {
        long set = elements[i];
        if ((set & outside) == 0) {
          held.add(set);
        } else {
          elements[kept++] = set;
        }
      }
      sets.size(kept);
      for (int i = 0; i < held.size(); i++) {
        long set = held.getLong(i);
        long additions = outside;
        for (int j = 0; j < kept; j++) {
          long missing = elements[j] & ~set;
          additions &= Long.bitCount(missing) == 1 ? ~missing : -1L;
        }
        for (; additions != 0; additions &= additions - 1) {
          sets.add(set | Long.lowestOneBit(additions));
        }
      }
    }
    return sets;
  }

  /** Returns the slack of each leader's class at each corner. */
  private int[][] slacks(Quotient quotient) {
    int[][] slacks = new int[twins.length][];
    for (int leader : leaders) {
      slacks[leader] = new int[quotient.cornerCount()];
    }
    for (int corner = 0; corner < quotient.cornerCount(); corner++) {
      for (int j = 0; j < quotient.picardRank(); j++) {
        slacks[quotient.outer(corner, j)][corner] = quotient.slack(corner, j);
      }
    }
    return slacks;
  }

  /** Returns a corner over which the sum of some classes is highest, and so in whose cone it is. */
  private static int highest(int[][] slacks, long set, int[] total) {
    System.arraycopy(slacks[Long.numberOfTrailingZeros(set)], 0, total, 0, total.length);
    for (long rest = set & (set - 1); rest != 0; rest &= rest - 1) {
      int[] row = slacks[Long.numberOfTrailingZeros(rest)];
      for (int corner = 0; corner < total.length; corner++) {
        total[corner] += row[corner];
      }
    }
    int best = 0;
    // No corner holds the set, so no total is below 1.
    for (int corner = 1, least = total[0]; corner < total.length && least > 1; corner++) {
      if (total[corner] < least) {
        least = total[corner];
        best = corner;
      }
    }
    return best;
  }

  /** A relation is fixed by its coefficients off one facet, and the right side is in that facet. */
  private void solve(Quotient quotient, int r, long set, int corner) {
    FacetTableaux corners = quotient.corners();
    int d = quotient.dimension();
    int row = r * twins.length;
    for (long rest = set; rest != 0; rest &= rest - 1) {
      collections[r] |= twins[Long.numberOfTrailingZeros(rest)];
    }
    for (int j = 0; j < quotient.picardRank(); j++) {
      if ((set >>> quotient.outer(corner, j) & 1) != 0) {
        coefficients[row + quotient.outer(corner, j)] = 1;
        degrees[r] += quotient.slack(corner, j);
        for (int axis = 0; axis < d; axis++) {
          coefficients[row + corners.vertex(corner, axis)] -=
              corners.coordinate(corner, d + j, axis);
        }
      }
    }
  }

  int count() {
    return degrees.length;
  }

  /** Returns the last vertex of each class, in increasing order. The array must not be changed. */
  int[] leaders() {
    return leaders;
  }

  /** Returns the bit set of a vertex and its twins. */
  long twins(int vertex) {
    return twins[vertex];
  }

  /** Returns the size of a vertex's class. */
  int size(int vertex) {
    return Long.bitCount(twins[vertex]);
  }

  /** Returns the bit set of a relation's left side. */
  long collection(int r) {
    return collections[r];
  }

  /** Returns the sum of a relation's coefficients, which is positive. */
  int degree(int r) {
    return degrees[r];
  }

  /** Returns 1 on the left side, and a negative number on the right. */
  int coefficient(int r, int vertex) {
    return coefficients[r * twins.length + vertex];
  }

  PrimitiveRelation relation(int r) {
    List<Integer> collection = new ArrayList<>();
    SortedMap<Integer, Integer> sum = new TreeMap<>();
    for (int v = 0; v < twins.length; v++) {
      if (coefficient(r, v) > 0) {
        collection.add(v);
      } else if (coefficient(r, v) < 0) {
        sum.put(v, -coefficient(r, v));
      }
    }
    return new PrimitiveRelation(collection, sum);
  }
}
