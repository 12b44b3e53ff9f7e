package sfp.internal.pipeline;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sfp.internal.query.Filter;

/** Which polytopes of a source reach the sink: those in a range that pass every filter. */
public record Selection(VertexRange vertices, List<Filter> filters) {
  /** Keeps every polytope. */
  public static final Selection ALL = new Selection(VertexRange.ALL, List.of());

  /** Returns this selection with one more filter. */
  public Selection where(Filter filter) {
    return new Selection(vertices, Stream.concat(filters.stream(), Stream.of(filter)).toList());
  }

  /** Returns the filters as one {@link Filter#text}, which is empty if there is none. */
  public String condition() {
    return filters.stream()
        .map(filter -> filters.size() == 1 ? filter.text() : "( " + filter.text() + " )")
        .collect(Collectors.joining(" and "));
  }

  Needs needs() {
    return filters.stream().anyMatch(Filter::needsRanks)
        ? Needs.RANKS
        : filters.isEmpty() ? Needs.VERTEX_COUNTS : Needs.POLYTOPES;
  }

  /** Returns whether an item is kept, or null if that hangs on the rank that it awaits. */
  @Nullable Boolean keeps(Item item) {
    if (!vertices.contains(item.vertexCount())) {
      return false;
    }
    for (Filter filter : filters) {
      Boolean verdict =
          (filter.needsRanks() && item.awaitsRank())
              ? filter.testWithoutRank(item.entry())
              : Boolean.valueOf(filter.test(item.entry()));
      if (verdict == null || !verdict) {
        return verdict;
      }
    }
    return true;
  }
}
