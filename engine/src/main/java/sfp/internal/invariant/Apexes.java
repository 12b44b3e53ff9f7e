package sfp.internal.invariant;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import sfp.internal.Interrupts;

/**
 * The faces of a {@link Quotient} that are met when it is cut into pyramids, again and again. The
 * apex of a face is its first corner, and the bases are its facets that miss the apex. For one
 * thread.
 *
 * <p>Face 0 is the empty one, and face 1 the whole quotient.
 */
final class Apexes {
  private final Long2IntOpenHashMap numbers = new Long2IntOpenHashMap(128, 0.5f);

  /** By word and then by vertex, the bit set of the corners that lack the vertex. */
  private long[] lacking = new long[0];

  /** For each vertex, the vertices that share no corner with it. */
  private final long[] apart = new long[3 * Variety.MAX_DIMENSION];

  /** For each face, the leaders whose slack is 0 all over it. */
  private long[] tight = new long[2];

  private int[] apexes = new int[2];
  private int[] bases = new int[0];
  private int count;
  private int picardRank;
  private int freeAxes;

  /** Finds the faces of another quotient. */
  void cut(Quotient quotient) {
    picardRank = quotient.picardRank();
    freeAxes = quotient.freeAxes().length;
    int n = quotient.vertexCount();
    int size = (quotient.cornerCount() + 63) / 64 * n;
    lacking = LongArrays.grow(lacking, size, 0);
    Arrays.fill(lacking, 0, size, 0);
    for (int corner = 0; corner < quotient.cornerCount(); corner++) {
      for (int j = 0; j < picardRank; j++) {
        lacking[(corner >>> 6) * n + quotient.outer(corner, j)] |= 1L << corner;
      }
    }
    findApart(quotient);
    // Clearing costs as much as the map is large, so it follows the size of the last polytope.
    numbers.clear();
    numbers.trim(Math.max(256, 4 * count));
    count = 2;
    for (int face = 1; face < count; face++) {
      Interrupts.check();
      bases = IntArrays.grow(bases, (face + 1) * picardRank);
      findBases(quotient, face);
    }
  }

  /** These pairs show most bases to be empty, which saves a search through many words. */
  private void findApart(Quotient quotient) {
    Arrays.fill(apart, -1);
    for (int corner = 0; corner < quotient.cornerCount(); corner++) {
      long members = quotient.corners().members(corner);
      for (long rest = members; rest != 0; rest &= rest - 1) {
        apart[Long.numberOfTrailingZeros(rest)] &= ~members;
      }
    }
  }

  private void findBases(Quotient quotient, int face) {
    int n = quotient.vertexCount();
    int apex = apexes[face];
    int open = 0;
    for (int j = 0; j < picardRank; j++) {
      bases[face * picardRank + j] = 0;
      open |= (apart[quotient.outer(apex, j)] & tight[face]) == 0 ? 1 << j : 0;
    }
    for (int start = apex & -64; open != 0 && start < quotient.cornerCount(); start += 64) {
      int row = (start >>> 6) * n;
      long inside = -1L >>> Math.max(0, start + 64 - quotient.cornerCount());
      for (long rest = tight[face]; rest != 0 && inside != 0; rest &= rest - 1) {
        inside &= ~lacking[row + Long.numberOfTrailingZeros(rest)];
      }
      for (int rest = inside == 0 ? 0 : open; rest != 0; rest &= rest - 1) {
        int j = Integer.numberOfTrailingZeros(rest);
        int leader = quotient.outer(apex, j);
        long base = inside & ~lacking[row + leader];
        if (base != 0) {
          open ^= 1 << j;
          bases[face * picardRank + j] =
              number(tight[face] | (1L << leader), start + Long.numberOfTrailingZeros(base));
        }
      }
    }
  }

  private int number(long tightLeaders, int apex) {
    int known = numbers.putIfAbsent(tightLeaders, count);
    if (known != 0) {
      return known;
    }
    tight = LongArrays.grow(tight, count + 1);
    apexes = IntArrays.grow(apexes, count + 1);
    tight[count] = tightLeaders;
    apexes[count] = apex;
    return count++;
  }

  /** Returns the number of faces, with the empty one. */
  int count() {
    return count;
  }

  boolean isCorner(int face) {
    return Long.bitCount(tight[face]) == freeAxes;
  }

  int apex(int face) {
    return apexes[face];
  }

  /** Returns the part of a face where the j-th leader that its apex lacks has no slack. */
  int base(int face, int j) {
    return bases[face * picardRank + j];
  }
}
