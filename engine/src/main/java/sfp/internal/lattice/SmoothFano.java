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

  /** The most facets of one factor. Each must be visited. */
  static final int MAX_FACETS = 300_000;

  /** Past this many points, a quick reason for a refusal is worth more than the first one. */
  static final int MANY_POINTS = 1000;

  private final Points points;
  private final Tableau first;
  private final int facetCount;

  /** Null for a product, whose factors were walked one by one. */
  private final long @Nullable [] facetMasks;

  private final Polytope normalForm;

  private SmoothFano(
      Points points,
      Tableau first,
      int facetCount,
      long @Nullable [] facetMasks,
      Polytope normalForm) {
    this.facetCount = facetCount;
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
    Size.require(points);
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
        Tableau first = tableau(points, basis);
        List<Tableau> factors = first.factors();
        List<Polytope> normalForms = new ArrayList<>();
        LongArrayList masks = new LongArrayList();
        int facetCount = 1;
        for (Tableau factor : factors) {
          masks.clear();
          Polytope normalForm = walk(factor, masks);
          if (normalForm == null) {
            break;
          }
          normalForms.add(normalForm);
          facetCount *= masks.size();
        }
        if (normalForms.size() == factors.size()) {
          long[] known = factors.size() == 1 ? masks.toLongArray() : null;
          return new SmoothFano(
              points, first, facetCount, known, NormalForm.ofProduct(normalForms));
        }
        suspect = factors.stream().flatMapToInt(factor -> Arrays.stream(factor.inside())).toArray();
      } catch (ArithmeticException overflow) {
        suspect = basis.members();
      }
    }
    Diagnosis.examine(points, suspect);
    throw new SfpException("coordinates in the basis of a facet need more than 32 bits");
  }

  /** Gathers a factor's facets, and returns its normal form, or null if it is not smooth Fano. */
  private static @Nullable Polytope walk(Tableau factor, LongArrayList masks) {
    int dimension = factor.dimension();
    NormalForm normalForm = new NormalForm(dimension, dimension + factor.outside().length);
    Consumer<Tableau> visitor =
        facet -> {
          masks.add(facet.mask());
          if (masks.size() > MAX_FACETS) {
            throw new SfpException(
                "a factor that is no product is past the limit of " + MAX_FACETS + " facets");
          }
          normalForm.visit(facet);
        };
    return factor.outside().length > 0 && factor.walk(visitor) ? normalForm.result() : null;
  }

  /**
   * Returns the smooth Fano polytope whose dual has exactly these vertices.
   *
   * @throws Defect if there is none
   */
  public static SmoothFano ofDual(Points dualVertices) {
    Size.require(dualVertices);
    return of(DualHull.innerNormals(dualVertices));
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
    return facetCount;
  }

  /** Returns each facet's vertices as a bit set, in the order of {@link #facets}. */
  public long[] facetMasks() {
    if (facetMasks != null) {
      return facetMasks.clone();
    }
    LongArrayList masks = new LongArrayList(facetCount);
    first.copy().walk(facet -> masks.add(facet.mask()));
    return masks.toLongArray();
  }

  /**
   * Returns the facets. For a normal form the first is the standard basis.
   *
   * @throws SfpException if a coordinate of the dual needs more than 32 bits
   */
  public List<Facet> facets() {
    Long2IntMap indices = new Long2IntOpenHashMap();
    for (long mask : facetMasks()) {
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
    int[] coordinates = new int[facetCount * dimension];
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
    return Polytope.ofCoordinates(dimension, facetCount, coordinates);
  }

  private static void subtract(int[] target, int start, long factor, int @Nullable [] form) {
    for (int i = 0; form != null && factor != 0 && i < form.length; i++) {
      target[start + i] = Math.toIntExact(target[start + i] - factor * form[i]);
    }
  }
}
