package sfp.internal.source;

import java.nio.file.Path;
import java.util.List;
import sfp.internal.pipeline.Flow;
import sfp.internal.pipeline.Pipeline;
import sfp.internal.pipeline.Source;

/** Several lists, one after another. Each keeps its selection, but not its control. */
public record ChainSource(List<Pipeline> parts) implements Source {
  @Override
  public void feed(Flow flow) {
    parts.forEach(part -> flow.include(part.source(), part.selection()));
  }

  @Override
  public boolean isInput() {
    return !parts.isEmpty() && parts.stream().allMatch(part -> part.source().isInput());
  }

  @Override
  public List<Path> files() {
    return parts.stream().flatMap(part -> part.source().files().stream()).toList();
  }
}
