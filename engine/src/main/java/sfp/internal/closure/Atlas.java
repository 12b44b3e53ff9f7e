package sfp.internal.closure;

import static sfp.internal.closure.Shorts.HEIGHT;
import static sfp.internal.closure.Shorts.WORDS;

import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;

/**
 * The charts of a set of points, made by crossing ridges. A chart is a facet whose vertices are a
 * lattice basis, with a row of coordinates for each other point and a last row for the sum of all.
 * One thread at a time may use an atlas.
 *
 * <p>In a smooth Fano polytope, the vertex across a ridge is the highest one that is negative on
 * it, and is −1 there (Øbro). Where that fails, or leads to a simplex with a point on or above it,
 * the points are refuted. If it never fails, the charts are closed under crossing, so they are all
 * the facets. Every point but the origin, which is refused, is then a vertex, as it lies in the
 * cone of some chart.
 */
final class Atlas {
  /** How a walk ended. */
  enum End {
    CONSISTENT,
    REFUTED,
    TOO_LARGE
  }

  private static final int USUAL_CHARTS = 256;

  /** Fewer charts than this are searched one by one, which saves clearing the set. */
  private static final int FEW_CHARTS = 12;

  private final LongOpenHashSet seen = new LongOpenHashSet(USUAL_CHARTS, 0.25f);

  /** For each slot, the height and the row of the highest point that is negative there. */
  private final int[] highest = new int[Long.SIZE];

  /** For each chart, its rows. */
  private long[] words = new long[1 << 12];

  /**
   * For each chart, the point at each place (axes, then rows), and then the place of each point.
   */
  private byte[] places = new byte[1 << 12];

  /** For each chart, the set of its vertices. */
  private long[] vertices = new long[USUAL_CHARTS];

  private int dimension;
  private int rows;
  private int points;
  private int charts;
  private long axes;

  /** Starts with one chart, whose rows the caller fills and then seals. There are at most 64. */
  void start(int newDimension, int pointCount) {
    axes = newDimension == dimension ? axes : Shorts.slots(newDimension);
    dimension = newDimension;
    points = pointCount;
    rows = points - dimension;
    charts = 1;
    Arrays.fill(words, 0, (rows + 1) * WORDS, 0);
    for (int point = 0; point < points; point++) {
      places[point] = (byte) point;
      places[points + point] = (byte) point;
    }
    vertices[0] = (1L << dimension) - 1;
  }

  /** Adds up the rows of the first chart. They must have heights of at most 0. */
  End seal() {
    int sum = row(0, rows);
    for (int axis = 0; axis < dimension; axis++) {
      Shorts.add(words, sum, Shorts.slot(axis), 1);
    }
    Shorts.add(words, sum, HEIGHT, dimension);
    long excess = 0;
    for (int row = 0; row < sum; row += WORDS) {
      long entries = 0;
      for (int i = 0; i < WORDS; i++) {
        words[sum + i] += words[row + i];
        entries |= words[row + i];
        excess |= Shorts.excess(words[row + i]);
      }
      if (entries == 0) {
        return End.REFUTED;
      }
    }
    for (int at = sum; at < sum + WORDS; at++) {
      excess |= Shorts.excess(words[at]);
    }
    return excess == 0 ? End.CONSISTENT : End.TOO_LARGE;
  }

  int dimension() {
    return dimension;
  }

  int rows() {
    return rows;
  }

  int charts() {
    return charts;
  }

  /** Returns the slots of all axes. */
  long axes() {
    return axes;
  }

  /** Returns the array that {@link #row} points into, until the next walk. */
  long[] words() {
    return words;
  }

  /** Returns where a row starts. Row {@link #rows} is the sum of all points. */
  int row(int chart, int row) {
    return (chart * (rows + 1) + row) * WORDS;
  }

  int height(int chart, int row) {
    return Shorts.get(words, row(chart, row), HEIGHT);
  }

  long vertices(int chart) {
    return vertices[chart];
  }

  int pointInRow(int chart, int row) {
    return places[2 * points * chart + dimension + row];
  }

  /** Returns the axis of a vertex of the chart, or the dimension plus the row of another point. */
  int place(int chart, int point) {
    return places[2 * points * chart + points + point];
  }

  /** Returns the axes on which the sum of all points is below a bound. */
  long sumBelow(int chart, int bound) {
    return Shorts.below(words, row(chart, rows), bound) & axes;
  }

  /**
   * Walks to a special facet, whose cone holds the sum, and leaves it as the last chart. The sum
   * gains height at each step, so the walk ends.
   */
  End climb() {
    for (long ridges = sumBelow(charts - 1, 0); ridges != 0; ridges = sumBelow(charts - 1, 0)) {
      int slot = Long.numberOfTrailingZeros(ridges);
      findNeighbours(charts - 1, 1L << slot);
      End end = highest[slot] == 0 ? End.REFUTED : cross(charts - 1, slot, highest[slot] & 63);
      if (end != End.CONSISTENT) {
        return end;
      }
    }
    return End.CONSISTENT;
  }

