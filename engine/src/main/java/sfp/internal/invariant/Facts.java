package sfp.internal.invariant;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import sfp.Polytope;
import sfp.PolytopeId;
import sfp.PrimitiveRelation;
import sfp.SfpException;
import sfp.internal.lattice.Order;
import sfp.internal.lattice.SmoothFano;
import sfp.internal.lookup.Lookup;

/**
 * The invariants of one smooth Fano polytope. Each is computed when first asked for, and whatever
 * cost a walk over the facets is kept. One thread at a time may use an instance.
 */
public final class Facts {
  /** The highest dimension for which the bounds on the arithmetic are proven. */
  public static final int MAX_DIMENSION = 12;

  private final Polytope given;
  private final @Nullable Frame frame;
  private final Polytope standard;

  private long rank;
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
  private @Nullable List<Facts> properFactors;
  private @Nullable List<PrimitiveRelation> relations;

  /** Takes a polytope that is known to be smooth Fano, in any basis and order. */
  public Facts(Polytope polytope) {
    if (polytope.dimension() > MAX_DIMENSION) {
      throw new SfpException(
          "invariants are computed up to dimension "
              + MAX_DIMENSION
              + ", not "
              + polytope.dimension());
    }
    given = polytope;
    frame = Frame.isStandard(polytope) ? null : new Frame(polytope);
    standard = frame == null ? polytope : frame.rewritten();
  }

  /** Tells the polytope's rank, which saves looking it up. */
  public Facts withRank(long rank) {
    this.rank = rank;
    return this;
  }

  /** Returns the polytope as it was given. */
  public Polytope polytope() {
    return given;
  }

  public int dimension() {
    return given.dimension();
  }

  /** Returns the place in the list, unless it was not told and lies past the index. */
  public OptionalLong rank() {
    if (rank == 0 && Lookup.hasRanks(dimension())) {
      rank = Lookup.find(normalForm()).orElseThrow().rank();
    }
    return rank == 0 ? OptionalLong.empty() : OptionalLong.of(rank);
  }

  public OptionalLong grdbId() {
    return rank().isPresent() ? Lookup.grdbId(dimension(), rank) : OptionalLong.empty();
  }

  /** Returns the name that the index knows the polytope by, if it reaches that far. */
  public Optional<PolytopeId> id() {
    return Lookup.hasRanks(dimension())
        ? Optional.of(new PolytopeId(dimension(), rank().orElseThrow()))
        : Optional.empty();
  }

  /** Returns the GRDB ID, else D:RANK, and past the index the normal form. */
  public String label() {
    OptionalLong grdbId = grdbId();
    return grdbId.isPresent()
        ? Long.toString(grdbId.getAsLong())
        : id().map(PolytopeId::toString).orElseGet(() -> normalForm().toString());
  }

  private Polytope normalForm() {
    if (normalForm == null) {
      normalForm = SmoothFano.of(standard).normalForm();
    }
    return normalForm;
  }

  private FacetWalk walk() {
    return FacetWalk.of(standard);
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
    List<BigInteger> scaled = frame == null ? moment() : frame.restore(moment());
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

  /** Returns the factors that are no products, in normal form and in the order of the lists. */
  public List<Facts> factors() {
    return properFactors().isEmpty() ? List.of(this) : properFactors();
  }

  /** Returns the {@link #factors} of a product, with their ranks looked up, and else none. */
  public List<Facts> properFactors() {
    if (properFactors == null) {
      List<Integer> blocks = Relations.blocks(standard);
      properFactors =
          blocks.size() == 1
              ? List.of()
              : blocks.stream()
                  .map(this::factor)
                  .sorted(
                      Comparator.comparingInt(Facts::dimension)
                          .thenComparingLong(f -> f.rank().orElse(0))
                          .thenComparing(Facts::polytope, Order.POLYTOPES))
                  .toList();
    }
    return properFactors;
  }

  private Facts factor(int block) {
    Facts factor = new Facts(SmoothFano.of(Relations.factor(standard, block)).normalForm());
    factor.normalForm = factor.given;
    factor.rank();
    return factor;
  }

  public List<PrimitiveRelation> primitiveRelations() {
    if (relations == null) {
      relations =
          PrimitiveCollections.relations(walk()).stream()
              .map(relation -> frame == null ? relation : frame.restore(relation))
              .sorted(PrimitiveCollections.ORDER)
              .toList();
    }
    return relations;
  }
}
