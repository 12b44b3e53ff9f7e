package sfp.internal.run;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import sfp.Polytope;
import sfp.internal.index.Landmarks;
import sfp.internal.output.OrderedPool;
import sfp.internal.pipeline.Batch;
import sfp.internal.pipeline.Sink;

/** Feeds the stored list of a complete set of shards to a sink, with one file open at a time. */
public final class Replay<B extends Batch> {
  /** Small, because some formats take tens of kilobytes a polytope. */
  private static final int BATCH = 128;

  private final ShardSet shards;
  private final Sink<B> sink;
  private final int dimension;
  private final boolean pruned;
  private final boolean looksUp;

  /** A block, and how many polytopes precede its shard. */
  private record Decoded(Block block, long base) {}

  /** Prepares to feed {@code sink}. */
  public Replay(ShardSet shards, Sink<B> sink) {
    this.shards = shards;
    this.sink = sink;
    this.dimension = shards.spec().dimension();
    this.pruned = shards.members().stream().anyMatch(member -> member.state().pruned());
    this.looksUp = pruned && sink.needsRanks() && Landmarks.hasRanks(dimension);
  }

  /** Returns whether the sink can be given ranks, which a pruned search has not counted. */
  public boolean hasRanks() {
    return !pruned || Landmarks.hasRanks(dimension);
  }

  /**
   * Feeds the sink, decoding blocks and filling batches on other threads, and does not finish it.
   */
  public void run(int threads) throws IOException {
    try (OrderedPool<B, IOException> pool =
            new OrderedPool<>(threads, batch -> sink.accept(batch, 0));
        OrderedPool<Decoded, IOException> decoder =
            new OrderedPool<>(1 + threads / 8, decoded -> submit(decoded, pool))) {
      long before = 0;
      for (ShardSet.Member shard : shards.members()) {
        long base = before;
        for (RunDirectory.Entry entry : shard.directory().files()) {
          long read =
              CheckpointFile.read(entry.file(), frame -> decode(frame, base, decoder))
                  .map(CheckpointFile.Summary::polytopes)
                  .orElse(-1L);
          if (read != entry.polytopes()) {
            throw CheckpointFile.damaged(entry.file(), "it changed while it was read");
          }
        }
        before += shard.state().searched();
      }
      decoder.drain();
      pool.drain();
    }
  }

  private void decode(Frame frame, long base, OrderedPool<Decoded, IOException> decoder)
      throws IOException {
    decoder.submit(
        () -> new Decoded(Block.decode(frame, dimension), base),
        (long) frame.polytopes * dimension);
  }

  private void submit(Decoded decoded, OrderedPool<B, IOException> pool) throws IOException {
    Block block = decoded.block;
    // Each look-up starts at a landmark, and long batches share that cost.
    int size = looksUp ? block.size() : BATCH;
    for (int start = 0; start < block.size(); start += size) {
      int from = start;
      int to = Math.min(block.size(), start + size);
      pool.submit(
          () -> fill(block, from, to, decoded.base),
          (long) (to - from) * 3 * dimension * dimension);
    }
  }

  private B fill(Block block, int from, int to, long base) {
    List<Polytope> polytopes = IntStream.range(from, to).mapToObj(block::polytope).toList();
    long[] ranks =
        looksUp
            ? Ranks.of(dimension, polytopes)
            : IntStream.range(from, to)
                .mapToLong(i -> pruned ? Batch.NO_RANK : base + block.place(i))
                .toArray();
    B batch = sink.newBatch();
    for (int i = 0; i < ranks.length; i++) {
      batch.add(polytopes.get(i), ranks[i]);
    }
    batch.seal();
    return batch;
  }
}
