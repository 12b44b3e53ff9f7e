package sfp.internal.search;

import java.util.Set;
import sfp.Pruning;

/**
 * The parts of the search that can be switched off. The list is the same without any of them;
 * {@code docs/algorithm.md} says why.
 */
public enum Rule {
  /** A smaller neighbour sets a unit of the budget aside; see {@link Reserve}. */
  RESERVE,
  /** The walks pass over facets that a swap of twins maps to others; see {@link Acceptance}. */
  TWINS,
  /** Lists hold one point of each orbit under swaps of tied axes; see {@link Orbits}. */
  ORBITS,
  /** A listed deep vertex must leave room for a later one; see {@link ListLimits}. */
  FOLLOWER,
  /** Inherited points meet the facets that the newest point spans; see {@link Inheritance}. */
  CROSSING,
  /** Known facets bound what later vertices spend, and the last ones; see {@link Remainder}. */
  REMAINDER,
  /** The remainder rule hands its failed inequalities down the tree; see {@link Cuts}. */
  CUTS,
  /** A candidate meets known facets off its steepest climbs; see {@link FacetFilter}. */
  DETOURS,
  /** A node must have room for the least number of vertices asked for; see {@link Search}. */
  ROOM;

  /** Returns the rules that a user's choice stands for. */
  public static Set<Rule> of(Pruning pruning) {
    return pruning == Pruning.FULL ? Set.of(values()) : Set.of();
  }
}
