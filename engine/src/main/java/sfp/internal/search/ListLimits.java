package sfp.internal.search;

import static sfp.internal.search.Lanes.DEPTH_UNIT;
import static sfp.internal.search.Lanes.ONES;

import java.util.Set;

/**
 * The bounds that the first facet sets on a listed point z of one depth, whether it is inherited or
 * generated.
 *
 * <p>Last vertices that are not shallow are solved for. So the list needs such a z only if a vertex
 * at least as deep follows it, and then the later vertices other than z spend at least δ(z).
 */
final class ListLimits {
  private final Prefix prefix;
  private final Completion completion;
  private final boolean usesFollower;

  /** The high corner that {@link #prepare} last worked out. */
  long highHi;

  long highLo;

  /** How far below 0 the point can be on an open ridge. */
  int openDrop;

  ListLimits(Prefix prefix, Meter meter, Set<Rule> rules) {
    this.prefix = prefix;
    completion = new Completion(prefix, meter);
    usesFollower = rules.contains(Rule.FOLLOWER);
  }

  /** Works out the bounds for a depth within the horizon. */
  void prepare(int depth) {
    int leastDepth = Math.max(1, prefix.newestDepth());
    // Either z closes an open ridge, or an earlier vertex does that is no higher than the newest.
    openDrop = Math.max(1, Inheritance.greatestDrop(depth, leastDepth));
    if (usesFollower && depth > prefix.shallow()) {
      leaveRoomForFollower(depth, leastDepth);
      return;
    }
    // Later vertices take from a lane of ν no more than they take from the budget, but for one
    // vertex of depth 0; and no lane of the final ν exceeds its height.
    long ceiling = (prefix.budget() - depth + (depth == 0 ? 1 : 0)) * ONES;
    highHi = ceiling - prefix.sumHi() + (depth - prefix.budget()) * DEPTH_UNIT;
    highLo = ceiling - prefix.sumLo();
  }

  /** What the others cannot take from a lane of ν + z must fit under the height of the final ν. */
  private void leaveRoomForFollower(int depth, int leastDepth) {
    int most = prefix.allowance() - depth;
    if (most < depth + leastDepth) {
      openDrop = 1;
    }
    for (int spend = depth; spend <= most; spend++) {
      // If the follower is the only other vertex, it is at least −1 on an open ridge.
      boolean isOnlyOther = spend < depth + leastDepth;
      completion.bound(spend, isOnlyOther ? 1 : Completion.openDrop(spend, leastDepth));
      long height = (prefix.budget() - depth - spend) * ONES;
      long roomHi = height - completion.leftHi + depth * DEPTH_UNIT;
      long roomLo = height - completion.leftLo;
      highHi = spend == depth ? roomHi : Lanes.max(highHi, roomHi);
      highLo = spend == depth ? roomLo : Lanes.max(highLo, roomLo);
    }
  }
}
