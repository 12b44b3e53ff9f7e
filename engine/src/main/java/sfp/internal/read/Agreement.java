package sfp.internal.read;

import it.unimi.dsi.fastutil.longs.LongLinkedOpenHashSet;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sfp.internal.lattice.SmoothFano;
import sfp.internal.read.Matrix.Flaw;
import sfp.internal.read.Vocabulary.Operator;
import sfp.internal.read.Vocabulary.Term;

/** Whether two matrices speak of one polytope. This is the part of the meaning that compares. */
final class Agreement {
  private Agreement() {}

  /** Returns what makes a record unreadable, among the matrices that come with its own. */
  static Optional<Flaw> flaw(Entry entry) {
    for (Entry other : entry.companions()) {
      Matrix matrix = other.matrix();
      if (other.role() == Role.EXCLUDED
          && (matrix.size() > 0 || matrix.damage(false).isPresent())) {
        return Optional.of(new Flaw(matrix.place(), excluded(other.term().word())));
      } else if (other.role() == Role.CONES && matrix.damage(false).isPresent()) {
        return matrix.damage(false);
      }
    }
    return entry.role() == Role.EXCLUDED
        ? Optional.of(new Flaw(entry.matrix().place(), excluded(entry.term().word())))
        : Optional.empty();
  }

  private static String excluded(String word) {
    return Place.quote(word)
        + " changes what the other rows mean; give the vertices of a polytope of full dimension";
  }

  /** Returns a witness if another matrix of a record does not go with its polytope. */
  static Optional<String> mismatch(Entry entry, SmoothFano polytope) {
    boolean checked = false;
    for (Entry other :
        entry.companions().stream()
            .sorted(Comparator.comparing(e -> !e.term().word().startsWith("max")))
            .toList()) {
      Matrix matrix = other.matrix();
      String witness = "";
      if (other.role() == Role.CONES && !matrix.hasNegative() && !checked) {
        witness = cones(withoutOrigin(matrix, entry.matrix()), polytope);
        checked = true;
      } else if (other.role() == Role.IDEAL
          && entry.role() != Role.POINTS
          && entry.role() != Role.RAYS) {
        witness = matrix.damage(false).map(Flaw::cause).orElseGet(() -> ideal(matrix, polytope));
      } else if ((other.role().compareTo(Role.RELATIONS) < 0 || other.role() == Role.DUAL)
          && !isSame(other, entry, polytope)) {
        witness =
            Place.quote(other.term().word())
                + " and "
                + Place.quote(entry.term().word())
                + " do not give the same variety; keep one of them";
      }
      if (!witness.isEmpty()) {
        return Optional.of(witness);
      }
    }
    return Optional.empty();
  }

  private static boolean isSame(Entry other, Entry entry, SmoothFano polytope) {
    if (describes(other, entry)
        || describes(entry, other)
        || (other.role() == Role.FACETS && !other.matrix().hasNegative())) {
      return true; // facets without a sign are lists of indices
    }
    Entry either = other.role() == Role.FACETS ? other : other.as(new Term(Role.EITHER_SIDE, ""));
    return Stream.of(either, either.then(Operator.NORMAL_FAN))
        .map(reading -> reading.check(Options.STANDARD, new Notes()).polytope())
        .anyMatch(found -> found != null && found.normalForm().equals(polytope.normalForm()));
  }

  /** Returns whether one matrix holds the facets, the points or the dual of another. */
  static boolean describes(Entry other, Entry vertices) {
    Matrix a = other.matrix();
    Matrix b = vertices.matrix();
    if (a.flaw(true).isPresent()
        || b.flaw(true).isPresent()
        || vertices.role() == Role.FACETS
        || (long) a.height() * b.height() > 64L * Limits.POINTS) {
      return false;
    }
    List<BigInteger[]> points = homogeneous(b);
    if (other.role() == Role.FACETS || other.role() == Role.DUAL) {
      boolean redundant = other.term().word().matches(".*(ieq|ineq|half|h-?rep).*");
      return areFacets(other.role() == Role.DUAL ? homogeneous(a) : a.numbers(), points, redundant);
    }
    Set<List<BigInteger>> all = homogeneous(a).stream().map(List::of).collect(Collectors.toSet());
    // Beside a smooth Fano polytope's vertices there is only the origin; a dual has more points.
    return other.term().word().matches("(?i).*(point|inpolytope).*")
        && a.height() >= b.height()
        && points.stream().map(List::of).allMatch(all::contains)
        && (a.height() <= b.height() + 1
            || !new Entry(a, Term.NONE).check(Options.STANDARD, new Notes()).problem().isEmpty())
        && (a.height() != b.height() + 1
            || all.stream().anyMatch(p -> p.stream().skip(1).allMatch(n -> n.signum() == 0)));
  }

