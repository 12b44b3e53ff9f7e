package sfp.internal.source;

import sfp.internal.index.Landmarks;
import sfp.internal.pipeline.Flow;
import sfp.internal.pipeline.Item;
import sfp.internal.pipeline.Ranks;
import sfp.internal.pipeline.Source;
import sfp.internal.reference.Reference;
import sfp.internal.search.Position;
import sfp.internal.search.Scope;

/** The whole list of a dimension by the paper's pseudo-code, on the calling thread. */
public record ReferenceSource(int dimension) implements Source {
  @Override
  public void feed(Flow flow) {
    Scope whole = Scope.of(dimension);
    Ranks.Plan plan = flow.ranks().plan(whole);
    long[] found = {0};
    Reference.forEach(
        dimension,
        plan.scope().maxVertices(),
        polytope -> {
          flow.measure(() -> Landmarks.share(whole, Position.of(polytope), -1));
          flow.pass(Item.of(polytope, plan.origin().isPresent() ? ++found[0] : 0));
        });
    flow.measure(() -> 1);
  }
}
