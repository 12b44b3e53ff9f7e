package sfp;

import java.math.BigInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import sfp.internal.index.Landmarks;
import sfp.internal.lattice.Defect;
import sfp.internal.lattice.Points;
import sfp.internal.lattice.SmoothFano;
import sfp.internal.lookup.Identifier;
import sfp.internal.lookup.Lookup;
import sfp.internal.read.Entry;
import sfp.internal.sink.Callback;

/**
 * Finds smooth Fano polytopes by ID, and the ID of any smooth Fano polytope, up to dimension 10. No
 * list is stored: a short piece of the search is run again. All methods are thread-safe.
 *
 * <pre>{@code
 * Polytope p = Catalogue.get(PolytopeId.ofGrdb(8636));
 * Catalogue.identify(p).id();   // Optional[7:1]
 * }</pre>
 */
public final class Catalogue {
  private Catalogue() {}

  /**
   * Returns the number of smooth Fano polytopes of a dimension, from the index.
   *
   * @throws SfpException past dimension 10
   */
  public static long size(int dimension) {
    return Landmarks.ranked(dimension).size();
  }

  /** Returns a polytope, in normal form. */
  public static Polytope get(PolytopeId id) {
    return Lookup.get(id);
  }

  /**
   * Passes on the polytopes from {@code first} to {@code last}, both included, in order and on the
   * calling thread. The range may span dimensions.
   *
   * @throws SfpException if {@code last} comes before {@code first}
   */
  public static void get(
      PolytopeId first, PolytopeId last, int threads, Consumer<Polytope> action) {
    Query.of(first, last).withThreads(threads).pipeline().into(Callback.ofPolytopes(action));
  }

  /** Identifies the polytope with these vertices, in any basis and order. */
  public static Identification identify(Polytope polytope) {
    return identify(widen(polytope));
  }

  /**
   * Identifies the polytope with these vertices, in any basis and order.
   *
   * @throws SfpException if they differ in length, or are past the limits on input
   */
  public static Identification identify(BigInteger[][] vertices) {
    return Identifier.identify(Entry.check(vertices, false, "identifyDual()"));
  }

  /** Identifies the polytope whose dual has these vertices. */
  public static Identification identifyDual(Polytope dual) {
    return identifyDual(widen(dual));
  }

  /**
   * Identifies the polytope whose dual has these vertices.
   *
   * @throws SfpException if they differ in length, or are past the limits on input
   */
  public static Identification identifyDual(BigInteger[][] dualVertices) {
    return Identifier.identify(Entry.check(dualVertices, true, "'Dual' in identifyDual()"));
  }

  /**
   * Returns the dual (moment) polytope, of all u with u·v ≥ −1 at each vertex v.
   *
   * @throws SfpException if the polytope is not smooth Fano
   */
  public static Polytope dual(Polytope polytope) {
    return checked(polytope).dual();
  }

  /** Checks a user's polytope, and keeps the internal class of the refusal to itself. */
  static SmoothFano checked(Polytope polytope) {
    try {
      return SmoothFano.of(polytope);
    } catch (Defect defect) {
      throw new SfpException(String.valueOf(defect.getMessage()));
    }
  }

  private static BigInteger[][] widen(Polytope polytope) {
    Points points = Points.of(polytope);
    return IntStream.range(0, points.size()).mapToObj(points::get).toArray(BigInteger[][]::new);
  }
}
