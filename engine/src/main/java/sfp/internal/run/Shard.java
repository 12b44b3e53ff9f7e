package sfp.internal.run;

import sfp.internal.index.Landmarks;
import sfp.internal.search.Scope;

/** One of {@code count} consecutive parts of the search, with about equal work; from 0. */
public record Shard(int index, int count) {
  /** The most parts that a search splits into. */
  public static final int MAX_COUNT = 1_000_000;

  /** The whole search. */
  public static final Shard WHOLE = new Shard(0, 1);

  /** Refuses numbers out of range. */
  public Shard {
    if (count < 1 || count > MAX_COUNT) {
      throw new IllegalArgumentException("the number of shards must be from 1 to " + MAX_COUNT);
    }
    if (index < 0 || index >= count) {
      throw new IllegalArgumentException(
          "shards are numbered from 0, so the last of " + count + " is " + (count - 1));
    }
  }

  /** Returns whether this is the whole search. */
  public boolean isWhole() {
    return count == 1;
  }

  /** Returns this part of a dimension's search, with the boundaries of this release. */
  public Scope scope(int dimension) {
    Scope whole = Scope.of(dimension);
    if (isWhole()) {
      return whole;
    }
    Landmarks landmarks = Landmarks.of(dimension);
    return whole.between(landmarks.boundary(index, count), landmarks.boundary(index + 1, count));
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }
}
