package sfp.internal.sink;

import java.util.List;
import sfp.internal.pipeline.Batch;
import sfp.internal.pipeline.Item;
import sfp.internal.pipeline.Needs;
import sfp.internal.pipeline.Sink;
import sfp.internal.read.Verdict;

/** Hands every polytope to several sinks. */
public record Tee(List<Sink> sinks) implements Sink {
  public static Sink of(Sink... sinks) {
    return new Tee(List.of(sinks));
  }

  @Override
  public Needs needs() {
    return sinks.stream().map(Sink::needs).reduce(Needs.VERTEX_COUNTS, Needs::and);
  }

  @Override
  public Batch newBatch() {
    return new Batches(sinks.stream().map(Sink::newBatch).toList());
  }

  @Override
  public void flush() {
    sinks.forEach(Sink::flush);
  }

  @Override
  public void finish() {
    sinks.forEach(Sink::finish);
  }

  private record Batches(List<Batch> batches) implements Batch {
    @Override
    public void add(Item item) {
      batches.forEach(batch -> batch.add(item));
    }

    @Override
    public void addInvalid(Verdict record) {
      batches.forEach(batch -> batch.addInvalid(record));
    }

    @Override
    public long bytes() {
      return batches.stream().mapToLong(Batch::bytes).sum();
    }

    @Override
    public void deliver() {
      batches.forEach(Batch::deliver);
    }
  }
}
