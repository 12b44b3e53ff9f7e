package sfp.internal.search;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import sfp.Polytope;
import sfp.internal.lattice.Defect;
import sfp.internal.lattice.Order;
import sfp.internal.lattice.SmoothFano;

/**
 * Checked mode: confirms each rejection that rests on a facet, by the reasons in {@code
 * docs/algorithm.md}, and throws {@link IllegalStateException} where it cannot.
 *
 * <p>The search only names facets, by their vertex sets. This class proves them again and finds all
 * coordinates by elimination, with no pivot, lane or tableau.
 */
final class Audit {
  private final Prefix prefix;
  private final int dimension;
  private final long firstFacet;
  private final Long2ObjectMap<WideBasis> proved = new Long2ObjectOpenHashMap<>();
  private int[][] vertices = {};

  Audit(Prefix prefix) {
    this.prefix = prefix;
    dimension = prefix.dimension;
    firstFacet = (1L << dimension) - 1;
  }

  /** Forgets all facets but the first, at a new node. */
  void start() {
    vertices = prefix.toPolytope().vertices();
    proved.clear();
    proved.put(firstFacet, basis(firstFacet).orElseThrow());
  }

  /** Confirms that {@code to} lies across a known ridge, and whether it contradicts V. */
  void crossed(long from, long to, boolean consistent) {
    int entering = Long.numberOfTrailingZeros(to & ~from);
    int ridge = Long.bitCount(from & ((from & ~to) - 1));
    long[] across = facet(from).coordinates(vertices[entering]);
    boolean isFirstAcross =
        from == firstFacet && IntStream.range(0, entering).allMatch(v -> vertices[v][ridge] >= 0);
    require(across[ridge] == -1 && (isFirstAcross || depth(across) == 0), "a known ridge");
    WideBasis next = basis(to).orElseThrow();
    boolean fits =
        IntStream.range(0, vertices.length)
            .allMatch(v -> (to >>> v & 1) == 1 || isBeneath(next.coordinates(vertices[v])));
    require(fits == consistent, "a contradiction");
    if (fits) {
      proved.put(to, next);
    }
  }

  /** Confirms that a candidate violates a facet. */
  void dropped(long facet, long hi, long lo) {
    require(!isBeneath(facet(facet).coordinates(unpack(hi, lo))), "dropping a candidate");
  }

  /** Confirms that a sum of later vertices fails an inequality that only these lanes help. */
  void fellShort(long facet, long sumHi, long sumLo, long helpful) {
    WideBasis basis = facet(facet);
    long[] sum = basis.coordinates(unpack(sumHi, sumLo));
    long[][] others =
        IntStream.range(0, dimension)
            .filter(axis -> (helpful >>> Lanes.ofAxis(axis) & 1) == 0)
            .mapToObj(axis -> basis.coordinates(vertices[axis]))
            .toArray(long[][]::new);
    boolean fails = depth(sum) < 0 && Arrays.stream(others).allMatch(e -> depth(e) <= 0);
    for (int i = 0; i < dimension && !fails; i++) {
      int ridge = i;
      fails =
          depth(sum) + sum[ridge] < -1
              && Arrays.stream(others).allMatch(e -> depth(e) + e[ridge] <= 0);
    }
    require(fails, "rejecting a sum");
  }

  /** Confirms that V has a smaller image across each of these ridges of the first facet. */
  void reserved(long lanes) {
    for (int axis = 0; axis < dimension; axis++) {
      if ((lanes >>> Lanes.ofAxis(axis) & 1) == 1) {
        int across = closer(vertices, axis);
        require(across >= 0, "a closed ridge");
        require(hasSmallerImage(firstFacet ^ 1L << axis ^ 1L << across), "a reserve");
      }
    }
  }

  /** Confirms that a permutation of the axes lowers V. */
  void notMinimal() {
    Polytope node = prefix.toPolytope();
    require(Order.POLYTOPES.compare(Order.leastImage(node), node) < 0, "a smaller image");
  }

  /** Confirms the verdict on whether V is the normal form of a smooth Fano polytope. */
  void judged(boolean accepted) {
    Polytope node = prefix.toPolytope();
    try {
      require(accepted == SmoothFano.of(node).normalForm().equals(node), "a normal form");
    } catch (Defect notSmoothFano) {
      require(!accepted, "a smooth Fano polytope");
    }
  }

