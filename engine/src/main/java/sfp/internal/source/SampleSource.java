package sfp.internal.source;

import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Arrays;
import org.apache.commons.codec.digest.DigestUtils;
import sfp.SfpException;
import sfp.internal.Interrupts;
import sfp.internal.index.Landmarks;
import sfp.internal.index.Stretch;
import sfp.internal.lookup.Segment;
import sfp.internal.pipeline.Flow;
import sfp.internal.pipeline.Item;
import sfp.internal.pipeline.Source;

/**
 * A uniform sample of one dimension, without repeats and in the order of the list. The ranks that
 * fall into one stretch are one batch, so no stretch is searched twice.
 *
 * <p>Draw i, from 0, is the SHA-256 of the text {@code DIMENSION:SEED:i} modulo the length of the
 * list, and the sample is the first {@code size} different draws. Users cite samples by their
 * seeds, so this rule must never change. It rests on no generator of the JDK for that reason.
 */
public record SampleSource(int dimension, long size, long seed) implements Source {
  /** Refuses a dimension without ranks, and a size that the list cannot give. */
  public SampleSource {
    long all = Landmarks.ranked(dimension).size();
    if (size < 0 || size > all) {
      throw new SfpException(
          "a sample of dimension %s has 0 to %s polytopes, not %s".formatted(dimension, all, size));
    }
  }

  @Override
  public void feed(Flow flow) {
    flow.expect(size);
    Landmarks landmarks = Landmarks.ranked(dimension);
    Long2LongOpenHashMap drawn = draw(landmarks.size());
    long[] words = drawn.keySet().toLongArray();
    Arrays.sort(words);
    Stretch stretch = landmarks.stretchOf(1);
    LongArrayList ranks = new LongArrayList();
    for (long word : words) {
      for (long bits = drawn.get(word); bits != 0; bits &= bits - 1) {
        long rank = 1 + Long.SIZE * word + Long.numberOfTrailingZeros(bits);
        if (rank > stretch.lastRank()) {
          submit(flow, stretch, ranks.toLongArray());
          ranks.clear();
          stretch = landmarks.stretchOf(rank);
        }
        ranks.add(rank);
      }
    }
    submit(flow, stretch, ranks.toLongArray());
  }

  /** Returns the nonzero words of the bit set of the draws, which is small for any size. */
  private Long2LongOpenHashMap draw(long all) {
    MessageDigest sha = DigestUtils.getSha256Digest();
    BigInteger modulus = BigInteger.valueOf(all);
    Long2LongOpenHashMap words = new Long2LongOpenHashMap();
    long found = 0;
    for (long i = 0; found < size; i++) {
      Interrupts.check();
      byte[] text = (dimension + ":" + seed + ":" + i).getBytes(StandardCharsets.US_ASCII);
      long draw = new BigInteger(1, sha.digest(text)).mod(modulus).longValue();
      long bit = 1L << (draw % Long.SIZE);
      long word = words.get(draw / Long.SIZE);
      if ((word & bit) == 0) {
        words.put(draw / Long.SIZE, word | bit);
        found++;
      }
    }
    return words;
  }

  private void submit(Flow flow, Stretch stretch, long[] ranks) {
    if (ranks.length > 0) {
      flow.submit(
          batch -> {
            Segment segment = Segment.through(stretch, ranks[ranks.length - 1]);
            for (long rank : ranks) {
              batch.add(Item.of(segment.get(rank), rank));
            }
          },
          2L * dimension * dimension * ranks.length);
    }
  }
}
