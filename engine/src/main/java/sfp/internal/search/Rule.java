package sfp.internal.search;

import java.util.EnumSet;
import java.util.Set;

/**
 * The parts of the search that can be switched off. The list is the same without any of them;
 * {@code docs/algorithm.md} says why.
 */
public enum Rule {
  /** A smaller neighbour sets a unit of the budget aside; see {@link Reserve}. */
  RESERVE,
  /** The walks pass over facets that a swap of twins maps to others; see {@link Acceptance}. */
  TWINS,
  /** The first facet bounds what later vertices can spend; see {@link Completion}. */
  COMPLETION,
  /** Other known facets bound that too, and the last vertices; see {@link Remainder}. */
  REMAINDER,
  /** A candidate meets known facets off its steepest climbs; see {@link FacetFilter}. */
  DETOURS;

  /** The default: every rule. */
  public static final Set<Rule> FULL = Set.copyOf(EnumSet.allOf(Rule.class));

  /** No rule that can be switched off. */
  public static final Set<Rule> PLAIN = Set.of();
}
