package sfp.internal.ledger;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sfp.Invariants;
import sfp.Polytope;
import sfp.SfpException;
import sfp.internal.lattice.Order;
import sfp.internal.pipeline.Batch;
import sfp.internal.pipeline.Sink;
import sfp.internal.search.Position;
import sfp.internal.search.Scope;

/**
 * Checks that a row's list increases strictly within its positions, and counts two families whose
 * sizes are known from theory.
 */
final class RowCheck implements Sink<RowCheck.Part> {
  private final Scope scope;
  private @Nullable Polytope last;
  long products;
  long bottManifolds;

  RowCheck(Scope scope) {
    this.scope = scope;
  }

  /** Some consecutive polytopes. */
  static final class Part implements Batch {
    private final List<Polytope> polytopes = new ArrayList<>();
    private int products;
    private int bottManifolds;

    @Override
    public void add(Polytope polytope, long offset) {
      polytopes.add(polytope);
      int[] supports = supports(polytope);
      products += isProduct(supports, polytope.dimension()) ? 1 : 0;
      bottManifolds += isBottManifold(polytope, supports) ? 1 : 0;
    }

    @Override
    public long bytes() {
      return 1024L * polytopes.size();
    }
  }

  @Override
  public Part newBatch() {
    return new Part();
  }

  @Override
  public void accept(Part part, long base) {
    for (Polytope next : part.polytopes) {
      require(
          last == null
              ? scope.from().compareTo(Position.of(next)) <= 0
              : Order.POLYTOPES.compare(last, next) < 0,
          next);
      last = next;
    }
    products += part.products;
    bottManifolds += part.bottManifolds;
  }

  @Override
  public void finish() {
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
