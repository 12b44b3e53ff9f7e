package sfp.internal.search;

import java.util.Set;

/** Applies the pruning rules to the current node, and makes its list of candidates. */
final class Expander {
  /** A small node tries fewer candidates than this sooner than it makes facets to test them. */
  private static final int SHORT_LIST = 4;

  /** From this many candidates on, a deep node is tested for minimality before they are. */
  private static final int LONG_LIST = 16;

  private final Prefix prefix;
  private final Meter meter;
  private final Tableaux tableaux;
  private final KnownFacets facets;
  private final LevelFacets levelFacets;
  private final FacetFilter filter;
  private final Minimality minimality;
  private final Inheritance inheritance;
  private final Generator generator;
  private final Completion completion;
  private final Remainder remainder;
  private final Reserve reserve;
  private final Acceptance acceptance;
  private final boolean usesRemainder;
  private final boolean usesReserve;

  /** Whether the node last entered is deep and inherits all its candidates; it has no facets. */
  private boolean isSmall;

  Expander(Prefix prefix, Meter meter, Set<Rule> rules) {
    this.prefix = prefix;
    this.meter = meter;
    tableaux = new Tableaux(prefix, meter);
    facets = new KnownFacets(prefix, tableaux, meter);
    levelFacets = new LevelFacets(prefix, tableaux, meter);
    filter = new FacetFilter(prefix, facets, meter, rules.contains(Rule.DETOURS));
    minimality = new Minimality(prefix, meter);
    completion = new Completion(prefix, meter);
    ListLimits limits = new ListLimits(prefix, meter, rules);
    inheritance = new Inheritance(prefix, meter, rules);
    generator = new Generator(prefix, tableaux, levelFacets, limits, meter);
    remainder = new Remainder(prefix, tableaux, facets, meter, rules);
    reserve = new Reserve(prefix, tableaux, facets, minimality, meter);
    acceptance = new Acceptance(prefix, tableaux, minimality, meter, rules.contains(Rule.TWINS));
    usesRemainder = rules.contains(Rule.REMAINDER);
    usesReserve = rules.contains(Rule.RESERVE);
  }

  /** Lists the root's candidates of depth 0. */
  void listLevel(Candidates out) {
    generator.listLevel(out);
  }

  /**
   * Settles the allowance of a node that was just pushed.
   *
   * @return false if no polytope lies at or below it
   */
  boolean enter() {
    int depth = prefix.newestDepth();
    if (depth == 0 && !isMinimal()) {
      return false;
    }
    isSmall = depth > 0 && prefix.allowance() <= prefix.shallow();
    if (!isSmall && !passesAtOtherFacets(depth)) {
      return false;
    }
    boolean alive = prefix.allowance() >= depth || prefix.isComplete();
    meter.count(Counter.DEAD_END, alive ? 0 : 1);
    return alive;
  }

  private boolean passesAtOtherFacets(int depth) {
    facets.start();
    limitAllowance(depth);
    if (depth == 0 || prefix.allowance() > Prefix.SHALLOW) {
      if (!isMinimal()) {
        return false;
      }
      if (usesReserve && reserve.setAside()) {
        limitAllowance(depth);
      }
    }
    meter.count(Counter.CONTRADICTION, facets.contradictsNode() ? 1 : 0);
    return !facets.contradictsNode();
  }

  private void limitAllowance(int depth) {
    if (usesRemainder && prefix.allowance() >= depth) {
      prefix.limitAllowance(remainder.greatestSpend(depth));
    }
  }

  /**
   * Lists the candidates of the node that {@link #enter} just passed, from its later siblings,
   * which start at index {@code from}.
   */
  void inherit(Candidates siblings, int from, Candidates out) {
    inheritWithinBounds(siblings, from, out);
    if (isSmall && out.size < SHORT_LIST) {
      sortIfUnfolded(out);
      return;
    }
    if (isSmall) {
      int allowance = prefix.allowance();
      facets.start();
      limitAllowance(prefix.newestDepth());
      if (prefix.allowance() < allowance) {
        inheritWithinBounds(siblings, from, out);
      }
    }
    if (out.size >= LONG_LIST && !isMinimal()) {
      out.size = 0;
      return;
    }
    filter.filterAgain(out);
    sortIfUnfolded(out);
    if (prefix.newestDepth() > 0) {
      addLastVertices(out);
    }
    dropAllIfContradicted(out);
  }

  private void sortIfUnfolded(Candidates points) {
    if (prefix.unfolded() != 0) {
      points.sort(0);
    }
  }

  private void inheritWithinBounds(Candidates siblings, int from, Candidates out) {
    out.size = 0;
    if (prefix.allowance() >= prefix.newestDepth()) {
      inheritance.filter(siblings, from, out);
    }
  }

  /**
   * Lists the deep candidates of a node whose points all have depth 0.
   *
   * @param leastHi points whose {@code hi} is below this are not wanted
   */
  void listDeep(long leastHi, Candidates out) {
    out.size = 0;
    facets.start();
    limitAllowance(1);
    if (prefix.horizon() > 0) {
      if (!levelFacets.learnAll()) {
        return;
      }
      generator.listDeep(out);
      out.dropUpTo(0, leastHi, Long.MIN_VALUE);
      facets.start();
      filter.filter(out, 0);
      out.sort(0);
    }
    addLastVertices(out);
    dropAllIfContradicted(out);
  }

  /** Merges the last vertices that are not shallow into a list that is in order. */
  private void addLastVertices(Candidates out) {
    if (prefix.allowance() < prefix.leastSolved()) {
      return;
    }
    int first = out.size;
    int firstAsDeep = out.firstDeeper(0, prefix.shallow());
    if (usesRemainder) {
      remainder.listLastVertices(out);
    } else {
      completion.listLastVertices(out);
    }
    meter.count(Counter.LAST_GENERATED, out.size - first);
    if (prefix.newestDepth() > prefix.shallow()) {
      out.dropUpTo(first, prefix.hi[prefix.size - 1], prefix.lo[prefix.size - 1]);
    }
    filter.filter(out, first);
    if (out.size > first) {
      out.sort(firstAsDeep);
    }
  }

  private void dropAllIfContradicted(Candidates out) {
    if (facets.contradictsNode()) {
      meter.count(Counter.CONTRADICTION, 1);
      out.size = 0;
    }
  }

  /** Returns whether a complete V is the normal form of a smooth Fano polytope. */
  boolean accepts() {
    return acceptance.passes() && isMinimal();
  }

  private boolean isMinimal() {
    boolean minimal = minimality.isMinimal();
    meter.count(Counter.NOT_MINIMAL, minimal ? 0 : 1);
    return minimal;
  }

  /** Lets go of the room that unusually many facets or points took. */
  void release() {
    tableaux.release();
    facets.release();
    inheritance.release();
  }
}
