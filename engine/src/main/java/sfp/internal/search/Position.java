package sfp.internal.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import sfp.Polytope;

/**
 * An immutable place in the paper's order on sets: the points that follow the standard basis.
 *
 * <p>It need not be a polytope or even a node of the tree, so it keeps its meaning whatever the
 * pruning. A list comes before each of its extensions.
 */
public final class Position implements Comparable<Position> {
  /** The basis alone, which comes before every polytope. */
  public static final Position START = new Position(new int[0][]);

  /** The place after every polytope. */
  public static final Position END = new Position(new int[0][]);

  private final int[][] points;

  private Position(int[][] points) {
    this.points = points;
  }

  /** Returns the position of a copy of these points, which must all have one length. */
  public static Position of(int[]... points) {
    for (int[] point : points) {
      if (point.length == 0 || point.length != points[0].length) {
        throw new IllegalArgumentException("the points of a position differ in length");
      }
    }
    return points.length == 0 ? START : new Position(copy(points));
  }

  /** Returns the position of a polytope in normal form. */
  public static Position of(Polytope polytope) {
    return of(
        Arrays.copyOfRange(polytope.vertices(), polytope.dimension(), polytope.vertexCount()));
  }

  /** Returns the place between the level and the deep children of the node with these points. */
  public static Position beforeDeepChildren(int dimension, int[]... points) {
    // The first point of depth 1, since no coordinate in W_d is this low.
    int[] first = new int[dimension];
    first[0] = -2 * dimension;
    first[dimension - 1] += 2 * dimension - 1;
    int[][] rows = Arrays.copyOf(points, points.length + 1);
    rows[points.length] = first;
    return of(rows);
  }

  /**
   * Reads what {@link #toString} wrote.
   *
   * @throws IllegalArgumentException if the text is no position
   */
  public static Position parse(String text) {
    if (text.equals("start") || text.equals("end")) {
      return text.equals("end") ? END : START;
    }
    String[] rows = text.split(";", -1);
    int[][] points = new int[rows.length][];
    for (int i = 0; i < rows.length; i++) {
      points[i] = Arrays.stream(rows[i].split(",", -1)).mapToInt(Integer::parseInt).toArray();
    }
    return of(points);
  }

  /** Returns a copy of the points; none for {@link #START} and {@link #END}. */
  public int[][] points() {
    return copy(points);
  }

  /** Returns whether this is {@link #END}. */
  @SuppressWarnings("ReferenceEquality")
  public boolean isEnd() {
    return this == END;
  }

  @Override
  public int compareTo(Position other) {
    if (isEnd() || other.isEnd()) {
      return Boolean.compare(isEnd(), other.isEnd());
    }
    return Arrays.compare(points, other.points, Position::comparePoints);
  }

  /** The paper's order on points: highest first, then lexicographic. */
  static int comparePoints(int[] a, int[] b) {
    int byHeight = Long.compare(height(b), height(a));
    return byHeight != 0 ? byHeight : Arrays.compare(a, b);
  }

  private static long height(int[] point) {
    long sum = 0;
    for (int coordinate : point) {
      sum += coordinate;
    }
    return sum;
  }

  private static int[][] copy(int[][] points) {
    int[][] rows = new int[points.length][];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = points[i].clone();
    }
    return rows;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Position that && compareTo(that) == 0;
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(points);
  }

  /** Returns {@code start}, {@code end}, or points such as {@code -1,1;0,-1}. Files store this. */
  @Override
  public String toString() {
    if (points.length == 0) {
      return isEnd() ? "end" : "start";
    }
    StringBuilder text = new StringBuilder();
    for (int[] point : points) {
      for (int i = 0; i < point.length; i++) {
        text.append(i > 0 ? "," : text.isEmpty() ? "" : ";").append(point[i]);
      }
    }
    return text.toString();
  }
}
