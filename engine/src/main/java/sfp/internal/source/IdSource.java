package sfp.internal.source;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sfp.IdRange;
import sfp.PolytopeId;
import sfp.internal.index.Landmarks;
import sfp.internal.index.Stretch;
import sfp.internal.lookup.Segment;
import sfp.internal.pipeline.Flow;
import sfp.internal.pipeline.Item;
import sfp.internal.pipeline.Source;

/** The polytopes of some ranges of IDs. Each stretch between two landmarks is one batch. */
public record IdSource(List<IdRange> ranges) implements Source {
  /** The ranks from {@code first} to {@code last}, both included, in one dimension. */
  private record Span(int dimension, long first, long last) {}

  @Override
  public void feed(Flow flow) {
    List<Span> spans = ranges.stream().flatMap(IdSource::spans).toList();
    flow.expect(spans.stream().mapToLong(span -> span.last - span.first + 1).sum());
    for (Span span : spans) {
      for (long next = span.first; next <= span.last; ) {
        Stretch stretch = Landmarks.ranked(span.dimension).stretchOf(next);
        long first = next;
        long last = Math.min(span.last, stretch.lastRank());
        flow.submit(
            batch -> {
              Segment segment = Segment.of(stretch);
              for (long rank = first; rank <= last; rank++) {
                batch.add(Item.of(segment.get(rank), rank));
              }
            },
            (last - first + 1) * 2 * span.dimension * span.dimension);
        next = last + 1;
      }
    }
  }

  private static Stream<Span> spans(IdRange range) {
    PolytopeId first = range.first();
    PolytopeId last = range.last();
    return IntStream.rangeClosed(first.dimension(), last.dimension())
        .mapToObj(
            d ->
                new Span(
                    d,
                    d == first.dimension() ? first.rank() : 1,
                    d == last.dimension() ? last.rank() : Landmarks.ranked(d).size()));
  }
}
