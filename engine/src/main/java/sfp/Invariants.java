package sfp;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import sfp.internal.invariant.Additive;
import sfp.internal.invariant.Barycentre;
import sfp.internal.invariant.BlowDowns;
import sfp.internal.invariant.BlowUps;
import sfp.internal.invariant.Bondal;
import sfp.internal.invariant.Bott;
import sfp.internal.invariant.Bundles;
import sfp.internal.invariant.ChernNumbers;
import sfp.internal.invariant.Doublings;
import sfp.internal.invariant.Ehrhart;
import sfp.internal.invariant.Ewald;
import sfp.internal.invariant.FaceNumbers;
import sfp.internal.invariant.Factors;
import sfp.internal.invariant.Indices;
import sfp.internal.invariant.LefschetzDefect;
import sfp.internal.invariant.Mabuchi;
import sfp.internal.invariant.MinimalCurves;
import sfp.internal.invariant.MoriCone;
import sfp.internal.invariant.PrimitiveCollections;
import sfp.internal.invariant.QuantumPeriod;
import sfp.internal.invariant.RicciBound;
import sfp.internal.invariant.Roots;
import sfp.internal.invariant.Symmetry;
import sfp.internal.invariant.TangentBundle;
import sfp.internal.invariant.ToricData;
import sfp.internal.invariant.TwoFano;
import sfp.internal.invariant.Variety;
import sfp.internal.lookup.CatalogueEntry;
import sfp.internal.lookup.Lookup;
import sfp.internal.query.Column;
import sfp.internal.query.Description;
import sfp.internal.query.Field;
import sfp.internal.query.Filter;
import sfp.internal.query.TableRow;

/**
 * The exact invariants of a smooth Fano polytope P and its toric variety X, each computed when
 * first asked for. The dual of P is the set of all m with m.v at least -1 for each vertex v.
 *
 * <p>An instance keeps what it has computed, so only one thread at a time may use it.
 */
public final class Invariants {
  private final CatalogueEntry entry;
  private final Variety variety;

  Invariants(CatalogueEntry entry) {
    this.entry = entry;
    variety = entry.variety();
  }

  /**
   * Returns the invariants of a polytope in any basis and order of vertices.
   *
   * @throws SfpException if it is not smooth Fano, or its dimension is above 12
   */
  public static Invariants of(Polytope polytope) {
    return new Invariants(new CatalogueEntry(Catalogue.checked(polytope).polytope()));
  }

  /**
   * Returns the invariants of an entry of the classification.
   *
   * @throws SfpException if there is no such entry
   */
  public static Invariants of(PolytopeId id) {
    return new Invariants(new CatalogueEntry(Lookup.get(id)).withRank(id.rank()));
  }

  /** Returns the names of all columns, which {@link #column} and {@link Query} take. */
  public static List<String> columnNames() {
    return Column.labels();
  }

  /**
   * Returns these names as {@link #columnNames()} spells them, with {@code "all"} written out. That
   * leaves out the few columns that take long or are long, such as {@code facets}.
   *
   * @throws SfpException if there is none, or one is unknown or repeated
   */
  public static List<String> columnNames(String... names) {
    return Column.named(List.of(names)).stream().map(Column::label).toList();
  }

  /**
   * Returns one line that defines a column.
   *
   * @throws SfpException if there is no such column
   */
  public static String columnMeaning(String name) {
    return Column.named(name).meaning();
  }

  /**
   * Returns one word for what a column or an expression holds: boolean, integer, fraction or text;
   * integers, fractions or texts for a list of those; and points or rows for a list of lists of
   * integers.
   *
   * @throws SfpException if there is no such column
   */
  public static String columnType(String name) {
    return Field.of(name).typeName();
  }

  /**
   * Returns the text of a column, or of an expression such as {@code degree/n_facets}, as in a CSV
   * cell without quotes. It is empty if the value is missing.
   *
   * @throws SfpException if it is neither
   */
  public String column(String name) {
    return Field.of(name).text(entry);
  }

  /** Returns the polytope as it was given, with its dimension and vertices. */
  public Polytope polytope() {
    return entry.polytope();
  }

  /** Returns the rank and with it the GRDB ID; empty past dimension 10. */
  public Optional<PolytopeId> id() {
    return entry.id();
  }

  /** Returns the number of facets of P. */
  public int facetCount() {
    return variety.get(FaceNumbers.FACETS);
  }

  /** Returns the Picard rank of X. */
  public int picardRank() {
    return variety.picardRank();
  }

  /** Returns the numbers of faces of P of dimension 0 to d-1. */
  public List<Long> fVector() {
    return variety.get(FaceNumbers.F_VECTOR);
  }

  /** Returns the Betti numbers of X of degree 0, 2, ..., 2d. */
  public List<Long> betti() {
    return variety.get(FaceNumbers.BETTI);
  }

  /** Returns the anticanonical degree, which is the normalised volume of the dual. */
  public BigInteger degree() {
    return variety.get(ChernNumbers.DEGREE);
  }

