package sfp.internal.read;

import java.util.List;
import java.util.function.UnaryOperator;

/** What an expression comes to. A name that is not yet looked up is a {@link Formula}. */
interface Value {
  /** Returns whether this is points or matrices. */
  default boolean hasData() {
    return this instanceof Found || this instanceof Rows;
  }

  /** Gives a flaw to points or matrices. A variable's own record is left alone. */
  default Value spoiled(String cause) {
    if (cause.isEmpty()) {
      return this;
    } else if (this instanceof Rows rows) {
      return new Rows(rows.all.stream().map(row -> row.flawed(cause)).toList());
    }
    return this instanceof Found found && found.all.stream().anyMatch(e -> e.source() == null)
        ? found.map(entry -> entry.spoiled(cause))
        : Other.UNKNOWN;
  }

  /**
   * A number as it is written.
   *
   * @param both whether ± stands before it
   */
  record Scalar(String text, boolean both) implements Value {}

  /** One point, or several after ±. */
  record Rows(List<Row> all) implements Value {
    Rows(Row row) {
      this(List.of(row));
    }

    Row first() {
      return all.get(0);
    }
  }

  /** One matrix or record, or a list of them. */
  record Found(List<Entry> all) implements Value {
    Found(Entry entry) {
      this(List.of(entry));
    }

    Entry first() {
      return all.get(0);
    }

    Found map(UnaryOperator<Entry> change) {
      return all.size() == 1
          ? new Found(change.apply(first()))
          : new Found(all.stream().map(change).toList());
    }
  }

  /** Equations or inequalities. */
  record Comparisons(List<Comparison> all) implements Value {}

  /** Words in quotes. In a structured file they may hold a polytope. */
  record Text(String text) implements Value {}

  /** Anything that gives no point. */
  enum Other implements Value {
    UNKNOWN,
    EMPTY_LIST,
    /** An object with no polytope in it. */
    BARREN
  }
}
