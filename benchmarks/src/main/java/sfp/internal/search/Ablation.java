package sfp.internal.search;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import sfp.internal.index.Landmarks;
import sfp.internal.parallel.ParallelSearch;

/** Searches one shard on one thread without some rules, for {@code scripts/ablate}. */
public final class Ablation {
  private Ablation() {}

  /** Takes the dimension, I, N and the rules, and prints the nodes and a hash of the list. */
  @SuppressWarnings("EnumOrdinal")
  public static void main(String[] args) {
    int dimension = Integer.parseInt(args[0]);
    int part = Integer.parseInt(args[1]);
    int parts = Integer.parseInt(args[2]);
    Set<Rule> rules = EnumSet.allOf(Rule.class);
    for (int i = 3; i < args.length; i++) {
      rules.remove(Rule.valueOf(args[i].toUpperCase(Locale.ROOT)));
    }
    Landmarks landmarks = Landmarks.of(dimension);
    Scope scope =
        Scope.of(dimension)
            .between(landmarks.boundary(part, parts), landmarks.boundary(part + 1, parts))
            .withRules(rules);
    long[] counts = new long[Counter.values().length];
    long[] hash = {0};
    Search search = new Search(scope, counts);
    Deque<Piece> pieces = new ArrayDeque<>(List.of(Piece.ROOT));
    while (!pieces.isEmpty()) {
      search.runFirst(
          pieces,
          ParallelSearch.quantum(dimension),
          (vertexCount, polytope) -> hash[0] = 31 * hash[0] + polytope.get().hashCode());
    }
    long nodes = counts[Counter.LEVEL_NODES.ordinal()] + counts[Counter.DEEP_NODES.ordinal()];
    System.out.println(nodes + " " + hash[0]);
  }
}
