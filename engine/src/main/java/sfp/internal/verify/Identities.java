package sfp.internal.verify;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.numbers.fraction.BigFraction;
import sfp.Fraction;
import sfp.SfpException;
import sfp.internal.invariant.Terms.Construction;
import sfp.internal.pipeline.VertexRange;
import sfp.internal.query.DoubleCount;
import sfp.internal.query.Sums;

/**
 * The terms of the double count for some lists, with the part of the classification that those
 * claim to hold whole. An identity is checked if its bases and its results both lie in that part.
 * Immutable.
 */
public final class Identities {
  /** Those of no list. */
  public static final Identities NONE = new Identities(Map.of(), Map.of(), Map.of());

  private static final List<BigFraction> ZERO = Collections.nCopies(3, BigFraction.ZERO);
  private static final Comparator<DoubleCount.Key> ORDER =
      Comparator.comparingInt(DoubleCount.Key::resultDimension)
          .thenComparing(DoubleCount.Key::construction)
          .thenComparingInt(key -> -key.dimension())
          .thenComparingInt(DoubleCount.Key::picardRank)
          .thenComparingInt(DoubleCount.Key::size);

  /** By dimension. */
  private final Map<Integer, VertexRange> claimed;

  private final Map<DoubleCount.Side, List<BigFraction>> sides;
  private final Map<DoubleCount.Kind, Long> kinds;

  /** Both sides of one identity, each weighted by the base's facets to the powers 0, 1 and 2. */
  public record Comparison(
      DoubleCount.Key key, List<BigFraction> bases, List<BigFraction> results) {
    /** Returns the results less the bases. */
    public BigFraction excess(int power) {
      return results.get(power).subtract(bases.get(power));
    }

    public boolean holds() {
      return excess(0).signum() == 0 && excess(1).signum() == 0 && excess(2).signum() == 0;
    }

    /** Says how an identity fails, and where to look. */
    public String fault() {
      String start = key + ": the bases give " + text(bases.get(0));
      if (excess(0).signum() == 0) {
        return start
            + " and so do the results, but not for each number of facets; so several polytopes"
            + " are missing or repeated";
      }
      BigFraction facets = excess(1).divide(excess(0));
      boolean single =
          facets.multiply(excess(1)).equals(excess(2)) && text(facets).matches("[1-9][0-9]*");
      String base =
          place(key.dimension(), key.picardRank())
              + (single ? ", " + text(facets) + " facets" : "");
      String result = place(key.resultDimension(), key.resultPicardRank());
      boolean fewBases = excess(0).signum() > 0;
      return start
          + (" and the results " + text(results.get(0)))
          + ("; a base (" + base + ") is " + (fewBases ? "missing" : "repeated"))
          + (" or a result (" + result + ") is " + (fewBases ? "repeated" : "missing"));
    }

    private static String place(int dimension, int picardRank) {
      return "dimension " + dimension + ", Picard rank " + picardRank;
    }

    private static String text(BigFraction number) {
      return new Fraction(number.getNumerator(), number.getDenominator()).toString();
    }

    /** Returns the construction in words, such as {@code P2-bundles}. */
    public String construction() {
      return key.construction() == Construction.BUNDLE
          ? "P" + key.size() + "-bundles"
          : key.construction() == Construction.BLOW_UP ? "blow-ups" : "twins";
    }
  }

  private Identities(
      Map<Integer, VertexRange> claimed,
      Map<DoubleCount.Side, List<BigFraction>> sides,
      Map<DoubleCount.Kind, Long> kinds) {
    this.claimed = claimed;
    this.sides = sides;
    this.kinds = kinds;
  }

  /** Takes the sums of a list that claims to hold a range of vertices in some dimensions. */
  public static Identities of(Sums sums, Collection<Integer> dimensions, VertexRange vertices) {
    Identities read = new Identities(new HashMap<>(), new HashMap<>(), new HashMap<>());
    dimensions.forEach(dimension -> read.claimed.put(dimension, vertices));
    sums.byLabel()
        .forEach(
            (text, sum) -> {
              DoubleCount.Label label = DoubleCount.parse(text);
              if (label instanceof DoubleCount.Side side) {
                read.sides.put(side, sum.values());
              } else {
                read.kinds.put((DoubleCount.Kind) label, sum.count());
              }
            });
    return read;
  }

  /**
   * Returns these with those of other dimensions.
   *
   * @throws SfpException if a dimension occurs in both
   */
  public Identities plus(Identities other) {
    for (int dimension : other.claimed.keySet()) {
      if (claimed.containsKey(dimension)) {
        throw new SfpException("dimension " + dimension + " is given twice; give it once");
      }
    }
    // Each side of an identity is summed over one dimension, so none occurs twice.
    return new Identities(
        union(claimed, other.claimed), union(sides, other.sides), union(kinds, other.kinds));
  }

  private static <K, V> Map<K, V> union(Map<K, V> first, Map<K, V> second) {
    Map<K, V> union = new HashMap<>(first);
    union.putAll(second);
    return union;
  }

  /** Returns these with no claim beyond a Picard rank. */
  public Identities upTo(int picardRank) {
    Map<Integer, VertexRange> less = new HashMap<>();
    claimed.forEach(
        (d, range) ->
            less.put(d, new VertexRange(range.min(), d + Math.min(range.max() - d, picardRank))));
    return new Identities(less, sides, kinds);
  }

  /** Returns the numbers of vertices that are claimed for a dimension which occurs. */
  public VertexRange claimed(int dimension) {
    return Objects.requireNonNull(claimed.get(dimension));
  }

  private boolean isClaimed(int dimension, int picardRank) {
    VertexRange range = claimed.get(dimension);
    return range != null
        && range.min() <= dimension + picardRank
        && dimension + picardRank <= range.max();
  }

  private boolean isChecked(DoubleCount.Key key) {
    return isClaimed(key.dimension(), key.picardRank())
        && isClaimed(key.resultDimension(), key.resultPicardRank());
  }

  /** Returns the identities that can be checked and have a term, by the results' dimension. */
  public List<Comparison> comparisons() {
    List<Comparison> comparisons = new ArrayList<>();
    sides.keySet().stream()
        .map(DoubleCount.Side::key)
        .distinct()
        .filter(this::isChecked)
        .sorted(ORDER)
        .forEach(key -> comparisons.add(new Comparison(key, side(key, false), side(key, true))));
    return comparisons;
  }

  private List<BigFraction> side(DoubleCount.Key key, boolean built) {
    return sides.getOrDefault(new DoubleCount.Side(key, built), ZERO);
  }

  /**
   * Counts, by dimension, the polytopes of the claimed part; all, or those with no checked term.
   */
  public SortedMap<Integer, Long> polytopes(boolean onlyWithoutTerm) {
    SortedMap<Integer, Long> counts = new TreeMap<>();
    claimed.keySet().forEach(dimension -> counts.put(dimension, 0L));
    kinds.forEach(
        (kind, count) -> {
          if (isClaimed(kind.dimension(), kind.picardRank())
              && !(onlyWithoutTerm && kind.keys().stream().anyMatch(this::isChecked))) {
            counts.merge(kind.dimension(), count, Long::sum);
          }
        });
    return counts;
  }
}
