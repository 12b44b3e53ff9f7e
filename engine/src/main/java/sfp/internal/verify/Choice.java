package sfp.internal.verify;

import org.apache.commons.codec.digest.MurmurHash3;
import sfp.Shard;

/**
 * The part of a list that gets the costly checks. It goes by a hash of each normal form, so it is
 * the same in whatever order and on whatever threads the list is read.
 *
 * @param share the chance of each polytope, above 0 and at most 1
 */
public record Choice(double share, int seed, Shard shard) {
  /** The whole list. */
  public static final Choice ALL = new Choice(1, 0, Shard.WHOLE);

  /** Checks the share. */
  public Choice {
    if (!(share > 0 && share <= 1)) {
      throw new IllegalArgumentException("the share must be above 0 and at most 1, not " + share);
    }
  }

  /** The shards do not depend on the seed, so they tile the list whatever each samples. */
  boolean takes(byte[] form) {
    return (shard.isWhole() || Math.floorMod(hash(form, -1)[1], shard.count()) == shard.index())
        && (share == 1 || (double) (hash(form, seed)[0] >>> 11) * 0x1p-53 < share);
  }

  private static long[] hash(byte[] form, int seed) {
    return MurmurHash3.hash128x64(form, 0, form.length, seed);
  }
}
