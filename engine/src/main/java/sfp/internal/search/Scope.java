package sfp.internal.search;

import java.util.Set;
import sfp.Pruning;

/**
 * What to search: the polytopes of one dimension with a number of vertices in a closed range, from
 * one position (included) to another (excluded), and by which of the optional rules.
 */
public record Scope(
    int dimension, int minVertices, int maxVertices, Position from, Position to, Set<Rule> rules) {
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
    return new Scope(
        dimension, 0, Integer.MAX_VALUE, Position.START, Position.END, Rule.of(Pruning.FULL));
  }

  /** Returns this scope with another range of vertex counts. */
  public Scope withVertices(int min, int max) {
    return new Scope(dimension, min, max, from, to, rules);
  }

  /** Returns this scope with another range of positions. */
  public Scope between(Position first, Position limit) {
    return new Scope(dimension, minVertices, maxVertices, first, limit, rules);
  }

  /** Returns this scope with other rules, which change the cost and never the list. */
  public Scope withRules(Set<Rule> others) {
    return new Scope(dimension, minVertices, maxVertices, from, to, Set.copyOf(others));
  }
}
