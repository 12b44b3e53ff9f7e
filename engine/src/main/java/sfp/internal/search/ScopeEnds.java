package sfp.internal.search;

import java.util.Arrays;

/** Keeps the search between a scope's two positions, which only the nodes on their paths feel. */
final class ScopeEnds {
  private final Prefix prefix;
  private final long[][] from;
  private final long[][] to;
  private final boolean hasEnd;

  ScopeEnds(Scope scope, Prefix prefix) {
    this.prefix = prefix;
    from = pack(scope.from());
    to = pack(scope.to());
    hasEnd = !scope.to().isEnd();
  }

  private static long[][] pack(Position position) {
    return Arrays.stream(position.points()).map(Lanes::pack).toArray(long[][]::new);
  }

  /** Returns whether the current node comes before the start, which lies in its subtree. */
  boolean isAboveStart() {
    return isAbove(from);
  }

  /** Returns the index of the first candidate whose subtree reaches the start. */
  int firstIndex(Candidates points) {
    return isAbove(from) ? points.firstFrom(0, from[prefix.size][0], from[prefix.size][1]) : 0;
  }

  /** Returns a bound below the {@code hi} of all later vertices of the polytopes in range. */
  long leastHi() {
    return isAbove(from) ? from[prefix.size][0] : Long.MIN_VALUE;
  }

  /** Returns the index after the last candidate that comes before the end. */
  int endIndex(Candidates points) {
    if (!hasEnd || !isAbove(to)) {
      return points.size;
    }
    long[] next = to[prefix.size];
    return points.firstFrom(0, next[0], next[1] + (prefix.size + 1 < to.length ? 1 : 0));
  }

  /** Returns whether the range may hold a child of the current node that is deeper than 0. */
  boolean admitsDeepChildren() {
    return !(isAbove(to) && Lanes.depth(to[prefix.size][0]) < 1);
  }

  private boolean isAbove(long[][] position) {
    if (prefix.size >= position.length) {
      return false;
    }
    for (int k = prefix.size - 1; k >= 0; k--) {
      if (prefix.hi[k] != position[k][0] || prefix.lo[k] != position[k][1]) {
        return false;
      }
    }
    return true;
  }
}
