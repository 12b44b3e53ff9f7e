package sfp;

/** One of {@code count} consecutive parts of the search, with about equal work; from 0. */
public record Shard(int index, int count) {
  /** The most parts that a search splits into. */
  public static final int MAX_COUNT = 1_000_000;

  /** The whole search. */
  public static final Shard WHOLE = new Shard(0, 1);

  /**
   * Checks the numbers.
   *
   * @throws IllegalArgumentException if one is out of range
   */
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

  /** Returns {@code index/count}. */
  @Override
  public String toString() {
    return index + "/" + count;
  }
}
