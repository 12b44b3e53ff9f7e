package sfp.internal.read;

import it.unimi.dsi.fastutil.longs.LongLinkedOpenHashSet;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sfp.internal.lattice.SmoothFano;

/** The cones of a fan, as lists of the indices of its rays, counted from 0 or from 1. */
final class Cones {
  private Cones() {}

  /** Returns whether a matrix beside some rays can only be meant as their maximal cones. */
  static boolean fit(Matrix cones, Matrix rays) {
    int dimension = Math.min(rays.width(), rays.height());
    int count = Math.max(rays.width(), rays.height());
    if (cones.hasNegative() || cones.height() <= dimension || !rays.hasNegative()) {
      return false;
    }
    int first = firstIndex(cones);
    long used = 0;
    for (Row cone : cones.rows()) {
      long mask = mask(cone, first, count);
      if (cone.length() != dimension || mask == 0) {
        return false;
      }
      used |= mask;
    }
    return Long.bitCount(used) == count;
  }

  /** Returns a witness if the cones are not those over the facets, and so another variety. */
  static Optional<String> mismatch(Matrix cones, SmoothFano polytope) {
    int first = firstIndex(cones);
    long[] facets = polytope.facetMasks();
    LongLinkedOpenHashSet unseen = new LongLinkedOpenHashSet(facets);
    for (Row cone : cones.rows()) {
      long mask = mask(cone, first, polytope.points().size());
      // A list of all cones also holds the faces of the maximal ones.
      if (cone.length() >= polytope.points().dimension()
          ? !unseen.remove(mask)
          : mask == 0 && cone.length() > 0) {
        String shown = "{" + cone.toString().replace(' ', ',') + "}";
        return Optional.of(
            "the cone " + Place.quote(shown) + " is listed twice or lies over no facet");
      }
    }
    if (unseen.isEmpty()) {
      return Optional.empty();
    }
    String missing =
        IntStream.range(0, Long.SIZE)
            .filter(ray -> (unseen.firstLong() >> ray & 1) != 0)
            .mapToObj(ray -> Integer.toString(first + ray))
            .collect(Collectors.joining(",", "{", "}"));
    return Optional.of("the cones lack " + missing + ", which lies over a facet");
  }

  /** Adds a cone that is given by its generators to the rays and cones of a fan. */
  static void add(Matrix generators, Matrix rays, Matrix cones) {
    generators.flaw(false).ifPresent(flaw -> rays.reject(flaw.place(), flaw.cause()));
    List<BigInteger> indices = new ArrayList<>();
    for (Row generator : generators.rows().subList(0, Math.min(generators.height(), Long.SIZE))) {
      int index = 0;
      while (index < Math.min(rays.height(), Long.SIZE)
          && !Arrays.equals(rays.rows().get(index).numbers(), generator.numbers())) {
        index++;
      }
      if (index == rays.height()) {
        rays.add(generator);
      }
      indices.add(BigInteger.valueOf(index));
    }
    cones.add(Row.of(generators.place(), indices.toArray(BigInteger[]::new)));
  }

  private static int firstIndex(Matrix cones) {
    for (Row cone : cones.rows()) {
      for (BigInteger index : cone.numbers()) {
        if (index.signum() == 0) {
          return 0;
        }
      }
    }
    return 1;
  }

  /** Returns the indices as a bit set, or 0 unless they are distinct and in range. */
  private static long mask(Row cone, int first, int rays) {
    long mask = 0;
    for (BigInteger number : cone.numbers()) {
      int index = number.bitLength() < Byte.SIZE ? number.intValue() - first : -1;
      if (index < 0 || index >= Math.min(rays, Long.SIZE)) {
        return 0;
      }
      mask |= 1L << index;
    }
    return Long.bitCount(mask) == cone.length() ? mask : 0;
  }
}
