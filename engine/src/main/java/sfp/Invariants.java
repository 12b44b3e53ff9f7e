package sfp;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import sfp.internal.invariant.Facts;
import sfp.internal.lattice.SmoothFano;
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
  private final Facts facts;

  Invariants(Facts facts) {
    this.facts = facts;
  }

  /**
   * Returns the invariants of a polytope in any basis and order of vertices.
   *
   * @throws SfpException if it is not smooth Fano, or its dimension is above 12
   */
  public static Invariants of(Polytope polytope) {
    return new Invariants(new Facts(SmoothFano.of(polytope).polytope()));
  }

  /**
   * Returns the invariants of an entry of the classification.
   *
   * @throws SfpException if there is no such entry
   */
  public static Invariants of(PolytopeId id) {
    return new Invariants(new Facts(Lookup.get(id)).withRank(id.rank()));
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
    return Column.named(name).text(facts);
  }

  /** Returns the polytope as it was given, with its dimension and vertices. */
  public Polytope polytope() {
    return facts.polytope();
  }

  /** Returns the rank and with it the GRDB ID; empty past dimension 9. */
  public Optional<PolytopeId> id() {
    return facts.id();
  }

  /** Returns the number of facets of P. */
  public int facetCount() {
    return facts.facetCount();
  }

  /** Returns the Picard rank of X. */
  public int picardRank() {
    return facts.picardRank();
  }

  /** Returns the numbers of faces of P of dimension 0 to d-1. */
  public List<Long> fVector() {
    return facts.fVector();
  }

  /** Returns the Betti numbers of X of degree 0, 2, ..., 2d. */
  public List<Long> betti() {
    return facts.betti();
  }

  /** Returns the anticanonical degree, which is the normalised volume of the dual. */
  public BigInteger degree() {
    return facts.degree();
  }

  /** Returns the largest integer that divides the anticanonical class. */
  public int fanoIndex() {
    return facts.fanoIndex();
  }

  /** Returns the least anticanonical degree of an invariant curve. */
  public int pseudoIndex() {
    return facts.pseudoIndex();
  }

  /** Returns the dual's centre of mass, in the basis dual to that of {@link #polytope}. */
  public List<Fraction> dualBarycentre() {
    return fractions(facts.dualBarycentre());
  }

  /** Returns whether X has a Kähler–Einstein metric, that is, the dual's barycentre is 0. */
  public boolean isKahlerEinstein() {
    return facts.kahlerEinstein();
  }

  /** Returns the coefficients of the dual's Ehrhart polynomial, the constant first. */
  public List<Fraction> ehrhart() {
    return fractions(facts.ehrhart());
  }

  /** Returns the dual's h*-vector. */
  public List<BigInteger> hStar() {
    return facts.hStar();
  }

  /** Returns the number of lattice points of the dual. */
  public BigInteger dualPoints() {
    return facts.dualPoints();
  }

  /** Returns the order of the group of lattice automorphisms of P. */
  public long automorphisms() {
    return facts.automorphisms();
  }

  /** Returns whether that group fixes no point but 0. */
  public boolean isSymmetric() {
    return facts.symmetric();
  }

  /** Returns whether P = -P. */
  public boolean isCentrallySymmetric() {
    return facts.centrallySymmetric();
  }

  /** Returns the number of Demazure roots. */
  public BigInteger roots() {
    return facts.roots();
  }

  /** Returns whether the roots are closed under negation. */
  public boolean isReductive() {
    return facts.reductive();
  }

  /**
   * Returns the indecomposable factors of X by dimension and rank, in normal form; or, if X is no
   * product, only this polytope.
   */
  public List<Invariants> factors() {
    return facts.factors().stream().map(Invariants::new).toList();
  }

  /** Returns whether X has more than one factor. */
  public boolean isProduct() {
    return facts.product();
  }

  /** Returns Batyrev's primitive relations, the shortest collections first. */
  public List<PrimitiveRelation> primitiveRelations() {
    return facts.primitiveRelations();
  }

  /** Returns every column laid out for a person, as {@code sfp describe} prints it. */
  public String describe() {
    return Description.of(facts);
  }

  /** Returns every column as one line of JSON, as {@code sfp describe --json} prints it. */
  public String toJson() {
    return TableWriter.json(facts);
  }

  /**
   * Returns whether an expression as for {@code --where} is true of this polytope.
   *
   * @throws SfpException if it is no valid condition
   */
  public boolean satisfies(String condition) {
    return new Filter(condition).test(facts);
  }

  private static List<Fraction> fractions(List<BigFraction> values) {
    return values.stream().map(v -> new Fraction(v.getNumerator(), v.getDenominator())).toList();
  }
}
