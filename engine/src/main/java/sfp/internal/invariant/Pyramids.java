package sfp.internal.invariant;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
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

  /** The nodes that occur, each before its bases, and their apexes. */
  private int[] nodes = new int[0];

  private int[] apexes = new int[0];
  private int nodeCount;

  /**
   * The pyramids in the order of their nodes: the node in the high half and the base in the low
   * one. One flat list makes a sum one long loop.
   */
  private long[] pyramids = new long[0];

  private int[] heights = new int[0];
  private int pyramidCount;

  Pyramids(Quotient quotient) {
    this.quotient = quotient;
  }

  /** Triangulates the dual of which the quotient now is. */
  void cut() {
    faces.cut(quotient);
    listStates();
    int count = faces.count();
    if (tight.length < count) {
      tight = new int[2 * count];
      touched = new int[2 * count];
    }
    Arrays.fill(touched, 0, count, 0);
    nodes = IntArrays.grow(nodes, size(), 0);
    apexes = IntArrays.grow(apexes, size(), 0);
    nodeCount = 0;
    pyramidCount = 0;
    for (int face = 1; face < count; face++) {
      cutFace(face);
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

  private void cutFace(int face) {
    int apex = faces.apex(face);
    int open = touched[face];
    // A class with neither twins nor a base has no pyramid at any node of the face.
    int useful = 0;
    for (int j = 0; j < quotient.picardRank(); j++) {
      int bit = classBits[quotient.outer(apex, j)];
      open |= bit;
      useful |= (-(bit | faces.base(face, j)) >>> 31) << j;
    }
    int first = nodeCount;
    listNodes(face, open);
    int width = Integer.bitCount(useful);
    int start = pyramidCount;
    pyramidCount = Math.addExact(start, (nodeCount - first) * width);
    if (pyramids.length < pyramidCount) {
      pyramids = LongArrays.grow(pyramids, pyramidCount);
      heights = Arrays.copyOf(heights, pyramids.length);
    }
    for (; useful != 0; useful &= useful - 1, start++) {
      int j = Integer.numberOfTrailingZeros(useful);
      int leader = quotient.outer(apex, j);
      int bit = classBits[leader];
      int base = faces.base(face, j);
      tight[base] = tight[face] | bit;
      touched[base] |= open;
      int height = quotient.slack(apex, j);
      int across = (base - face) * states;
      int within = -units[leader];
      for (int at = start, i = first; at < pyramidCount; at += width) {
        int node = nodes[i++];
        // No branch, as it could not be predicted.
        int hasTwin = -(spare[node - face * states] & bit) >> 31;
        pyramids[at] = ((long) node << 32) | (node + ((within & hasTwin) | (across & ~hasTwin)));
        heights[at] = height;
      }
    }
  }

  /** A digit is 0 in a class with no slack, and the greatest in one that is not open. */
  private void listNodes(int face, int open) {
    int apex = faces.apex(face);
    int closed = tight[face];
    int end = nodeCount;
    for (int state = states - 1; state >= 0; state--) {
      nodes[end] = face * states + state;
      apexes[end] = apex;
      end += (((spare[state] & closed) | (spent[state] & ~open)) - 1) >>> 31;
    }
    nodeCount = end;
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

  /** Writes for each node its term times a factor of its apex. */
  void scale(long[] terms, int[] factors, long[] target) {
    Arrays.fill(target, 0, states, 0);
    for (int i = 0; i < nodeCount; i++) {
      target[nodes[i]] = terms[nodes[i]] * factors[apexes[i]];
    }
  }

  /**
   * Adds to each node's value those of its bases times their heights, from the points up. Returns
   * the bitwise or of all sums, from which an overflow can be told.
   */
  long sumUp(long[] values) {
    long bits = 0;
    for (int at = pyramidCount - 1; at >= 0; at--) {
      long pyramid = pyramids[at];
      long sum = values[(int) (pyramid >>> 32)] + values[(int) pyramid] * heights[at];
      values[(int) (pyramid >>> 32)] = sum;
      bits |= sum;
    }
    return bits;
  }

  /** Gives each node the sum, over the paths to it, of the products of their heights. */
  void sumDown(long[] paths) {
    Arrays.fill(paths, 0, size(), 0);
    paths[whole()] = 1;
    for (int at = 0; at < pyramidCount; at++) {
      paths[(int) pyramids[at]] += paths[(int) (pyramids[at] >>> 32)] * heights[at];
    }
  }

  /** Returns for each leader the sum over the nodes of two numbers times its slack at the apex. */
  long[] weighSlacks(long[] first, long[] second) {
    long[] weights = new long[quotient.cornerCount()];
    for (int i = 0; i < nodeCount; i++) {
      weights[apexes[i]] += first[nodes[i]] * second[nodes[i]];
    }
    long[] sums = new long[quotient.vertexCount()];
    for (int j = 0; j < quotient.picardRank(); j++) {
      for (int corner = 0; corner < weights.length; corner++) {
        sums[quotient.outer(corner, j)] += weights[corner] * quotient.slack(corner, j);
      }
    }
    return sums;
  }

  /** Returns the nodes that occur, each before its bases. */
  int[] nodes() {
    return Arrays.copyOf(nodes, nodeCount);
  }
}
