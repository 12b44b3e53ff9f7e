package sfp;

import java.util.List;

/**
 * One value that a {@link Question} found in one group of a list.
 *
 * @param group one text for each of the survey's columns, as {@link Invariants#column} gives it
 * @param value likewise a text, which is empty if the value is missing
 * @param count how many polytopes of the group have the value; for a sum, how many summands it has
 * @param cases the first of those, as many as the {@link Question.Kind} keeps
 */
public record Answer(
    Question question, List<String> group, String value, long count, List<Polytope> cases) {
  /** Copies the lists. */
  public Answer {
    group = List.copyOf(group);
    cases = List.copyOf(cases);
  }
}
