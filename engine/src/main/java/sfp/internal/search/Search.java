package sfp.internal.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import sfp.Polytope;

/**
 * AddPoint, with one worker's scratch buffers. One thread at a time may use it.
 *
 * <p>It walks the paper's tree in the paper's order and only cuts branches without output. A node
 * is no more than its vertices and its list of candidates; facets are deduced anew where they are
 * needed. So the search can stop after a quantum of work and hand back the rest of each loop as a
 * {@link Piece}, which any worker can take up. Work is counted, not timed, so the same pieces arise
 * in every run.
 */
public final class Search {
  private static final long SEQUENTIAL_QUANTUM = 1_000_000;

  /** A loop that has run for less than this share of a quantum is likely to end soon. */
  private static final int GRAINS_PER_QUANTUM = 8;

  /** How many parts the rest of a piece's own loop is cut into. */
  private static final int PARTS = 3;

  private final Scope scope;
  private final Prefix prefix;
  private final Effort effort;
  private final Tableaux tableaux;
  private final KnownFacets facets;
  private final Minimality minimality;
  private final Inheritance inheritance;
  private final Generator generator;
  private final LastVertices lastVertices;
  private final OutputTest outputTest;
  private final Bounds bounds;
  private final Supplier<Polytope> polytope;
  private final int horizon;
  private final int maxPoints;

  /** The candidates of the node with each number of points. */
  private final Candidates[] lists;

  private final List<Piece> handedBack = new ArrayList<>();
  private Finds finds = (vertexCount, ignored) -> {};
  private long quantum;

  /**
   * Makes the scratch buffers for a scope.
   *
   * @param counts if not null, gets the statistics, indexed by {@link Rule}
   */
  public Search(Scope scope, long @Nullable [] counts) {
    this.scope = scope;
    prefix = new Prefix(scope.dimension());
    effort = new Effort(counts);
    tableaux = new Tableaux(prefix, effort);
    facets = new KnownFacets(prefix, tableaux, effort);
    minimality = new Minimality(prefix, effort);
    inheritance = new Inheritance(prefix, effort);
    generator = new Generator(prefix, tableaux, facets, effort);
    lastVertices = new LastVertices(prefix, effort);
    outputTest = new OutputTest(prefix, tableaux, minimality, effort);
    bounds = new Bounds(scope, prefix);
    polytope = prefix::toPolytope;
    horizon = Generator.horizon(scope.dimension());
    maxPoints = Math.max(0, scope.maxVertices()) - scope.dimension();
    lists = new Candidates[Prefix.capacity(scope.dimension())];
    Arrays.setAll(lists, size -> new Candidates());
  }

  /** Passes the scope's polytopes to {@code goOn} in order, on this thread, until it says no. */
  public static void forEach(Scope scope, Predicate<Polytope> goOn) {
    Search search = new Search(scope, null);
    Deque<Piece> pieces = new ArrayDeque<>(List.of(Piece.ROOT));
    List<Polytope> found = new ArrayList<>();
    while (!pieces.isEmpty()) {
      List<Piece> rest =
          search.run(pieces.pop(), SEQUENTIAL_QUANTUM, (count, next) -> found.add(next.get()));
      for (Polytope next : found) {
        if (!goOn.test(next)) {
          return;
        }
      }
      found.clear();
      for (int i = rest.size() - 1; i >= 0; i--) {
        pieces.push(rest.get(i));
      }
    }
  }

  /**
   * Searches a piece for about one quantum of work.
   *
   * @return the rest of the piece, in order; all of it comes after what was found
   */
  public List<Piece> run(Piece piece, long workQuantum, Finds receiver) {
    finds = receiver;
    quantum = workQuantum;
    handedBack.clear();
    prefix.size = 0;
    for (int k = 0; k < piece.prefixHi.length; k++) {
      prefix.push(piece.prefixHi[k], piece.prefixLo[k]);
      minimality.isMinimal();
    }
    effort.work = 0;
    if (!piece.isRoot()) {
      resume(piece);
    } else if (scope.from().compareTo(scope.to()) < 0 && maxPoints > 0) {
      generator.listLevel(lists[0]);
      expand(Stage.LEVEL, lists[0]);
    }
    tableaux.release();
    for (Candidates list : lists) {
      list.release();
    }
    return List.copyOf(handedBack);
  }

  /** Returns the work that the last {@link #run} did. */
  public long work() {
    return effort.work;
  }

  private void resume(Piece piece) {
    int at = piece.from;
    do {
      tryChild(piece.stage, piece.points, at++);
    } while (at < piece.to && effort.work < quantum);
    if (at == piece.to && piece.toEnd) {
      expandAfter(piece.stage);
    }
    int parts = Math.min(PARTS, piece.to - at);
    for (int left = parts; left > 0; left--) {
      int end = at + (piece.to - at) / left;
      handBack(piece.stage, piece.points, at, end, piece.toEnd && left == 1);
      at = end;
    }
  }

