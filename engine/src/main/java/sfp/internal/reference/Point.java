package sfp.internal.reference;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable lattice point, ordered as in the paper's section 4.1. */
final class Point implements Comparable<Point> {
  private final int[] coordinates;
  private final int height;

  Point(int... coordinates) {
    this.coordinates = coordinates.clone();
    int sum = 0;
    for (int coordinate : coordinates) {
      sum = Math.addExact(sum, coordinate);
    }
    this.height = sum;
  }

  /** Returns the basis vector e_(i+1). */
  static Point unit(int dimension, int i) {
    int[] coordinates = new int[dimension];
    coordinates[i] = 1;
    return new Point(coordinates);
  }

  int dimension() {
    return coordinates.length;
  }

  int get(int i) {
    return coordinates[i];
  }

  int[] toArray() {
    return coordinates.clone();
  }

  /** Returns the sum of the coordinates: ⟨u_F, v⟩ if they are those of v in the basis V(F). */
  int height() {
    return height;
  }

  /** Returns σ.x, which has x_i at place σ(i). */
  Point permuted(int[] sigma) {
    int[] image = new int[coordinates.length];
    for (int i = 0; i < image.length; i++) {
      image[sigma[i]] = coordinates[i];
    }
    return new Point(image);
  }

  /** Compares (−height, x_1, …, x_d) lexicographically. */
  @Override
  public int compareTo(Point other) {
    return height != other.height
        ? Integer.compare(other.height, height)
        : Arrays.compare(coordinates, other.coordinates);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Point that && Arrays.equals(coordinates, that.coordinates);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(coordinates);
  }

  @Override
  public String toString() {
    return Arrays.toString(coordinates);
  }
}
