package sfp.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Times the floor: merely walking all facets of every polytope of a list once, on one thread. */
public final class Floor {
  private Floor() {}

  /** Takes the dimension, and prints CSV. */
  public static void main(String[] args) {
    int dimension = Integer.parseInt(args[0]);
    List<Piece> nodes = new ArrayList<>();
    Search.forEach(Scope.of(dimension), polytope -> nodes.add(RealNodes.nodeOf(polytope)));
    long started = System.nanoTime();
    Search.forEach(Scope.of(dimension), polytope -> true);
    double searching = (System.nanoTime() - started) / 1e9;

    Prefix prefix = new Prefix(dimension);
    Meter meter = new Meter(null);
    Tableaux tableaux = new Tableaux(prefix, meter);
    RidgeWalk walk = new RidgeWalk(prefix, tableaux, new Minimality(prefix, meter), meter);
    long facets = 0;
    started = System.nanoTime();
    for (Piece node : nodes) {
      node.restore(prefix);
      if (walk.walk(prefix.axes, false) != RidgeWalk.Verdict.PASSED) {
        throw new IllegalStateException("the walk fails on " + prefix.toPolytope());
      }
      facets += tableaux.count();
    }
    double walking = (System.nanoTime() - started) / 1e9;
    System.out.println("dimension,polytopes,facets,walk_seconds,search_seconds");
    System.out.printf(
        Locale.ROOT, "%d,%d,%d,%.2f,%.2f%n", dimension, nodes.size(), facets, walking, searching);
  }
}