  /** Returns the largest integer that divides the anticanonical class. */
  public int fanoIndex() {
    return variety.get(Indices.FANO);
  }

  /** Returns the least anticanonical degree of an invariant curve. */
  public int pseudoIndex() {
    return variety.get(Indices.PSEUDO);
  }

  /** Returns the dual's centre of mass, in the basis dual to that of {@link #polytope}. */
  public List<Fraction> dualBarycentre() {
    return fractions(variety.get(Barycentre.POINT));
  }

  /** Returns whether X has a Kähler–Einstein metric, that is, the dual's barycentre is 0. */
  public boolean isKahlerEinstein() {
    return variety.get(Barycentre.IS_ZERO);
  }

  /** Returns the coefficients of the dual's Ehrhart polynomial, the constant first. */
  public List<Fraction> ehrhart() {
    return fractions(variety.get(Ehrhart.POLYNOMIAL));
  }

  /** Returns the dual's h*-vector. */
  public List<BigInteger> hStar() {
    return variety.get(Ehrhart.H_STAR);
  }

  /** Returns the number of lattice points of the dual. */
  public BigInteger dualPoints() {
    return variety.get(Ehrhart.POINTS);
  }

  /** Returns the order of the group of lattice automorphisms of P. */
  public long automorphisms() {
    return variety.get(Symmetry.ORDER);
  }

  /** Returns whether that group fixes no point but 0. */
  public boolean isSymmetric() {
    return variety.get(Symmetry.SYMMETRIC);
  }

  /** Returns whether P = -P. */
  public boolean isCentrallySymmetric() {
    return variety.get(Symmetry.CENTRAL);
  }

  /** Returns the number of Demazure roots. */
  public BigInteger roots() {
    return variety.get(Roots.COUNT);
  }

  /** Returns whether the roots are closed under negation. */
  public boolean isReductive() {
    return variety.get(Roots.REDUCTIVE);
  }

  /**
   * Returns the indecomposable factors of X by dimension and rank, in normal form; or, if X is no
   * product, only this polytope.
   */
  public List<Invariants> factors() {
    return entry.factors().stream().map(Invariants::new).toList();
  }

  /** Returns whether X has more than one factor. */
  public boolean isProduct() {
    return variety.get(Factors.PRODUCT);
  }

  /** Returns whether X is a Bott manifold: a tower of P¹-bundles over a point. */
  public boolean isBottManifold() {
    return variety.get(Bott.HOLDS);
  }

  /** Returns Batyrev's primitive relations, the shortest collections first. */
  public List<PrimitiveRelation> primitiveRelations() {
    return variety.get(PrimitiveCollections.RELATIONS);
  }

  /** Returns the size of E, the lattice points m with m.v from -1 to 1 at every vertex v. */
  public int ewaldPoints() {
    return variety.get(Ewald.POINTS);
  }

  /** Returns whether E holds a lattice basis, as Ewald conjectured. */
  public boolean isEwald() {
    return variety.get(Ewald.WEAK);
  }

  /** Returns whether, for each vertex v, the points of E with m.v = -1 hold a lattice basis. */
  public boolean isStrongEwald() {
    return variety.get(Ewald.STRONG);
  }

  /** Returns the least m with a primitive relation v0 + ... + vm = 0. */
  public int minimalPDimension() {
    return variety.get(MinimalCurves.P_DIMENSION);
  }

  /** Returns whether ch2(X) is positive on every invariant surface; false for d = 1. */
  public boolean isTwoFano() {
    return variety.get(TwoFano.HOLDS);
  }

  /** Returns the greatest Ricci lower bound, which is 1 exactly if X is Kähler–Einstein. */
  public Fraction ricciBound() {
    return fraction(variety.get(RicciBound.VALUE));
  }

  /** Returns the Mabuchi constant, which is below 1 exactly if X has a Mabuchi soliton. */
  public Fraction mabuchi() {
    return fraction(variety.get(Mabuchi.VALUE));
  }

  /** Returns the slope stability of the tangent bundle for the anticanonical class. */
  public Stability tangentBundle() {
    return variety.get(TangentBundle.STABILITY);
  }

  /** Returns the anticanonical degree of the second Chern class; empty for d = 1. */
  public Optional<BigInteger> c2Degree() {
    return variety.get(ChernNumbers.C2_DEGREE);
  }

  /** Returns the vertices of each facet of P, as ascending indices from 0. */
  public List<List<Integer>> facets() {
    return variety.get(ToricData.FACETS);
  }

  /** Returns the dual, whose i-th vertex is -1 on the i-th of the {@link #facets}. */
  public Polytope dualVertices() {
    return variety.get(ToricData.DUAL);
  }

  /**
   * Returns the weight matrix, with one column for each vertex. Its rows are a basis of the linear
   * relations: one for each vertex off the first of the {@link #facets}, which has 1 there.
   */
  public List<List<Integer>> weights() {
    return variety.get(ToricData.WEIGHTS);
  }

  /**
   * Returns each of the {@link #primitiveRelations} as one coefficient for each vertex: 1 in the
   * collection, and negative on the right side.
   */
  public List<List<Integer>> relations() {
    return variety.get(ToricData.RELATIONS);
  }

