package sfp.internal.parallel;

import java.io.IOException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import sfp.Polytope;
import sfp.internal.pipeline.Batch;
import sfp.internal.pipeline.Sink;
import sfp.internal.search.PolytopeReceiver;

/** What one task found. Its worker fills and seals it, and then the merging thread delivers it. */
abstract class Harvest implements PolytopeReceiver {
  long found;
  long work;

  /** Ends the filling, and returns roughly the heap held. */
  abstract long seal();

  /** Passes the finds on; {@code before} polytopes precede them. */
  abstract void deliver(long before) throws IOException;

  /** The polytopes themselves, in a batch of a sink. */
  static final class ForSink<B extends Batch> extends Harvest {
    private final Sink<B> sink;
    private @Nullable B batch;

    ForSink(Sink<B> sink) {
      this.sink = sink;
    }

    @Override
    public void found(int vertexCount, Supplier<Polytope> polytope) {
      if (batch == null) {
        batch = sink.newBatch();
      }
      batch.add(polytope.get(), ++found);
    }

    @Override
    long seal() {
      if (batch == null) {
        return 0;
      }
      batch.seal();
      return batch.bytes();
    }

    @Override
    void deliver(long before) throws IOException {
      if (batch != null) {
        sink.accept(batch, before);
      }
    }
  }

  /** Only how many there are with each number of vertices. */
  static final class ForCount extends Harvest {
    private final long[] total;
    private final long[] byVertices;

    ForCount(long[] total, int dimension) {
      this.total = total;
      byVertices = new long[3 * dimension + 1];
    }

    @Override
    public void found(int vertexCount, Supplier<Polytope> polytope) {
      found++;
      byVertices[vertexCount]++;
    }

    @Override
    long seal() {
      return (long) Long.BYTES * byVertices.length;
    }

    @Override
    void deliver(long before) {
      for (int vertexCount = 0; vertexCount < byVertices.length; vertexCount++) {
        total[vertexCount] += byVertices[vertexCount];
      }
    }
  }
}
