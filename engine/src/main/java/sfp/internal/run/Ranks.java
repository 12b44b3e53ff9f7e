package sfp.internal.run;

import java.util.List;
import java.util.OptionalLong;
import sfp.Polytope;
import sfp.internal.index.Landmarks;
import sfp.internal.search.Position;
import sfp.internal.search.Scope;
import sfp.internal.search.Search;

/** Recovers ranks that a shard or a pruned search cannot count, by searching from a landmark. */
public final class Ranks {
  private Ranks() {}

  /** Returns how many polytopes precede a position, if that can be known without a long search. */
  public static OptionalLong before(int dimension, Position position) {
    if (position.equals(Position.START)) {
      return OptionalLong.of(0);
    } else if (!Landmarks.hasRanks(dimension)) {
      return OptionalLong.empty();
    }
    var landmark = Landmarks.of(dimension).floor(position);
    long[] count = {landmark.before()};
    Search.forEach(
        Scope.of(dimension).between(landmark.position(), position), polytope -> ++count[0] > 0);
    return OptionalLong.of(count[0]);
  }

  /** Returns the ranks of increasing polytopes of the list. Close ones share a search. */
  static long[] of(int dimension, List<Polytope> polytopes) {
    Landmarks landmarks = Landmarks.of(dimension);
    long[] ranks = new long[polytopes.size()];
    int[] next = {0};
    while (next[0] < ranks.length) {
      var landmark = landmarks.floor(Position.of(polytopes.get(next[0])));
      long[] rank = {landmark.before()};
      int first = next[0];
      Search.forEach(
          Scope.of(dimension).between(landmark.position(), Position.END),
          found -> {
            rank[0]++;
            if (!found.equals(polytopes.get(next[0]))) {
              return true;
            }
            ranks[next[0]++] = rank[0];
            return next[0] < ranks.length
                && landmarks.floor(Position.of(polytopes.get(next[0]))).before() <= rank[0];
          });
      if (next[0] == first) {
        throw new IllegalStateException(polytopes.get(first) + " is not in the list");
      }
    }
    return ranks;
  }
}