  /** Returns the size of the collection of each of the {@link #primitiveRelations}. */
  public List<Integer> collectionSizes() {
    return variety.get(ToricData.COLLECTION_SIZES);
  }

  /** Returns the degree of each of the {@link #primitiveRelations}. */
  public List<Integer> relationDegrees() {
    return variety.get(ToricData.RELATION_DEGREES);
  }

  /** Returns the number of faces of P, with two or more vertices, whose blow-up is Fano. */
  public long blowUpCount() {
    return variety.get(BlowUps.COUNT);
  }

  /** Returns the number of ways in which X is such a blow-up of a smooth Fano variety. */
  public int blowDownCount() {
    return variety.get(BlowDowns.COUNT);
  }

  /** Returns the Fano blow-ups of X, each once, in normal form and in the order of the list. */
  public List<Invariants> blowUps() {
    return entry.blowUps().stream().map(Invariants::new).toList();
  }

  /**
   * Returns the smooth Fano varieties that X is a blow-up of, in the manner of {@link #blowUps}.
   */
  public List<Invariants> blowDowns() {
    return entry.blowDowns().stream().map(Invariants::new).toList();
  }

  /**
   * Returns the k, ascending, of each way in which X is a bundle with projective k-space as fibre.
   */
  public List<Integer> bundleFibres() {
    return variety.get(Bundles.FIBRES);
  }

  /** Returns whether X is a tower of projective bundles: no two primitive collections meet. */
  public boolean isTower() {
    return variety.get(Bott.TOWER);
  }

  /** Returns those of the {@link #primitiveRelations} that span the rays of the Mori cone. */
  public List<PrimitiveRelation> extremalRelations() {
    return variety.get(MoriCone.EXTREMAL);
  }

  /** Returns whether an extremal relation has two or more vertices on its right side. */
  public boolean hasSmallContraction() {
    return variety.get(MoriCone.SMALL);
  }

  /** Returns the most vertices that share no facet with one vertex; empty for d = 1. */
  public Optional<Integer> lefschetzDefect() {
    return variety.get(LefschetzDefect.VALUE);
  }

  /**
   * Returns whether Bondal's criterion holds: each invariant curve meets all invariant divisors at
   * least -1 times, and at most one of them -1 times.
   */
  public boolean isBondal() {
    return variety.get(Bondal.HOLDS);
  }

  /** Returns whether the additive group of dimension d acts on X with an open orbit. */
  public boolean isAdditive() {
    return variety.get(Additive.HOLDS);
  }

  /**
   * Returns a Chern number for each partition of d, with falling parts and in lexicographic order.
   * For d = 4 they are c₁⁴, c₂c₁², c₂², c₃c₁ and c₄.
   */
  public List<BigInteger> chernNumbers() {
    return variety.get(ChernNumbers.ALL);
  }

  /** Returns the coefficients of t⁰ to t¹⁰ in the regularised quantum period. */
  public List<Long> quantumPeriod() {
    return variety.get(QuantumPeriod.TERMS);
  }

  /**
   * Returns the number of vertices whose column of the weights can be repeated in a Fano variety.
   */
  public int doublingCount() {
    return variety.get(Doublings.COUNT);
  }

  /** Returns the number of ordered pairs of vertices that come from such a doubling. */
  public int halvingCount() {
    return variety.get(Doublings.HALVINGS);
  }

  /** Returns how often each k from 1 to d is among the {@link #bundleFibres}. */
  public List<Integer> fibreCounts() {
    return variety.get(Bundles.FIBRE_COUNTS);
  }

  /**
   * Returns, for each k from 1 to 12 - d, how many ordered tuples of line bundles on X make P(O ⊕
   * L₁ ⊕ … ⊕ Lₖ) Fano.
   */
  public List<Long> bundlesOver() {
    return variety.get(Bundles.OVER);
  }

  /**
   * Returns every column and each extremal contraction for a person, as {@code sfp describe} prints
   * it.
   */
  public String describe() {
    return Description.of(entry);
  }

  /** Returns every column as one line of JSON, as {@code sfp describe --json} prints it. */
  public String toJson() {
    return TableRow.json(entry);
  }

  /**
   * Returns whether an expression as for {@code --where} is true of this polytope.
   *
   * @throws SfpException if it is no valid condition
   */
  public boolean satisfies(String condition) {
    return new Filter(condition).test(entry);
  }

  /** Returns whether both are of the same polytope, in the same basis and order of vertices. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Invariants that && polytope().equals(that.polytope());
  }

  @Override
  public int hashCode() {
    return polytope().hashCode();
  }

  /** Names the polytope by its vertices and computes nothing, unlike {@link #describe}. */
  @Override
  public String toString() {
    return "Invariants of " + polytope();
  }

  private static List<Fraction> fractions(List<BigFraction> values) {
    return values.stream().map(Invariants::fraction).toList();
  }

  private static Fraction fraction(BigFraction value) {
    return new Fraction(value.getNumerator(), value.getDenominator());
  }
}
