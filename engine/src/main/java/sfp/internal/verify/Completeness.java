package sfp.internal.verify;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import sfp.PolytopeId;
import sfp.Verification.Gap;
import sfp.internal.index.Landmarks;

/** The ranks that a list has shown, in each dimension that occurs in it. */
final class Completeness {
  private final SortedMap<Integer, BitSet> ranks = new TreeMap<>();

  /** Notes a polytope; a rank of 0 notes only its dimension. */
  void add(int dimension, long rank) {
    ranks.computeIfAbsent(dimension, d -> new BitSet()).set(Math.toIntExact(rank));
  }

  List<Integer> dimensions() {
    return List.copyOf(ranks.keySet());
  }

  List<Gap> gaps() {
    List<Gap> gaps = new ArrayList<>();
    ranks.forEach(
        (dimension, met) -> {
          int size = Math.toIntExact(Landmarks.ranked(dimension).size());
          met.set(size + 1);
          int first = met.nextClearBit(1);
          while (first <= size) {
            int next = met.nextSetBit(first);
            gaps.add(
                new Gap(new PolytopeId(dimension, first), new PolytopeId(dimension, next - 1)));
            first = met.nextClearBit(next);
          }
        });
    return gaps;
  }
}
