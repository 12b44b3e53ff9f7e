package sfp.internal.audit;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import sfp.internal.lattice.Order;

/**
 * Confirms a node's reserve, its allowance and its list of candidates. A list is right if every
 * point that it lacks is outside the regions of the {@link Prospects}, or violates a proved facet.
 */
final class ListAudit {
  /**
   * The steps that the plain twin may take on one depth of a first list, and more for each point.
   */
  private static final long TWIN_STEPS = 20_000_000;

  private static final long TWIN_STEPS_PER_POINT = 20_000;

  private final Node node;
  private final ProvedFacets facets;
  private final List<Inequality> inequalities;
  private final int[][] list;
  private final Prospects prospects;

  /** Confirms the claims, and throws {@link IllegalStateException} where it cannot. */
  ListAudit(Prospects before, Claims claims, ProvedFacets facets, int[][] list) {
    this.facets = facets;
    this.list = list;
    node = before.node();
    inequalities = facets.inequalities();
    Claims known = before.claims();
    confirmReserve(claims.reserved() & ~known.reserved());
    int reserved = known.reserved() | claims.reserved();
    Prospects reserving = before.with(new Claims(reserved, known.allowance(), known.shallow()));
    confirmAllowance(reserving, claims.allowance());
    int allowance = Math.min(known.allowance(), claims.allowance());
    int shallow = Math.max(0, Math.min(known.shallow(), claims.shallow()));
    prospects = before.with(new Claims(reserved, allowance, shallow));
  }

  /** Returns what is now confirmed. */
  Prospects prospects() {
    return prospects;
  }

  private void confirmReserve(int axes) {
    for (int axis = 0; axis < node.dimension; axis++) {
      if ((axes >>> axis & 1) == 1) {
        boolean isClosed = node.closer[axis] != Node.OPEN;
        node.require(isClosed && node.hasSmallerImage(node.facetAcross(axis)), "a reserve");
      }
    }
  }

  private void confirmAllowance(Prospects before, int allowance) {
    int least = Math.max(allowance + 1, before.leastDepth());
    for (int spend = least; spend <= before.allowance(); spend++) {
      enumerate(
          before.sums(spend),
          sum -> {
            throw node.failure("an allowance of " + allowance + " against " + Arrays.toString(sum));
          });
    }
  }

  private void enumerate(Region region, Consumer<int[]> action) {
    Enumeration.run(region, inequalities, Long.MAX_VALUE, action);
  }

  /** Returns the greatest depth that the list is to have. */
  private int deepest() {
    return !prospects.canGrow() ? -1 : prospects.leastDepth() == 0 ? 0 : prospects.allowance();
  }

  /** Confirms that the list has every last vertex that the parent's list need not have. */
  void confirmLastVertices() {
    int least = Math.max(prospects.leastDepth(), prospects.claims().shallow() + 1);
    for (int depth = least; depth <= deepest(); depth++) {
      enumerate(prospects.lastVertices(depth), point -> confirm(point, "the last vertices"));
    }
  }

  /**
   * Confirms that the list has what it needs from the orbits of the parent's points.
   *
   * @param from the index of the node's newest point among those
   * @param folded the axes that the parent's list is folded along
   */
  void confirmInherited(int[][] siblings, int from, boolean[] folded) {
    int at = from;
    for (int depth = prospects.leastDepth(); depth <= deepest(); depth++) {
      Region region = prospects.listed(depth).orElse(null);
      for (; at < siblings.length && Node.depth(siblings[at]) == depth; at++) {
        if (region != null) {
          permute(siblings[at], folded, region, new int[node.dimension], 0, 0);
        }
      }
    }
  }

  /** Fills the image from an axis on with the unused coordinates of each axis's run. */
  private void permute(
      int[] point, boolean[] folded, Region region, int[] image, int axis, int used) {
    if (axis == point.length) {
      confirm(image, "the inherited candidates");
      return;
    }
    int start = axis;
    while (folded[start]) {
      start--;
    }
    int tried = Integer.MIN_VALUE;
    for (int from = start; from == start || (from < point.length && folded[from]); from++) {
      if ((used >>> from & 1) == 0 && point[from] != tried) {
        tried = point[from];
        image[axis] = tried;
        if (region.fits(image, axis)) {
          permute(point, folded, region, image, axis + 1, used | 1 << from);
        }
      }
    }
  }

  /**
   * Compares a list that was made from nothing with its plain twin, depth by depth. Where that is
   * too dear, the sample is the points that the twin reached and all neighbours of listed points.
   */
  void confirmGenerated(Coverage coverage) {
    Consumer<int[]> confirm = point -> confirm(point, "the generated candidates");
    for (int depth = prospects.leastDepth(); depth <= deepest(); depth++) {
      Region region = prospects.listed(depth).orElse(null);
      if (region != null) {
        List<int[]> layer = Arrays.stream(list).filter(region::contains).toList();
        long steps = TWIN_STEPS + TWIN_STEPS_PER_POINT * layer.size();
        boolean whole = Enumeration.run(region, inequalities, steps, confirm);
        if (!whole) {
          neighbours(region, confirm);
        }
        coverage.layer(whole);
      }
    }
  }

  /** A neighbour has 1 less on one axis, and perhaps 1 more on another. */
  private void neighbours(Region region, Consumer<int[]> action) {
    for (int[] point : list) {
      int deeper = region.depth - Node.depth(point);
      for (int down = 0; down < point.length && (deeper == 0 || deeper == 1); down++) {
        for (int up = 0; up < (deeper == 0 ? point.length : 1); up++) {
          int[] next = point.clone();
          next[down]--;
          next[up] += 1 - deeper;
          if (region.contains(next)) {
            action.accept(next);
          }
        }
      }
    }
  }

  private void confirm(int[] point, String what) {
    if (Arrays.binarySearch(list, point, Order.POINTS) < 0
        && facets.admit(point)
        && node.precedes(point)
        && !prospects.task().isBeforeStart(node.pointsWith(point))) {
      throw node.failure(what + " without " + Arrays.toString(point));
    }
  }
}