  /** Confirms that each sibling from an index on was passed on or breaks a bound. */
  void inherited(Candidates siblings, int from, boolean roomForOne, Candidates child) {
    vertices = prefix.toPolytope().vertices();
    int[] closerDepths = new int[dimension];
    Arrays.setAll(closerDepths, i -> closerDepth(closer(vertices, i)));
    int[] sum = unpack(prefix.sumHi(), prefix.sumLo());
    int deepest = Math.min(prefix.allowance(), prefix.horizon());
    int kept = 0;
    for (int at = from; at < siblings.size && Lanes.depth(siblings.hi[at]) <= deepest; at++) {
      long hi = siblings.hi[at];
      long lo = siblings.lo[at];
      if (kept < child.size && child.hi[kept] == hi && child.lo[kept] == lo) {
        kept++;
      } else {
        require(!mayFollow(unpack(hi, lo), sum, closerDepths, roomForOne), "a bound");
      }
    }
    require(kept == child.size, "the order of the candidates");
  }

  private boolean mayFollow(int[] z, int[] sum, int[] closerDepths, boolean roomForOne) {
    int[] newest = vertices[vertices.length - 1];
    int depth = depth(z);
    int least = depth(newest);
    boolean alone = roomForOne || depth + least > prefix.allowance();
    for (int i = 0; i < dimension; i++) {
      boolean open = closerDepths[i] < 0;
      int floor = open ? -Math.max(1, depth / (1 + least)) : -(depth / (1 + closerDepths[i]));
      if (z[i] < floor
          || sum[i] + z[i] > -depth(sum) - depth + (depth == 0 ? 1 : 0)
          || (alone && (sum[i] + z[i] < 0 || (open && z[i] != -1)))) {
        return false;
      }
      if (z[i] < 0 && closer(vertices, i) == vertices.length - 1) {
        int slack = Math.max(1, depth - 1 - least);
        if (IntStream.range(0, dimension).anyMatch(j -> z[j] - newest[j] < -slack)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean hasSmallerImage(long facet) {
    WideBasis basis = basis(facet).orElseThrow();
    int[][] image = vertices.clone();
    int next = dimension;
    for (int v = 0; v < vertices.length; v++) {
      if ((facet >>> v & 1) == 0) {
        image[next++] =
            Arrays.stream(basis.coordinates(vertices[v])).mapToInt(Math::toIntExact).toArray();
      }
    }
    return Order.POLYTOPES.compare(Order.leastImage(Polytope.of(image)), prefix.toPolytope()) < 0;
  }

  /** Returns the first vertex that is negative on an axis, or −1. */
  private static int closer(int[][] vertices, int axis) {
    for (int v = 0; v < vertices.length; v++) {
      if (vertices[v][axis] < 0) {
        return v;
      }
    }
    return -1;
  }

  private int closerDepth(int closer) {
    return closer < 0 ? -1 : depth(vertices[closer]);
  }

  private WideBasis facet(long members) {
    require(proved.containsKey(members), "a facet");
    return proved.get(members);
  }

  private Optional<WideBasis> basis(long members) {
    return WideBasis.of(
        IntStream.range(0, vertices.length)
            .filter(v -> (members >>> v & 1) == 1)
            .mapToObj(v -> vertices[v])
            .toArray(int[][]::new));
  }

  private int[] unpack(long hi, long lo) {
    int[] point = new int[dimension];
    Lanes.unpack(hi, lo, dimension, point, 0);
    return point;
  }

  private static boolean isBeneath(long[] point) {
    long depth = depth(point);
    for (long coordinate : point) {
      if (coordinate < -Math.max(1, depth)) {
        return false;
      }
    }
    return depth >= 0;
  }

  private static long depth(long[] point) {
    long depth = 0;
    for (long coordinate : point) {
      depth -= coordinate;
    }
    return depth;
  }

  private static int depth(int[] point) {
    int depth = 0;
    for (int coordinate : point) {
      depth -= coordinate;
    }
    return depth;
  }

  private void require(boolean confirmed, String what) {
    if (!confirmed) {
      throw new IllegalStateException(
          "checked mode cannot confirm " + what + " at " + Position.of(prefix.toPolytope()));
    }
  }
}
