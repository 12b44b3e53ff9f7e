package sfp.internal.lookup;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.ByteArrayOutputStream;
import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import sfp.Polytope;
import sfp.internal.Interrupts;
import sfp.internal.index.Landmarks;
import sfp.internal.index.Stretch;
import sfp.internal.lattice.Packed;
import sfp.internal.parallel.ParallelSearch;
import sfp.internal.search.Piece;
import sfp.internal.search.Position;
import sfp.internal.search.Search;

/**
 * The polytopes of a {@link Stretch}, found by running that piece of the search. Segments are kept
 * while memory allows, which is how many look-ups, in any order and on any threads, share the
 * search.
 */
public final class Segment {
  private static final Map<Stretch, Slot> CACHE = new ConcurrentHashMap<>();

  private final long before;
  private final byte[] bytes;
  private final int[] starts;

  private static final class Slot {
    private final ReentrantLock lock = new ReentrantLock();
    private volatile SoftReference<Segment> kept = new SoftReference<>(null);

    /** Returns null only if it is not to wait, and another thread is searching. */
    @Nullable Segment get(Stretch stretch, boolean waits) {
      Segment segment = kept.get();
      if (segment != null) {
        return segment;
      } else if (waits) {
        lock.lock();
      } else if (!lock.tryLock()) {
        return null;
      }
      try {
        segment = kept.get();
        if (segment == null) {
          segment = new Segment(stretch, stretch.size());
          kept = new SoftReference<>(segment);
        }
        return segment;
      } finally {
        lock.unlock();
      }
    }
  }

  /** Searches until it has at least the first {@code wanted} polytopes. */
  private Segment(Stretch stretch, long wanted) {
    before = stretch.before();
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    IntArrayList offsets = IntArrayList.of(0);
    Search search = new Search(stretch.scope(), null);
    Deque<Piece> pieces = new ArrayDeque<>(List.of(Piece.ROOT));
    while (!pieces.isEmpty() && offsets.size() <= wanted) {
      Interrupts.check();
      search.runFirst(
          pieces,
          ParallelSearch.quantum(stretch.scope().dimension()),
          (vertexCount, polytope) -> {
            packed.writeBytes(Packed.pack(polytope.get()));
            offsets.add(packed.size());
          });
    }
    if (offsets.size() <= wanted || offsets.size() > stretch.size() + 1) {
      throw new IllegalStateException(
          "the index does not match the search in dimension " + stretch.scope().dimension());
    }
    bytes = packed.toByteArray();
    starts = offsets.toIntArray();
  }

  /**
   * Returns the polytopes of a stretch of landmarks that have ranks. While another thread searches
   * it, this one searches those after it: the threads that read a sorted list all want the same
   * stretch, and would else take turns.
   */
  public static Segment of(Stretch stretch) {
    Landmarks landmarks = Landmarks.ranked(stretch.scope().dimension());
    Slot slot = slot(stretch);
    Segment segment = slot.get(stretch, false);
    for (Stretch ahead = stretch; segment == null; ) {
      boolean isLast = ahead.lastRank() == landmarks.size();
      if (!isLast) {
        ahead = landmarks.stretchOf(ahead.lastRank() + 1);
        slot(ahead).get(ahead, false);
      }
      segment = slot.get(stretch, isLast);
    }
    return segment;
  }

  /**
   * Returns the polytopes of a stretch up to a rank, for a caller that will not come back. That
   * saves the rest of the search, and nothing is kept.
   */
  public static Segment through(Stretch stretch, long rank) {
    Segment whole = slot(stretch).kept.get();
    return whole != null ? whole : new Segment(stretch, rank - stretch.before());
  }

  private static Slot slot(Stretch stretch) {
    return CACHE.computeIfAbsent(stretch, key -> new Slot());
  }

  static Polytope polytopeAt(int dimension, long rank) {
    return of(Landmarks.ranked(dimension).stretchOf(rank)).get(rank);
  }

  /** Returns the rank of a smooth Fano polytope in normal form, in a dimension that has ranks. */
  static long rankOf(Polytope normalForm) {
    Position position = Position.of(normalForm);
    Stretch stretch = Landmarks.ranked(normalForm.dimension()).stretchOf(position);
    Segment segment = of(stretch);
    long rank = segment.countBefore(position) + 1;
    if (rank > stretch.lastRank() || !segment.get(rank).equals(normalForm)) {
      throw new IllegalStateException("the search does not find " + normalForm);
    }
    return rank;
  }

  /** Returns the polytope of a rank that lies in the stretch. */
  public Polytope get(long rank) {
    int index = Math.toIntExact(rank - before - 1);
    return Packed.unpack(bytes, starts[index], starts[index + 1]);
  }

  /** Returns how many polytopes of the whole list precede a position in the stretch. */
  long countBefore(Position position) {
    long low = before;
    long high = before + starts.length - 1;
    while (low < high) {
      long middle = (low + high + 1) >>> 1;
      if (Position.of(get(middle)).compareTo(position) < 0) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }
}
