package sfp.internal.parallel;

import java.util.Arrays;

/**
 * A task's place in the canonical order, and what the task is to do.
 *
 * <p>The place is the prefix index: which part of the first split the task descends from, which
 * part of that part's split, and so on. Its lexicographic order is the order of the output.
 */
public final class Ticket<P> implements Comparable<Ticket<P>> {
  private final int[] prefixIndex;
  private final P piece;

  private Ticket(int[] prefixIndex, P piece) {
    this.prefixIndex = prefixIndex;
    this.piece = piece;
  }

  /** Returns the ticket of the whole search. */
  public static <P> Ticket<P> root(P piece) {
    return new Ticket<>(new int[0], piece);
  }

  Ticket<P> child(int part, P childPiece) {
    int[] index = Arrays.copyOf(prefixIndex, prefixIndex.length + 1);
    index[prefixIndex.length] = part;
    return new Ticket<>(index, childPiece);
  }

  /** Returns what the task is to do. */
  public P piece() {
    return piece;
  }

  @Override
  public int compareTo(Ticket<P> other) {
    return Arrays.compare(prefixIndex, other.prefixIndex);
  }
}
