package sfp;

/** Which pruning rules a search uses. The choice changes its cost, and never its list. */
public enum Pruning {
  /** Every rule; the default. */
  FULL,
  /** The basic rules alone: slower, and a second route to the same list. */
  PLAIN
}
