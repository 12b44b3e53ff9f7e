package sfp.internal.run;

import java.util.List;
import sfp.Pruning;

/**
 * What a run computes. A run directory belongs to one of these for good.
 *
 * @param storesList whether the polytopes are kept ({@code classify}) or only counted
 * @param where the filter expression, or the empty string
 * @param by the columns whose distribution is counted
 */
public record RunSpec(
    boolean storesList,
    int dimension,
    VertexRange vertices,
    String where,
    List<String> by,
    Shard shard,
    Pruning pruning) {

  /** Returns whether the two differ at most in which of the same shards they are. */
  boolean isSiblingOf(RunSpec other) {
    return shard.count() == other.shard.count()
        && equals(
            new RunSpec(
                other.storesList,
                other.dimension,
                other.vertices,
                other.where,
                other.by,
                shard,
                other.pruning));
  }

  /** Returns the arguments that ask for all shards of this run together. */
  public String wholeCommand() {
    return (storesList ? "classify " : "count ")
        + dimension
        + (vertices.equals(VertexRange.ALL) ? "" : " --vertices " + vertices)
        + (where.isEmpty() ? "" : " --where '" + where.replace("'", "'\\''") + "'")
        + (by.isEmpty() ? "" : " --by " + String.join(",", by))
        + (pruning == Pruning.FULL ? "" : " --pruning plain");
  }

  /** Returns the arguments that ask for this run. */
  public String command() {
    return wholeCommand() + (shard.isWhole() ? "" : " --shard " + shard);
  }
}
