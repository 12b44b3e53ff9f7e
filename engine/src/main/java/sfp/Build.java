package sfp;

import java.util.Arrays;
import sfp.internal.build.Constructions;
import sfp.internal.lookup.NameLookup;

/**
 * Builds smooth Fano polytopes from others. The arguments may be in any basis and order of
 * vertices, and the result keeps both, so that a further step can name its vertices. {@link
 * Catalogue#identify} and {@link Invariants#of(Polytope)} tell what it is. All methods are
 * thread-safe, and throw an {@link SfpException} if an argument is not smooth Fano.
 *
 * <pre>{@code
 * Polytope space = Build.parse("P3");
 * Invariants.of(Build.blowUp(space, 0, 1)).column("mori_mukai");   // 2-33
 * }</pre>
 *
 * <p>Vertices are indices from 0, and messages call the first one v1.
 */
public final class Build {
  private Build() {}

  /**
   * Returns the normal form of whatever {@link PolytopeId#parse} reads, such as {@code 7x7}, {@code
   * blowup(P3,v1,v2)} or {@code bundle(P2,0,2*D1)}. The dimension may be up to 16.
   *
   * @throws SfpException if the text names no smooth Fano polytope
   */
  public static Polytope parse(String text) {
    return NameLookup.polytope(text);
  }

  /**
   * Returns the polytope of the product of the varieties: the vertices of each factor in turn, each
   * factor on axes of its own.
   *
   * @throws SfpException if there is no factor
   */
  public static Polytope product(Polytope... factors) {
    if (factors.length == 0) {
      throw new SfpException("a product needs a factor");
    }
    Arrays.stream(factors).forEach(Catalogue::checked);
    return Constructions.product(Arrays.asList(factors));
  }

  /**
   * Returns the blow-up along the invariant subvariety of a face: the same vertices, and then the
   * sum of those of the face. The dimension may be up to 12.
   *
   * @throws SfpException if these are not two or more vertices of one facet, or if the blow-up is
   *     not Fano; the message then gives a primitive relation of degree at most 0
   */
  public static Polytope blowUp(Polytope polytope, int... face) {
    return Constructions.blowUp(Catalogue.checked(polytope).polytope(), face);
  }

  /**
   * Returns the projective bundle P(L₀ ⊕ … ⊕ Lₖ) of quotients of rank 1, as in Grothendieck. The
   * vertices of the base come first, each with its coefficients in L₁ − L₀, …, Lₖ − L₀ as k more
   * coordinates. Those of the fibre follow: −e₁ − … − eₖ, e₁, …, eₖ. The dimension of the base may
   * be up to 12.
   *
   * @param divisors for each line bundle, the coefficient of the divisor of each vertex of the base
   * @throws SfpException if there are fewer than two, or if the bundle is not Fano; the message
   *     then gives a primitive relation of degree at most 0
   */
  public static Polytope projectiveBundle(Polytope base, int[]... divisors) {
    return Constructions.bundle(Catalogue.checked(base).polytope(), divisors);
  }
}
