package sfp.internal.search;

import java.util.List;
import sfp.benchmarks.LaneKernels;

/** Points from a real search, as {@link LaneKernels} takes them. */
public final class LaneInputs {
  private final int dimension;
  private final RealNodes real;

  /** Searches short stretches of a dimension. */
  public LaneInputs(int dimension) {
    this.dimension = dimension;
    real = new RealNodes(dimension);
  }

  /** Returns lists of candidates. */
  public List<byte[]> lists() {
    return real.loops.stream()
        .map(loop -> bytes(loop.points.hi, loop.points.lo, loop.from, loop.points.size))
        .toList();
  }

  /** Returns the first tableaux of polytopes. */
  public List<byte[]> tableaux() {
    return real.outputs.stream()
        .map(RealNodes::nodeOf)
        .map(node -> bytes(node.prefixHi, node.prefixLo, 0, node.prefixHi.length))
        .toList();
  }

  private byte[] bytes(long[] hi, long[] lo, int from, int to) {
    byte[] points = new byte[(to - from) * LaneKernels.LANES];
    for (int i = from; i < to; i++) {
      int at = (i - from) * LaneKernels.LANES;
      points[at] = (byte) Lanes.depth(hi[i]);
      for (int axis = 0; axis < dimension; axis++) {
        points[at + 1 + axis] = (byte) Lanes.get(hi[i], lo[i], Lanes.ofAxis(axis));
      }
    }
    return points;
  }
}
