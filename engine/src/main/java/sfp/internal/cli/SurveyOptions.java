package sfp.internal.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import sfp.Question;
import sfp.Survey;

/** The options that say what to count. Unless one is given, no code for columns is loaded. */
final class SurveyOptions {
  @Option(
      names = "--by",
      paramLabel = "A[,B...]",
      completionCandidates = ColumnNames.class,
      description =
          "Count, or answer each question, by the values of these columns: ${COMPLETION-CANDIDATES}.")
  private List<String> by = new ArrayList<>();

  @Option(
      names = "--tally",
      paramLabel = "EXPR",
      description =
          "Count each value of EXPR. One pass answers any number of these five questions.")
  private List<String> tallies = new ArrayList<>();

  @Option(names = "--min", paramLabel = "EXPR", description = "Find the least value, with IDs.")
  private List<String> minima = new ArrayList<>();

  @Option(names = "--max", paramLabel = "EXPR", description = "Find the greatest value, with IDs.")
  private List<String> maxima = new ArrayList<>();

  @Option(names = "--list", paramLabel = "EXPR", description = "Give all IDs for which EXPR holds.")
  private List<String> lists = new ArrayList<>();

  @Option(
      names = "--sum",
      paramLabel = "EXPR",
      description =
          "Add up EXPR exactly. double_count collects the terms for sfp verify --balanced.")
  private List<String> sums = new ArrayList<>();

  boolean isSet() {
    return !by.isEmpty() || !questions().isEmpty();
  }

  List<String> columns() {
    return ColumnNames.parse(by);
  }

  /** Returns the questions, and refuses a bad one. */
  List<Question> questions() {
    List<Question> questions = new ArrayList<>();
    tallies.forEach(text -> questions.add(new Question(Question.Kind.TALLY, text)));
    minima.forEach(text -> questions.add(new Question(Question.Kind.MIN, text)));
    maxima.forEach(text -> questions.add(new Question(Question.Kind.MAX, text)));
    lists.forEach(text -> questions.add(new Question(Question.Kind.LIST, text)));
    sums.forEach(text -> questions.add(new Question(Question.Kind.SUM, text)));
    return questions.isEmpty() ? questions : UsageException.from(() -> Survey.check(questions));
  }
}
