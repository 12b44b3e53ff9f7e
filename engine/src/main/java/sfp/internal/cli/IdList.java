package sfp.internal.cli;

import java.util.ArrayList;
import java.util.List;
import sfp.Build;
import sfp.IdRange;
import sfp.Polytope;
import sfp.Query;
import sfp.SfpException;

/**
 * Gathers IDs, and named or built varieties that are past the index, into one list. Neighbouring
 * IDs stay in one query, so that the threads look them up side by side.
 */
final class IdList {
  private final List<Query> parts = new ArrayList<>();
  private final List<IdRange> ranges = new ArrayList<>();

  /** Adds what an argument names, and takes what does not exist as bad usage. */
  IdList add(Subject ids) {
    for (String part : ids.parts()) {
      try {
        ranges.add(IdRange.parse(part));
      } catch (SfpException noId) {
        if (part.contains("..")) {
          throw new UsageException(String.valueOf(noId.getMessage()));
        }
        // This fails in the same way, unless the variety is only past the index.
        Polytope built = UsageException.from(() -> Build.parse(part));
        parts.add(Query.of(ranges));
        parts.add(Query.of(List.of(built)));
        ranges.clear();
      }
    }
    return this;
  }

  void add(List<IdRange> more) {
    ranges.addAll(more);
  }

  Query query() {
    List<Query> all = new ArrayList<>(parts);
    all.add(Query.of(ranges));
    return parts.isEmpty() ? all.get(0) : Query.concat(all);
  }
}
