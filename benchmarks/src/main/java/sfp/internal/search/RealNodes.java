package sfp.internal.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import sfp.Polytope;
import sfp.internal.index.Landmarks;

/**
 * Inputs for the kernels, met in short stretches of a real search that are spread evenly over its
 * work. The benchmarks share the engine's package to reach its kernels.
 */
final class RealNodes {
  private static final int STRETCHES = 64;
  private static final int PER_STRETCH = 16;
  private static final long QUANTUM = 20_000;

  /** Polytopes of the list. */
  final List<Polytope> outputs = new ArrayList<>();

  /** Loops over deep candidates, each with its node. */
  final List<Piece> loops = new ArrayList<>();

  /** Nodes that generate their deep candidates. */
  final List<Piece> levelNodes = new ArrayList<>();

  RealNodes(int dimension) {
    Landmarks landmarks = Landmarks.of(dimension);
    for (int i = 0; i < STRETCHES; i++) {
      Position start = landmarks.after((i + 0.5) / STRETCHES);
      collect(Scope.of(dimension).between(start, Position.END));
    }
  }

  private void collect(Scope scope) {
    Search search = new Search(scope, null);
    Deque<Piece> pieces = new ArrayDeque<>(List.of(Piece.ROOT));
    List<Polytope> found = new ArrayList<>();
    List<Piece> met = new ArrayList<>();
    while (!pieces.isEmpty() && (found.size() < PER_STRETCH || met.size() < PER_STRETCH)) {
      if (pieces.getFirst().stage == Stage.DEEP) {
        met.add(pieces.getFirst());
      }
      search.runFirst(pieces, QUANTUM, (count, polytope) -> found.add(polytope.get()));
    }
    outputs.addAll(found.subList(0, Math.min(PER_STRETCH, found.size())));
    loops.addAll(met.subList(0, Math.min(PER_STRETCH, met.size())));
    met.stream()
        .filter(loop -> loop.prefixHi.length > 0)
        .filter(loop -> Lanes.depth(loop.prefixHi[loop.prefixHi.length - 1]) == 0)
        .findFirst()
        .ifPresent(levelNodes::add);
  }

  /** Returns the node of a polytope in normal form, as a piece that holds nothing else. */
  static Piece nodeOf(Polytope polytope) {
    int[][] points = Position.of(polytope).points();
    long[] hi = new long[points.length];
    long[] lo = new long[points.length];
    for (int k = 0; k < points.length; k++) {
      long[] words = Lanes.pack(points[k]);
      hi[k] = words[0];
      lo[k] = words[1];
    }
    return new Piece(
        hi, lo, 0, polytope.dimension(), Stage.DEEP, Piece.ROOT.points, 0, 0, false, null);
  }
}
