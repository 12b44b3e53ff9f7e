package sfp.benchmarks.vector;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import sfp.benchmarks.LaneKernels;

/** The kernels with the Vector API: a point is one vector of 16 bytes. */
public final class VectorKernels implements LaneKernels {
  private static final VectorSpecies<Byte> POINT = ByteVector.SPECIES_128;

  /** 0 in the depth's lane and −1 elsewhere. */
  private static final ByteVector COORDINATES =
      ByteVector.broadcast(POINT, -1).withLane(0, (byte) 0);

  private final byte[] points;
  private final byte[] out;

  /** Found by name, since the other benchmarks are compiled without the Vector API. */
  public static final class Maker implements Factory {
    @Override
    public LaneKernels of(byte[] points) {
      return new VectorKernels(points);
    }
  }

  private VectorKernels(byte[] points) {
    this.points = points.clone();
    out = new byte[points.length];
  }

  @Override
  public int scan(int radius) {
    ByteVector centre = ByteVector.fromArray(POINT, points, 0);
    int kept = 0;
    for (int at = 0; at < points.length; at += LANES) {
      ByteVector point = ByteVector.fromArray(POINT, points, at);
      point.intoArray(out, kept * LANES);
      kept += point.sub(centre).abs().compare(VectorOperators.GT, (byte) radius).anyTrue() ? 0 : 1;
    }
    return kept;
  }

  @Override
  public boolean pivot(int lane) {
    ByteVector step = ByteVector.fromArray(POINT, points, 0);
    ByteVector least = ByteVector.zero(POINT);
    int depths = 0;
    for (int at = 0; at < points.length; at += LANES) {
      byte factor = points[at + lane];
      ByteVector point = ByteVector.fromArray(POINT, points, at).add(step.mul(factor));
      point.intoArray(out, at);
      int depth = points[at] + factor * points[0];
      depths |= depth;
      least = least.min(point.add((byte) (depth - ((depth - 1) >> 31))));
    }
    return !least.lt((byte) 0).anyTrue() && depths >= 0;
  }

  @Override
  public int climb() {
    ByteVector sum = ByteVector.fromArray(POINT, points, 0);
    int at = LANES;
    for (; at < points.length; at += LANES) {
      int lane = sum.and(COORDINATES).lt((byte) 0).firstTrue();
      if (lane == LANES
          || sum.add((byte) 8).and((byte) 0xf0).compare(VectorOperators.NE, (byte) 0).anyTrue()) {
        break;
      }
      sum.intoArray(out, 0);
      sum = sum.add(ByteVector.fromArray(POINT, points, at).mul(out[lane]));
    }
    return at / LANES - 1;
  }
}
