package sfp.internal.index;

import sfp.internal.search.Scope;

/**
 * The part of a list from one landmark to the next.
 *
 * @param before how many polytopes precede it
 * @param size how many it holds
 */
public record Stretch(Scope scope, long before, long size) {
  /** Returns the rank of its last polytope. */
  public long lastRank() {
    return before + size;
  }
}
