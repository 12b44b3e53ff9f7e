package sfp.internal.invariant;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * A pulling triangulation of the dual, as a graph whose paths are the simplices. For one thread.
 *
 * <p>A face is the union of the pyramids from one of its vertices, the apex, over the facets of it
 * that miss the apex, its bases. Each base is cut in the same way, and faces that differ by a swap
 * of twins are one node. So a node is a face of {@link Apexes}, which tells the classes with no
 * slack, and for each other class the number of its vertices with none. There are about as many
 * nodes as the polytope has facets.
 *
 * <p>The dual is smooth, so the lattice height of a pyramid is a slack of its apex. Node 0 is the
 * empty face, node {@link #WHOLE} is the dual, and a base comes after every node that has it.
 */
final class Pyramids {
  static final int WHOLE = 1;

  private final Apexes faces = new Apexes();

  /** For each leader, one bit for each of its twins. */
  private final int[] twinBits = new int[3 * Variety.MAX_DIMENSION];

  /** For each node, its face of the quotient and then the bits of the twins that have slack. */
  private int[] keys = new int[2];

  private int[] nodesByKey = new int[0];
  private int[] apexes = new int[0];
  private int[] bases = new int[0];
  private int[] heights = new int[0];
  private int[] outerTwins = new int[0];
  private int count;
  private int picardRank;
  private int greatestHeight;

  /** Triangulates another dual. */
  void cut(Quotient quotient) {
    picardRank = quotient.picardRank();
    faces.cut(quotient);
    int bits = 0;
    for (int v = 0; v < quotient.vertexCount(); v++) {
      int twins = Math.max(0, quotient.size(v) - 1);
      twinBits[v] = ((1 << twins) - 1) << bits;
      bits += twins;
    }
    readCorners(quotient);
    int keyCount = Math.multiplyExact(faces.count(), 1 << bits);
    nodesByKey = IntArrays.grow(nodesByKey, keyCount, 0);
    Arrays.fill(nodesByKey, 0, 1 << bits, 0);
    Arrays.fill(nodesByKey, 1 << bits, keyCount, -1);
    keys[WHOLE] = (2 << bits) - 1;
    count = WHOLE + 1;
    for (int node = WHOLE; node < count; node++) {
      if (count + picardRank > apexes.length || count * picardRank > bases.length) {
        keys = IntArrays.grow(keys, count + picardRank);
        apexes = Arrays.copyOf(apexes, keys.length);
        bases = IntArrays.grow(bases, Math.multiplyExact(keys.length, picardRank));
      }
      findBases(node, bits);
    }
  }

  private void readCorners(Quotient quotient) {
    heights = IntArrays.grow(heights, quotient.cornerCount() * picardRank, 0);
    outerTwins = IntArrays.grow(outerTwins, heights.length, 0);
    greatestHeight = 0;
    for (int corner = 0, at = 0; corner < quotient.cornerCount(); corner++) {
      for (int j = 0; j < picardRank; j++, at++) {
        heights[at] = quotient.slack(corner, j);
        outerTwins[at] = twinBits[quotient.outer(corner, j)];
        greatestHeight = Math.max(greatestHeight, heights[at]);
      }
    }
  }

  /** A class first loses the slack of its twins, and last that of its leader. */
  private void findBases(int node, int bits) {
    int key = keys[node];
    int face = key >>> bits;
    int twins = key & ((1 << bits) - 1);
    int apex = faces.apex(face);
    apexes[node] = apex;
    int next = count;
    for (int j = 0; j < picardRank; j++) {
      int left = twins & outerTwins[apex * picardRank + j];
      // No branches, as none could be predicted.
      int anyLeft = -left >> 31;
      int baseFace = (face & anyLeft) | (faces.base(face, j) & ~anyLeft);
      int base = (baseFace << bits) | (twins ^ Integer.lowestOneBit(left));
      int known = nodesByKey[base];
      int isNew = known >> 31;
      int number = known + ((next + 1) & isNew);
      keys[next] = base;
      next -= isNew;
      nodesByKey[base] = number;
      bases[node * picardRank + j] = number;
    }
    count = next;
  }

  /** Returns the number of nodes, with the empty one. */
  int count() {
    return count;
  }

  /** Returns the corner that is a node's apex. */
  int apex(int node) {
    return apexes[node];
  }

  /** Returns the node where a vertex of the class of the apex's j-th outer leader is tight too. */
  int base(int node, int j) {
    return bases[node * picardRank + j];
  }

  /** Returns the height of the j-th pyramid that has this corner as its apex. */
  int height(int corner, int j) {
    return heights[corner * picardRank + j];
  }

  /** Returns the greatest slack of a class anywhere on the dual. */
  int greatestHeight() {
    return greatestHeight;
  }
}
