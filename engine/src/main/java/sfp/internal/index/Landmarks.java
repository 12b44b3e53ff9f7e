package sfp.internal.index;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import sfp.internal.search.Position;

/**
 * Positions that cut the search of one dimension into stretches of about equal work, from {@link
 * Position#START} to {@link Position#END}. Any thread may use them.
 *
 * <p>Up to d=9 they come from a full search and know their ranks. Beyond, they come from a sample
 * of the tree. No list is computed from them: they only say where a search starts and ends.
 */
public final class Landmarks {
  /** The highest dimension whose landmarks know their ranks. */
  static final int MAX_RANKED = 9;

  private static final Map<Integer, Landmarks> LOADED = new ConcurrentHashMap<>();

  private final int dimension;
  private final List<Landmark> landmarks;

  private Landmarks(int dimension) {
    this.dimension = dimension;
    landmarks = IndexFile.read(dimension);
  }

  /** Returns the landmarks of a dimension that the search takes. */
  public static Landmarks of(int dimension) {
    return LOADED.computeIfAbsent(dimension, Landmarks::new);
  }

  /** Returns whether {@link #size} and {@code floor} work in a dimension. */
  public static boolean hasRanks(int dimension) {
    return dimension >= 1 && dimension <= MAX_RANKED;
  }

  /** Returns the share of the whole search's work that comes before a position. */
  public double fraction(Position position) {
    int index = lastIndex(landmark -> landmark.position().compareTo(position) <= 0);
    return position.equals(Position.START) ? 0 : (double) index / (landmarks.size() - 1);
  }

  /** Returns a position with about this share of the work before it, a share below 1. */
  public Position after(double share) {
    return landmarks.get((int) (share * (landmarks.size() - 1))).position();
  }

  /** Returns where part {@code part} of {@code parts} starts, and so where the one before ends. */
  public Position boundary(int part, int parts) {
    if (parts < 1 || part < 0 || part > parts) {
      throw new IllegalArgumentException("no boundary " + part + " among " + parts + " parts");
    }
    return landmarks.get((int) ((long) part * (landmarks.size() - 1) / parts)).position();
  }

  /** Returns the number of polytopes. */
  public long size() {
    requireRanks();
    return landmarks.get(landmarks.size() - 1).before();
  }

  /** Returns the last landmark from which a search still meets the polytope of this rank. */
  public Landmark floor(long rank) {
    requireRanks();
    return landmarks.get(lastIndex(landmark -> landmark.before() < rank));
  }

  /** Returns the last landmark that is not after a position. */
  public Landmark floor(Position position) {
    requireRanks();
    return landmarks.get(lastIndex(landmark -> landmark.position().compareTo(position) <= 0));
  }

  private void requireRanks() {
    if (!hasRanks(dimension)) {
      throw new IllegalStateException("ranks are not known in dimension " + dimension);
    }
  }

  /** Bisects for the end of the leading landmarks that pass a test; the first counts as one. */
  private int lastIndex(Predicate<Landmark> test) {
    int low = 0;
    int high = landmarks.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (test.test(landmarks.get(middle))) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }
}
