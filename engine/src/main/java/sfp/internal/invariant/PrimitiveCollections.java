package sfp.internal.invariant;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import sfp.PrimitiveRelation;

/** The minimal sets of vertices that lie in no facet, and the relation of each. */
public final class PrimitiveCollections {
  /** The relations, in the given order of the vertices. */
  public static final Invariant<List<PrimitiveRelation>> RELATIONS =
      new Invariant<>(PrimitiveCollections::relations);

  /** Shortest collection first, and then in lexicographic order. */
  private static final Comparator<PrimitiveRelation> ORDER =
      Comparator.comparingInt((PrimitiveRelation relation) -> relation.collection().size())
          .thenComparingLong(PrimitiveCollections::lexicographicKey);

  private PrimitiveCollections() {}

  private static long lexicographicKey(PrimitiveRelation relation) {
    long key = 0;
    for (int vertex : relation.collection()) {
      key -= 1L << (62 - vertex);
    }
    return key;
  }

  private static List<PrimitiveRelation> relations(Variety variety) {
    return listed(variety, IntStream.range(0, variety.get(Relations.TABLE).count()));
  }

  /** Returns some rows of the table of {@link Relations}, sorted and in the given numbering. */
  static List<PrimitiveRelation> listed(Variety variety, IntStream rows) {
    return rows.mapToObj(variety.get(Relations.TABLE)::relation)
        .map(variety::restore)
        .sorted(ORDER)
        .toList();
  }
}
