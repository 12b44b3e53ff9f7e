package sfp.internal.search;

import java.util.Set;

/** Applies the pruning rules to the current node, and makes its list of candidates. */
final class Expander {
  /**
   * From this allowance on, a deep node is tested for minimality and against its neighbours. Below
   * it the allowance is within the horizon, so all later vertices are inherited.
   */
  private static final int LARGE_ALLOWANCE = Prefix.LEAST_HORIZON + 1;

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
  private final boolean usesCompletion;
  private final boolean usesRemainder;
  private final boolean usesReserve;

  /** Whether the node last entered is deep and has no large allowance; it has no facets yet. */
  private boolean isSmall;

  Expander(Prefix prefix, Meter meter, Set<Rule> rules) {
    this.prefix = prefix;
    this.meter = meter;
    tableaux = new Tableaux(prefix, meter);
    facets = new KnownFacets(prefix, tableaux, meter);
    levelFacets = new LevelFacets(tableaux, meter);
    filter = new FacetFilter(prefix, tableaux, facets, meter, rules.contains(Rule.DETOURS));
    minimality = new Minimality(prefix, meter);
    inheritance = new Inheritance(prefix, meter);
    generator = new Generator(prefix, tableaux, levelFacets, meter);
    completion = new Completion(prefix, meter);
    remainder = new Remainder(prefix, tableaux, facets, completion, meter);
    reserve = new Reserve(prefix, tableaux, facets, minimality, meter);
    acceptance = new Acceptance(prefix, tableaux, minimality, meter, rules.contains(Rule.TWINS));
    usesCompletion = rules.contains(Rule.COMPLETION);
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
    limitByFirstFacet(depth);
    isSmall = depth > 0 && prefix.allowance() < LARGE_ALLOWANCE;
    if (!isSmall && !passesAtOtherFacets(depth)) {
      return false;
    }
    boolean alive = prefix.allowance() >= depth || prefix.isComplete();
    meter.count(Counter.DEAD_END, alive ? 0 : 1);
    return alive;
  }

  private boolean passesAtOtherFacets(int depth) {
    facets.start();
    limitByKnownFacets(depth);
    if (depth == 0 || prefix.allowance() >= LARGE_ALLOWANCE) {
      if (!isMinimal()) {
        return false;
      }
      if (usesReserve && reserve.setAside()) {
        limitByFirstFacet(depth);
        limitByKnownFacets(depth);
      }
    }
    meter.count(Counter.CONTRADICTION, facets.contradictsNode() ? 1 : 0);
    return !facets.contradictsNode();
  }

  private void limitByFirstFacet(int depth) {
    if (usesCompletion) {
      prefix.limitAllowance(completion.greatestSpend(depth));
    }
  }

  private void limitByKnownFacets(int depth) {
    if (usesRemainder && prefix.allowance() >= depth) {
      prefix.limitAllowance(remainder.greatestSpend(depth));
    }
  }

  /**
   * Lists the candidates of the node that {@link #enter} just passed, from its later siblings.
   *
   * @param roomForOne whether the limit on vertices admits only one more
   */
  void inherit(Candidates siblings, int from, boolean roomForOne, Candidates out) {
    inheritWithinBounds(siblings, from, roomForOne, out);
    if (isSmall) {
      if (out.size < SHORT_LIST) {
        return;
      }
      int allowance = prefix.allowance();
      facets.start();
      limitByKnownFacets(prefix.newestDepth());
      if (prefix.allowance() < allowance) {
        inheritWithinBounds(siblings, from, roomForOne, out);
      }
    }
    if (prefix.allowance() < prefix.newestDepth()) {
      return;
    }
    if (out.size >= LONG_LIST && !isMinimal()) {
      out.size = 0;
      return;
    }
    filter.filterAgain(out);
    if (prefix.newestDepth() > 0) {
      addLastVertices(out);
    }
    dropAllIfContradicted(out);
  }

  private void inheritWithinBounds(
      Candidates siblings, int from, boolean roomForOne, Candidates out) {
    out.size = 0;
    if (prefix.allowance() >= prefix.newestDepth()) {
      inheritance.filter(siblings, from, roomForOne, out);
      if (meter.audit != null) {
        meter.audit.inherited(siblings, from, roomForOne, out);
      }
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
    limitByFirstFacet(1);
    limitByKnownFacets(1);
    if (prefix.allowance() < 1 || !levelFacets.learnAll()) {
      return;
    }
    generator.listDeep(out);
    out.dropBefore(leastHi);
    facets.start();
    filter.filter(out, 0);
    out.sort(0);
    addLastVertices(out);
    dropAllIfContradicted(out);
  }

  private void addLastVertices(Candidates out) {
    if (prefix.allowance() <= prefix.horizon()) {
      return;
    }
    int first = out.size;
    if (usesRemainder) {
      remainder.listLastVertices(out);
    } else {
      completion.listLastVertices(out);
    }
    meter.count(Counter.LAST_GENERATED, out.size - first);
    filter.filter(out, first);
    out.sort(first);
  }

  private void dropAllIfContradicted(Candidates out) {
    if (facets.contradictsNode()) {
      meter.count(Counter.CONTRADICTION, 1);
      out.size = 0;
    }
  }

  /** Returns whether a complete V is the normal form of a smooth Fano polytope. */
  boolean accepts() {
    boolean accepted = acceptance.passes() && isMinimal();
    if (meter.audit != null) {
      meter.audit.judged(accepted);
    }
    return accepted;
  }

  private boolean isMinimal() {
    boolean minimal = minimality.isMinimal();
    meter.count(Counter.NOT_MINIMAL, minimal ? 0 : 1);
    if (meter.audit != null && !minimal) {
      meter.audit.notMinimal();
    }
    return minimal;
  }

  /** Lets go of the room that unusually many facets took. */
  void release() {
    tableaux.release();
    facets.release();
  }
}
