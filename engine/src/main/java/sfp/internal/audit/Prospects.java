package sfp.internal.audit;

import java.util.Arrays;
import java.util.Optional;

/**
 * What is confirmed of the vertices that may follow a node, and the regions to which the first
 * facet then confines them. The reasons are in {@code docs/algorithm.md}.
 *
 * @param leastDepth no later vertex is higher
 */
record Prospects(Task task, Node node, int leastDepth, Claims claims) {
  static Prospects ofRoot(Task task) {
    return new Prospects(
        task, new Node(task.dimension), 0, new Claims(0, task.dimension, Integer.MAX_VALUE));
  }

  Prospects after(int[] point) {
    int depth = Node.depth(point);
    Claims left = new Claims(claims.reserved(), allowance() - depth, claims.shallow());
    return new Prospects(task, new Node(node, point), depth, left);
  }

  /** Returns the prospects once no point of depth 0 is to follow. */
  Prospects deep() {
    return new Prospects(task, node, 1, claims);
  }

  Prospects with(Claims confirmed) {
    return new Prospects(task, node, leastDepth, confirmed);
  }

  int allowance() {
    return Math.min(claims.allowance(), budget());
  }

  private int budget() {
    return -Node.depth(node.sum) - Integer.bitCount(claims.reserved());
  }

  /** Returns a coordinate of ν, less what is reserved. */
  private int sum(int axis) {
    return node.sum[axis] - (claims.reserved() >>> axis & 1);
  }

  private int room() {
    return task.maxVertices - node.vertices.length;
  }

  /** Returns whether one or more later vertices can make a number of vertices that is asked for. */
  boolean canGrow() {
    long open = Arrays.stream(node.closer).filter(closer -> closer == Node.OPEN).count();
    long most = leastDepth == 0 ? open + allowance() : allowance() / leastDepth;
    return room() > 0
        && allowance() >= leastDepth
        && node.vertices.length + most >= task.minVertices;
  }

  /** Returns the region of the sum of all later vertices, if they spend this much. */
  Region sums(int spend) {
    int[] low = new int[node.dimension];
    int[] high = new int[node.dimension];
    for (int axis = 0; axis < low.length; axis++) {
      low[axis] = -Math.min(sum(axis), drop(axis, spend, (spend + 1) / (1 + leastDepth)));
      high[axis] = budget() - spend - sum(axis);
    }
    return region(spend, low, high);
  }

  /** Returns the region of a vertex of this depth that is the only later one. */
  Region lastVertices(int depth) {
    Region region = sums(depth);
    for (int axis = 0; axis < node.dimension; axis++) {
      if (node.closer[axis] == Node.OPEN) {
        region.low[axis] = Math.max(region.low[axis], -1);
        region.high[axis] = Math.min(region.high[axis], -1);
      }
    }
    return region;
  }

  /**
   * Returns the region of the later vertices of this depth that a list must hold for the node's
   * descendants: all if the depth is shallow, and otherwise those that another vertex follows.
   */
  Optional<Region> listed(int depth) {
    boolean isShallow = depth <= claims.shallow();
    int othersSpend = allowance() - depth;
    if (room() < 2 || othersSpend < (isShallow ? leastDepth : depth)) {
      return isShallow ? Optional.of(lastVertices(depth)) : Optional.empty();
    }
    boolean nextCloses = !isShallow && othersSpend < depth + leastDepth;
    int onOpen = nextCloses ? 1 : Math.max(1, depth / (1 + leastDepth));
    int[] low = new int[node.dimension];
    int[] high = new int[node.dimension];
    for (int axis = 0; axis < low.length; axis++) {
      low[axis] = -drop(axis, depth, onOpen);
      int most = isShallow ? budget() - depth + (depth == 0 ? 1 : 0) : mostIfFollowed(axis, depth);
      high[axis] = most - sum(axis);
    }
    return Optional.of(region(depth, low, high));
  }

  /** Returns the most that ν can be on an axis, with a vertex that another one follows. */
  private int mostIfFollowed(int axis, int depth) {
    int most = Integer.MIN_VALUE;
    for (int spend = depth; spend <= allowance() - depth; spend++) {
      int onOpen = spend < depth + leastDepth ? 1 : (spend + 1) / (1 + leastDepth);
      most = Math.max(most, budget() - depth - spend + drop(axis, spend, onOpen));
    }
    return most;
  }

  /** Returns how far vertices that spend this much can lower a coordinate. */
  private int drop(int axis, int spend, int ifOpen) {
    int closer = node.closer[axis];
    return closer == Node.OPEN ? ifOpen : spend / (1 + Node.depth(node.vertices[closer]));
  }

  private Region region(int depth, int[] low, int[] high) {
    return new Region(depth, low, high, folded());
  }

  /** Returns the axes along which it is enough to look at ascending points. */
  boolean[] folded() {
    return task.folds ? node.tied : new boolean[node.dimension];
  }
}
