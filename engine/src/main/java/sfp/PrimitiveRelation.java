package sfp;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;

/**
 * One of Batyrev's primitive relations: the sum of a minimal set of vertices that lies in no facet,
 * written in the vertices of the smallest cone that holds it. Vertices are indices from 0.
 *
 * @param collection the primitive collection, in increasing order
 * @param sum the positive coefficient of each vertex in the sum; empty if the sum is 0
 */
public record PrimitiveRelation(List<Integer> collection, SortedMap<Integer, Integer> sum) {
  /** Keeps unmodifiable copies. */
  public PrimitiveRelation {
    collection = List.copyOf(collection);
    sum = Collections.unmodifiableSortedMap(new TreeMap<>(sum));
  }

  /** Returns the anticanonical degree of the relation's curve class, which is positive. */
  public int degree() {
    return collection.size() - sum.values().stream().mapToInt(Integer::intValue).sum();
  }

  /** Returns text such as {@code v1+v2+v4=2*v3}, in which the vertices count from 1. */
  @Override
  public String toString() {
    StringJoiner left = new StringJoiner("+");
    for (int vertex : collection) {
      left.add("v" + (vertex + 1));
    }
    StringJoiner right = new StringJoiner("+").setEmptyValue("0");
    for (Map.Entry<Integer, Integer> term : sum.entrySet()) {
      right.add((term.getValue() == 1 ? "v" : term.getValue() + "*v") + (term.getKey() + 1));
    }
    return left + "=" + right;
  }
}
