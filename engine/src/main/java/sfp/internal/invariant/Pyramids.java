package sfp.internal.invariant;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * A pulling triangulation of the dual, as a graph whose paths are the simplices. For one thread.
 *
 * <p>A face is the union of the pyramids from one of its vertices, the apex, over the facets of it
 * that miss the apex, its bases. Each base is cut in the same way, and faces that differ by a swap
 * of twins are one node. So a node is a face of {@link Apexes}, which tells the classes with no
 * slack, and a <em>state</em>: a number with one digit for each class, which counts the twins of
 * its leader that still have slack. A class loses the slack of those first, and the leader's last.
 * There are not many more nodes than the polytope has facets.
 *
 * <p>The dual is smooth, so the lattice height of a pyramid is a slack of its apex. A node's number
 * is its face times the number of states, plus its state; those of face 0 are empty.
 */
final class Pyramids {
  private static final int MAX_VERTICES = 3 * Variety.MAX_DIMENSION;

  private final Apexes faces = new Apexes();
  private final Quotient quotient;

  /** For each leader with twins a bit of its own, and the unit of its digit. */
  private final int[] classBits = new int[MAX_VERTICES];

  private final int[] units = new int[MAX_VERTICES];

  /** For each state, the classes whose digit is above 0, and those where it is not the greatest. */
  private final int[] spare = new int[1 << Variety.MAX_DIMENSION];

  private final int[] spent = new int[spare.length];
  private int states;

  /** For each face, the classes with no slack, and those that may have lost some on the way. */
  private int[] tight = new int[0];

  private int[] touched = new int[0];

  /**
   * The nodes that occur, each before its bases. Those of a face share a run of heights, and each
   * has a run of bases of the same length. A face's runs end where those of the next one start.
   */
  private int[] nodes = new int[0];

  private int[] heights = new int[0];
  private int[] bases = new int[0];
  private int[] firstNode = new int[0];
  private int[] firstHeight = new int[0];
  private int baseCount;

  Pyramids(Quotient quotient) {
    this.quotient = quotient;
  }

  /** Triangulates the dual of which the quotient now is. */
  void cut() {
    faces.cut(quotient);
    listStates();
    int count = faces.count();
    if (firstNode.length <= count) {
      firstNode = new int[2 * count];
      firstHeight = new int[2 * count];
      tight = new int[2 * count];
      touched = new int[2 * count];
    }
    Arrays.fill(touched, 0, count, 0);
    nodes = IntArrays.grow(nodes, size(), 0);
    heights = IntArrays.grow(heights, count * quotient.picardRank(), 0);
    baseCount = 0;
    for (int face = 1; face < count; face++) {
      listNodes(face);
      listBases(face);
    }
  }

  private void listStates() {
    states = 1;
    spent[0] = 0;
    for (int v = 0, bit = 1; v < quotient.vertexCount(); v++) {
      int size = quotient.size(v);
      classBits[v] = size > 1 ? bit : 0;
      units[v] = states;
      if (size > 1) {
        for (int digit = size - 1; digit >= 0; digit--) {
          for (int rest = 0; rest < states; rest++) {
            spare[digit * states + rest] = spare[rest] | (digit > 0 ? bit : 0);
            spent[digit * states + rest] = spent[rest] | (digit < size - 1 ? bit : 0);
          }
        }
        states *= size;
        bit <<= 1;
      }
    }
  }

  private void listNodes(int face) {
    int apex = faces.apex(face);
    int open = touched[face];
    for (int j = 0; j < quotient.picardRank(); j++) {
      open |= classBits[quotient.outer(apex, j)];
    }
    touched[face] = open;
    int closed = tight[face];
    int end = firstNode[face];
    for (int state = states - 1; state >= 0; state--) {
      nodes[end] = face * states + state;
      end += (((spare[state] & closed) | (spent[state] & ~open)) - 1) >>> 31;
    }
    firstNode[face + 1] = end;
  }

