package sfp.internal.search;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import sfp.Pruning;
import sfp.internal.parallel.ParallelSearch;

/**
 * Searches a sample that another program can take too, for a race in a dimension too long to run
 * whole. Number the paper's nodes whose points all have depth 0 in order, from 0. Part I of N is
 * those whose number is I modulo N, each with what lies below its deeper children.
 */
public final class Subtrees {
  private final Prefix prefix;
  private final KnownFacets facets;
  private final LevelFacets levelFacets;
  private final FacetFilter filter;
  private final Minimality minimality;
  private final Inheritance inheritance;
  private final Candidates[] lists;

  /** The chosen node once more, under the rules that the engine has and the paper has not. */
  private final Prefix pruned;

  private final Expander expander;
  private final Search search;
  private final long part;
  private final long parts;
  private long nodes;
  private long polytopes;

  private Subtrees(int dimension, long part, long parts) {
    this.part = part;
    this.parts = parts;
    prefix = new Prefix(dimension);
    Meter meter = new Meter(null);
    Tableaux tableaux = new Tableaux(prefix, meter);
    facets = new KnownFacets(prefix, tableaux, meter);
    levelFacets = new LevelFacets(prefix, tableaux, meter);
    filter = new FacetFilter(prefix, facets, meter, false);
    minimality = new Minimality(prefix, meter);
    inheritance = new Inheritance(prefix, meter, Rule.of(Pruning.FULL));
    lists = new Candidates[Prefix.capacity(dimension)];
    Arrays.setAll(lists, size -> new Candidates());
    pruned = new Prefix(dimension);
    expander = new Expander(pruned, meter, Rule.of(Pruning.FULL));
    expander.listLevel(lists[0]);
    search = new Search(Scope.of(dimension), null);
  }

  /** Takes the dimension, I and N, and prints the nodes numbered and the polytopes found. */
  public static void main(String[] args) {
    Subtrees sample =
        new Subtrees(Integer.parseInt(args[0]), Long.parseLong(args[1]), Long.parseLong(args[2]));
    sample.visit();
    System.out.println("nodes=" + sample.nodes + " polytopes=" + sample.polytopes);
  }

  private void visit() {
    if (nodes++ % parts == part) {
      searchBelow();
    }
    Candidates points = lists[prefix.size];
    for (int at = 0; at < points.size; at++) {
      if (prefix.isSortedOnTies(points.hi[at], points.lo[at])) {
        prefix.push(points.hi[at], points.lo[at]);
        if (minimality.isMinimal() && levelFacets.learnAll()) {
          inheritance.filter(points, at + 1, lists[prefix.size]);
          facets.start();
          filter.filterAgain(lists[prefix.size]);
          lists[prefix.size].sort(0);
          visit();
        }
        prefix.pop();
      }
    }
  }

  private void searchBelow() {
    pruned.clear();
    for (int k = 0; k < prefix.size; k++) {
      pruned.push(prefix.hi[k], prefix.lo[k]);
      if (!expander.enter()) {
        return;
      }
    }
    polytopes += pruned.isComplete() && expander.accepts() ? 1 : 0;
    long[] hi = Arrays.copyOf(prefix.hi, prefix.size);
    long[] lo = Arrays.copyOf(prefix.lo, prefix.size);
    Piece below =
        new Piece(
            hi, lo, pruned.reserved(), pruned.allowance(), Stage.LEVEL, lists[0], 0, 0, true, null);
    Deque<Piece> pieces = new ArrayDeque<>(List.of(below));
    long quantum = ParallelSearch.quantum(prefix.dimension);
    while (!pieces.isEmpty()) {
      search.runFirst(pieces, quantum, (vertexCount, polytope) -> polytopes++);
    }
  }
}
