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

  /** From this budget on, a deep node is tested for minimality and against its neighbours. */
  private static final int LARGE_BUDGET = 5;

  /** From this many candidates on, a deep node is tested for minimality before they are. */
  private static final int LONG_LIST = 16;

  private final Scope scope;
  private final Prefix prefix;
  private final Effort effort;
  private final Tableaux tableaux;
  private final KnownFacets facets;
  private final Minimality minimality;
  private final Inheritance inheritance;
  private final Generator generator;
  private final Completion completion;
  private final Neighbours neighbours;
  private final OutputTest outputTest;
  private final Bounds bounds;
  private final Supplier<Polytope> polytope;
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
    completion = new Completion(prefix, effort);
    outputTest = new OutputTest(prefix, tableaux, minimality, effort);
    neighbours = new Neighbours(prefix, tableaux, minimality, effort);
    bounds = new Bounds(scope, prefix);
    polytope = prefix::toPolytope;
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
      search.runFirst(pieces, SEQUENTIAL_QUANTUM, (count, next) -> found.add(next.get()));
      for (Polytope next : found) {
        if (!goOn.test(next)) {
          return;
        }
      }
      found.clear();
    }
  }

  /** Runs the first of some pieces that are in order, and puts its rest in its place. */
  public void runFirst(Deque<Piece> pieces, long workQuantum, Finds receiver) {
    List<Piece> rest = run(pieces.pop(), workQuantum, receiver);
    for (int i = rest.size() - 1; i >= 0; i--) {
      pieces.push(rest.get(i));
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
    piece.restore(prefix);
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
    while (at < piece.to && (at == piece.from || effort.work < quantum)) {
      tryChild(piece.stage, piece.points, at++);
    }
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
    handedBack.add(new Piece(hi, lo, prefix.reserved(), stage, points, from, to, toEnd));
  }

  private void expandAfter(Stage stage) {
    if (stage == Stage.LEVEL) {
      expandDeep();
    } else if (stage == Stage.DEEP && prefix.budget() > prefix.horizon()) {
      expandLast();
    }
  }

  private void expandDeep() {
    Candidates points = lists[prefix.size];
    points.size = 0;
    if (bounds.admitsDepths(1, prefix.horizon())) {
      if (!facets.learnAll()) {
        effort.count(Rule.CONTRADICTION, 1);
        return;
      }
      generator.listDeep(points);
      facets.filter(points);
      points.sort();
    }
    expand(Stage.DEEP, points);
  }

  private void expandLast() {
    Candidates points = lists[prefix.size];
    completion.listLastVertices(points);
    effort.count(Rule.LAST_GENERATED, points.size);
    if (points.size > 0) {
      facets.start();
      if (facets.filter(points)) {
        expand(Stage.LAST, points);
      }
    }
  }

  private void tryChild(Stage stage, Candidates points, int at) {
    long hi = points.hi[at];
    long lo = points.lo[at];
    effort.work += Effort.SCANNED;
    if (!prefix.isSortedOnTies(hi, lo)) {
      effort.count(Rule.TIES, 1);
      return;
    }
    if (!prefix.spansFacetsOnOpenRidges(hi, lo)) {
      effort.count(Rule.BOUNDS, 1);
      return;
    }
    effort.work += Effort.CHILD;
    prefix.push(hi, lo);
    effort.count(stage == Stage.LEVEL ? Rule.LEVEL_NODES : Rule.DEEP_NODES, 1);
    if (prefix.size == maxPoints || prefix.budget() < Lanes.depth(hi)) {
      outputIfCanonical();
    } else if (stage == Stage.LEVEL ? prepareLevel(points, at) : prepareDeep(points, at)) {
      outputIfCanonical();
      expand(stage, lists[prefix.size]);
    }
    prefix.pop();
  }

  /** Makes the candidates of a node whose points have depth 0; false cuts the node. */
  private boolean prepareLevel(Candidates siblings, int at) {
    if (!isMinimal() || !neighbours.reserve()) {
      return false;
    }
    Candidates points = lists[prefix.size];
    inheritance.filter(siblings, at + 1, prefix.size + 1 == maxPoints, points);
    return fitsNewFacets(points);
  }

  /** The same for a deeper node. Costly tests wait until it shows that it has much below it. */
  private boolean prepareDeep(Candidates siblings, int at) {
    if (!completion.isPossible()) {
      effort.count(Rule.DEAD_END, 1);
      return false;
    }
    if (prefix.budget() >= LARGE_BUDGET && (!isMinimal() || !neighbours.reserve())) {
      return false;
    }
    Candidates points = lists[prefix.size];
    inheritance.filter(siblings, at + 1, prefix.size + 1 == maxPoints, points);
    if (inheritance.usefulEnd(points) == 0) {
      effort.count(Rule.LOOK_AHEAD, points.size);
      points.size = 0;
      return true;
    }
    return (points.size < LONG_LIST || isMinimal()) && fitsNewFacets(points);
  }

  private boolean fitsNewFacets(Candidates points) {
    facets.start();
    boolean consistent = facets.filterAgain(points);
    effort.count(Rule.CONTRADICTION, consistent ? 0 : 1);
    return consistent;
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
        && outputTest.passes()
        && isMinimal()) {
      finds.found(vertexCount, polytope);
    }
  }
}
