package sfp.internal.reference;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * An immutable finite set of lattice points, ordered as in the paper's section 4.2.
 *
 * @param points distinct points, which are kept in increasing order
 */
record PointSet(List<Point> points) implements Comparable<PointSet> {
  PointSet {
    List<Point> sorted = new ArrayList<>(points);
    Collections.sort(sorted);
    points = Collections.unmodifiableList(sorted);
  }

  /** Returns {e_1, …, e_d}. */
  static PointSet basis(int dimension) {
    List<Point> units = new ArrayList<>();
    for (int i = 0; i < dimension; i++) {
      units.add(Point.unit(dimension, i));
    }
    return new PointSet(units);
  }

  int size() {
    return points.size();
  }

  Point max() {
    return points.get(size() - 1);
  }

  PointSet with(Point point) {
    List<Point> union = new ArrayList<>(points);
    union.add(point);
    return new PointSet(union);
  }

  PointSet without(Point point) {
    List<Point> rest = new ArrayList<>(points);
    rest.remove(point);
    return new PointSet(rest);
  }

  /** Returns the image under a one-to-one map. */
  PointSet map(UnaryOperator<Point> function) {
    return new PointSet(points.stream().map(function).toList());
  }

  /** Returns the sum of the points of a set that is not empty. */
  Point sum() {
    int[] sum = new int[max().dimension()];
    for (Point point : points) {
      for (int i = 0; i < sum.length; i++) {
        sum[i] += point.get(i);
      }
    }
    return new Point(sum);
  }

  /** Returns whether this is a subset of {@code other} whose points precede all its other ones. */
  boolean isPresubsetOf(PointSet other) {
    return size() <= other.size() && points.equals(other.points.subList(0, size()));
  }

  /** The empty set is least; else the least points decide, and if they are equal the rest does. */
  @Override
  public int compareTo(PointSet other) {
    for (int i = 0; i < Math.min(size(), other.size()); i++) {
      int order = points.get(i).compareTo(other.points.get(i));
      if (order != 0) {
        return order;
      }
    }
    return Integer.compare(size(), other.size());
  }
}
