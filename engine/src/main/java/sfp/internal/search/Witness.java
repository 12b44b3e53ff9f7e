package sfp.internal.search;

import java.util.Objects;
import sfp.internal.audit.Audit;
import sfp.internal.audit.Claims;
import sfp.internal.audit.Coverage;
import sfp.internal.audit.Loop;
import sfp.internal.audit.Task;

/** In checked mode, tells an {@link Audit} in plain integers what the search does. */
final class Witness {
  private final Prefix prefix;
  private final Audit audit;

  Witness(Scope scope, Prefix prefix, Meter meter) {
    this.prefix = prefix;
    Task task =
        new Task(
            scope.dimension(),
            scope.minVertices(),
            Math.max(0, scope.maxVertices()),
            scope.from().points(),
            scope.to().isEnd() ? null : scope.to().points(),
            scope.rules().contains(Rule.ORBITS));
    audit =
        new Audit(
            task,
            new Coverage() {
              @Override
              public void node() {
                meter.count(Counter.CHECKED_NODES, 1);
              }

              @Override
              public void layer(boolean whole) {
                meter.count(Counter.CHECKED_LAYERS, 1);
                meter.count(Counter.SAMPLED_LAYERS, whole ? 0 : 1);
              }
            });
  }

  void start(Piece piece) {
    if (piece.isRoot()) {
      audit.start();
    } else {
      Loop loop = Objects.requireNonNull(piece.confirmed, "the piece is of an unchecked search");
      audit.resume(loop, unpack(piece.points, piece.from, piece.to), piece.toEnd);
    }
  }

  Loop handBack(Candidates points, int from, int to, boolean toEnd) {
    return audit.handBack(unpack(points, from, to), toEnd);
  }

  void pushed() {
    audit.enter(unpack(prefix.hi[prefix.size - 1], prefix.lo[prefix.size - 1]));
  }

  void crossed(long from, long to) {
    audit.crossed(from, to);
  }

  void handedDown(long facet) {
    audit.handedDown(facet);
  }

  void listed(Candidates points) {
    audit.listed(unpack(points, 0, points.size), claims());
  }

  void listedDeep(Candidates points) {
    audit.listedDeep(unpack(points, 0, points.size), claims());
  }

  /** Returns a receiver that has each output confirmed before it passes it on. */
  PolytopeReceiver watching(PolytopeReceiver receiver) {
    return (vertexCount, polytope) -> {
      audit.found(vertexCount, polytope.get());
      receiver.found(vertexCount, polytope);
    };
  }

  void leave() {
    audit.leave(claims());
  }

  private Claims claims() {
    return new Claims(Lanes.toAxes(prefix.reserved()), prefix.allowance(), prefix.shallow());
  }

  private int[][] unpack(Candidates points, int from, int to) {
    int[][] rows = new int[to - from][];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = unpack(points.hi[from + i], points.lo[from + i]);
    }
    return rows;
  }

  private int[] unpack(long hi, long lo) {
    int[] point = new int[prefix.dimension];
    Lanes.unpack(hi, lo, point.length, point, 0);
    return point;
  }
}
