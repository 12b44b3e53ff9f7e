package sfp.internal.pipeline;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sfp.internal.lookup.CatalogueEntry;
import sfp.internal.query.Filter;

/**
 * Which polytopes of a source reach the sink: those in a range that pass every filter, and then
 * every predicate of the user's program.
 */
public record Selection(
    VertexRange vertices, List<Filter> filters, List<Predicate<CatalogueEntry>> predicates) {
  /** Keeps every polytope. */
  public static final Selection ALL = new Selection(VertexRange.ALL, List.of(), List.of());

  /** Returns this selection with one more filter. */
  public Selection where(Filter filter) {
    return and(new Selection(VertexRange.ALL, List.of(filter), List.of()));
  }

  /** Returns this selection with one more predicate. */
  public Selection where(Predicate<CatalogueEntry> predicate) {
    return and(new Selection(VertexRange.ALL, List.of(), List.of(predicate)));
  }

  /** Returns the selection of what both keep. */
  Selection and(Selection other) {
    int min = Math.max(vertices.min(), other.vertices.min());
    int max = Math.min(vertices.max(), other.vertices.max());
    return new Selection(
        new VertexRange(min, max),
        Stream.concat(filters.stream(), other.filters.stream()).toList(),
        Stream.concat(predicates.stream(), other.predicates.stream()).toList());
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
        : filters.isEmpty() && predicates.isEmpty() ? Needs.VERTEX_COUNTS : Needs.POLYTOPES;
  }

  /** Returns whether an item is kept, or null if that hangs on the rank that it awaits. */
  @Nullable Boolean keeps(Item item) {
    Boolean verdict = filtersKeep(item);
    if (!Boolean.FALSE.equals(verdict)) {
      for (Predicate<CatalogueEntry> predicate : predicates) {
        if (!predicate.test(item.entry())) {
          return false;
        }
      }
    }
    return verdict;
  }

  /** The same without the predicates, which a worker asks once and for all. */
  @Nullable Boolean filtersKeep(Item item) {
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
