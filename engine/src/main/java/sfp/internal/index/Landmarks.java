package sfp.internal.index;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import sfp.SfpException;
import sfp.Shard;
import sfp.internal.search.Position;
import sfp.internal.search.Scope;

/**
 * Positions that cut the search of one dimension into stretches of about equal work, from {@link
 * Position#START} to {@link Position#END}. Any thread may use them.
 *
 * <p>Those that come from a full search know their ranks, and those from a sample of the tree do
 * not. No list is computed from them: they only say where a search starts and ends.
 */
public final class Landmarks {
  private static final Map<Integer, Landmarks> LOADED = new ConcurrentHashMap<>();

  private final int dimension;
  private final List<Landmark> landmarks;
  private final long size;

  private Landmarks(int dimension) {
    this.dimension = dimension;
    landmarks = IndexFile.read(dimension);
    size = landmarks.get(landmarks.size() - 1).before();
  }

  /** Returns the landmarks of a dimension that the search takes. */
  public static Landmarks of(int dimension) {
    return LOADED.computeIfAbsent(dimension, Landmarks::new);
  }

  /** Returns whether a dimension, which may be any number, has landmarks that know their ranks. */
  public static boolean hasRanks(int dimension) {
    return dimension >= 1 && dimension <= Scope.MAX_DIMENSION && of(dimension).size > 0;
  }

  /**
   * Returns landmarks that know their ranks.
   *
   * @throws SfpException if the dimension has none
   */
  public static Landmarks ranked(int dimension) {
    if (!hasRanks(dimension)) {
      int last = Scope.MAX_DIMENSION;
      while (!hasRanks(last)) {
        last--;
      }
      throw new SfpException("the index covers dimensions 1 to " + last + ", not " + dimension);
    }
    return of(dimension);
  }

  /** Returns a shard of a dimension's search, with the boundaries of this release. */
  public static Scope scope(int dimension, Shard shard) {
    Scope whole = Scope.of(dimension);
    return shard.isWhole()
        ? whole
        : whole.between(
            of(dimension).boundary(shard.index(), shard.count()),
            of(dimension).boundary(shard.index() + 1, shard.count()));
  }

  /**
   * Returns the estimated share of the work on a part that lies before a position. Within a stretch
   * it goes by the polytopes found, if those can be compared with ranks, and else takes the middle.
   *
   * @param found how many polytopes of the part precede the position, or -1 if that is not known
   */
  public static double share(Scope part, Position reached, long found) {
    if (reached.equals(part.to())) {
      return 1;
    }
    Landmarks all = of(part.dimension());
    Landmark start = all.landmarks.get(all.indexOf(part.from()));
    boolean counted = found >= 0 && start.position().equals(part.from());
    double first = all.stretchesBefore(part.from(), -1);
    double span = all.stretchesBefore(part.to(), -1) - first;
    double done = all.stretchesBefore(reached, counted ? start.before() + found : -1) - first;
    return span > 0 ? Math.max(0, Math.min(1, done / span)) : 0;
  }

  private double stretchesBefore(Position position, long polytopesBefore) {
    int index = indexOf(position);
    if (landmarks.get(index).position().equals(position)) {
      return index;
    }
    Stretch stretch = stretch(index);
    // Without ranks every stretch has size 0, which gives the middle too.
    return polytopesBefore < 0 || size == 0
        ? index + 0.5
        : index + (polytopesBefore - stretch.before() + 0.5) / (stretch.size() + 1);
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

  /** Returns the number of polytopes; 0 without ranks. */
  public long size() {
    return size;
  }

  /** Returns the stretch that holds the polytope of a rank. */
  public Stretch stretchOf(long rank) {
    return stretch(lastIndex(landmark -> landmark.before() < rank));
  }

  /** Returns the stretch that holds a position; for the end, the last one. */
  public Stretch stretchOf(Position position) {
    return stretch(Math.min(indexOf(position), landmarks.size() - 2));
  }

  private Stretch stretch(int index) {
    Landmark from = landmarks.get(index);
    Landmark to = landmarks.get(index + 1);
    Scope scope = Scope.of(dimension).between(from.position(), to.position());
    return new Stretch(scope, from.before(), to.before() - from.before());
  }

  private int indexOf(Position position) {
    return lastIndex(landmark -> landmark.position().compareTo(position) <= 0);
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
