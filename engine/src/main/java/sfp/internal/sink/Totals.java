package sfp.internal.sink;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import sfp.Answer;
import sfp.Question;
import sfp.internal.query.DoubleCount;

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
    return plus(other, false);
  }

  /** The same for two sets of shards of one search, in whatever order they lie. */
  public Totals interleave(Totals other) {
    return plus(other, true);
  }

  private Totals plus(Totals other, boolean interleaved) {
    SortedMap<Integer, Long> counts = new TreeMap<>(byVertices);
    other.byVertices.forEach((key, n) -> counts.merge(key, n, Long::sum));
    Map<List<String>, Long> merged = new HashMap<>(groups);
    other.groups.forEach((key, n) -> merged.merge(key, n, Long::sum));
    return new Totals(
        counts,
        fingerprint.plus(other.fingerprint),
        merged,
        Answers.join(answers, other.answers, interleaved));
  }

  /**
   * Checks stored answers against the count. Each tally covers every polytope of each group once,
   * and so does the double count; no other answer covers more.
   *
   * @throws IllegalArgumentException with the question that does not add up
   */
  public void requireAddsUp(List<Question> questions) {
    if (!groups.isEmpty() && groups.values().stream().mapToLong(n -> n).sum() != count()) {
      throw new IllegalArgumentException("its counts by columns do not add up to " + count());
    }
    Map<List<String>, Long> sizes = groups;
    for (Question question : questions) {
      Map<List<String>, Long> covered = new HashMap<>();
      boolean fits = true;
      boolean hasTerms = question.equals(DoubleCount.QUESTION);
      for (Answer answer : answers) {
        if (answer.question().equals(question)
            && (!hasTerms || DoubleCount.countsPolytopes(answer.value()))) {
          covered.merge(answer.group(), answer.count(), Long::sum);
          fits &=
              answer.cases().size() == Math.min(answer.count(), Answers.mostCases(question.kind()));
        }
      }
      long sum = covered.values().stream().mapToLong(n -> n).sum();
      if (question.kind() == Question.Kind.TALLY || hasTerms) {
        sizes = sizes.isEmpty() ? covered : sizes;
        fits &= sum == count() && covered.equals(sizes);
      }
      if (!fits || sum > count()) {
        throw new IllegalArgumentException(
            "the answers to '" + question + "' do not add up to its " + count() + " polytopes");
      }
    }
  }
}
