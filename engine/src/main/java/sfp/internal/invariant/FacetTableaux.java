package sfp.internal.invariant;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import sfp.Polytope;
import sfp.SfpException;

/**
 * The facets of a smooth Fano polytope whose first vertices are the standard basis and span a
 * facet. An instance serves one thread, allocates only when it grows, and is valid until its next
 * walk.
 *
 * <p>A facet is a tableau. Its d vertices are a lattice basis and fill <em>slots</em> 0 to d-1; the
 * other vertices fill the slots from d on. Row i holds the i-th coordinates of those other
 * vertices, and row d their heights (coordinate sums) less 1. A row is packed into the biased lanes
 * of a few longs, so crossing a ridge costs one multiply-add a word.
 *
 * <p>A facet also has {@link Weights}. Their generic point lies inside the first facet's cone, and
 * is a linear function on the dual polytope with a single local minimum. So crossing only ridges of
 * positive weight reaches every facet.
 *
 * <p>Nothing overflows. Every stored entry is checked to fit half a lane, so the next multiply-add
 * fits a whole one; if the check fails the walk starts again with wider lanes. Entries are then at
 * most 2^15 in size and the generic point's at most 2^29, so for d up to 12 a weight and the sum of
 * a facet's weights stay below 2^52.
 */
final class FacetTableaux extends Weights {
  /** No coordinate of a vertex in the basis of a facet, and no height, is larger in size. */
  static final int ENTRY_BOUND = 1 << 15;

  private static final ThreadLocal<FacetTableaux> SCRATCH =
      ThreadLocal.withInitial(FacetTableaux::new);
  private static final int NARROW = 16;
  private static final int WIDE = 32;
  private static final int FIRST_CAPACITY = 64;
  private static final int KEPT_CAPACITY = 8192;

  private enum Outcome {
    DONE,
    LANES_TOO_NARROW,
    POINT_NOT_GENERIC
  }

  private final FacetSet seen = new FacetSet();
  private final long[] factors = new long[Variety.MAX_DIMENSION + 1];
  private @Nullable Polytope walked;
  private int vertexCount;

  private int laneBits;
  private int words;
  private long laneMask;
  private long laneBias;
  private long signBits;
  private long rangeShift;
  private long rangeMask;

  private long[] rows = new long[0];
  private long[] members = new long[0];
  private byte[] slots = new byte[0];

  /** Returns this thread's walk of the polytope, which is free if it was the last one walked. */
  @SuppressWarnings("ReferenceEquality")
  static FacetTableaux of(Polytope polytope) {
    FacetTableaux walk = SCRATCH.get();
    if (walk.walked != polytope) {
      walk.walk(polytope, (1 << polytope.dimension()) - 1, false);
      walk.walked = polytope;
    }
    return walk;
  }

  /**
   * Walks the facets that hold every basis vector outside a bit set of axes, with wide lanes from
   * the start if asked.
   */
  void walk(Polytope polytope, int axes, boolean wide) {
    int bits = wide ? WIDE : NARROW;
    for (int seed = 1; ; seed++) {
      Outcome outcome = attempt(polytope, axes, bits, seed);
      if (outcome == Outcome.DONE) {
        return;
      } else if (outcome == Outcome.LANES_TOO_NARROW && bits == WIDE) {
        throw new SfpException(
            "cannot compute invariants: a vertex has a coordinate beyond "
                + ENTRY_BOUND
                + " in the basis of a facet of "
                + polytope);
      } else if (outcome == Outcome.LANES_TOO_NARROW) {
        bits = WIDE;
      }
    }
  }

  int vertexCount() {
    return vertexCount;
  }

  /** Returns the bit set of a facet's vertices. */
  long members(int facet) {
    return members[facet];
  }

  /** Returns the index of the vertex in a slot. */
  int vertex(int facet, int slot) {
    return slots[facet * vertexCount + slot];
  }