  private void listBases(int face) {
    int apex = faces.apex(face);
    int useful = 0;
    for (int j = 0; j < quotient.picardRank(); j++) {
      useful |= (-(classBits[quotient.outer(apex, j)] | faces.base(face, j)) >>> 31) << j;
    }
    int width = Integer.bitCount(useful);
    int first = firstNode[face];
    int last = firstNode[face + 1];
    int start = baseCount;
    baseCount = Math.addExact(start, (last - first) * width);
    if (bases.length < baseCount) {
      bases = IntArrays.grow(bases, baseCount);
    }
    firstHeight[face + 1] = firstHeight[face] + width;
    for (int k = 0; k < width; k++, useful &= useful - 1) {
      int j = Integer.numberOfTrailingZeros(useful);
      int leader = quotient.outer(apex, j);
      int bit = classBits[leader];
      int base = faces.base(face, j);
      tight[base] = tight[face] | bit;
      touched[base] |= touched[face];
      heights[firstHeight[face] + k] = quotient.slack(apex, j);
      int across = (base - face) * states;
      int within = -units[leader];
      for (int i = first, at = start + k; i < last; i++, at += width) {
        int node = nodes[i];
        // No branch, as it could not be predicted.
        int hasTwin = -(spare[node - face * states] & bit) >> 31;
        bases[at] = node + ((within & hasTwin) | (across & ~hasTwin));
      }
    }
  }

  /** Returns a number above all nodes. */
  int size() {
    return Math.multiplyExact(faces.count(), states);
  }

  /** Returns the node of the dual itself. */
  int whole() {
    return 2 * states - 1;
  }

  /** Returns the corner that is a node's apex. */
  int apex(int node) {
    return faces.apex(node / states);
  }

  /**
   * Returns a node's base in the class of the j-th outer leader of its apex, or 0 if it is empty.
   */
  int base(int node, int j) {
    int leader = quotient.outer(apex(node), j);
    if ((spare[node % states] & classBits[leader]) != 0) {
      return node - units[leader];
    }
    int face = faces.base(node / states, j);
    return face == 0 ? 0 : face * states + node % states;
  }

  /** Writes 1 for each node that is a point, and 0 for all others. */
  void markPoints(long[] target) {
    Arrays.fill(target, 0, size(), 0);
    for (int face = 1; face < faces.count(); face++) {
      target[face * states] = faces.isCorner(face) ? 1 : 0;
    }
  }

  /**
   * Gives each node the sum of its bases' results times their heights, plus its own term times a
   * factor of its apex. Returns the bitwise or of the results, from which an overflow can be told.
   */
  long sumUp(long[] terms, int[] factors, long[] results) {
    Arrays.fill(results, 0, states, 0);
    int[] heights = this.heights;
    int[] bases = this.bases;
    long bits = 0;
    int at = baseCount;
    for (int face = faces.count() - 1; face > 0; face--) {
      long factor = factors[faces.apex(face)];
      int low = firstHeight[face];
      int high = firstHeight[face + 1];
      for (int i = firstNode[face + 1] - 1, first = firstNode[face]; i >= first; i--) {
        int node = nodes[i];
        long sum = terms[node] * factor;
        for (int k = high - 1; k >= low; k--) {
          sum += results[bases[--at]] * heights[k];
        }
        results[node] = sum;
        bits |= sum;
      }
    }
    return bits;
  }

  /** Gives each node the sum, over the paths to it, of the products of their heights. */
  void sumDown(long[] results) {
    Arrays.fill(results, 0, size(), 0);
    results[whole()] = 1;
    int[] heights = this.heights;
    int[] bases = this.bases;
    int at = 0;
    for (int face = 1; face < faces.count(); face++) {
      int low = firstHeight[face];
      int high = firstHeight[face + 1];
      for (int i = firstNode[face], last = firstNode[face + 1]; i < last; i++) {
        long paths = results[nodes[i]];
        for (int k = low; k < high; k++) {
          results[bases[at++]] += paths * heights[k];
        }
      }
    }
  }

  /** Returns for each leader the sum over the nodes of two numbers times its slack at the apex. */
  long[] weighSlacks(long[] first, long[] second) {
    long[] sums = new long[quotient.vertexCount()];
    for (int face = 1; face < faces.count(); face++) {
      long weight = 0;
      for (int i = firstNode[face], last = firstNode[face + 1]; i < last; i++) {
        weight += first[nodes[i]] * second[nodes[i]];
      }
      int apex = faces.apex(face);
      for (int j = 0; j < quotient.picardRank(); j++) {
        sums[quotient.outer(apex, j)] += weight * quotient.slack(apex, j);
      }
    }
    return sums;
  }

  /** Returns the nodes that occur, each before its bases. */
  int[] nodes() {
    return Arrays.copyOf(nodes, firstNode[faces.count()]);
  }
}
