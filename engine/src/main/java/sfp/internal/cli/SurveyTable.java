package sfp.internal.cli;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Collectors;
import sfp.Answer;
import sfp.Catalogue;
import sfp.Counts;
import sfp.Polytope;
import sfp.PolytopeId;
import sfp.Question;
import sfp.Survey;

/** What {@code count} prints: the answers to its questions, or without any the counts. */
record SurveyTable(boolean csv, int threads) {
  /** Returns the table of one dimension. */
  String render(int dimension, Survey survey) {
    return render(new TreeMap<>(Map.of(dimension, survey)));
  }

  /** Returns the table of some dimensions, which were asked the same. */
  String render(SortedMap<Integer, Survey> dimensions) {
    Survey first = dimensions.values().iterator().next();
    if (first.questions().isEmpty()) {
      SortedMap<Integer, Counts> counts = new TreeMap<>();
      dimensions.forEach((dimension, survey) -> counts.put(dimension, survey.counts()));
      return CountTable.render(counts, csv);
    }
    List<Answer> answers =
        dimensions.values().stream().flatMap(survey -> survey.answers().stream()).toList();
    Map<Polytope, String> ids = ids(answers);
    List<String> columns = first.counts().columns();
    Table table = new Table().add("question", columns, "value", "count", "ids");
    for (Question question : first.questions()) {
      for (Answer answer : answers) {
        if (answer.question().equals(question)) {
          String cases =
              answer.cases().stream().map(ids::get).collect(Collectors.joining(",", "[", "]"));
          table.add(question, answer.group(), answer.value(), answer.count(), cases);
        }
      }
    }
    return csv ? table.csv() : table.aligned(0, columns.size() + 3);
  }

  /** Each look-up repeats a short stretch of the search. Past the index the vertices are the ID. */
  private Map<Polytope, String> ids(List<Answer> answers) {
    List<Polytope> cases =
        answers.stream().flatMap(answer -> answer.cases().stream()).distinct().toList();
    ForkJoinPool pool =
        new ForkJoinPool(Math.min(threads, Runtime.getRuntime().availableProcessors()));
    try {
      return pool.submit(
              () -> cases.parallelStream().collect(Collectors.toMap(key -> key, SurveyTable::id)))
          .join();
    } finally {
      pool.shutdownNow();
    }
  }

  private static String id(Polytope polytope) {
    return Catalogue.identify(polytope)
        .id()
        .map(PolytopeId::toString)
        .orElseGet(polytope::toString);
  }
}
