package sfp.internal.run;

import java.util.List;
import sfp.Polytope;
import sfp.internal.OrderedPool;
import sfp.internal.pipeline.Flow;
import sfp.internal.pipeline.Item;
import sfp.internal.pipeline.Source;

/**
 * The stored list of some shards of a run, as far as each has come, in order and with one file open
 * at a time. Blocks are decoded on other threads.
 */
public record RunSource(List<ShardSet.Member> shards) implements Source {
  /** Small, because some formats take tens of kilobytes a polytope. */
  private static final int BATCH = 128;

  /** A block, and how many polytopes precede its shard. */
  private record Decoded(Block block, long base) {}

  @Override
  public void feed(Flow flow) {
    boolean uncounted = lacksRanks();
    if (uncounted) {
      flow.ranks().acceptUncounted(dimension());
    }
    flow.expect(shards.stream().mapToLong(shard -> shard.state().stored()).sum());
    try (OrderedPool<Decoded, RuntimeException> decoder =
        new OrderedPool<>(1 + flow.threads() / 8, decoded -> submit(decoded, uncounted, flow))) {
      long before = 0;
      for (ShardSet.Member shard : shards) {
        long base = before;
        for (RunDirectory.StoredFile file : shard.directory().files()) {
          file.read(
              frame ->
                  decoder.submit(
                      () -> new Decoded(Block.decode(frame, dimension()), base),
                      (long) frame.polytopes * dimension()));
        }
        before += shard.state().searched();
      }
      decoder.drain();
    }
  }

  /** Returns what the run computed. */
  public RunSpec spec() {
    return shards.get(0).state().spec();
  }

  private int dimension() {
    return shards.get(0).state().scope().dimension();
  }

  /** The places of a pruned search are no ranks, nor are those of a part of the list. */
  private boolean lacksRanks() {
    return shards.size() < shards.get(0).shard().count()
        || shards.stream().anyMatch(shard -> shard.state().pruned() || !shard.state().isFinished());
  }

  private void submit(Decoded decoded, boolean uncounted, Flow flow) {
    Block block = decoded.block;
    // Short batches would all wait for the search of one stretch, and leave the other threads idle.
    int size = uncounted && flow.ranks().looksUp(dimension()) ? block.size() : BATCH;
    for (int start = 0; start < block.size(); start += size) {
      int from = start;
      int to = Math.min(block.size(), start + size);
      flow.submit(
          batch -> {
            for (int i = from; i < to; i++) {
              Polytope polytope = block.polytope(i);
              batch.add(
                  Item.of(
                      polytope,
                      uncounted ? flow.ranks().lookUp(polytope) : decoded.base + block.place(i)));
            }
          },
          (long) (to - from) * 3 * dimension() * dimension());
    }
  }
}