  /** Adds the charts that crossing ridges in some slots leads to from the last, up to twins. */
  End spread(long wanted) {
    int first = charts - 1;
    long slots = wanted & ~Twins.spareSlots(this, first, wanted);
    for (int chart = first; chart < charts; chart++) {
      findNeighbours(chart, slots);
      for (long rest = slots; rest != 0; rest &= rest - 1) {
        int slot = Long.numberOfTrailingZeros(rest);
        if (highest[slot] == 0) {
          return End.REFUTED;
        }
        int row = highest[slot] & 63;
        boolean isNew = isNew(verticesAcross(chart, slot, row), first);
        End end = isNew ? cross(chart, slot, row) : End.CONSISTENT;
        if (end != End.CONSISTENT) {
          return end;
        }
      }
    }
    return End.CONSISTENT;
  }

  /** Returns whether no chart from {@code first} on has these vertices, and then expects one. */
  private boolean isNew(long facet, int first) {
    if (charts - first >= FEW_CHARTS) {
      return seen.add(facet);
    }
    for (int chart = charts - 1; chart >= first; chart--) {
      if (vertices[chart] == facet) {
        return false;
      }
    }
    if (charts - first == FEW_CHARTS - 1) {
      seen.clear();
      seen.trim(USUAL_CHARTS);
      seen.addAll(LongArrayList.wrap(vertices, charts).subList(first, charts));
      seen.add(facet);
    }
    return true;
  }

  private void findNeighbours(int chart, long slots) {
    for (long rest = slots; rest != 0; rest &= rest - 1) {
      highest[Long.numberOfTrailingZeros(rest)] = 0;
    }
    for (int row = 0; row < rows; row++) {
      int key = (height(chart, row) + Shorts.SMALL + 1) * 64 + row;
      long negative = Shorts.below(words, row(chart, row), 0) & slots;
      for (; negative != 0; negative &= negative - 1) {
        int slot = Long.numberOfTrailingZeros(negative);
        highest[slot] = Math.max(highest[slot], key);
      }
    }
  }

  private long verticesAcross(int chart, int slot, int row) {
    int leaving = places[2 * points * chart + Shorts.axis(slot)];
    return vertices[chart] ^ 1L << leaving ^ 1L << pointInRow(chart, row);
  }

  /** The point that leaves the basis has the very coordinates that the entering one had. */
  private End cross(int chart, int slot, int row) {
    int entering = row(chart, row);
    if (Shorts.get(words, entering, slot) != -1) {
      return End.REFUTED;
    }
    words = LongArrays.grow(words, row(charts + 1, 0));
    long[] w = words;
    long step0 = w[entering];
    long step1 = w[entering + 1];
    long step2 = w[entering + 2];
    long step3 = w[entering + 3] - (1L << (HEIGHT & 48));
    long excess = 0;
    int greatest = 0;
    for (int r = 0, from = row(chart, 0), to = row(charts, 0); r <= rows; r++) {
      long factor = r == row ? 0 : Shorts.get(w, from, slot);
      w[to] = w[from] + factor * step0;
      w[to + 1] = w[from + 1] + factor * step1;
      w[to + 2] = w[from + 2] + factor * step2;
      w[to + 3] = w[from + 3] + factor * step3;
      Shorts.add(w, to, slot, -factor);
      excess |= Shorts.excess(w[to]) | Shorts.excess(w[to + 1]);
      excess |= Shorts.excess(w[to + 2]) | Shorts.excess(w[to + 3]);
      greatest = Math.max(greatest, r < rows ? Shorts.get(w, to, HEIGHT) : 0);
      from += WORDS;
      to += WORDS;
    }
    if (greatest > 0 || excess != 0) {
      return greatest > 0 ? End.REFUTED : End.TOO_LARGE;
    }
    exchange(chart, slot, row);
    return End.CONSISTENT;
  }

  private void exchange(int chart, int slot, int row) {
    vertices = LongArrays.grow(vertices, charts + 1);
    vertices[charts] = verticesAcross(chart, slot, row);
    int at = 2 * points * charts++;
    places = ByteArrays.grow(places, at + 2 * points);
    System.arraycopy(places, 2 * points * chart, places, at, 2 * points);
    int axis = Shorts.axis(slot);
    byte leaving = places[at + axis];
    byte entering = places[at + dimension + row];
    places[at + axis] = entering;
    places[at + dimension + row] = leaving;
    places[at + points + entering] = (byte) axis;
    places[at + points + leaving] = (byte) (dimension + row);
  }
}
