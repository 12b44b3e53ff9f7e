package sfp.internal.lookup;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.ByteArrayOutputStream;
import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import sfp.Polytope;
import sfp.internal.index.Landmark;
import sfp.internal.index.Landmarks;
import sfp.internal.lattice.Packed;
import sfp.internal.search.Position;
import sfp.internal.search.Scope;
import sfp.internal.search.Search;

/**
 * The polytopes from one landmark of the index to the next, found by running that piece of the
 * search. Segments are kept while memory allows, which is how a batch of look-ups, in any order and
 * on any threads, shares the search.
 */
final class Segment {
  private static final Map<Key, Slot> CACHE = new ConcurrentHashMap<>();

  private final long before;
  private final byte[] bytes;
  private final int[] starts;

  private record Key(int dimension, long before) {}

  private static final class Slot {
    private @Nullable SoftReference<Segment> kept;

    synchronized Segment get(int dimension, Landmark landmark) {
      Segment segment = kept == null ? null : kept.get();
      if (segment == null) {
        segment = new Segment(dimension, landmark);
        kept = new SoftReference<>(segment);
      }
      return segment;
    }
  }

  private Segment(int dimension, Landmark landmark) {
    before = landmark.before();
    long count = lastRank(dimension, before + 1) - before;
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    IntArrayList offsets = IntArrayList.of(0);
    Search.forEach(
        Scope.of(dimension).between(landmark.position(), Position.END),
        polytope -> {
          packed.writeBytes(Packed.pack(polytope));
          offsets.add(packed.size());
          return offsets.size() <= count;
        });
    if (offsets.size() != count + 1) {
      throw new IllegalStateException(
          "the index does not match the search in dimension " + dimension);
    }
    bytes = packed.toByteArray();
    starts = offsets.toIntArray();
  }

  /** Returns the segment that holds a rank. */
  static Segment holding(int dimension, long rank) {
    Landmark landmark = Landmarks.of(dimension).floor(rank);
    return CACHE
        .computeIfAbsent(new Key(dimension, landmark.before()), key -> new Slot())
        .get(dimension, landmark);
  }

  /** Returns the last rank of the segment that holds a rank, without searching. */
  static long lastRank(int dimension, long rank) {
    Landmarks landmarks = Landmarks.of(dimension);
    long before = landmarks.floor(rank).before();
    long low = rank;
    long high = landmarks.size();
    while (low < high) {
      long middle = (low + high + 1) / 2;
      if (landmarks.floor(middle).before() == before) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  Polytope get(long rank) {
    int index = Math.toIntExact(rank - before - 1);
    return Packed.unpack(bytes, starts[index], starts[index + 1]);
  }

  /** Returns the rank of a normal form, or 0 if it is not here. */
  long rankOf(Polytope normalForm) {
    byte[] wanted = Packed.pack(normalForm);
    int low = 0;
    int high = starts.length - 2;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      int order = Packed.compare(bytes, starts[middle], starts[middle + 1], wanted);
      if (order == 0) {
        return before + middle + 1;
      } else if (order < 0) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return 0;
  }
}
