package sfp.internal.pipeline;

import java.util.List;
import sfp.internal.query.Column;

/** What is asked of the items of a list. Each includes those before it, and may cost more. */
public enum Needs {
  /** Only the number of vertices, so a search need not build the polytopes. */
  VERTEX_COUNTS,
  /** The polytopes. */
  POLYTOPES,
  /** Their places in a search, which must then count the polytopes with too few vertices. */
  PLACES,
  /** Their ranks, wherever {@link Ranks} says that they can be known. */
  RANKS;

  /** Returns what the values of these columns need. */
  public static Needs of(List<Column> columns) {
    return columns.stream().anyMatch(Column::needsRank)
        ? RANKS
        : columns.isEmpty() ? VERTEX_COUNTS : POLYTOPES;
  }

  /** Returns whether what meets this need meets the other too. */
  public boolean includes(Needs other) {
    return compareTo(other) >= 0;
  }

  /** Returns the least need that includes both. */
  public Needs and(Needs other) {
    return includes(other) ? this : other;
  }
}
