package sfp.internal.invariant;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import sfp.PrimitiveRelation;
import sfp.internal.Interrupts;

/** Finds the minimal sets of vertices that lie in no facet, and the relation of each. */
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
    FacetTableaux walk = FacetTableaux.of(variety.standard());
    LongArrayList collections = minimalNonFaces(walk);
    int[][] heights = walk.heights();
    List<PrimitiveRelation> relations = new ArrayList<>();
    for (int i = 0; i < collections.size(); i++) {
      Interrupts.check();
      relations.add(variety.restore(relation(walk, heights, collections.getLong(i))));
    }
    relations.sort(ORDER);
    return List.copyOf(relations);
  }

  /** Berge's method: a set that the next facet holds must grow by a vertex outside that facet. */
  private static LongArrayList minimalNonFaces(FacetTableaux walk) {
    LongArrayList sets = LongArrayList.of(0L);
    LongArrayList held = new LongArrayList();
    for (int facet = 0; facet < walk.facetCount(); facet++) {
      Interrupts.check();
      long outside = ~walk.members(facet) & ((1L << walk.vertexCount()) - 1);
      held.clear();
      int kept = 0;
      for (int i = 0; i < sets.size(); i++) {
        long set = sets.getLong(i);
        if ((set & outside) == 0) {
          held.add(set);
        } else {
          sets.set(kept++, set);
        }
      }
      sets.size(kept);
      for (int i = 0; i < held.size(); i++) {
        long set = held.getLong(i);
        long additions = outside;
        for (int j = 0; j < kept; j++) {
          long missing = sets.getLong(j) & ~set;
          additions &= Long.bitCount(missing) == 1 ? ~missing : -1L;
        }
        for (; additions != 0; additions &= additions - 1) {
          sets.add(set | Long.lowestOneBit(additions));
        }
      }
    }
    return sets;
  }

  /** A point lies in the cone of a facet over which it is highest. */
  private static PrimitiveRelation relation(FacetTableaux walk, int[][] heights, long members) {
    List<Integer> collection = new ArrayList<>();
    int[] total = new int[walk.facetCount()];
    for (long rest = members; rest != 0; rest &= rest - 1) {
      int vertex = Long.numberOfTrailingZeros(rest);
      collection.add(vertex);
      int[] row = heights[vertex];
      for (int facet = 0; facet < total.length; facet++) {
        total[facet] += row[facet];
      }
    }
    int highest = 0;
    for (int facet = 1; facet < total.length; facet++) {
      highest = total[facet] > total[highest] ? facet : highest;
    }
    SortedMap<Integer, Integer> sum = new TreeMap<>();
    for (int axis = 0; axis < walk.dimension(); axis++) {
      int coefficient = 0;
      for (int slot = 0; slot < walk.vertexCount(); slot++) {
        if ((members & (1L << walk.vertex(highest, slot))) != 0) {
          coefficient += walk.coordinate(highest, slot, axis);
        }
      }
      if (coefficient != 0) {
        sum.put(walk.vertex(highest, axis), coefficient);
      }
    }
    return new PrimitiveRelation(collection, sum);
  }
}
