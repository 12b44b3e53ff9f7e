package sfp.internal.run;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import sfp.Pruning;
import sfp.Question;
import sfp.Shard;
import sfp.internal.pipeline.VertexRange;
import sfp.internal.query.Column;
import sfp.internal.query.Inquiry;
import sfp.internal.sink.Tally;
import sfp.internal.source.SearchSpec;

/**
 * What a run computes. A run directory belongs to one of these for good.
 *
 * @param storesList whether the polytopes are kept ({@code classify}) or only counted
 * @param where the filter expression, or the empty string
 * @param by the columns whose distribution is counted
 * @param questions as {@link sfp.internal.query.Inquiry} spells them
 */
public record RunSpec(
    boolean storesList,
    SearchSpec search,
    String where,
    List<String> by,
    List<Question> questions) {
  /** Returns this run with another search. */
  public RunSpec with(SearchSpec other) {
    return new RunSpec(storesList, other, where, by, questions);
  }

  /** Returns this run for another shard. */
  public RunSpec with(Shard shard) {
    return with(search.withShard(shard));
  }

  /** Returns the run of the same polytopes that asks nothing, and stores them or not. */
  public RunSpec bare(boolean stores) {
    return new RunSpec(stores, search, where, List.of(), List.of());
  }

  /** Returns whether it counts by columns or has questions. */
  public boolean asks() {
    return !by.isEmpty() || !questions.isEmpty();
  }

  /** Returns an empty tally of what this run counts and asks. */
  public Tally newTally() {
    return new Tally(by.stream().map(Column::named).toList(), Inquiry.of(questions), true);
  }

  /** Returns whether the two differ at most in which of the same shards they are. */
  boolean isSiblingOf(RunSpec other) {
    return search.shard().count() == other.search.shard().count()
        && wholeCommand().equals(other.wholeCommand());
  }

  /** Returns the arguments that ask for all shards of this run together. */
  public String wholeCommand() {
    return (storesList ? "classify " : "count ")
        + search.dimension()
        + (search.vertices().equals(VertexRange.ALL) ? "" : " --vertices " + search.vertices())
        + (where.isEmpty() ? "" : " --where " + quoted(where))
        + (by.isEmpty() ? "" : " --by " + String.join(",", by))
        + questions.stream()
            .map(question -> " --" + question.kind() + "=" + quoted(question.expression()))
            .collect(Collectors.joining())
        + (search.pruning() == Pruning.FULL ? "" : " --pruning plain");
  }

  /** Returns the arguments that ask for this run. */
  public String command() {
    return wholeCommand() + (search.shard().isWhole() ? "" : " --shard " + search.shard());
  }

  /** Returns the command, for a shell, that goes on with this run in a directory. */
  String resumption(Path directory) {
    String name = directory.toString().replaceFirst("^-", "./-");
    return "sfp "
        + command()
        + " --run-dir "
        + (name.matches("[\\w./:@%+,-]+") ? name : quoted(name));
  }

  private static String quoted(String word) {
    return "'" + word.replace("'", "'\\''") + "'";
  }
}
