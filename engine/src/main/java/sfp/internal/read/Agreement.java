package sfp.internal.read;

import it.unimi.dsi.fastutil.longs.LongLinkedOpenHashSet;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import sfp.InputFormat;
import sfp.internal.lattice.SmoothFano;
import sfp.internal.lattice.Vectors;
import sfp.internal.read.Matrix.Flaw;

/** Whether two matrices speak of one polytope. This is the part of the meaning that compares. */
final class Agreement {
  static final String UNREAD_IDEAL =
      "cannot read the ideal beside these weights; leave it out if the Fano variety is meant";

  private static final Pattern REDUNDANT = Pattern.compile("ieq|ineq|half|hrep");
  private static final Pattern POINTS = Pattern.compile("(?i)point|inpolytope");

  private Agreement() {}

  /** Returns what makes a record unreadable, in the words of a matrix or of its companions. */
  static Optional<Flaw> flaw(Entry entry) {
    Matrix matrix = entry.matrix();
    if (entry.role() == Role.EXCLUDED && (matrix.size() > 0 || !matrix.isSound())) {
      String cause =
          " changes what the other rows mean; give the vertices of a polytope of full dimension";
      return Optional.of(new Flaw(matrix.place, Place.quote(entry.term().word()) + cause));
    }
    Optional<Flaw> flaw = entry.role() == Role.CONES ? matrix.damage(false) : Optional.empty();
    for (Entry other : entry.companions()) {
      flaw = flaw.or(() -> flaw(other));
    }
    return flaw;
  }

  /** Returns a witness if another matrix of a record does not go with its polytope, or nothing. */
  static String mismatch(Entry entry, SmoothFano polytope, boolean fromDual) {
    List<Entry> others = new ArrayList<>(entry.companions());
    others.sort(Comparator.comparing(other -> !other.term().word().startsWith("max")));
    boolean checked = false;
    String witness = "";
    for (int i = 0; i < others.size() && witness.isEmpty(); i++) {
      Entry other = others.get(i);
      Matrix matrix = other.matrix();
      if (other.role() == Role.CLAIM) {
        witness = Claims.witness(other, entry, polytope, fromDual);
      } else if (other.role() == Role.CONES && !matrix.hasNegative() && !checked) {
        witness = cones(withoutOrigin(matrix, entry.matrix()), polytope);
        checked = true;
      } else if (other.role() == Role.IDEAL
          && entry.role() != Role.POINTS
          && entry.role() != Role.RAYS) {
        witness = matrix.damage(false).map(Flaw::cause).orElseGet(() -> ideal(matrix, polytope));
      } else if ((other.role().givesPolytope() || other.role() == Role.DUAL)
          && !agrees(other, entry, polytope)) {
        String keys = Place.quote(other.term().word()) + " and " + Place.quote(entry.term().word());
        witness = keys + " do not give the same variety; keep one of them";
      }
    }
    return witness;
  }

  private static boolean agrees(Entry other, Entry entry, SmoothFano polytope) {
    Predicate<@Nullable SmoothFano> same =
        p -> p != null && p.normalForm().equals(polytope.normalForm());
    Matrix matrix = other.matrix();
    if (other.role().isWeights()) {
      if (areRelations(other, entry.matrix())) {
        return true;
      }
      // Other things are called weights too. They give no variety, and miss a vertex or a row.
      int count = polytope.points().size();
      int rank = count - polytope.points().dimension();
      SmoothFano own =
          other.check(Options.STANDARD.as(InputFormat.WEIGHTS), new Notes()).polytope();
      boolean shaped =
          matrix.size() == count * rank
              && matrix.flaw(false).isEmpty()
              && Reading.literal(matrix).transposed().origin() < 0;
      return same.test(own) || (own == null && !shaped);
    }
    // Facets without a sign are lists of indices.
    return describes(other, entry)
        || describes(entry, other)
        || (other.role() == Role.FACETS && !matrix.hasNegative())
        || same.test(other.tryEitherSide())
        || same.test(other.then(Operator.NORMAL_FAN).tryEitherSide());
  }

