package sfp.internal.job;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sfp.Pruning;
import sfp.Question;
import sfp.internal.pipeline.VertexRange;
import sfp.internal.query.Inquiry;
import sfp.internal.run.RunSpec;
import sfp.internal.source.SearchSpec;

/** A ledger's query: the arguments of {@code sfp} that count its list, whatever the pruning. */
final class QueryText {
  private static final Pattern START = Pattern.compile("count ([0-9]{1,2})");
  private static final Pattern OPTION =
      Pattern.compile("\\G --([a-z]+)[ =](?:'((?:[^']++|'\\\\'')*+)'|(\\S+))");

  private QueryText() {}

  static String of(RunSpec spec) {
    SearchSpec search = spec.search().withPruning(Pruning.FULL);
    return new RunSpec(false, search, spec.where(), spec.by(), spec.questions()).wholeCommand();
  }

  /**
   * Reads what {@link #of} gave.
   *
   * @throws IllegalArgumentException if the text is anything else
   */
  static RunSpec parse(String text) {
    Matcher start = START.matcher(text);
    if (!start.lookingAt()) {
      throw new IllegalArgumentException("its query cannot be read");
    }
    SearchSpec search = SearchSpec.of(Integer.parseInt(start.group(1)));
    String where = "";
    List<String> by = List.of();
    List<Question> questions = new ArrayList<>();
    for (Matcher option = OPTION.matcher(text.substring(start.end())); option.find(); ) {
      String value =
          option.group(2) == null ? option.group(3) : option.group(2).replace("'\\''", "'");
      switch (option.group(1)) {
        case "vertices" -> search = search.withVertices(range(value));
        case "where" -> where = value;
        case "by" -> by = List.of(value.split(",", -1));
        default -> questions.add(Inquiry.parse(option.group(1) + " " + value));
      }
    }
    RunSpec spec = new RunSpec(false, search, where, by, List.copyOf(questions));
    if (!of(spec).equals(text)) {
      throw new IllegalArgumentException("its query cannot be read");
    }
    return spec;
  }

  private static VertexRange range(String text) {
    String[] ends = text.split("\\.\\.", 2);
    String last = ends[ends.length - 1];
    return new VertexRange(
        ends[0].isEmpty() ? VertexRange.ALL.min() : Integer.parseInt(ends[0]),
        last.isEmpty() ? VertexRange.ALL.max() : Integer.parseInt(last));
  }
}
