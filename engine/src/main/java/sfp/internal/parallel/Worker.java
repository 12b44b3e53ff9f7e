package sfp.internal.parallel;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import org.jspecify.annotations.Nullable;
import sfp.internal.search.Counter;
import sfp.internal.search.Scope;
import sfp.internal.search.Search;

/**
 * A pool thread with its own facet-set scratch buffers and counters. Other threads read the
 * counters only after it has ended.
 */
final class Worker extends ForkJoinWorkerThread {
  private final Scope scope;
  private final boolean counting;
  private @Nullable Search search;
  long[] counts = {};
  long tasks;
  long busyNanos;

  Worker(ForkJoinPool pool, Scope scope, boolean counting) {
    super(pool);
    this.scope = scope;
    this.counting = counting;
    setName("sfp-worker");
  }

  /** Allocated on this thread, so that the buffers share no cache line with another worker's. */
  Search search() {
    if (search == null) {
      counts = new long[Counter.values().length];
      search = new Search(scope, counting ? counts : null);
    }
    return search;
  }

  /** The pool retires idle threads; what stays of them is only their counters. */
  @Override
  protected void onTermination(@Nullable Throwable exception) {
    search = null;
  }
}
