package sfp.internal.lattice;

import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sfp.Polytope;
import sfp.SfpException;

/**
 * Points, in any basis and order, that a walk over all facets has shown to be exactly the vertices
 * of a smooth Fano polytope. Immutable.
 */
public final class SmoothFano {
  /** The highest dimension taken. Its 3d vertices fit a 64-bit set. */
  public static final int MAX_DIMENSION = 16;

  /** Past this many points, a quick reason for a refusal is worth more than the first one. */
  static final int MANY_POINTS = 1000;

  private final Points points;
  private final Tableau first;
  private final long[] facetMasks;
  private final Polytope normalForm;

  private SmoothFano(Points points, Tableau first, long[] facetMasks, Polytope normalForm) {
    this.points = points;
    this.first = first;
    this.facetMasks = facetMasks;
    this.normalForm = normalForm;
  }

  /**
   * Checks a polytope.
   *
   * @throws Defect if it is not smooth Fano
   */
  public static SmoothFano of(Polytope polytope) {
    return of(Points.of(polytope));
  }

  /**
   * Checks that these points are the vertices of a smooth Fano polytope.
   *
   * @throws Defect if they are not
   */
  public static SmoothFano of(Points points) {
    requireDimension(points);
    if (points.size() > MANY_POINTS) {
      throw new Defect(
          "there are "
              + points.size()
              + " points; a smooth Fano polytope of this dimension has at most "
              + 3 * points.dimension()
              + " vertices");
    }
    Basis basis = firstFacet(points);
    int[] suspect = basis.members();
    if (basis.determinant().equals(BigInteger.ONE) && points.size() <= Long.SIZE) {
      try {
        Tableau tableau = tableau(points, basis);
        NormalForm normalForm = new NormalForm(points.dimension(), points.size());
        LongArrayList masks = new LongArrayList();
        Consumer<Tableau> collect = facet -> masks.add(facet.mask());
        if (tableau.walk(collect.andThen(normalForm::visit))) {
          return new SmoothFano(points, tableau, masks.toLongArray(), normalForm.result());
        }
        suspect = tableau.inside();
      } catch (ArithmeticException overflow) {
        suspect = basis.members();
      }
    }
    Diagnosis.examine(points, suspect);
    throw new SfpException("coordinates in the basis of a facet need more than 32 bits");
  }

  /**
   * Returns the smooth Fano polytope whose dual has exactly these vertices.
   *
   * @throws Defect if there is none
   */
  public static SmoothFano ofDual(Points dualVertices) {
    requireDimension(dualVertices);
    return of(DualHull.innerNormals(dualVertices));
  }

  private static void requireDimension(Points points) {
    if (points.dimension() > MAX_DIMENSION) {
      throw new SfpException(
          "dimension " + points.dimension() + " is past the limit of " + MAX_DIMENSION);
    }
  }

  /** Prefers the first d points, so that a normal form needs no search for a facet. */
  private static Basis firstFacet(Points points) {
    Basis basis = new Basis(points);
    int dimension = points.dimension();
    if (points.size() > dimension && IntStream.range(0, dimension).allMatch(basis::extend)) {
      IntFunction<BigInteger> heights = points.values(basis.heightForm());
      if (IntStream.range(dimension, points.size()).allMatch(p -> heights.apply(p).signum() <= 0)) {
        return basis;
      }
    }
    return Hull.of(points).basis();
  }

  private static Tableau tableau(Points points, Basis basis) {
    int dimension = points.dimension();
    int[] inside = basis.members();
    long mask = Arrays.stream(inside).mapToLong(p -> 1L << p).sum();
    int[] outside = IntStream.range(0, points.size()).filter(p -> (mask >> p & 1) == 0).toArray();
    int[][] rows = new int[outside.length][dimension + 1];
    for (int slot = 0; slot < dimension; slot++) {
      IntFunction<BigInteger> coordinates = points.values(basis.form(slot));
      for (int row = 0; row < rows.length; row++) {
        rows[row][slot] = coordinates.apply(outside[row]).intValueExact();
        rows[row][dimension] = Math.addExact(rows[row][dimension], rows[row][slot]);
      }
    }
    return new Tableau(inside, outside, rows);
  }

  /** Returns the vertices as they were given. */
  public Points points() {
    return points;
  }

  /**
   * Returns the vertices as they were given.
   *
   * @throws SfpException if a coordinate needs more than 32 bits
   */
  public Polytope polytope() {
    return points.toPolytope().orElseThrow(SmoothFano::tooLarge);
  }

  private static SfpException tooLarge() {
    return new SfpException(
        "in this basis a coordinate needs more than 32 bits; the normal form's do not");
  }

  /** Returns the paper's ord(P): the standard basis, then the other vertices in order. */
  public Polytope normalForm() {
    return normalForm;
  }

  /** Returns the number of facets. */
  public int facetCount() {
    return facetMasks.length;
  }

  /** Returns each facet's vertices as a bit set, in the order of {@link #facets}. */
  public long[] facetMasks() {
    return facetMasks.clone();
  }

  /**
   * Returns the facets. For a normal form the first is the standard basis.
   *
   * @throws SfpException if a coordinate of the dual needs more than 32 bits
   */
  public List<Facet> facets() {
    Long2IntMap indices = new Long2IntOpenHashMap();
    for (long mask : facetMasks) {
      indices.put(mask, indices.size());
    }
    Polytope dual = dual();
    List<Facet> facets = new ArrayList<>();
    first
        .copy()
        .walk(
            facet -> {
              int[] neighbours = new int[facet.dimension()];
              for (int slot = 0; slot < neighbours.length; slot++) {
                long entering = 1L << facet.outside()[facet.rowAcross(slot)];
                neighbours[slot] =
                    indices.get(facet.mask() ^ (1L << facet.inside()[slot]) ^ entering);
              }
              facets.add(new Facet(facet.copy(), neighbours, dual.vertex(facets.size())));
            });
    return List.copyOf(facets);
  }

  /**
   * Returns the dual polytope, of all u with u.v >= -1 at each vertex v, its vertices in the order
   * of {@link #facets}.
   *
   * @throws SfpException if a coordinate needs more than 32 bits
   */
  public Polytope dual() {
    int dimension = points.dimension();
    int[] start = first.inside();
    Basis basis = Basis.of(points, start);
    int[] coordinates = new int[facetMasks.length * dimension];
    try {
      // A linear form is known by its values at the first facet's vertices.
      int[][] forms = new int[points.size()][];
      for (int slot = 0; slot < dimension; slot++) {
        forms[basis.member(slot)] =
            Arrays.stream(basis.form(slot)).mapToInt(BigInteger::intValueExact).toArray();
      }
      int[] next = {0};
      first
          .copy()
          .walk(
              facet -> {
                for (int vertex : facet.inside()) {
                  subtract(coordinates, next[0], 1, forms[vertex]);
                }
                for (int row = 0; row < facet.outside().length; row++) {
                  subtract(
                      coordinates,
                      next[0],
                      facet.rows()[row][dimension],
                      forms[facet.outside()[row]]);
                }
                next[0] += dimension;
              });
    } catch (ArithmeticException overflow) {
      throw tooLarge();
    }
    return Polytope.ofCoordinates(dimension, facetMasks.length, coordinates);
  }

  private static void subtract(int[] target, int start, long factor, int @Nullable [] form) {
    for (int i = 0; form != null && factor != 0 && i < form.length; i++) {
      target[start + i] = Math.toIntExact(target[start + i] - factor * form[i]);
    }
  }
}