  /** Returns whether one matrix holds the facets, the points or the dual of another. */
  static boolean describes(Entry other, Entry vertices) {
    Matrix a = other.matrix();
    Matrix b = vertices.matrix();
    if (vertices.role() == Role.FACETS
        || (long) a.height() * b.height() > 64L * Limits.POINTS
        || !a.isRectangle()
        || !b.isRectangle()) {
      return false;
    }
    List<BigInteger[]> points = homogeneous(b);
    if (other.role() == Role.FACETS || other.role() == Role.DUAL) {
      boolean redundant = REDUNDANT.matcher(other.term().word()).find();
      return areFacets(other.role() == Role.DUAL ? homogeneous(a) : a.numbers(), points, redundant);
    }
    Set<List<BigInteger>> all = homogeneous(a).stream().map(List::of).collect(Collectors.toSet());
    int more = a.height() - b.height();
    // Beside a smooth Fano polytope's vertices there is only the origin; a dual has more points.
    return POINTS.matcher(other.term().word()).find()
        && more >= 0
        && points.stream().map(List::of).allMatch(all::contains)
        && (more < 2 || new Entry(a, Term.NONE).tryAs(Role.NONE) == null)
        && (more != 1
            || all.stream().anyMatch(p -> p.stream().skip(1).allMatch(n -> n.signum() == 0)));
  }

  /** Returns the points with a 1 before each. */
  private static List<BigInteger[]> homogeneous(Matrix matrix) {
    Reading rows = Reading.literal(matrix);
    return rows.isOnes(0)
        ? rows.points()
        : rows.withoutOnes().points().stream()
            .map(point -> Row.of(matrix.place, point).after(BigInteger.ONE).numbers())
            .toList();
  }

  /** Returns whether the inequalities hold on the points, each of which lies on enough of them. */
  private static boolean areFacets(
      List<BigInteger[]> facets, List<BigInteger[]> points, boolean redundant) {
    int width = points.get(0).length;
    int[] tight = new int[points.size()];
    for (BigInteger[] facet : facets) {
      int holds = 0;
      for (int p = 0; p < tight.length && facet.length == width; p++) {
        int sign = Vectors.dot(facet, points.get(p)).signum();
        holds += sign < 0 ? -tight.length - 1 : 1 - sign;
        tight[p] += 1 - sign;
      }
      if (holds < (redundant ? 0 : width - 1) || facet.length != width) {
        return false;
      }
    }
    return Arrays.stream(tight).filter(count -> count >= width - 1).count()
        >= Math.max(width, tight.length - 1);
  }

  /** Returns whether the rows or columns of one matrix are all the relations among some points. */
  static boolean areRelations(Entry relations, Matrix points) {
    Matrix weights = relations.matrix();
    int count = points.height();
    int rank = count - points.width();
    boolean rows =
        weights.width() == count
            && (weights.height() == rank || relations.role() == Role.RELATIONS);
    boolean columns = weights.height() == count && weights.width() == rank;
    if (!(rows || columns)
        || count > Long.SIZE
        || !weights.isRectangle()
        || !points.isRectangle()) {
      return false;
    }
    List<BigInteger[]> coordinates = Reading.literal(points).transposed().points();
    List<BigInteger[]> all =
        rows ? weights.numbers() : Reading.literal(weights).transposed().points();
    return all.stream().noneMatch(Reading::isZero)
        && all.stream()
            .allMatch(r -> coordinates.stream().allMatch(x -> Vectors.dot(r, x).signum() == 0));
  }

