package sfp.internal.invariant;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sfp.Polytope;
import sfp.PrimitiveRelation;
import sfp.SfpException;
import sfp.internal.lattice.SmoothFano;

/**
 * The toric variety of one smooth Fano polytope. It computes each {@link Invariant} when first
 * asked for, and keeps it. One thread at a time may use an instance.
 */
public final class Variety {
  /** The highest dimension for which the bounds on the arithmetic are proven. */
  public static final int MAX_DIMENSION = 12;

  private final Polytope given;
  private final @Nullable BasisChange change;
  private @Nullable Polytope normalForm;
  private @Nullable Object[] values = new Object[Invariant.count()];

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
  }

  static Variety ofNormalForm(Polytope normalForm) {
    Variety variety = new Variety(normalForm);
    variety.normalForm = normalForm;
    return variety;
  }

  /** Returns the value of an invariant. */
  @SuppressWarnings("unchecked")
  public <T> T get(Invariant<T> invariant) {
    if (invariant.index() >= values.length) {
      values = Arrays.copyOf(values, Invariant.count());
    }
    Object value = values[invariant.index()];
    if (value == null) {
      value = invariant.compute(this);
      values[invariant.index()] = value;
    }
    return (T) value;
  }

  /** Returns the polytope as it was given. */
  public Polytope polytope() {
    return given;
  }

  public int dimension() {
    return given.dimension();
  }

  public int picardRank() {
    return given.vertexCount() - dimension();
  }

  /** Returns Øbro's ord(P). */
  public Polytope normalForm() {
    if (normalForm == null) {
      normalForm = SmoothFano.of(standard()).normalForm();
    }
    return normalForm;
  }

  /** Returns the polytope in the basis of one of its facets, with that facet's vertices first. */
  Polytope standard() {
    return change == null ? given : change.rewritten();
  }

  /** Returns the given index of a vertex of the {@link #standard} polytope. */
  int givenIndex(int vertex) {
    return change == null ? vertex : change.givenIndex(vertex);
  }

  /** Takes a point of the dual lattice from the {@link #standard} basis to the given one. */
  List<BigInteger> restore(List<BigInteger> dualPoint) {
    return change == null ? dualPoint : change.restore(dualPoint);
  }

  /** Takes a relation from the {@link #standard} order of the vertices to the given one. */
  PrimitiveRelation restore(PrimitiveRelation relation) {
    return change == null ? relation : change.restore(relation);
  }
}
