package sfp.internal.parallel;

import java.util.Arrays;

/**
 * A task's place in the canonical order, with the piece that the task is to search.
 *
 * <p>The place says which part of the first split the task descends from, which part of that part's
 * split, and so on. Its lexicographic order is the order of the output.
 */
public final class PrefixIndex<P> implements Comparable<PrefixIndex<P>> {
  private final int[] parts;
  private final P piece;

  private PrefixIndex(int[] parts, P piece) {
    this.parts = parts;
    this.piece = piece;
  }

  /** Returns the index of the whole search. */
  public static <P> PrefixIndex<P> root(P piece) {
    return new PrefixIndex<>(new int[0], piece);
  }

  PrefixIndex<P> child(int part, P childPiece) {
    int[] index = Arrays.copyOf(parts, parts.length + 1);
    index[parts.length] = part;
    return new PrefixIndex<>(index, childPiece);
  }

  /** Returns what the task is to do. */
  public P piece() {
    return piece;
  }

  @Override
  public int compareTo(PrefixIndex<P> other) {
    return Arrays.compare(parts, other.parts);
  }
}
