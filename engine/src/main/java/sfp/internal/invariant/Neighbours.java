package sfp.internal.invariant;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sfp.Polytope;
import sfp.PrimitiveRelation;
import sfp.internal.lattice.Order;
import sfp.internal.lattice.SmoothFano;

/** The smooth Fano varieties that are one blow-up or one bundle away, in normal form. */
public final class Neighbours {
  /** The blow-ups of {@link BlowUps}, each once and in the order of the list. */
  public static final Invariant<List<Variety>> ABOVE =
      new Invariant<>(
          variety -> inOrder(variety.get(BlowUps.FACES).stream().map(f -> blowUp(variety, f))));

  /** The same for {@link BlowDowns}. */
  public static final Invariant<List<Variety>> BELOW =
      new Invariant<>(
          variety ->
              inOrder(variety.get(BlowDowns.RELATIONS).stream().map(r -> blowDown(variety, r))));

  private Neighbours() {}

  private static List<Variety> inOrder(Stream<Polytope> normalForms) {
    return normalForms.distinct().sorted(Order.POLYTOPES).map(Variety::ofNormalForm).toList();
  }

  private static Polytope blowUp(Variety variety, List<Integer> face) {
    Polytope standard = variety.standard();
    int[] sum = new int[standard.dimension()];
    for (int v = 0; v < standard.vertexCount(); v++) {
      for (int axis = 0; face.contains(variety.givenIndex(v)) && axis < sum.length; axis++) {
        sum[axis] += standard.coordinate(v, axis);
      }
    }
    return normalForm(Stream.concat(Arrays.stream(standard.vertices()), Stream.of(sum)));
  }

  /** Returns the variety that one of {@link BlowDowns#RELATIONS} contracts to. */
  public static Polytope blowDown(Variety variety, PrimitiveRelation relation) {
    return normalForm(
        outside(variety, List.of(relation.sum().firstKey())).mapToObj(variety.standard()::vertex));
  }

  /**
   * Returns the base of a bundle, given the extremal relation of its fibre, unless that is a point.
   * Every facet holds all but one vertex of the fibre, so dropping their axes divides by their
   * span.
   */
  public static Polytope base(Variety variety, PrimitiveRelation fibre) {
    Polytope standard = variety.standard();
    int[] axes =
        outside(variety, fibre.collection()).filter(v -> v < variety.dimension()).toArray();
    return normalForm(
        outside(variety, fibre.collection())
            .mapToObj(v -> Arrays.stream(axes).map(a -> standard.coordinate(v, a)).toArray()));
  }

  /** Returns the standard indices of all but some given vertices. */
  private static IntStream outside(Variety variety, List<Integer> given) {
    return IntStream.range(0, variety.polytope().vertexCount())
        .filter(v -> !given.contains(variety.givenIndex(v)));
  }

  private static Polytope normalForm(Stream<int[]> vertices) {
    return SmoothFano.of(Polytope.of(vertices.toArray(int[][]::new))).normalForm();
  }
}
