package sfp.internal.invariant;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import sfp.Polytope;
import sfp.PrimitiveRelation;
import sfp.internal.lattice.SmoothFano;

/** The fan and the relations as plain numbers, in the given basis and order of the vertices. */
public final class ToricData {
  private static final Invariant<SmoothFano> WALK =
      new Invariant<>(variety -> SmoothFano.of(variety.polytope()));

  /** The vertices of each facet, from 0 and ascending. */
  public static final Invariant<List<List<Integer>>> FACETS =
      new Invariant<>(
          variety ->
              Arrays.stream(variety.get(WALK).facetMasks()).mapToObj(ToricData::members).toList());

  /** The dual, with one vertex for each of the {@link #FACETS} in turn. */
  public static final Invariant<Polytope> DUAL =
      new Invariant<>(variety -> variety.get(WALK).dual());

  /** A basis of the linear relations: one row for each vertex off the first facet, with 1 there. */
  public static final Invariant<List<List<Integer>>> WEIGHTS = new Invariant<>(ToricData::weights);

  /** The {@link #coefficients} of each primitive relation. */
  public static final Invariant<List<List<Integer>>> RELATIONS =
      new Invariant<>(
          variety -> each(variety, r -> boxed(coefficients(r, variety.polytope().vertexCount()))));

  /** The size of each primitive collection. */
  public static final Invariant<List<Integer>> COLLECTION_SIZES =
      new Invariant<>(variety -> each(variety, relation -> relation.collection().size()));

  /** The degree of each primitive relation. */
  public static final Invariant<List<Integer>> RELATION_DEGREES =
      new Invariant<>(variety -> each(variety, PrimitiveRelation::degree));

  private ToricData() {}

  private static <T> List<T> each(Variety variety, Function<PrimitiveRelation, T> part) {
    return variety.get(PrimitiveCollections.RELATIONS).stream().map(part).toList();
  }

  /** Returns each vertex's coefficient: 1 in the collection, and negative on the right side. */
  static int[] coefficients(PrimitiveRelation relation, int vertexCount) {
    int[] row = new int[vertexCount];
    relation.collection().forEach(vertex -> row[vertex] = 1);
    relation.sum().forEach((vertex, times) -> row[vertex] = -times);
    return row;
  }

  /** Returns the bit set of some vertices. */
  static long mask(List<Integer> vertices) {
    long mask = 0;
    for (int vertex : vertices) {
      mask |= 1L << vertex;
    }
    return mask;
  }

  /** Returns the vertices of a bit set, ascending. */
  static List<Integer> members(long mask) {
    Integer[] members = new Integer[Long.bitCount(mask)];
    long rest = mask;
    for (int i = 0; i < members.length; i++, rest &= rest - 1) {
      members[i] = Long.numberOfTrailingZeros(rest);
    }
    return List.of(members);
  }

  private static List<List<Integer>> weights(Variety variety) {
    return IntStream.range(variety.dimension(), variety.polytope().vertexCount())
        .mapToObj(outer -> boxed(inBasis(variety, outer)))
        .toList();
  }

  private static int[] inBasis(Variety variety, int outer) {
    Polytope standard = variety.standard();
    int[] row = new int[standard.vertexCount()];
    row[variety.givenIndex(outer)] = 1;
    for (int axis = 0; axis < standard.dimension(); axis++) {
      row[variety.givenIndex(axis)] = -standard.coordinate(outer, axis);
    }
    return row;
  }

  private static List<Integer> boxed(int[] row) {
    return Arrays.stream(row).boxed().toList();
  }
}
