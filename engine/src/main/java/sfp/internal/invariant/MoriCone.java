package sfp.internal.invariant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import sfp.PrimitiveRelation;
import sfp.internal.Interrupts;

/**
 * The cone of effective curves, which the primitive relations span. No two of them are
 * proportional, so one is extremal exactly if it is not in the cone of the others.
 */
public final class MoriCone {
  /** The relations that span the extremal rays, in the order of all relations. */
  public static final Invariant<List<PrimitiveRelation>> EXTREMAL =
      new Invariant<>(MoriCone::extremal);

  /** The number of extremal rays. */
  public static final Invariant<Integer> RAYS =
      new Invariant<>(variety -> variety.get(EXTREMAL).size());

  /** Whether an extremal relation has two or more vertices on its right side. */
  public static final Invariant<Boolean> SMALL =
      new Invariant<>(variety -> variety.get(EXTREMAL).stream().anyMatch(r -> r.sum().size() > 1));

  private MoriCone() {}

  private static List<PrimitiveRelation> extremal(Variety variety) {
    List<PrimitiveRelation> relations = variety.get(PrimitiveCollections.RELATIONS);
    if (relations.size() == variety.picardRank()) {
      return relations;
    }
    int vertexCount = variety.polytope().vertexCount();
    List<int[]> others = new ArrayList<>();
    relations.forEach(relation -> others.add(ToricData.coefficients(relation, vertexCount)));
    List<PrimitiveRelation> extremal = new ArrayList<>();
    for (PrimitiveRelation relation : relations) {
      Interrupts.check();
      // The cone stays the same without those that are not extremal.
      int[] curve = others.remove(0);
      if (standsOut(curve, others) || !Cone.contains(others, curve)) {
        others.add(curve);
        extremal.add(relation);
      }
    }
    return List.copyOf(extremal);
  }

  /**
   * Returns whether the scalar product with a curve, over the degree, is greater at that curve than
   * at all the others. That proves it extremal, and saves most linear programs. No coefficient or
   * degree exceeds d + 1 in size.
   */
  private static boolean standsOut(int[] curve, List<int[]> others) {
    int degree = Arrays.stream(curve).sum();
    int square = Arrays.stream(curve).map(x -> x * x).sum();
    for (int[] other : others) {
      int excess = 0;
      for (int v = 0; v < curve.length; v++) {
        excess += other[v] * (curve[v] * degree - square);
      }
      if (excess >= 0) {
        return false;
      }
    }
    return true;
  }
}
