package sfp.internal.run;

import java.io.IOException;
import sfp.Polytope;
import sfp.internal.pipeline.Batch;
import sfp.internal.pipeline.Sink;

/** Hands every polytope to two sinks. */
public record Tee<A extends Batch, B extends Batch>(Sink<A> first, Sink<B> second)
    implements Sink<Tee.Pair<A, B>> {

  @Override
  public Pair<A, B> newBatch() {
    return new Pair<>(first.newBatch(), second.newBatch());
  }

  @Override
  public void accept(Pair<A, B> pair, long base) throws IOException {
    first.accept(pair.first, base);
    second.accept(pair.second, base);
  }

  @Override
  public void finish() throws IOException {
    first.finish();
    second.finish();
  }

  @Override
  public boolean needsRanks() {
    return first.needsRanks() || second.needsRanks();
  }

  /** A batch of each sink. */
  public record Pair<A extends Batch, B extends Batch>(A first, B second) implements Batch {
    @Override
    public void add(Polytope polytope, long offset) {
      first.add(polytope, offset);
      second.add(polytope, offset);
    }

    @Override
    public void seal() {
      first.seal();
      second.seal();
    }

    @Override
    public long bytes() {
      return first.bytes() + second.bytes();
    }
  }
}
