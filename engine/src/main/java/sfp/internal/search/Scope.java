package sfp.internal.search;

/**
 * What to search: the polytopes of one dimension with a number of vertices in a closed range, from
 * one position (included) to another (excluded).
 */
public record Scope(int dimension, int minVertices, int maxVertices, Position from, Position to) {
  /** The highest dimension that the search takes. */
  public static final int MAX_DIMENSION = 12;

  /** Refuses a dimension out of range, and positions of another dimension. */
  public Scope {
    if (dimension < 1 || dimension > MAX_DIMENSION) {
      throw new IllegalArgumentException(
          "the dimension must be from 1 to " + MAX_DIMENSION + ", not " + dimension);
    }
    for (Position bound : new Position[] {from, to}) {
      int[][] points = bound.points();
      if (points.length > 0 && points[0].length != dimension) {
        throw new IllegalArgumentException(bound + " is no position in dimension " + dimension);
      }
    }
  }

  /** Returns the whole list of a dimension. */
  public static Scope of(int dimension) {
    return new Scope(dimension, 0, Integer.MAX_VALUE, Position.START, Position.END);
  }

  /** Returns this scope with another range of vertex counts. */
  public Scope withVertices(int min, int max) {
    return new Scope(dimension, min, max, from, to);
  }

  /** Returns this scope with another range of positions. */
  public Scope between(Position first, Position limit) {
    return new Scope(dimension, minVertices, maxVertices, first, limit);
  }
}