  /** Returns the points with a 1 before each. */
  private static List<BigInteger[]> homogeneous(Matrix matrix) {
    Reading rows = Reading.literal(matrix);
    int last = matrix.width() - 1;
    return rows.isOnes(0)
        ? rows.points()
        : rows.points().stream()
            .map(
                p ->
                    Row.of(matrix.place(), rows.isOnes(last) ? Arrays.copyOf(p, last) : p)
                        .after(BigInteger.ONE)
                        .numbers())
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
        int sign = dot(facet, points.get(p)).signum();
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

  private static BigInteger dot(BigInteger[] a, BigInteger[] b) {
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < a.length; i++) {
      sum = a[i].signum() == 0 ? sum : sum.add(a[i].multiply(b[i]));
    }
    return sum;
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
        || weights.flaw(true).isPresent()
        || points.flaw(true).isPresent()) {
      return false;
    }
    List<BigInteger[]> coordinates = Reading.literal(points).transposed().points();
    return (rows ? Reading.literal(weights) : Reading.literal(weights).transposed())
        .points().stream()
            .allMatch(
                relation ->
                    !Reading.isZero(relation)
                        && coordinates.stream()
                            .allMatch(values -> dot(relation, values).signum() == 0));
  }

  /** Returns whether a matrix beside some rays can only be meant as their maximal cones. */
  static boolean areCones(Matrix given, Matrix rays) {
    int dimension = Math.min(rays.width(), rays.height());
    if (given.height() <= dimension || given.hasNegative() || !rays.hasNegative()) {
      return false;
    }
    Matrix cones = withoutOrigin(given, rays);
    int count = Math.max(rays.width(), rays.height()) - (cones == given ? 0 : 1);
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

  /** Where the origin is among the points, returns the cones by the numbers of the others. */
  private static Matrix withoutOrigin(Matrix cones, Matrix points) {
    int at =
        IntStream.range(0, points.height())
            .filter(p -> Reading.isZero(points.rows().get(p).numbers()))
            .findFirst()
            .orElse(-1);
    if (at < 0 || points.height() <= points.width()) {
      return cones;
    }
    BigInteger origin =
        BigInteger.valueOf(
            at + (at == 0 && cones.width() == points.width() ? 0 : firstIndex(cones)));
    return cones.with(
        cones.rows().stream()
            .map(
                cone ->
                    cone.with(
                        Arrays.stream(cone.numbers())
                            .filter(i -> !i.equals(origin))
                            .map(i -> i.compareTo(origin) > 0 ? i.subtract(BigInteger.ONE) : i)
                            .toArray(BigInteger[]::new)))
            .toList());
  }

  /** Cones that are not those over the facets make another variety. */
  private static String cones(Matrix cones, SmoothFano polytope) {
    int first = firstIndex(cones);
    LongLinkedOpenHashSet unseen = new LongLinkedOpenHashSet(polytope.facetMasks());
    for (Row cone : cones.rows()) {
      long mask = mask(cone, first, polytope.points().size());
      // A list of all cones also holds the faces of the maximal ones.
      if (cone.length() >= polytope.points().dimension()
          ? !unseen.remove(mask)
          : mask == 0 && cone.length() > 0) {
        return "the cone "
            + Place.quote("{" + cone.toString().replace(' ', ',') + "}")
            + " is listed twice or lies over no facet";
      }
    }
    return unseen.isEmpty()
        ? ""
        : IntStream.range(0, Long.SIZE)
            .filter(ray -> (unseen.firstLong() >> ray & 1) != 0)
            .mapToObj(ray -> Integer.toString(first + ray))
            .collect(Collectors.joining(",", "the cones lack {", "}, which lies over a facet"));
  }

  /** The ideal gives the same fan if each facet is a largest set that holds no component. */
  private static String ideal(Matrix components, SmoothFano polytope) {
    int count = polytope.points().size();
    long[] masks = components.rows().stream().mapToLong(row -> mask(row, 0, count)).toArray();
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
    return cones.rows().stream()
            .anyMatch(cone -> Arrays.asList(cone.numbers()).contains(BigInteger.ZERO))
        ? 0
        : 1;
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
