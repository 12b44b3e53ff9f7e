package sfp.internal.job;

import java.nio.ByteBuffer;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.MurmurHash3;

/**
 * Seeded random orders of shards, by a hash of each number. The estimate of an unfinished ledger
 * rests on the order of work, so that must not change.
 */
final class ShardOrder {
  private static final byte WORK = 0;
  private static final byte SAMPLE = 1;

  private ShardOrder() {}

  /** Returns the order in which a job takes its shards. */
  static List<Integer> ofWork(int count) {
    return shuffled(IntStream.range(0, count).boxed(), WORK, 1);
  }

  /** Returns a share of some shards, rounded up. It is independent of the order of work. */
  static List<Integer> sample(List<Integer> shards, double share, int seed) {
    int size = (int) Math.ceil(share * shards.size());
    return shuffled(shards.stream(), SAMPLE, seed).subList(0, size);
  }

  private static List<Integer> shuffled(Stream<Integer> shards, byte use, int seed) {
    return shards
        .map(shard -> Map.entry(key(shard, use, seed), shard))
        .sorted(Comparator.comparingLong(Map.Entry::getKey))
        .map(Map.Entry::getValue)
        .toList();
  }

  private static long key(int shard, byte use, int seed) {
    return MurmurHash3.hash128x64(
        ByteBuffer.allocate(1 + 2 * Integer.BYTES).put(use).putInt(seed).putInt(shard).array())[0];
  }
}
