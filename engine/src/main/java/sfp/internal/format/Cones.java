package sfp.internal.format;

import it.unimi.dsi.fastutil.longs.LongLinkedOpenHashSet;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import sfp.internal.lattice.SmoothFano;

/** The maximal cones that Macaulay2 gives with the rays, as lists of indices from 0. */
final class Cones {
  private Cones() {}

  /** Returns whether a matrix that follows some rays can only be meant as their cones. */
  static boolean fit(Matrix cones, Matrix rays) {
    int dimension = rays.width();
    if (cones.height() <= dimension || rays.height() >= Long.SIZE) {
      return false;
    }
    long used = 0;
    for (BigInteger[] cone : cones.rows()) {
      long mask = mask(cone, rays.height());
      if (cone.length != dimension || mask == 0) {
        return false;
      }
      used |= mask;
    }
    return Long.bitCount(used) == rays.height();
  }

  /** Returns a witness if the cones are not those over the facets, and so another variety. */
  static Optional<String> mismatch(List<BigInteger[]> cones, SmoothFano polytope) {
    LongLinkedOpenHashSet unseen = new LongLinkedOpenHashSet(polytope.facetMasks());
    for (BigInteger[] cone : cones) {
      if (!unseen.remove(mask(cone, polytope.points().size()))) {
        String shown = Arrays.toString(cone).replace('[', '{').replace(']', '}').replace(" ", "");
        return Optional.of(
            "the cone " + Place.quote(shown) + " is listed twice or lies over no facet");
      }
    }
    if (unseen.isEmpty()) {
      return Optional.empty();
    }
    String missing = BitSet.valueOf(new long[] {unseen.firstLong()}).toString().replace(" ", "");
    return Optional.of("the cones lack " + missing + ", which lies over a facet");
  }

  /** Returns the indices as a bit set, or 0 unless they are distinct and in range. */
  private static long mask(BigInteger[] cone, int rays) {
    long mask = 0;
    for (BigInteger index : cone) {
      if (index.signum() < 0 || index.compareTo(BigInteger.valueOf(rays)) >= 0) {
        return 0;
      }
      mask |= 1L << index.intValue();
    }
    return Long.bitCount(mask) == cone.length ? mask : 0;
  }
}
