package sfp.internal.search;

/** What the search counts when statistics are on. */
public enum Counter {
  LEVEL_NODES("nodes entered by a point of depth 0"),
  DEEP_NODES("nodes entered by a deeper point"),
  GENERATED("candidates generated"),
  LAST_GENERATED("last vertices generated"),
  BOUNDS("candidates dropped by the bounds"),
  FACETS("candidates dropped by known facets"),
  TIES("candidates skipped as unsorted on tied axes"),
  SUMS("sums of later vertices tested"),
  DEAD_END("nodes cut as having no completion"),
  NOT_MINIMAL("nodes cut as not minimal"),
  RESERVED("units of budget reserved by a smaller neighbour"),
  CONTRADICTION("nodes cut by contradicting facets"),
  OUTPUT_TESTS("output tests"),
  SMALLER_EMBEDDING("  failed: a smaller embedding exists"),
  NOT_SMOOTH_FANO("  failed: not smooth Fano"),
  WIDE_WALKS("  needed wide integers"),
  SPECIAL_FACETS("special facets visited"),
  WALKED_FACETS("other facets visited"),
  CHECKED_NODES("checked mode: nodes confirmed"),
  CHECKED_LAYERS("checked mode: layers of first lists, one a depth"),
  SAMPLED_LAYERS("  of those, compared on a sample only");

  private final String label;

  Counter(String label) {
    this.label = label;
  }

  /** Returns what is counted, in words for the user. */
  public String label() {
    return label;
  }
}
