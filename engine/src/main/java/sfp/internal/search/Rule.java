package sfp.internal.search;

/** What the search counts when statistics are on. */
public enum Rule {
  LEVEL_NODES("nodes with only depth-0 points"),
  DEEP_NODES("other nodes"),
  GENERATED("candidates generated"),
  LAST_GENERATED("last vertices generated"),
  BOUNDS("candidates dropped by the bounds"),
  FACETS("candidates dropped by known facets"),
  TIES("children skipped as unsorted on tied axes"),
  LOOK_AHEAD("children skipped by looking ahead"),
  DEAD_END("children cut as dead ends"),
  NOT_MINIMAL("children cut as not minimal"),
  CONTRADICTION("children cut by contradicting facets"),
  OUTPUT_TESTS("output tests"),
  SMALLER_EMBEDDING("  failed: a smaller embedding exists"),
  NOT_SMOOTH_FANO("  failed: not smooth Fano"),
  FULL_WALKS("  needed a walk of all facets"),
  WIDE_WALKS("  needed wide integers"),
  SPECIAL_FACETS("special facets visited"),
  WALKED_FACETS("other facets visited");

  private final String label;

  Rule(String label) {
    this.label = label;
  }

  /** Returns what is counted, in words for the user. */
  public String label() {
    return label;
  }
}
