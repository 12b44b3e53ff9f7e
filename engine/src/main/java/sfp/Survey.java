package sfp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import sfp.internal.query.Inquiry;
import sfp.internal.query.ValueOrder;
import sfp.internal.sink.Totals;

/**
 * The answers to several questions about one list.
 *
 * @param counts by the columns whose values make the groups
 * @param questions each once, in sfp's spelling
 * @param answers in the order of the questions, then of the groups, then of the values
 */
public record Survey(Counts counts, List<Question> questions, List<Answer> answers) {
  /** Copies the lists. */
  public Survey {
    questions = List.copyOf(questions);
    answers = List.copyOf(answers);
  }

  /**
   * Returns these questions in sfp's spelling, each once.
   *
   * @throws SfpException if one is not valid
   */
  public static List<Question> check(List<Question> questions) {
    return Inquiry.of(questions).stream().map(Inquiry::question).toList();
  }

  static Survey of(List<String> columns, List<Question> questions, Totals totals) {
    Map<List<String>, Answer> byKey = new HashMap<>();
    for (Answer answer : totals.answers()) {
      List<String> key = new ArrayList<>(answer.group());
      key.add(0, Integer.toString(questions.indexOf(answer.question())));
      key.add(answer.value());
      byKey.put(key, answer);
    }
    return new Survey(
        Counts.of(columns, totals), questions, List.copyOf(ValueOrder.sorted(byKey).values()));
  }
}