  /** Returns one coordinate, in the facet's basis, of the vertex in a slot. */
  int coordinate(int facet, int slot, int axis) {
    return slot >= dimension ? entry(facet, slot, axis) : slot == axis ? 1 : 0;
  }

  /** Returns the height over a facet of the vertex in a slot: 1 on it, and at most 0 off it. */
  int height(int facet, int slot) {
    return slot < dimension ? 1 : 1 + entry(facet, slot, dimension);
  }

  /** Returns the slot of the vertex beyond the ridge that lacks the vertex on an axis. */
  int opposite(int facet, int axis) {
    return dimension + nearestBeyond(facet * words * (dimension + 1), axis) / laneBits;
  }

  /** Returns the length of the dual's edge across that ridge, which is the degree of its curve. */
  int edgeLength(int facet, int axis) {
    return (int) (nearest(facet * words * (dimension + 1), axis) >> 16);
  }

  private int entry(int facet, int slot, int row) {
    int bit = (slot - dimension) * laneBits;
    return (int) lane(rows[(facet * words + (bit >>> 6)) * (dimension + 1) + row], bit & 63);
  }

  private long lane(long word, int shift) {
    return ((word >>> shift) & laneMask) - laneBias;
  }

  private Outcome attempt(Polytope polytope, int axes, int bits, int seed) {
    walked = null;
    dimension = polytope.dimension();
    vertexCount = polytope.vertexCount();
    laneBits = bits;
    words = ((vertexCount - dimension) * bits + 63) / 64;
    laneMask = (1L << bits) - 1;
    laneBias = 1L << (bits - 1);
    long ones = bits == NARROW ? 0x0001_0001_0001_0001L : 0x0000_0001_0000_0001L;
    long half = 1L << (bits / 2 - 1);
    signBits = laneBias * ones;
    rangeShift = half * ones - signBits;
    rangeMask = ~((2 * half - 1) * ones);
    boolean keep = members.length > 0 && members.length <= KEPT_CAPACITY;
    reserve(keep ? members.length : FIRST_CAPACITY);
    return start(polytope, half, seed) ? spread(axes) : Outcome.LANES_TOO_NARROW;
  }

  /** Makes room for a power of two of facets, and forgets which were seen. */
  private void reserve(int facets) {
    boolean resize = facets != members.length;
    if (resize || rows.length < facets * words * (dimension + 1)) {
      rows = Arrays.copyOf(rows, Math.multiplyExact(facets, words * (dimension + 1)));
    }
    if (resize || weights.length < facets * dimension) {
      weights = Arrays.copyOf(weights, facets * dimension);
    }
    if (resize || slots.length < facets * vertexCount) {
      slots = Arrays.copyOf(slots, facets * vertexCount);
    }
    if (resize) {
      members = Arrays.copyOf(members, facets);
    }
    seen.clear(facets);
  }

  /** Writes the first facet, and returns whether its entries fit. */
  private boolean start(Polytope polytope, long half, int seed) {
    int d = dimension;
    Arrays.fill(rows, 0, words * (d + 1), signBits);
    for (int v = d; v < vertexCount; v++) {
      int bit = (v - d) * laneBits;
      long height = 0;
      for (int row = 0; row <= d; row++) {
        long entry = row < d ? polytope.coordinate(v, row) : height - 1;
        if (entry < -half || entry >= half) {
          return false;
        }
        height += entry;
        rows[(bit >>> 6) * (d + 1) + row] += entry << (bit & 63);
      }
    }
    for (int v = 0; v < vertexCount; v++) {
      slots[v] = (byte) v;
    }
    for (int axis = 0; axis < d; axis++) {
      weights[axis] = 1 + (HashCommon.murmurHash3(16L * seed + axis) >>> 35);
    }
    members[0] = (1L << d) - 1;
    facetCount = 1;
    return true;
  }

