package sfp.internal.audit;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import sfp.internal.lattice.Order;

/** What a search was asked for. Positions are the points after the basis. */
public final class Task {
  final int dimension;
  final int minVertices;
  final int maxVertices;

  /** Whether a list need hold only the points that ascend along tied axes. */
  final boolean folds;

  private final int[][] from;
  private final int @Nullable [][] to;

  /** Describes a search from one position up to another, or to the end if that is null. */
  public Task(
      int dimension,
      int minVertices,
      int maxVertices,
      int[][] from,
      int @Nullable [][] to,
      boolean folds) {
    this.dimension = dimension;
    this.minVertices = minVertices;
    this.maxVertices = maxVertices;
    this.from = from;
    this.to = to;
    this.folds = folds;
  }

  /** Returns whether a polytope with these points is asked for. */
  boolean wants(int[][] points) {
    int vertices = dimension + points.length;
    return vertices >= minVertices
        && vertices <= maxVertices
        && compare(points, from) >= 0
        && !isPastEnd(points);
  }

  /** Returns whether these points and all their extensions come before the start. */
  boolean isBeforeStart(int[][] points) {
    return compare(points, Arrays.copyOf(from, Math.min(from.length, points.length))) < 0;
  }

  boolean isPastEnd(int[][] points) {
    return to != null && compare(points, to) >= 0;
  }

  /** Returns whether every extension of these points by a deep one is past the end. */
  boolean endsBeforeDeepChildren(int[][] points) {
    return isPastEnd(points)
        || (to != null
            && to.length > points.length
            && compare(points, Arrays.copyOf(to, points.length)) == 0
            && Node.depth(to[points.length]) < 1);
  }

  boolean isEmpty() {
    return isPastEnd(from);
  }

  private static int compare(int[][] position, int[][] other) {
    return Arrays.compare(position, other, Order.POINTS);
  }
}
