package sfp.internal.search;

import java.util.function.Supplier;
import sfp.Polytope;

/** Receives the polytopes of a piece, in order, on the thread that searches it. */
@FunctionalInterface
public interface PolytopeReceiver {
  /**
   * Takes the next polytope.
   *
   * @param polytope builds it, during this call only; counting need not
   */
  void found(int vertexCount, Supplier<Polytope> polytope);
}
