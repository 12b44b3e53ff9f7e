package sfp.internal.search;

import java.util.Arrays;

/**
 * A hash table from a facet's vertex set to its number. The search empties it at every node, so
 * each key carries the round in which it was stored, and emptying only starts a new round.
 */
final class FacetNames {
  /** Vertex sets lie below this bit, and the round from it on. */
  private static final long ROUND = 1L << (3 * Scope.MAX_DIMENSION);

  private static final int LEAST_BITS = 10;
  private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

  private int bits = LEAST_BITS;
  private long[] keys = new long[1 << bits];
  private int[] numbers = new int[1 << bits];
  private long round = ROUND;

  /** Empties the table and makes it small again, to fit the cache. */
  void clear() {
    bits = LEAST_BITS;
    nextRound();
  }

  /** Empties the table and doubles it. */
  void clearAndGrow() {
    if (keys.length < 1 << ++bits) {
      keys = new long[1 << bits];
      numbers = new int[1 << bits];
    }
    nextRound();
  }

  private void nextRound() {
    round += ROUND;
    if (round < 0) {
      Arrays.fill(keys, 0);
      round = ROUND;
    }
  }

  /** Returns how many facets the table takes before it must grow. */
  int capacity() {
    return 1 << (bits - 2);
  }

  /** Returns the number of a facet, or {@link Tableaux#ABSENT}. */
  int get(long vertices) {
    int slot = slot(vertices);
    return keys[slot] < round ? Tableaux.ABSENT : numbers[slot];
  }

  void put(long vertices, int number) {
    int slot = slot(vertices);
    keys[slot] = round + vertices;
    numbers[slot] = number;
  }

  private int slot(long vertices) {
    int slot = (int) ((vertices * GOLDEN_RATIO) >>> -bits);
    while (keys[slot] >= round && keys[slot] != round + vertices) {
      slot = (slot + 1) & ((1 << bits) - 1);
    }
    return slot;
  }
}
