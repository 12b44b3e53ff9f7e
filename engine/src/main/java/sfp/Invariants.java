package sfp;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import sfp.internal.invariant.Variety;
import sfp.internal.lattice.SmoothFano;
import sfp.internal.lookup.CatalogueEntry;
import sfp.internal.lookup.Lookup;
import sfp.internal.query.Column;
import sfp.internal.query.Description;
import sfp.internal.query.Filter;
import sfp.internal.query.TableWriter;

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
    return new Invariants(new CatalogueEntry(SmoothFano.of(polytope).polytope()));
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
   * Returns the text of a column as in a CSV cell, without quotes; empty if the value is missing.
   *
   * @throws SfpException if there is no such column
   */
  public String column(String name) {
    return Column.named(name).text(entry);
  }

  /** Returns the polytope as it was given, with its dimension and vertices. */
  public Polytope polytope() {
    return entry.polytope();
  }

  /** Returns the rank and with it the GRDB ID; empty past dimension 9. */
  public Optional<PolytopeId> id() {
    return entry.id();
  }

  /** Returns the number of facets of P. */
  public int facetCount() {
    return variety.facetCount();
  }

  /** Returns the Picard rank of X. */
  public int picardRank() {
    return variety.picardRank();
  }

  /** Returns the numbers of faces of P of dimension 0 to d-1. */
  public List<Long> fVector() {
    return variety.fVector();
  }

  /** Returns the Betti numbers of X of degree 0, 2, ..., 2d. */
  public List<Long> betti() {
    return variety.betti();
  }

  /** Returns the anticanonical degree, which is the normalised volume of the dual. */
  public BigInteger degree() {
    return variety.degree();
  }

  /** Returns the largest integer that divides the anticanonical class. */
  public int fanoIndex() {
    return variety.fanoIndex();
  }

  /** Returns the least anticanonical degree of an invariant curve. */
  public int pseudoIndex() {
    return variety.pseudoIndex();
  }

  /** Returns the dual's centre of mass, in the basis dual to that of {@link #polytope}. */
  public List<Fraction> dualBarycentre() {
    return fractions(variety.dualBarycentre());
  }

  /** Returns whether X has a Kähler–Einstein metric, that is, the dual's barycentre is 0. */
  public boolean isKahlerEinstein() {
    return variety.kahlerEinstein();
  }

  /** Returns the coefficients of the dual's Ehrhart polynomial, the constant first. */
  public List<Fraction> ehrhart() {
    return fractions(variety.ehrhart());
  }

  /** Returns the dual's h*-vector. */
  public List<BigInteger> hStar() {
    return variety.hStar();
  }

  /** Returns the number of lattice points of the dual. */
  public BigInteger dualPoints() {
    return variety.dualPoints();
  }

  /** Returns the order of the group of lattice automorphisms of P. */
  public long automorphisms() {
    return variety.automorphisms();
  }

  /** Returns whether that group fixes no point but 0. */
  public boolean isSymmetric() {
    return variety.symmetric();
  }

  /** Returns whether P = -P. */
  public boolean isCentrallySymmetric() {
    return variety.centrallySymmetric();
  }

  /** Returns the number of Demazure roots. */
  public BigInteger roots() {
    return variety.roots();
  }

  /** Returns whether the roots are closed under negation. */
  public boolean isReductive() {
    return variety.reductive();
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
    return variety.product();
  }

  /** Returns Batyrev's primitive relations, the shortest collections first. */
  public List<PrimitiveRelation> primitiveRelations() {
    return variety.primitiveRelations();
  }

  /** Returns every column laid out for a person, as {@code sfp describe} prints it. */
  public String describe() {
    return Description.of(entry);
  }

  /** Returns every column as one line of JSON, as {@code sfp describe --json} prints it. */
  public String toJson() {
    return TableWriter.json(entry);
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
    return values.stream().map(v -> new Fraction(v.getNumerator(), v.getDenominator())).toList();
  }
}