  /** Returns whether a matrix beside some rays can only be meant as their maximal cones. */
  static boolean areCones(Matrix given, Matrix rays) {
    int dimension = Math.min(rays.width(), rays.height());
    if (given.height() <= dimension || given.hasNegative() || !rays.hasNegative()) {
      return false;
    }
    Matrix cones = withoutOrigin(given, rays);
    int count = Math.max(rays.width(), rays.height()) - (cones == given ? 0 : 1);
    long[] masks = masks(cones, firstIndex(cones), count);
    return Arrays.stream(masks).allMatch(mask -> mask != 0 && Long.bitCount(mask) == dimension)
        && Long.bitCount(Arrays.stream(masks).reduce(0, (a, b) -> a | b)) == count;
  }

  /** Where the origin is among the points, returns the cones by the numbers of the others. */
  private static Matrix withoutOrigin(Matrix cones, Matrix points) {
    int at = Reading.literal(points).origin();
    if (at < 0 || points.height() <= points.width()) {
      return cones;
    }
    int first = at == 0 && cones.width() == points.width() ? 0 : firstIndex(cones);
    BigInteger origin = BigInteger.valueOf(at + first);
    UnaryOperator<BigInteger> shift = i -> i.compareTo(origin) > 0 ? i.subtract(BigInteger.ONE) : i;
    return cones.with(
        cones.rows.stream()
            .map(cone -> cone.with(cone.stream().filter(i -> !i.equals(origin)).map(shift)))
            .toList());
  }

  /** Cones that are not those over the facets make another variety. */
  private static String cones(Matrix cones, SmoothFano polytope) {
    int first = firstIndex(cones);
    long[] masks = masks(cones, first, polytope.points().size());
    LongLinkedOpenHashSet unseen = new LongLinkedOpenHashSet(polytope.facetMasks());
    for (int i = 0; i < masks.length; i++) {
      Row cone = cones.rows.get(i);
      // A list of all cones also holds the faces of the maximal ones.
      boolean face = cone.length() < polytope.points().dimension();
      if (face ? masks[i] == 0 && cone.length() > 0 : !unseen.remove(masks[i])) {
        String quoted = Place.quote("{" + cone.toString().replace(' ', ',') + "}");
        return "the cone " + quoted + " is listed twice or lies over no facet";
      }
    }
    return unseen.isEmpty()
        ? ""
        : BitSet.valueOf(new long[] {unseen.firstLong()}).stream()
            .mapToObj(ray -> Integer.toString(first + ray))
            .collect(Collectors.joining(",", "the cones lack {", "}, which lies over a facet"));
  }

  /** The ideal gives the same fan if each facet is a largest set that holds no component. */
  private static String ideal(Matrix components, SmoothFano polytope) {
    int count = polytope.points().size();
    long[] masks = masks(components, 0, count);
    for (long facet : polytope.facetMasks()) {
      for (int ray = 0; ray < count; ray++) {
        long set = facet | 1L << ray;
        if (Arrays.stream(masks).anyMatch(mask -> (mask & set) == mask) == (set == facet)) {
          return "the irrelevant ideal is not that of the Fano variety with these weights";
        }
      }
    }
    return "";
  }

  private static int firstIndex(Matrix cones) {
    return cones.rows.stream().anyMatch(cone -> cone.stream().anyMatch(n -> n.signum() == 0))
        ? 0
        : 1;
  }

  /** Returns the indices in each row as a bit set, or 0 unless they are distinct and in range. */
  private static long[] masks(Matrix cones, int first, int rays) {
    long[] masks = new long[cones.height()];
    for (int row = 0; row < masks.length; row++) {
      for (BigInteger number : cones.rows.get(row).numbers()) {
        int index = number.bitLength() < Byte.SIZE ? number.intValue() - first : -1;
        masks[row] |= index < 0 || index >= Math.min(rays, Long.SIZE) ? 0 : 1L << index;
      }
      masks[row] = Long.bitCount(masks[row]) == cones.rows.get(row).length() ? masks[row] : 0;
    }
    return masks;
  }
}
