package sfp;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import sfp.internal.parallel.Monitor;
import sfp.internal.parallel.ParallelSearch;
import sfp.internal.parallel.Progress;
import sfp.internal.pipeline.Batch;
import sfp.internal.pipeline.Sink;
import sfp.internal.search.Scope;

/** Hands the polytopes of a search to a predicate until it says to stop. */
final class Callback implements Sink<Callback.Polytopes> {
  private final Predicate<? super Polytope> goOn;
  private boolean stopped;

  Callback(Predicate<? super Polytope> goOn) {
    this.goOn = goOn;
  }

  /** A search that writes nothing fails with an IOException only when it is interrupted. */
  static CancellationException cancellation(IOException interruption) {
    Thread.currentThread().interrupt();
    CancellationException cancellation = new CancellationException("the search was interrupted");
    cancellation.initCause(interruption);
    return cancellation;
  }

  Progress search(Scope scope, int threads, Monitor monitor) {
    try {
      return new ParallelSearch(scope, threads).run(this, p -> !stopped && monitor.proceed(p));
    } catch (IOException e) {
      throw cancellation(e);
    }
  }

  boolean hasStopped() {
    return stopped;
  }

  @Override
  public Polytopes newBatch() {
    return new Polytopes();
  }

  @Override
  public void accept(Polytopes batch, long base) throws IOException {
    for (int i = 0; i < batch.list.size() && !stopped; i++) {
      if (Thread.currentThread().isInterrupted()) {
        throw new InterruptedIOException();
      }
      stopped = !goOn.test(batch.list.get(i));
    }
  }

  static final class Polytopes implements Batch {
    private static final int OVERHEAD = 48;

    private final List<Polytope> list = new ArrayList<>();
    private long bytes;

    @Override
    public void add(Polytope polytope, long offset) {
      list.add(polytope);
      bytes += OVERHEAD + (long) Integer.BYTES * polytope.dimension() * polytope.vertexCount();
    }

    @Override
    public long bytes() {
      return bytes;
    }
  }
}
