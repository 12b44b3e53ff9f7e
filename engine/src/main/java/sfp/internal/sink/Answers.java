package sfp.internal.sink;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import sfp.Answer;
import sfp.Polytope;
import sfp.Question;
import sfp.internal.lattice.Order;
import sfp.internal.query.Inquiry;
import sfp.internal.query.Inquiry.Value;
import sfp.internal.query.Sums;

/** Gathers the answers to questions. The parts of a list must be added in its order. */
final class Answers {
  private static final int CASES_OF_AN_EXTREME = 10;

  private final Map<Key, Cell> cells = new LinkedHashMap<>();
  private final Map<Key, Sums> sums = new LinkedHashMap<>();

  /** Whether the parts are of one search and come in any order. */
  private boolean interleaved;

  /** A group has one extreme, so there the value is no part of the key; nor is it for sums. */
  private record Key(Question question, List<String> group, String value) {}

  private static final class Cell {
    final Value value;
    final List<Polytope> cases = new ArrayList<>();
    long count;

    Cell(Value value) {
      this.value = value;
    }
  }

  /** Adds some polytopes that have one value, with the first of them. */
  void add(Question question, List<String> group, Value value, long count, List<Polytope> cases) {
    Question.Kind kind = question.kind();
    boolean extreme = Inquiry.isExtreme(kind);
    Key key = new Key(question, group, extreme ? "" : value.text());
    Cell cell = cells.get(key);
    int lead =
        cell == null || !extreme
            ? 0
            : value.compareWith(cell.value) * (kind == Question.Kind.MAX ? 1 : -1);
    if (cell == null || lead > 0) {
      cell = new Cell(value);
      cells.put(key, cell);
    } else if (lead < 0) {
      return;
    }
    cell.count += count;
    int room = mostCases(kind) - cell.cases.size();
    cell.cases.addAll(interleaved ? cases : cases.subList(0, Math.min(cases.size(), room)));
    if (interleaved) {
      cell.cases.sort(Order.POLYTOPES);
      cell.cases.subList(Math.min(cell.cases.size(), mostCases(kind)), cell.cases.size()).clear();
    }
  }

  /** Returns the sums of a group, to add to. */
  Sums sums(Question question, List<String> group) {
    return sums.computeIfAbsent(new Key(question, group, ""), key -> new Sums());
  }

  static int mostCases(Question.Kind kind) {
    return switch (kind) {
      case SUM -> 0;
      case TALLY -> 1;
      case MIN, MAX -> CASES_OF_AN_EXTREME;
      case LIST -> Integer.MAX_VALUE;
    };
  }

  void addAll(Answers later) {
    later.cells.forEach(
        (key, cell) -> add(key.question, key.group, cell.value, cell.count, cell.cases));
    later.sums.forEach((key, theirs) -> sums(key.question, key.group).addAll(theirs));
  }

  /** Returns the answers for two parts of a list together. */
  static List<Answer> join(List<Answer> earlier, List<Answer> later, boolean interleaved) {
    Answers both = new Answers();
    both.interleaved = interleaved;
    for (List<Answer> part : List.of(earlier, later)) {
      for (Answer answer : part) {
        if (answer.question().kind() == Question.Kind.SUM) {
          both.sums(answer.question(), answer.group()).add(answer.value(), answer.count());
        } else {
          Value value = Value.parse(answer.question().kind(), answer.value());
          both.add(answer.question(), answer.group(), value, answer.count(), answer.cases());
        }
      }
    }
    return both.toList();
  }

  /** Returns how many cases and sums are kept. */
  int size() {
    return cells.values().stream().mapToInt(cell -> cell.cases.size()).sum()
        + sums.values().stream().mapToInt(group -> group.byLabel().size()).sum();
  }

  List<Answer> toList() {
    List<Answer> answers = new ArrayList<>();
    cells.forEach(
        (key, cell) ->
            answers.add(
                new Answer(key.question, key.group, cell.value.text(), cell.count, cell.cases)));
    sums.forEach(
        (key, group) ->
            group
                .spelled()
                .forEach(
                    (text, count) ->
                        answers.add(new Answer(key.question, key.group, text, count, List.of()))));
    return answers;
  }
}
