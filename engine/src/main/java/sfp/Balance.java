package sfp;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import sfp.internal.pipeline.VertexRange;
import sfp.internal.query.DoubleCount;
import sfp.internal.query.Sums;
import sfp.internal.run.RunSpec;
import sfp.internal.verify.Identities;
import sfp.internal.verify.Identities.Comparison;

/**
 * The double count of {@code sfp verify --balanced}. Blowing up, doubling a vertex and taking a
 * projective bundle each give two sums that are equal over complete lists without repeats. {@link
 * ListCheck#withBalance} makes them from a list, and a job collects them if asked {@link #TERMS}.
 * Immutable.
 *
 * <pre>{@code
 * Balance.of(Ledger.read(nine)).plus(Balance.of(Ledger.read(ten))).passed();
 * }</pre>
 */
public final class Balance {
  /** The question that collects all terms: {@code --sum double_count}. */
  public static final Question TERMS = DoubleCount.QUESTION;

  /** The balance of no list, to which others can be added. */
  public static final Balance EMPTY = new Balance(Identities.NONE);

  private final Identities identities;

  /**
   * Both sides of the double count for one construction.
   *
   * @param dimension that of the polytopes which the construction results in
   * @param construction {@code blow-ups}, {@code twins}, {@code P1-bundles} and so on
   * @param keys into how many finer identities it was split; each was checked
   * @param bases the sum over the polytopes that the construction starts from
   * @param results the sum over those that it results in
   * @param faults a sentence for each key whose sides differ, which may be so even if the totals
   *     agree
   */
  public record Identity(
      int dimension,
      String construction,
      int keys,
      Fraction bases,
      Fraction results,
      List<String> faults) {
    /** Copies the list. */
    public Identity {
      faults = List.copyOf(faults);
    }
  }

  /**
   * The part of one dimension that is meant to be complete.
   *
   * @param withoutTerm how many of its polytopes have no term in the identities, so that their loss
   *     would pass
   */
  public record Part(
      int dimension, int minPicardRank, int maxPicardRank, long polytopes, long withoutTerm) {
    /** Returns whether it has all Picard ranks, which by Casagrande are at most 2d. */
    public boolean isWhole() {
      return minPicardRank == 1 && maxPicardRank == 2 * dimension;
    }
  }

  private Balance(Identities identities) {
    this.identities = identities;
  }

  /**
   * Returns the balance of the terms that a job collected.
   *
   * @throws SfpException if it is not finished, has a filter other than on the number of vertices,
   *     or does not hold the answer to {@link #TERMS}
   */
  public static Balance of(Ledger ledger) {
    if (ledger.finishedCount() < ledger.shardCount()) {
      throw new SfpException(
          ("only " + ledger.finishedCount() + " of the " + ledger.shardCount() + " shards")
              + " are finished, and the double count needs all");
    }
    return collected(ledger.spec(), ledger.survey());
  }

  /** The same for the terms that a run collected in its directories. */
  public static Balance of(StoredRun run) {
    run.requireComplete();
    return collected(run.spec(), run.survey());
  }

  private static Balance collected(RunSpec spec, Survey survey) {
    Sums sums = new Sums();
    long polytopes = 0;
    for (Answer answer : survey.answers()) {
      if (answer.question().equals(TERMS)) {
        sums.add(answer.value(), answer.count());
        polytopes += DoubleCount.countsPolytopes(answer.value()) ? answer.count() : 0;
      }
    }
    if (!spec.questions().contains(TERMS) || polytopes != survey.counts().total()) {
      throw new SfpException(
          "\"" + spec.wholeCommand() + "\" kept no terms; count with --sum double_count");
    }
    return of(sums, List.of(), spec);
  }

  /** Takes the sums of a run, or without one those of whole lists of some dimensions. */
  static Balance of(Sums sums, Collection<Integer> dimensions, @Nullable RunSpec run) {
    if (run == null) {
      return new Balance(Identities.of(sums, dimensions, VertexRange.ALL));
    }
    requireUnfiltered(run);
    return new Balance(
        Identities.of(sums, List.of(run.search().dimension()), run.search().vertices()));
  }

  static void requireUnfiltered(RunSpec run) {
    if (!run.where().isEmpty()) {
      throw new SfpException(
          "the double count allows no --where, but only --vertices, and this is \""
              + run.wholeCommand()
              + "\"");
    }
  }

  /**
   * Returns the balance of these lists and those of other dimensions, which allows more identities.
   *
   * @throws SfpException if they have a dimension in common
   */
  public Balance plus(Balance other) {
    return new Balance(identities.plus(other.identities));
  }

  /**
   * Returns this balance for lists that are meant to be complete only up to a Picard rank.
   *
   * @throws IllegalArgumentException if that is not positive
   */
  public Balance upToPicardRank(int picardRank) {
    if (picardRank < 1) {
      throw new IllegalArgumentException("a Picard rank is at least 1, not " + picardRank);
    }
    return new Balance(identities.upTo(picardRank));
  }

  /** Returns the identities whose two sides both lie within the lists, by dimension. */
  public List<Identity> identities() {
    Map<String, List<Comparison>> groups =
        identities.comparisons().stream()
            .collect(
                Collectors.groupingBy(
                    one -> one.key().resultDimension() + one.construction(),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<Identity> all = new ArrayList<>();
    for (List<Comparison> keys : groups.values()) {
      all.add(
          new Identity(
              keys.get(0).key().resultDimension(),
              keys.get(0).construction(),
              keys.size(),
              total(keys, Comparison::bases),
              total(keys, Comparison::results),
              keys.stream().filter(key -> !key.holds()).map(Comparison::fault).toList()));
    }
    return List.copyOf(all);
  }

  private static Fraction total(
      List<Comparison> keys, Function<Comparison, List<BigFraction>> side) {
    BigFraction total =
        keys.stream().map(key -> side.apply(key).get(0)).reduce(BigFraction.ZERO, BigFraction::add);
    return new Fraction(total.getNumerator(), total.getDenominator());
  }

  /** Returns what was counted of each dimension, in order. */
  public List<Part> parts() {
    SortedMap<Integer, Long> without = identities.polytopes(true);
    List<Part> parts = new ArrayList<>();
    identities
        .polytopes(false)
        .forEach(
            (d, count) -> {
              VertexRange range = identities.claimed(d);
              int least = Math.max(1, range.min() - d);
              int greatest = Math.min(2 * d, range.max() - d);
              parts.add(new Part(d, least, greatest, count, without.getOrDefault(d, 0L)));
            });
    return List.copyOf(parts);
  }

  /** Returns whether there is an identity to check, and each holds for each key. */
  public boolean passed() {
    List<Comparison> comparisons = identities.comparisons();
    return !comparisons.isEmpty() && comparisons.stream().allMatch(Comparison::holds);
  }
}
