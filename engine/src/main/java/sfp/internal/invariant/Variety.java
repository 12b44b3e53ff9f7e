package sfp.internal.invariant;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import sfp.Polytope;
import sfp.PrimitiveRelation;
import sfp.SfpException;
import sfp.internal.lattice.Order;
import sfp.internal.lattice.SmoothFano;

/**
 * The toric variety of one smooth Fano polytope, with its invariants. Each is computed when first
 * asked for, and whatever cost a walk over the facets is kept. One thread at a time may use an
 * instance.
 */
public final class Variety {
  /** The highest dimension for which the bounds on the arithmetic are proven. */
  public static final int MAX_DIMENSION = 12;

  private final Polytope given;
  private final @Nullable BasisChange change;
  private final Polytope standard;

  private @Nullable Polytope normalForm;
  private int facetCount;
  private int pseudoIndex;
  private @Nullable List<Long> betti;
  private @Nullable Enclosure enclosure;
  private @Nullable BigInteger degree;
  private @Nullable List<BigInteger> moment;
  private @Nullable List<BigInteger> hStar;
  private @Nullable BigInteger roots;
  private long automorphisms;
  private boolean symmetric;
  private @Nullable List<Variety> properFactors;
  private @Nullable List<PrimitiveRelation> relations;

  /** Takes a polytope that is known to be smooth Fano, in any basis and order. */
  public Variety(Polytope polytope) {
    if (polytope.dimension() > MAX_DIMENSION) {
      throw new SfpException(
          "invariants are computed up to dimension "
              + MAX_DIMENSION
              + ", not "
              + polytope.dimension());
    }
    given = polytope;
    change = BasisChange.isStandard(polytope) ? null : new BasisChange(polytope);
    standard = change == null ? polytope : change.rewritten();
  }

  /** Returns the polytope as it was given. */
  public Polytope polytope() {
    return given;
  }

  public int dimension() {
    return given.dimension();
  }

  /** Returns Øbro's ord(P). */
  public Polytope normalForm() {
    if (normalForm == null) {
      normalForm = SmoothFano.of(standard).normalForm();
    }
    return normalForm;
  }

  private FacetTableaux walk() {
    return FacetTableaux.of(standard);
  }

  private Weights weights() {
    Weights weights = Bundle.weightsOf(standard);
    facetCount = weights.facetCount();
    return weights;
  }

  private Enclosure enclosure() {
    if (enclosure == null) {
      enclosure = new Enclosure(weights());
    }
    return enclosure;
  }

  public int facetCount() {
    return facetCount > 0 ? facetCount : weights().facetCount();
  }

  public int picardRank() {
    return given.vertexCount() - dimension();
  }

  public List<Long> fVector() {
    return Polynomials.fVector(betti());
  }

  /** Returns the Betti numbers of even degree. */
  public List<Long> betti() {
    if (betti == null) {
      betti = Polynomials.hVector(weights());
    }
    return betti;
  }

  public BigInteger degree() {
    if (degree == null) {
      OptionalLong quick = enclosure().degree();
      degree =
          quick.isPresent()
              ? BigInteger.valueOf(quick.getAsLong())
              : Localisation.degree(weights(), enclosure().degreeBound());
    }
    return degree;
  }

  public int fanoIndex() {
    return Relations.fanoIndex(standard);
  }

  public int pseudoIndex() {
    if (pseudoIndex == 0) {
      pseudoIndex = walk().leastDistance();
    }
    return pseudoIndex;
  }

  private List<BigInteger> moment() {
    if (moment == null) {
      moment = Localisation.moment(walk(), degree());
    }
    return moment;
  }

  /** Returns the dual's barycentre, in the basis dual to that of the given vertices. */
  public List<BigFraction> dualBarycentre() {
    BigInteger scale = degree().multiply(BigInteger.valueOf(dimension() + 1L));
    List<BigInteger> scaled = change == null ? moment() : change.restore(moment());
    return scaled.stream().map(coordinate -> BigFraction.of(coordinate, scale)).toList();
  }

  public boolean kahlerEinstein() {
    return !enclosure().excludesZeroBarycentre()
        && moment().stream().allMatch(coordinate -> coordinate.signum() == 0);
  }

  public List<BigInteger> hStar() {
    if (hStar == null) {
      hStar = Localisation.hStar(weights(), degree());
    }
    return hStar;
  }

  /** Returns the coefficients of the dual's Ehrhart polynomial, the constant first. */
  public List<BigFraction> ehrhart() {
    return Polynomials.ehrhart(hStar());
  }

  public BigInteger dualPoints() {
    return hStar().get(1).add(BigInteger.valueOf(dimension() + 1L));
  }

  private void findSymmetry() {
    if (automorphisms == 0) {
      Symmetry symmetry = new Symmetry(standard, walk());
      automorphisms = symmetry.order();
      symmetric = symmetry.fixesOnlyOrigin();
    }
  }

  public long automorphisms() {
    findSymmetry();
    return automorphisms;
  }

  /** The group fixes the sum of the vertices, so that sum must be 0, which it rarely is. */
  public boolean symmetric() {
    if (!Relations.verticesAddToZero(standard)) {
      return false;
    }
    findSymmetry();
    return symmetric;
  }

  public boolean centrallySymmetric() {
    return Relations.centrallySymmetric(standard);
  }

  public BigInteger roots() {
    if (roots == null) {
      roots = Localisation.roots(weights(), degree());
    }
    return roots;
  }

  public boolean reductive() {
    return roots().equals(BigInteger.valueOf(Relations.semisimpleRoots(standard)));
  }

  public boolean product() {
    return Relations.blocks(standard).size() > 1;
  }

  /**
   * Returns the indecomposable factors of a product, in normal form and in the order of the lists;
   * and none if this is no product.
   */
  public List<Variety> properFactors() {
    if (properFactors == null) {
      List<Integer> blocks = Relations.blocks(standard);
      properFactors =
          blocks.size() == 1
              ? List.of()
              : blocks.stream()
                  .map(this::factor)
                  .sorted(
                      Comparator.comparingInt(Variety::dimension)
                          .thenComparing(Variety::polytope, Order.POLYTOPES))
                  .toList();
    }
    return properFactors;
  }

  private Variety factor(int block) {
    Variety factor = new Variety(SmoothFano.of(Relations.factor(standard, block)).normalForm());
    factor.normalForm = factor.given;
    return factor;
  }

  public List<PrimitiveRelation> primitiveRelations() {
    if (relations == null) {
      relations =
          PrimitiveCollections.relations(walk()).stream()
              .map(relation -> change == null ? relation : change.restore(relation))
              .sorted(PrimitiveCollections.ORDER)
              .toList();
    }
    return relations;
  }
}
