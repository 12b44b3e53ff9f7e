package sfp.internal.parallel;

import sfp.internal.search.Position;
import sfp.internal.search.Scope;

/**
 * How far a search is. Exactly the polytopes before {@code reached} have been delivered, so a
 * search from there continues the list.
 *
 * @param reached the scope's {@code to} once the search is complete
 * @param found how many polytopes of the scope lie before {@code reached}
 * @param work the steps spent on them, the same on any machine and at any thread count
 * @param complete whether the whole scope is done
 */
public record SearchProgress(Position reached, long found, long work, boolean complete) {
  /** Returns the progress of a search that has not begun. */
  public static SearchProgress startOf(Scope scope) {
    return new SearchProgress(scope.from(), 0, 0, false);
  }
}
