package sfp.internal.parallel;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** Takes outcomes as tasks end and gives them out by prefix index. One thread uses it. */
public final class OrderedMerge<P, R> {
  /** The prefix indices that the outcomes given out so far have announced, earliest on top. */
  private final Deque<PrefixIndex<P>> expected = new ArrayDeque<>();

  private final IdentityHashMap<PrefixIndex<P>, Outcome<P, R>> early = new IdentityHashMap<>();

  /** Starts by waiting for the root's outcome. */
  public OrderedMerge(PrefixIndex<P> root) {
    expected.push(root);
  }

  /** Keeps an outcome until its turn. */
  public void add(Outcome<P, R> outcome) {
    early.put(outcome.index(), outcome);
  }

  /** Takes the next outcome in order, if it has arrived. */
  public @Nullable Outcome<P, R> poll() {
    Outcome<P, R> next = early.remove(expected.peek());
    if (next != null) {
      expected.pop();
      for (int i = next.rest().size() - 1; i >= 0; i--) {
        expected.push(next.rest().get(i));
      }
    }
    return next;
  }

  /** Returns the index whose outcome comes next, or null once all were given out. */
  public @Nullable PrefixIndex<P> awaited() {
    return expected.peek();
  }
}
