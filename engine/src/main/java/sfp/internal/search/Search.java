package sfp.internal.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import sfp.Polytope;
import sfp.internal.audit.Loop;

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
  private final Meter meter;
  private final @Nullable Witness witness;
  private final Expander expander;
  private final ScopeEnds bounds;
  private final Supplier<Polytope> polytope;

  /** A node is cut if it cannot get this many points; 0 or less cuts nothing. */
  private final int neededPoints;

  /** The candidates of the node with each number of points. */
  private final Candidates[] lists;

  private final List<Piece> handedBack = new ArrayList<>();
  private PolytopeReceiver receiver = (vertexCount, ignored) -> {};
  private long quantum;

  /**
   * Makes the scratch buffers for a scope.
   *
   * @param counts if not null, gets the statistics, indexed by {@link Counter}
   */
  public Search(Scope scope, long @Nullable [] counts) {
    this(scope, counts, Boolean.getBoolean("sfp.checked"));
  }

  /** The same; if {@code checked}, a {@link Witness} has every step confirmed. */
  Search(Scope scope, long @Nullable [] counts, boolean checked) {
    this.scope = scope;
    prefix = new Prefix(scope);
    meter = new Meter(counts);
    witness = checked ? new Witness(scope, prefix, meter) : null;
    meter.witness = witness;
    expander = new Expander(prefix, meter, scope.rules());
    bounds = new ScopeEnds(scope, prefix);
    polytope = prefix::toPolytope;
    neededPoints = scope.rules().contains(Rule.ROOM) ? scope.minVertices() - scope.dimension() : 0;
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
  public void runFirst(Deque<Piece> pieces, long workQuantum, PolytopeReceiver receiver) {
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
  public List<Piece> run(Piece piece, long workQuantum, PolytopeReceiver receiver) {
    this.receiver = witness == null ? receiver : witness.watching(receiver);
    quantum = workQuantum;
    handedBack.clear();
    piece.restore(prefix);
    meter.work = 0;
    if (witness != null) {
      witness.start(piece);
    }
    if (!piece.isRoot()) {
      resume(piece);
    } else if (scope.from().compareTo(scope.to()) < 0 && prefix.room() > 0) {
      expander.listLevel(lists[0]);
      tell(Witness::listed);
      expand(Stage.LEVEL, lists[0]);
    }
    if (witness != null) {
      witness.leave();
    }
    expander.release();
    for (Candidates list : lists) {
      list.release();
    }
    return List.copyOf(handedBack);
  }

  /** Returns the work that the last {@link #run} did. */
  public long work() {
    return meter.work;
  }

  private void resume(Piece piece) {
    int at = piece.from;
    while (at < piece.to && (at == piece.from || meter.work < quantum)) {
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
    int end = bounds.endIndex(points);
    long started = meter.work;
    for (int at = bounds.firstIndex(points); at < end; at++) {
      if (meter.work >= quantum && mustYield(started)) {
        handBack(stage, points.copyFrom(at), 0, end - at, true);
        return;
      }
      tryChild(stage, points, at);
    }
    expandAfter(stage);
  }

  /** Once anything is handed back, all that follows must be too, to keep the order. */
  private boolean mustYield(long started) {
    return !handedBack.isEmpty() || meter.work - started >= quantum / GRAINS_PER_QUANTUM;
  }

  private void handBack(Stage stage, Candidates points, int from, int to, boolean toEnd) {
    long[] hi = Arrays.copyOf(prefix.hi, prefix.size);
    long[] lo = Arrays.copyOf(prefix.lo, prefix.size);
    Loop confirmed = witness == null ? null : witness.handBack(points, from, to, toEnd);
    handedBack.add(
        new Piece(
            hi,
            lo,
            prefix.reserved(),
            prefix.allowance(),
            stage,
            points,
            from,
            to,
            toEnd,
            confirmed));
  }

  private void expandAfter(Stage stage) {
    if (stage == Stage.LEVEL && hasRoom(Stage.DEEP) && bounds.admitsDeepChildren()) {
      expander.listDeep(bounds.leastHi(), lists[prefix.size]);
      tell(Witness::listedDeep);
      expand(Stage.DEEP, lists[prefix.size]);
    }
  }

  private void tryChild(Stage stage, Candidates points, int at) {
    long hi = points.hi[at];
    long lo = points.lo[at];
    meter.work += Meter.SCANNED;
    if (!prefix.isSortedOnTies(hi, lo)) {
      meter.count(Counter.TIES, 1);
      return;
    }
    if (!prefix.spansFacetsOnOpenRidges(hi, lo)) {
      meter.count(Counter.BOUNDS, 1);
      return;
    }
    meter.work += Meter.CHILD;
    prefix.push(hi, lo);
    if (witness != null) {
      witness.pushed();
    }
    meter.count(stage == Stage.LEVEL ? Counter.LEVEL_NODES : Counter.DEEP_NODES, 1);
    if (prefix.room() == 0 || prefix.allowance() < Lanes.depth(hi)) {
      outputIfCanonical();
    } else if (hasRoom(stage) && expander.enter()) {
      expander.inherit(points, at + 1, lists[prefix.size]);
      tell(Witness::listed);
      outputIfCanonical();
      expand(stage, lists[prefix.size]);
    }
    if (witness != null) {
      witness.leave();
    }
    prefix.pop();
  }

  /** In checked mode, shows the list that the current node has just made. */
  private void tell(BiConsumer<Witness, Candidates> event) {
    if (witness != null) {
      event.accept(witness, lists[prefix.size]);
    }
  }

  /**
   * Returns whether points from this stage on can make up the needed number. Each of depth 0 closes
   * an open ridge, and each deeper one spends at least 1, and at least the newest point's depth.
   */
  private boolean hasRoom(Stage stage) {
    int lacking = neededPoints - prefix.size;
    if (lacking <= 0) {
      return true;
    }
    return stage == Stage.LEVEL
        ? lacking <= Long.bitCount(prefix.openRidges()) + prefix.allowance()
        : lacking * Math.max(1, prefix.newestDepth()) <= prefix.allowance();
  }

  private void outputIfCanonical() {
    int vertexCount = prefix.dimension + prefix.size;
    if (prefix.isComplete()
        && vertexCount >= scope.minVertices()
        && !bounds.isAboveStart()
        && expander.accepts()) {
      receiver.found(vertexCount, polytope);
    }
  }
}
