package sfp.internal.lattice;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import sfp.SfpException;

/**
 * A polytope that is given by rows {@code b a} for b + a.x >= 0, of which some may be redundant.
 * The double description method cuts the cone over it by one row after another.
 */
public final class HalfSpaces {
  /** The most comparisons of rays, which take a second or two. */
  private static final long MAX_STEPS = 20_000_000;

  private static final int MAX_ROWS = 2000;
  private static final int MAX_RAYS = 8000;
  private static final int MAX_BITS = 256;

  /** An extreme ray of the cone, and the rows so far that vanish on it. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Ray(BigInteger[] vector, BitSet tight) {}

  private final List<BigInteger[]> rows;
  private final List<BigInteger[]> lines = new ArrayList<>();
  private List<Ray> rays = new ArrayList<>();
  private long steps;

  private HalfSpaces(List<BigInteger[]> rows) {
    this.rows = rows;
    for (int i = 0; i < rows.get(0).length; i++) {
      lines.add(Vectors.zero(rows.get(0).length));
      lines.get(i)[i] = BigInteger.ONE;
    }
  }

  /**
   * Returns the polytope, if the rows bound one of full dimension.
   *
   * @throws SfpException if that takes too long to find out
   */
  public static Optional<HalfSpaces> of(List<BigInteger[]> rows) {
    int width = rows.get(0).length;
    if (width < 2 || width > SmoothFano.MAX_DIMENSION + 1 || rows.size() > MAX_ROWS) {
      return Optional.empty();
    }
    HalfSpaces cone = new HalfSpaces(rows);
    IntStream.range(0, rows.size()).forEach(cone::cut);
    boolean bounded =
        cone.lines.isEmpty()
            && cone.rays.size() >= width
            && cone.rays.stream().allMatch(ray -> ray.vector[0].signum() > 0);
    boolean full =
        IntStream.range(0, rows.size())
            .allMatch(
                row ->
                    Vectors.content(rows.get(row)).signum() == 0
                        || cone.raysOn(row).cardinality() < cone.rays.size());
    return bounded && full ? Optional.of(cone) : Optional.empty();
  }

  private void cut(int index) {
    BigInteger[] row = rows.get(index);
    Optional<BigInteger[]> crossing =
        lines.stream().filter(line -> Vectors.dot(row, line).signum() != 0).findFirst();
    if (crossing.isPresent()) {
      // The row leaves half of one line, along which all else moves into its hyperplane.
      BigInteger[] line = crossing.get();
      BigInteger[] half = Vectors.dot(row, line).signum() > 0 ? line : Vectors.negate(line);
      lines.remove(line);
      lines.replaceAll(other -> between(row, half, other));
      rays.replaceAll(ray -> new Ray(between(row, half, ray.vector), ray.tight));
      rays.forEach(ray -> ray.tight.set(index));
      BitSet earlier = new BitSet();
      earlier.set(0, index);
      rays.add(new Ray(half, earlier));
      return;
    }
    List<List<Ray>> bySign = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    rays.forEach(ray -> bySign.get(Vectors.dot(row, ray.vector).signum() + 1).add(ray));
    List<Ray> kept = bySign.get(1);
    for (Ray inside : bySign.get(2)) {
      for (Ray outside : bySign.get(0)) {
        BitSet common = (BitSet) inside.tight.clone();
        common.and(outside.tight);
        require(++steps < MAX_STEPS && kept.size() < MAX_RAYS);
        if (common.cardinality() >= row.length - lines.size() - 2 && isEdge(common)) {
          kept.add(new Ray(between(row, inside.vector, outside.vector), common));
        }
      }
    }
    kept.forEach(ray -> ray.tight.set(index));
    kept.addAll(bySign.get(2));
    rays = kept;
    steps += rays.size();
  }

  /** Two rays span a face if no third lies on all the rows that both do. */
  private boolean isEdge(BitSet common) {
    steps += rays.size();
    return rays.stream().filter(ray -> holds(ray.tight, common)).limit(3).count() == 2;
  }

  private static boolean holds(BitSet set, BitSet part) {
    return part.stream().allMatch(set::get);
  }

  /**
   * Returns the combination of two vectors on which a row vanishes. It is positive on the first.
   */
  private static BigInteger[] between(BigInteger[] row, BigInteger[] first, BigInteger[] second) {
    BigInteger a = Vectors.dot(row, first);
    BigInteger b = Vectors.dot(row, second);
    require(a.bitLength() < MAX_BITS && b.bitLength() < MAX_BITS);
    BigInteger[] sum = new BigInteger[row.length];
    Arrays.setAll(sum, i -> second[i].multiply(a).subtract(first[i].multiply(b)));
    return Vectors.primitive(sum);
  }

  private static void require(boolean withinLimits) {
    if (!withinLimits) {
      throw new SfpException(
          "these inequalities are past the limit of work; give the facets alone, or the vertices");
    }
  }

  private BitSet raysOn(int row) {
    BitSet on = new BitSet();
    IntStream.range(0, rays.size()).forEach(ray -> on.set(ray, rays.get(ray).tight.get(row)));
    return on;
  }

  /** Returns one row for each facet, in the order given. */
  public List<BigInteger[]> facets() {
    List<BitSet> faces = IntStream.range(0, rows.size()).mapToObj(this::raysOn).toList();
    List<BitSet> proper = faces.stream().filter(face -> face.cardinality() < rays.size()).toList();
    return proper.stream()
        .distinct()
        .filter(face -> proper.stream().noneMatch(f -> !f.equals(face) && holds(f, face)))
        .map(face -> rows.get(faces.indexOf(face)))
        .toList();
  }

  /**
   * Returns the vertices, if they are lattice points.
   *
   * @param scaled whether to take a multiple of the polytope for which they are
   */
  public Optional<List<BigInteger[]>> vertices(boolean scaled) {
    BigInteger scale =
        rays.stream()
            .map(ray -> ray.vector[0])
            .reduce(BigInteger.ONE, (a, b) -> a.multiply(b).divide(a.gcd(b)));
    if (scaled ? scale.bitLength() > MAX_BITS : !scale.equals(BigInteger.ONE)) {
      return Optional.empty();
    }
    return Optional.of(
        rays.stream()
            .map(
                ray ->
                    Arrays.stream(ray.vector, 1, ray.vector.length)
                        .map(scale.divide(ray.vector[0])::multiply)
                        .toArray(BigInteger[]::new))
            .toList());
  }
}
