package sfp.internal.sink;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import sfp.Answer;

/**
 * What is known of a set of polytopes without the list. It adds up over checkpoints and shards.
 *
 * @param byVertices how many polytopes have each number of vertices; no entry is 0
 * @param groups how many have each combination of the values of {@code --by}
 * @param answers to the questions, in no fixed order
 */
public record Totals(
    SortedMap<Integer, Long> byVertices,
    Fingerprint fingerprint,
    Map<List<String>, Long> groups,
    List<Answer> answers) {
  /** The totals of no polytope. */
  public static final Totals EMPTY =
      new Totals(new TreeMap<>(), Fingerprint.EMPTY, Map.of(), List.of());

  /** Returns the number of polytopes. */
  public long count() {
    return byVertices.values().stream().mapToLong(Long::longValue).sum();
  }

  /** Returns the totals of this set and a later one together. */
  public Totals plus(Totals other) {
    SortedMap<Integer, Long> counts = new TreeMap<>(byVertices);
    other.byVertices.forEach((key, n) -> counts.merge(key, n, Long::sum));
    Map<List<String>, Long> merged = new HashMap<>(groups);
    other.groups.forEach((key, n) -> merged.merge(key, n, Long::sum));
    return new Totals(
        counts, fingerprint.plus(other.fingerprint), merged, Answers.join(answers, other.answers));
  }
}
