package sfp.internal.invariant;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import sfp.PrimitiveRelation;

/**
 * The ways in which a variety X is the blow-up of a smooth Fano variety Y along an invariant
 * subvariety.
 *
 * <p>Such a blow-up gives X a primitive relation r: x1 + ... + xk = v, and the anticanonical class
 * of Y pulls back to H = -K + (k-1) D_v, which is 0 on r. Y is Fano exactly if H is positive on the
 * rest of the Mori cone, that is on every other primitive relation. Conversely, if H is so, then r
 * is extremal, and by Reid its contraction is that blow-down. So no facet is needed.
 */
public final class BlowDowns {
  /** The rows of the table of {@link Relations}. */
  static final Invariant<int[]> ROWS = new Invariant<>(BlowDowns::rows);

  /** The number of vertices whose removal is a blow-down. */
  public static final Invariant<Integer> COUNT =
      new Invariant<>(variety -> variety.get(ROWS).length);

  /**
   * For each, in the given order of the vertices, the relation whose collection is the face that
   * was blown up and whose sum is the vertex.
   */
  public static final Invariant<List<PrimitiveRelation>> RELATIONS =
      new Invariant<>(
          variety -> PrimitiveCollections.listed(variety, IntStream.of(variety.get(ROWS))));

  private BlowDowns() {}

  private static int[] rows(Variety variety) {
    Relations relations = variety.get(Relations.TABLE);
    int[] rows = new int[relations.count()];
    int found = 0;
    for (int r = 0; r < rows.length; r++) {
      int degree = relations.degree(r);
      boolean holds = degree == Long.bitCount(relations.collection(r)) - 1;
      int vertex = holds ? vertex(relations, r) : 0;
      for (int s = 0; holds && s < rows.length; s++) {
        holds = s == r || relations.degree(s) + degree * relations.coefficient(s, vertex) > 0;
      }
      if (holds) {
        rows[found++] = r;
      }
    }
    return Arrays.copyOf(rows, found);
  }

  /** Returns the vertex of a relation that has just one on its right side. */
  static int vertex(Relations relations, int r) {
    int vertex = 0;
    while (relations.coefficient(r, vertex) >= 0) {
      vertex++;
    }
    return vertex;
  }
}
