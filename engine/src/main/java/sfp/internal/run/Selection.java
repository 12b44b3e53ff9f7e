package sfp.internal.run;

import java.io.IOException;
import java.util.OptionalLong;
import sfp.Polytope;
import sfp.internal.pipeline.Batch;
import sfp.internal.pipeline.Sink;
import sfp.internal.search.Scope;

/**
 * Stands between a search of part of a list and a sink: it drops the polytopes outside a range of
 * vertex counts, and turns places in the search into ranks.
 *
 * @param before how many polytopes precede the search; if that is unknown, the sink gets no ranks
 */
public record Selection<B extends Batch>(Sink<B> next, VertexRange vertices, OptionalLong before)
    implements Sink<Selection.Part<B>> {

  /**
   * Returns the scope to search. The upper end of the range prunes it, unless the sink needs ranks,
   * which count the dropped polytopes too.
   */
  public Scope narrow(Scope scope) {
    return prunes() ? scope.withVertices(0, vertices.max()) : scope;
  }

  boolean prunes() {
    return vertices.hasUpperEnd() && !(next.needsRanks() && before.isPresent());
  }

  @Override
  public Part<B> newBatch() {
    return new Part<>(next.newBatch(), vertices, before.isPresent());
  }

  @Override
  public void accept(Part<B> part, long base) throws IOException {
    next.accept(part.batch, before.orElse(0) + base);
  }

  /** The next sink's batch behind the filter. */
  public record Part<B extends Batch>(B batch, VertexRange vertices, boolean ranked)
      implements Batch {
    @Override
    public void add(Polytope polytope, long offset) {
      if (vertices.contains(polytope.vertexCount())) {
        batch.add(polytope, ranked ? offset : NO_RANK);
      }
    }

    @Override
    public void seal() {
      batch.seal();
    }

    @Override
    public long bytes() {
      return batch.bytes();
    }
  }
}
