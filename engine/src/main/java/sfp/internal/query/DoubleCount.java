package sfp.internal.query;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sfp.Question;
import sfp.SfpException;
import sfp.internal.invariant.Terms;
import sfp.internal.invariant.Terms.Construction;
import sfp.internal.invariant.Variety;

/**
 * The question that adds up all {@link Terms} of the double count, and the labels of its {@link
 * Sums}. Ledgers store those, so their spelling and meaning must not change.
 *
 * <p>A term is added three times: as it is, times the number of facets of the base, and times the
 * square of that. This tells the numbers of facets apart almost as well as a key for each would,
 * and keeps the sums of a shard to a few kilobytes.
 */
public final class DoubleCount {
  public static final Question QUESTION = new Question(Question.Kind.SUM, "double_count");

  private static final String POLYTOPES = "polytopes";
  private static final Pattern SIDE =
      Pattern.compile("([a-z_]+)\\[([0-9]{1,2}),([0-9]{1,2}),([0-9]{1,2})] (bases|results)");
  private static final Pattern KIND =
      Pattern.compile(POLYTOPES + "\\[([0-9]{1,2}),([0-9]{1,2}),([0-9]{1,5})]");

  /** The labels by their numbers, so that none is spelled twice. */
  private static final Map<Integer, String> LABELS = new ConcurrentHashMap<>();

  /** One identity. The dimension and the Picard rank are those of the base. */
  public record Key(Construction construction, int dimension, int picardRank, int size) {
    public int resultDimension() {
      return dimension + construction.dimensionStep(size);
    }

    public int resultPicardRank() {
      return picardRank + construction.picardStep();
    }

    /** Returns the identity to which a polytope adds a term. */
    static Key of(Construction construction, boolean built, int size, int d, int picardRank) {
      return built
          ? new Key(
              construction,
              d - construction.dimensionStep(size),
              picardRank - construction.picardStep(),
              size)
          : new Key(construction, d, picardRank, size);
    }

    @Override
    public String toString() {
      return construction.name().toLowerCase(Locale.ROOT)
          + ("[" + dimension + "," + picardRank + "," + size + "]");
    }
  }

  /** What a label stands for. */
  public sealed interface Label permits Side, Kind {}

  /** One side of an identity: that of the results, or else that of the bases. */
  public record Side(Key key, boolean built) implements Label {
    @Override
    public String toString() {
      return key + (built ? " results" : " bases");
    }
  }

  /**
   * The polytopes that have terms of the same sorts. These are counted, so that one can tell
   * afterwards how many have no term in whichever identities are checked.
   *
   * @param sorts bits 0 to 3 for a blow-up, a blow-down, a doubling and a halving, and bit 3+k for
   *     being a P^k-bundle
   */
  public record Kind(int dimension, int picardRank, int sorts) implements Label {
    /** Returns an identity of each sort in which they have a term. Only a bundle's size is told. */
    public List<Key> keys() {
      List<Key> keys = new ArrayList<>();
      for (int bit = 0; sorts >> bit != 0; bit++) {
        if ((sorts >> bit & 1) != 0) {
          Construction construction =
              bit < 2
                  ? Construction.BLOW_UP
                  : bit < 4 ? Construction.DOUBLING : Construction.BUNDLE;
          boolean built = bit >= 4 || bit % 2 == 1;
          keys.add(Key.of(construction, built, Math.max(0, bit - 3), dimension, picardRank));
        }
      }
      // Every variety is the base of its product with a projective space.
      for (int k = 1; dimension + k <= Variety.MAX_DIMENSION; k++) {
        keys.add(new Key(Construction.BUNDLE, dimension, picardRank, k));
      }
      return keys;
    }

    private static int bit(Terms.Term term) {
      return switch (term.construction()) {
        case BLOW_UP -> term.built() ? 2 : 1;
        case DOUBLING -> term.built() ? 8 : 4;
        case BUNDLE -> term.built() ? 8 << term.size() : 0;
      };
    }

    @Override
    public String toString() {
      return POLYTOPES + "[" + dimension + "," + picardRank + "," + sorts + "]";
    }
  }

  private DoubleCount() {}

  /** Adds the terms of a variety. */
  public static void add(Variety variety, Sums sums) {
    int d = variety.dimension();
    int picardRank = variety.picardRank();
    int sorts = 0;
    for (Terms.Term term : variety.get(Terms.ALL)) {
      sorts |= Kind.bit(term);
      long once = Math.multiplyExact(term.marks(), term.facets());
      sums.add(
          label(d, picardRank, term),
          BigInteger.valueOf(term.weight()),
          BigInteger.valueOf(term.marks()),
          BigInteger.valueOf(once),
          BigInteger.valueOf(Math.multiplyExact(once, term.facets())));
    }
    Kind kind = new Kind(d, picardRank, sorts);
    int number = ~((sorts << 10) | (d << 6) | picardRank);
    sums.add(LABELS.computeIfAbsent(number, unused -> kind.toString()), BigInteger.ONE);
  }

  private static String label(int d, int picardRank, Terms.Term term) {
    int sort = (Kind.bit(term) << 4) | term.size();
    return LABELS.computeIfAbsent(
        (sort << 10) | (d << 6) | picardRank,
        unused ->
            new Side(
                    Key.of(term.construction(), term.built(), term.size(), d, picardRank),
                    term.built())
                .toString());
  }

  /** Returns whether a spelled sum counts polytopes. Each is counted in just one such. */
  public static boolean countsPolytopes(String spelled) {
    return spelled.startsWith(POLYTOPES);
  }

  /**
   * Reads a label.
   *
   * @throws SfpException if it is none of this release
   */
  public static Label parse(String label) {
    Matcher kind = KIND.matcher(label);
    if (kind.matches()) {
      return new Kind(number(kind, 1), number(kind, 2), number(kind, 3));
    }
    Matcher side = SIDE.matcher(label);
    for (Construction construction : Construction.values()) {
      if (side.matches() && side.group(1).equalsIgnoreCase(construction.name())) {
        Key key = new Key(construction, number(side, 2), number(side, 3), number(side, 4));
        return new Side(key, side.group(5).equals("results"));
      }
    }
    throw new SfpException("'" + label + "' is no term of the double count that this sfp knows");
  }

  private static int number(Matcher matcher, int group) {
    return Integer.parseInt(matcher.group(group));
  }
}
