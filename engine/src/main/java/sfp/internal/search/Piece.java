package sfp.internal.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import sfp.internal.audit.Loop;

/**
 * A stretch of the tree that nobody has searched yet: consecutive children of one prefix, with
 * their subtrees. It is immutable, and pieces of one node share their candidate list.
 */
public final class Piece {
  /** The whole tree. */
  public static final Piece ROOT =
      new Piece(
          new long[0],
          new long[0],
          0,
          Scope.MAX_DIMENSION,
          Stage.LEVEL,
          new Candidates(),
          0,
          0,
          true,
          null);

  final long[] prefixHi;
  final long[] prefixLo;
  final long reserved;
  final int allowance;
  final Stage stage;
  final Candidates points;
  final int from;
  final int to;

  /** Whether the node's later stages belong to this piece too. */
  final boolean toEnd;

  /** In checked mode, what the audit has confirmed of the node and its list. */
  final @Nullable Loop confirmed;

  Piece(
      long[] prefixHi,
      long[] prefixLo,
      long reserved,
      int allowance,
      Stage stage,
      Candidates points,
      int from,
      int to,
      boolean toEnd,
      @Nullable Loop confirmed) {
    this.prefixHi = prefixHi;
    this.prefixLo = prefixLo;
    this.reserved = reserved;
    this.allowance = allowance;
    this.stage = stage;
    this.points = points;
    this.from = from;
    this.to = to;
    this.toEnd = toEnd;
    this.confirmed = confirmed;
  }

  /** Makes this piece's node the current one. */
  void restore(Prefix prefix) {
    prefix.clear();
    for (int k = 0; k < prefixHi.length; k++) {
      prefix.push(prefixHi[k], prefixLo[k]);
    }
    prefix.reserve(reserved);
    prefix.limitAllowance(allowance);
  }

  /** Returns a part of this piece. An empty range stands for the node's later stages alone. */
  Piece part(int first, int end, boolean withLaterStages) {
    return new Piece(
        prefixHi,
        prefixLo,
        reserved,
        allowance,
        stage,
        points,
        first,
        end,
        withLaterStages,
        confirmed);
  }

  @SuppressWarnings("ReferenceEquality")
  boolean isRoot() {
    return this == ROOT;
  }

  /** Returns the position of the first node, which may lie before the scope's start. */
  public Position start(int dimension) {
    if (isRoot()) {
      return Position.START;
    }
    int[][] rows = new int[prefixHi.length + 1][dimension];
    for (int k = 0; k < prefixHi.length; k++) {
      Lanes.unpack(prefixHi[k], prefixLo[k], dimension, rows[k], 0);
    }
    if (from >= to) {
      return Position.beforeDeepChildren(dimension, Arrays.copyOf(rows, prefixHi.length));
    }
    Lanes.unpack(points.hi[from], points.lo[from], dimension, rows[prefixHi.length], 0);
    return Position.of(rows);
  }

  /** Returns roughly the heap that this piece added; the first piece of a list pays for it. */
  public long bytes() {
    return 128 + 16L * prefixHi.length + (from == 0 ? 16L * points.size : 0);
  }
}
