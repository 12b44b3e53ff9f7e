package sfp.internal.source;

import sfp.Pruning;
import sfp.Shard;
import sfp.internal.index.Landmarks;
import sfp.internal.pipeline.VertexRange;
import sfp.internal.search.Rule;
import sfp.internal.search.Scope;

/** Which search a user asked for. Two that give the same list by the same rules are equal. */
public record SearchSpec(int dimension, VertexRange vertices, Shard shard, Pruning pruning) {
  /** Refuses a dimension out of range, and opens the ends of the range that exclude nothing. */
  public SearchSpec {
    vertices = vertices.in(Scope.of(dimension).dimension());
  }

  /** Returns the whole list of a dimension, with the full pruning. */
  public static SearchSpec of(int dimension) {
    return new SearchSpec(dimension, VertexRange.ALL, Shard.WHOLE, Pruning.FULL);
  }

  public SearchSpec withVertices(VertexRange other) {
    return new SearchSpec(dimension, other, shard, pruning);
  }

  public SearchSpec withShard(Shard other) {
    return new SearchSpec(dimension, vertices, other, pruning);
  }

  public SearchSpec withPruning(Pruning other) {
    return new SearchSpec(dimension, vertices, shard, other);
  }

  /** Returns the shard with its rules. The range of vertices is left to the selection. */
  public Scope scope() {
    return Landmarks.scope(dimension, shard).withRules(Rule.of(pruning));
  }
}