  private Outcome spread(int axes) {
    int d = dimension;
    for (int facet = 0; facet < facetCount; facet++) {
      int base = facet * words * (d + 1);
      int ahead = 0;
      for (int axis = 0; axis < d; axis++) {
        long weight = weights[facet * d + axis];
        if (weight == 0) {
          return Outcome.POINT_NOT_GENERIC;
        }
        ahead |= (int) (-weight >>> 63) << axis;
      }
      for (ahead &= axes; ahead != 0; ahead &= ahead - 1) {
        int axis = Integer.numberOfTrailingZeros(ahead);
        int bit = nearestBeyond(base, axis);
        int slot = d + (bit >>> Integer.numberOfTrailingZeros(laneBits));
        long next = members[facet] ^ (1L << vertex(facet, axis)) ^ (1L << vertex(facet, slot));
        if (seen.add(next) && !cross(facet, axis, slot, bit, next)) {
          return Outcome.LANES_TOO_NARROW;
        }
      }
    }
    return Outcome.DONE;
  }

  /**
   * Finds the neighbour across a ridge, which is the highest vertex with a negative coordinate
   * there, and returns its lane's bit position.
   */
  private int nearestBeyond(int base, int axis) {
    return (int) nearest(base, axis) & 0xFFFF;
  }

  /** Returns that position in the low 16 bits, and 1 less the neighbour's height above them. */
  private long nearest(int base, int axis) {
    int stride = dimension + 1;
    // Word k puts the signs of its lanes at their bit k.
    long negative = 0;
    for (int word = 0; word < words; word++) {
      negative |= (~rows[base + word * stride + axis] & signBits) >>> (laneBits - 1 - word);
    }
    if (negative == 0) {
      throw new IllegalArgumentException("the origin is not inside the polytope");
    }
    long nearest = Long.MAX_VALUE;
    do {
      int found = Long.numberOfTrailingZeros(negative);
      int word = found & (laneBits - 1);
      int shift = found - word;
      long distance = -lane(rows[base + word * stride + dimension], shift);
      nearest = Math.min(nearest, (distance << 16) | (word << 6) | shift);
      negative &= negative - 1;
    } while (negative != 0);
    return nearest;
  }

  /**
   * Appends the facet that has the vertex of {@code slot} in place of that of {@code axis}, and
   * returns whether its entries fit.
   */
  private boolean cross(int facet, int axis, int slot, int bit, long nextMembers) {
    if (facetCount == members.length) {
      reserve(2 * facetCount);
      seen.add(nextMembers);
      for (int known = 1; known < facetCount; known++) {
        seen.add(members[known]);
      }
    }
    int d = dimension;
    int stride = d + 1;
    int next = facetCount++;
    int from = facet * words * stride;
    int to = next * words * stride;
    int pivotWord = bit >>> 6;
    int shift = bit & 63;
    long[] table = rows;
    for (int row = 0; row <= d; row++) {
      factors[row] = lane(table[from + pivotWord * stride + row], shift);
    }
    // The entering vertex has -1 on this axis, so the axis changes sign; the leaving vertex takes
    // over the lane and has the same entries there.
    factors[axis] = -2;
    long spill = 0;
    for (int word = 0; word < words; word++) {
      long pivot = table[from + axis] - signBits + (word == pivotWord ? 1L << shift : 0);
      for (int row = 0; row <= d; row++) {
        long packed = table[from + row] + factors[row] * pivot;
        table[to + row] = packed;
        spill |= packed + rangeShift;
      }
      from += stride;
      to += stride;
    }
    long crossed = weights[facet * d + axis];
    for (int i = 0; i < d; i++) {
      weights[next * d + i] = weights[facet * d + i] + factors[i] * crossed;
    }
    System.arraycopy(slots, facet * vertexCount, slots, next * vertexCount, vertexCount);
    slots[next * vertexCount + axis] = slots[facet * vertexCount + slot];
    slots[next * vertexCount + slot] = slots[facet * vertexCount + axis];
    members[next] = nextMembers;
    return (spill & rangeMask) == 0;
  }
}