  /** Tries the current node's children of one stage, and then those of the later stages. */
  private void expand(Stage stage, Candidates points) {
    int useful = stage == Stage.DEEP ? inheritance.usefulEnd(points) : points.size;
    effort.count(Rule.LOOK_AHEAD, points.size - useful);
    int end = Math.min(useful, bounds.endIndex(points));
    long started = effort.work;
    for (int at = bounds.firstIndex(points); at < end; at++) {
      if (effort.work >= quantum && mustYield(started)) {
        handBack(stage, points.copyFrom(at), 0, end - at, true);
        return;
      }
      tryChild(stage, points, at);
    }
    expandAfter(stage);
  }

  /** Once anything is handed back, all that follows must be too, to keep the order. */
  private boolean mustYield(long started) {
    return !handedBack.isEmpty() || effort.work - started >= quantum / GRAINS_PER_QUANTUM;
  }

  private void handBack(Stage stage, Candidates points, int from, int to, boolean toEnd) {
    long[] hi = Arrays.copyOf(prefix.hi, prefix.size);
    long[] lo = Arrays.copyOf(prefix.lo, prefix.size);
    handedBack.add(new Piece(hi, lo, stage, points, from, to, toEnd));
  }

  private void expandAfter(Stage stage) {
    Candidates points = lists[prefix.size];
    if (stage == Stage.LEVEL) {
      points.size = 0;
      if (bounds.admitsDepths(1, horizon)) {
        facets.learnAll();
        generator.listDeep(points);
      }
      expand(Stage.DEEP, points);
    } else if (stage == Stage.DEEP && prefix.budget() > horizon) {
      lastVertices.list(points);
      effort.count(Rule.LAST_GENERATED, points.size);
      if (points.size > 0) {
        facets.start();
        if (facets.filter(points)) {
          expand(Stage.LAST, points);
        }
      }
    }
  }

  private void tryChild(Stage stage, Candidates points, int at) {
    long hi = points.hi[at];
    long lo = points.lo[at];
    effort.work += Effort.SCANNED;
    if (!minimality.isSortedOnTies(hi, lo)) {
      effort.count(Rule.TIES, 1);
      return;
    }
    // The first vertex across a ridge spans the facet there, so it is −1 on the ridge.
    if ((Lanes.below(hi, lo, -1) & prefix.openRidges()) != 0) {
      effort.count(Rule.BOUNDS, 1);
      return;
    }
    effort.work += Effort.CHILD;
    prefix.push(hi, lo);
    if (prefix.size == maxPoints || prefix.budget() < Lanes.depth(hi)) {
      visitLeaf();
    } else if (stage == Stage.LEVEL) {
      visitLevel(points, at);
    } else {
      visitDeep(points, at);
    }
    prefix.pop();
  }

  private void visitLeaf() {
    if (!prefix.isComplete()) {
      effort.count(Rule.DEAD_END, 1);
    } else if (isMinimal()) {
      effort.count(Rule.DEEP_NODES, 1);
      outputIfCanonical();
    }
  }

  private void visitLevel(Candidates siblings, int at) {
    if (!isMinimal()) {
      return;
    }
    if (!facets.learnAll()) {
      effort.count(Rule.CONTRADICTION, 1);
      return;
    }
    effort.count(Rule.LEVEL_NODES, 1);
    Candidates points = lists[prefix.size];
    inheritance.filter(siblings, at + 1, prefix.size + 1 == maxPoints, points);
    facets.filter(points);
    outputIfCanonical();
    expand(Stage.LEVEL, points);
  }

  private void visitDeep(Candidates siblings, int at) {
    Candidates points = lists[prefix.size];
    inheritance.filter(siblings, at + 1, prefix.size + 1 == maxPoints, points);
    if (prefix.budget() <= horizon && inheritance.usefulEnd(points) == 0) {
      visitLeaf();
      return;
    }
    if (!isMinimal()) {
      return;
    }
    facets.start();
    if (!facets.filter(points)) {
      effort.count(Rule.CONTRADICTION, 1);
      return;
    }
    effort.count(Rule.DEEP_NODES, 1);
    outputIfCanonical();
    expand(Stage.DEEP, points);
  }

  private boolean isMinimal() {
    boolean minimal = minimality.isMinimal();
    effort.count(Rule.NOT_MINIMAL, minimal ? 0 : 1);
    return minimal;
  }

  private void outputIfCanonical() {
    int vertexCount = prefix.dimension + prefix.size;
    if (prefix.isComplete()
        && vertexCount >= scope.minVertices()
        && !bounds.isAboveStart()
        && outputTest.passes()) {
      finds.found(vertexCount, polytope);
    }
  }
}
