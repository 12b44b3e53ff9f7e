package sfp.internal.ledger;

import org.jspecify.annotations.Nullable;
import sfp.Invariants;
import sfp.Polytope;
import sfp.SfpException;
import sfp.internal.lattice.Order;
import sfp.internal.pipeline.Item;
import sfp.internal.pipeline.Needs;
import sfp.internal.pipeline.Sink;
import sfp.internal.search.Position;
import sfp.internal.search.Scope;
import sfp.internal.sink.Callback;

/**
 * Checks that a row's list increases strictly within its positions, and counts two families whose
 * sizes are known from theory.
 */
final class RowCheck {
  private final Scope scope;
  private @Nullable Polytope last;
  long products;
  long bottManifolds;

  RowCheck(Scope scope) {
    this.scope = scope;
  }

  private record Checked(Polytope polytope, boolean product, boolean bottManifold) {}

  /** Returns the sink that takes the row's list. */
  Sink sink() {
    return new Callback<>(Needs.POLYTOPES, Item.BYTES, RowCheck::check, null, this::add);
  }

  private static Checked check(Item item) {
    Polytope polytope = item.polytope();
    int[] supports = supports(polytope);
    return new Checked(
        polytope, isProduct(supports, polytope.dimension()), isBottManifold(polytope, supports));
  }

  private void add(Checked checked) {
    Polytope next = checked.polytope;
    require(
        last == null
            ? scope.from().compareTo(Position.of(next)) <= 0
            : Order.POLYTOPES.compare(last, next) < 0,
        next);
    last = next;
    products += checked.product ? 1 : 0;
    bottManifolds += checked.bottManifold ? 1 : 0;
  }

  /** Checks, once the list has ended, that it did so before the row's end. */
  void checkEnd() {
    if (last != null) {
      require(Position.of(last).compareTo(scope.to()) < 0, last);
    }
  }

  private static void require(boolean inOrder, Polytope polytope) {
    if (!inOrder) {
      throw new SfpException(polytope + " is out of order");
    }
  }

  /** Returns, for each vertex after the basis, the set of axes on which it is not 0. */
  private static int[] supports(Polytope polytope) {
    int d = polytope.dimension();
    int[] supports = new int[polytope.vertexCount() - d];
    for (int v = 0; v < supports.length; v++) {
      for (int axis = 0; axis < d; axis++) {
        supports[v] |= polytope.coordinate(d + v, axis) == 0 ? 0 : 1 << axis;
      }
    }
    return supports;
  }

  /** A facet of a product splits with it, so the supports do not connect all axes. */
  private static boolean isProduct(int[] supports, int dimension) {
    int reached = 1;
    for (int before = 0; before != reached; ) {
      before = reached;
      for (int support : supports) {
        reached |= (support & reached) == 0 ? 0 : support;
      }
    }
    return Integer.bitCount(reached) < dimension;
  }

  /** The vertices of a tower form a triangular matrix, which spares most polytopes the walk. */
  private static boolean isBottManifold(Polytope polytope, int[] supports) {
    int d = polytope.dimension();
    int peeled = 0;
    for (int before = -1; before != peeled && supports.length == d; ) {
      before = peeled;
      for (int support : supports) {
        peeled |= Integer.bitCount(support & ~peeled) == 1 ? support : 0;
      }
    }
    if (Integer.bitCount(peeled) < d) {
      return false;
    }
    Invariants invariants = Invariants.of(polytope);
    return invariants.facetCount() == 1 << d && invariants.primitiveRelations().size() == d;
  }
}
